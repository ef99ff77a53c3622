package org.hiprig.hipparcos.internal.analysis.steps;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.Calibrator;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseFinder;
import org.hiprig.hipparcos.internal.ground.attitude.ScanRate;
import org.hiprig.hipparcos.internal.ground.attitude.Sighting;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;

/** The page, with its plot, of each of the ground's steps. */
public final class StepPages {
    private static final List<String> AXES = List.of("x", "y", "z");

    private StepPages() {}

    public static String scanRate(String source, List<Detection> transits) {
        double[] timesS = transits.stream().mapToDouble(Detection::timeS).toArray();
        return new Page("Scan rate", source, HipparcosGlossary.ALL)
                .figures(List.of(
                        new KeyFigure("Transits", "" + transits.size(), ""),
                        new KeyFigure(
                                "Those that agree, together",
                                ScanRate.of(transits)
                                        .map(rate -> Words.rounded(rate.arcsecS(), 6))
                                        .orElse("none"),
                                "arcsec/s")))
                .plot(new Plot("Scan rate", "arcsec/s", "one point for each transit", timesS)
                        .add(
                                "rate",
                                Plot.Style.POINTS,
                                0,
                                transits.stream()
                                        .mapToDouble(Detection::rateArcsecS)
                                        .toArray()))
                .plot(new Plot("Its standard deviation", "arcsec/s", "", timesS)
                        .logarithmic()
                        .add(
                                "sigma",
                                Plot.Style.POINTS,
                                0,
                                transits.stream()
                                        .mapToDouble(Detection::sigmaArcsecS)
                                        .toArray()))
                .html();
    }

    public static String slits(String source, List<Sighting> sightings, double rateArcsecS) {
        return new Page("Slit distinction", source, HipparcosGlossary.ALL)
                .figures(List.of(new KeyFigure(
                        "Sightings, paired / all",
                        sightings.stream().filter(Sighting::isPaired).count() + " / " + sightings.size(),
                        "")))
                .plot(new Plot(
                                "Height over the scan plane",
                                "arcmin",
                                "its size, from the delay between chevron and vertical group",
                                sightings.stream().mapToDouble(Sighting::timeS).toArray())
                        .add(
                                "abs(zeta)",
                                Plot.Style.POINTS,
                                0,
                                sightings.stream()
                                        .mapToDouble(sighting -> sighting.absZeta(rateArcsecS) / 60)
                                        .toArray()))
                .html();
    }

    public static String phase(String source, PhaseFinder.Search search, String verdict) {
        return new Page("Spin phase", source, HipparcosGlossary.ALL)
                .verdict(search.match().isPresent(), verdict)
                .plot(new Plot(
                                "Votes for Omega0",
                                "votes",
                                "the best narrow window in each degree; a vote counts less the more stars share its transit",
                                IntStream.range(-180, 180)
                                        .mapToDouble(degree -> degree + 0.5)
                                        .toArray())
                        .against("Omega0, deg", false)
                        .add("votes", Plot.Style.BARS, 0, search.histogram().get()))
                .html();
    }

    /** Each row is a time, three error angles, three rates and the angles' three standard deviations. */
    public static String attitude(String source, List<double[]> rows, int stars) {
        IntFunction<double[]> column =
                index -> rows.stream().mapToDouble(row -> row[index]).toArray();
        double[] timesS = column.apply(0);
        Plot angles =
                new Plot("Error angles", "arcsec", "against the scanning law at the phase that was found", timesS);
        Plot rates = new Plot("Body rates", "arcsec/s", "z less 168.75", timesS);
        Plot sigmas = new Plot("Standard deviations", "arcsec", "of the angles", timesS).logarithmic();
        for (int axis = 0; axis < 3; axis++) {
            double nominal = axis == 2 ? 168.75 : 0;
            angles.add(AXES.get(axis), Plot.Style.LINE, axis, column.apply(1 + axis));
            rates.add(
                    AXES.get(axis),
                    Plot.Style.LINE,
                    axis,
                    Arrays.stream(column.apply(4 + axis))
                            .map(rate -> rate - nominal)
                            .toArray());
            sigmas.add(AXES.get(axis), Plot.Style.LINE, axis, column.apply(7 + axis));
        }
        return new Page("Fine attitude", source, HipparcosGlossary.ALL)
                .figures(List.of(new KeyFigure("Stars identified", "" + stars, "")))
                .plot(angles)
                .plot(rates)
                .plot(sigmas)
                .html();
    }

    public static List<KeyFigure> figures(Calibrator.Result result) {
        Calibration found = result.calibration();
        return List.of(
                new KeyFigure(
                        "Ad / Bd",
                        Words.rounded(found.adArcsec(), 4) + " / " + Words.rounded(found.bdArcsec(), 4),
                        "arcsec"),
                new KeyFigure(
                        "z thrusters",
                        Words.rounded(found.thrusterZ(), 4),
                        "arcsec/s2, from " + result.firings() + " firings"));
    }

    public static String calibration(String source, Calibrator.Result result) {
        return new Page("Calibration", source, HipparcosGlossary.ALL)
                .figures(figures(result))
                .plot(new Plot("Rate of psi", "arcsec/s", "the steps are z firings", result.timesS())
                        .add("measured", Plot.Style.POINTS, 0, result.measuredArcsecS())
                        .add("fitted", Plot.Style.LINE, 1, result.fittedArcsecS()))
                .html();
    }
}
