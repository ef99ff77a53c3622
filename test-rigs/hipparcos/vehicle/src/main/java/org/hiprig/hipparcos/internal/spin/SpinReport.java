package org.hiprig.hipparcos.internal.spin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.ground.spin.Bias;
import org.hiprig.hipparcos.internal.ground.spin.DeterministicMethod;
import org.hiprig.hipparcos.internal.ground.spin.RadiusFit;
import org.hiprig.hipparcos.internal.ground.spin.SpinFrame;
import org.hiprig.hipparcos.internal.ground.spin.SpinSolution;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;
import org.hiprig.sky.internal.Vec3;

/** A spin axis with its evidence, as lines, JSON or a page. */
public record SpinReport(List<SpinFrame> frames, SpinSolution solution, double[] prior) {
    private static final List<String> KINDS = List.of("Sun angle", "Earth width", "Dihedral angle");

    public SpinReport(List<SpinFrame> frames, SpinSolution solution) {
        this(frames, solution, new double[Bias.values().length]);
    }

    /** Empty if the fit is sound. */
    public Optional<String> warning() {
        return Optional.of(solution.doubts(prior))
                .filter(doubts -> !doubts.isEmpty())
                .map(doubts -> "NOT TO BE TRUSTED: " + String.join("; ", doubts)
                        + ". Check the mounting, and each column's unit and sign.");
    }

    private static double ra(Vec3 axis) {
        return (Math.toDegrees(FastMath.atan2(axis.y(), axis.x())) + 360) % 360;
    }

    private static double dec(Vec3 axis) {
        return 90 - Math.toDegrees(axis.angleTo(Vec3.Z));
    }

    private static String degrees(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    private double driftDegPerDay() {
        return Math.toDegrees(solution.state().driftPerDay().norm());
    }

    private double raSigma() {
        return Math.min(
                180,
                Math.toDegrees(solution.sigmas()[0])
                        / solution.state().axis().cross(Vec3.Z).norm());
    }

    public List<KeyFigure> figures() {
        Vec3 axis = solution.state().axis();
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure("Right ascension", degrees(ra(axis)), "+- " + degrees(raSigma()) + " deg"),
                new KeyFigure(
                        "Declination",
                        degrees(dec(axis)),
                        "+- " + degrees(Math.toDegrees(solution.sigmas()[1])) + " deg")));
        for (Bias bias : Bias.values()) {
            figures.add(new KeyFigure(
                    "Bias " + bias.key(),
                    degrees(Math.toDegrees(solution.state().bias(bias))),
                    solution.held().contains(bias)
                            ? "deg, held: unobservable in this geometry"
                            : "+- " + degrees(Math.toDegrees(solution.sigma(bias))) + " deg"));
        }
        if (driftDegPerDay() > 0) {
            figures.add(new KeyFigure(
                    "Drift of the axis",
                    degrees(driftDegPerDay()),
                    "deg a day; the axis is that at "
                            + Math.round(solution.state().atS()) + " s"));
        }
        figures.add(new KeyFigure(
                "Measurements used / outliers",
                solution.used() + " / " + solution.outliers(),
                "in " + frames.size() + " frames"));
        return figures;
    }

    public List<String> lines() {
        return Stream.concat(
                        figures().stream(),
                        solution.methods().stream()
                                .map(result -> new KeyFigure(
                                        "By " + Field.label(result.method()),
                                        degrees(ra(result.axis())) + ", " + degrees(dec(result.axis())),
                                        "deg; scatter " + degrees(Math.toDegrees(result.scatter())))))
                .map(KeyFigure::line)
                .toList();
    }

    private static Map<String, Object> byBias(ToDoubleFunction<Bias> radians) {
        Map<String, Object> values = new LinkedHashMap<>();
        Arrays.stream(Bias.values())
                .forEach(bias -> values.put(bias.key(), Math.toDegrees(radians.applyAsDouble(bias))));
        return values;
    }

    public String json() {
        Vec3 axis = solution.state().axis();
        return Json.text(Json.object("ra_deg", ra(axis))
                .with("dec_deg", dec(axis))
                .with("ra_sigma_deg", raSigma())
                .with("dec_sigma_deg", Math.toDegrees(solution.sigmas()[1]))
                .with("biases_deg", byBias(solution.state()::bias))
                .with("bias_sigmas_deg", byBias(solution::sigma))
                .with("unobservable", solution.held().stream().map(Bias::key).toList())
                .with("t_s", solution.state().atS())
                .with("drift_deg_per_day", driftDegPerDay())
                .with("doubts", solution.doubts(prior))
                .with("frames", frames.size())
                .with("measurements_used", solution.used())
                .with("outliers", solution.outliers())
                .with(
                        "deterministic",
                        solution.methods().stream()
                                .map(result -> Json.object("method", Field.label(result.method()))
                                        .with("ra_deg", ra(result.axis()))
                                        .with("dec_deg", dec(result.axis()))
                                        .with("scatter_deg", Math.toDegrees(result.scatter()))
                                        .with("frames", result.axes().size()))
                                .toList())
                .with(
                        "earth_radius_residual",
                        RadiusFit.of(frames, solution)
                                .<Object>map(fit -> Json.object("centre_deg", fit.centre())
                                        .with("half_range_deg", fit.halfRange())
                                        .with(
                                                "coefficients_deg",
                                                Arrays.stream(fit.coefficients())
                                                        .boxed()
                                                        .toList()))
                                .orElse(Double.NaN)));
    }

    public String html(String source) {
        double[] timesS = column(frame -> frame.timeS() - frames.get(0).timeS());
        Vec3 axis = solution.state().axis();
        Vec3 east = Vec3.direction(Math.toRadians(ra(axis) + 90), 0);
        Page page = new Page("Spin axis", source, HipparcosGlossary.ALL);
        warning().ifPresent(words -> page.verdict(false, words));
        page.figures(figures());
        for (int kind = 0; kind < KINDS.size(); kind++) {
            int measurement = kind;
            double[] measured = column(frame ->
                    solution.kept(frame, measurement) ? Math.toDegrees(frame.measured(measurement)) : Double.NaN);
            double[] residuals = column(frame -> Math.toDegrees(solution.state().residual(frame, measurement)));
            page.plot(new Plot(KINDS.get(kind), "deg", "outliers left out", timesS)
                            .add("measured", Plot.Style.POINTS, 4, measured)
                            .add(
                                    "simulated",
                                    Plot.Style.LINE,
                                    0,
                                    IntStream.range(0, measured.length)
                                            .mapToDouble(i -> measured[i] - residuals[i])
                                            .toArray()))
                    .plot(new Plot(KINDS.get(kind) + ", measured less simulated", "deg", "", timesS)
                            .linearUpTo(Math.toDegrees(3 * solution.noise()[kind]))
                            .add("residual", Plot.Style.POINTS, 0, residuals));
        }
        for (DeterministicMethod.Result result : solution.methods()) {
            Function<Vec3, double[]> offsets =
                    toward -> column(frame -> result.axes().containsKey(frame.timeS())
                            ? Math.toDegrees(result.axes()
                                    .getOrDefault(frame.timeS(), axis)
                                    .minus(solution.state().axisIn(frame))
                                    .dot(toward))
                            : Double.NaN);
            page.plot(new Plot(
                            "Axis by " + Field.label(result.method()),
                            "deg",
                            "frame by frame, less the fitted axis",
                            timesS)
                    .linearUpTo(0.1)
                    .add("east", Plot.Style.POINTS, 0, offsets.apply(east))
                    .add("north", Plot.Style.POINTS, 1, offsets.apply(axis.cross(east))));
        }
        RadiusFit.of(frames, solution)
                .ifPresent(fit ->
                        page.plot(new Plot("Residual Earth radius", "deg", "beyond its constant bias", fit.widths())
                                .against("Earth width, deg", false)
                                .add("by each frame", Plot.Style.POINTS, 4, fit.residuals())
                                .add(
                                        "fourth-degree fit",
                                        Plot.Style.LINE,
                                        0,
                                        Arrays.stream(fit.widths()).map(fit::at).toArray())));
        return page.html();
    }

    private double[] column(ToDoubleFunction<SpinFrame> value) {
        return frames.stream().mapToDouble(value).toArray();
    }
}
