package org.hiprig.hipparcos.internal.analysis.steps;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;

/** The figures and the page of a calibration of the star mapper's alignment. */
public final class AlignmentPage {
    private AlignmentPage() {}

    public static List<KeyFigure> figures(AlignmentCalibrator.Result result) {
        return List.of(
                new KeyFigure(
                        "Basic angle error",
                        withSigma(
                                result.alignment().basicAngleArcsec(),
                                result.sigma().basicAngleArcsec()),
                        "arcsec"),
                new KeyFigure(
                        "Grid rotation",
                        withSigma(
                                result.alignment().gridRotationArcmin(),
                                result.sigma().gridRotationArcmin()),
                        "arcmin"),
                new KeyFigure("Transits used", "" + result.points().size(), ""));
    }

    private static String withSigma(double value, double sigma) {
        return String.format(Locale.ROOT, "%.2f +- %.2f", value, sigma);
    }

    public static String html(String source, AlignmentCalibrator.Result result) {
        Function<ToDoubleFunction<AlignmentCalibrator.Point>, double[]> column =
                value -> result.points().stream().mapToDouble(value).toArray();
        double[] timesS = column.apply(AlignmentCalibrator.Point::timeS);
        return new Page("Alignment of the star mapper", source, HipparcosGlossary.ALL)
                .figures(figures(result))
                .plot(new Plot("Basic angle error", "arcsec", "the estimate after each transit", timesS)
                        .add(
                                "estimate",
                                Plot.Style.LINE,
                                0,
                                column.apply(point -> point.alignment().basicAngleArcsec())))
                .plot(new Plot("Grid rotation", "arcmin", "the estimate after each transit", timesS)
                        .add(
                                "estimate",
                                Plot.Style.LINE,
                                1,
                                column.apply(point -> point.alignment().gridRotationArcmin())))
                .plot(new Plot(
                                "Residuals",
                                "arcsec",
                                "each transit against the attitude and alignment found before it",
                                timesS)
                        .add("residual", Plot.Style.POINTS, 2, column.apply(AlignmentCalibrator.Point::residual)))
                .html();
    }
}
