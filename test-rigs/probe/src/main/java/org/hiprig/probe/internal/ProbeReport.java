package org.hiprig.probe.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.gains.internal.NoiseFigure;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;
import org.hiprig.sky.internal.Vec3;

/** A probe's findings as text, as JSON and as a page. */
public record ProbeReport(String title, Probe.Findings findings) {
    private static final List<String> AXES = List.of("x", "y", "z");

    public boolean hasNoiseFigures() {
        return findings.statistics().tausS().length > 0;
    }

    public String json() {
        SensorStatistics statistics = findings.statistics();
        FrameCounts frames = findings.frames();
        return Json.text(Json.object("frames_ok", frames.good())
                .with("frames_invalid", frames.invalid())
                .with("frames_corrupt", frames.corrupt())
                .with("frames_lost", frames.lost())
                .with("frames_foreign", findings.strangers())
                .with("status", findings.statuses())
                .with("warnings", findings.warnings())
                .with("rate_hz", Math.rint(1e6 * findings.rateHz()) / 1e6)
                .with("arrival_rate_hz", findings.arrivalHz())
                .with("mean_rate_arcsec_s", list(statistics.meanRateArcsecS().toArray()))
                .with("arw_arcsec_sqrt_s", list(statistics.arwArcsecSqrtS().toArray()))
                .with("drift_walk_arcsec_s_sqrt_s", statistics.driftWalk())
                .with("allan_tau_s", list(statistics.tausS()))
                .with(
                        "allan_deviation_arcsec_s",
                        IntStream.range(0, 3)
                                .mapToObj(axis -> list(statistics.allanDeviation(axis)))
                                .toList()));
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(title));
        figures().forEach(figure -> lines.add(figure.line()));
        lines.addAll(remarks());
        return lines;
    }

    public String html() {
        SensorStatistics statistics = findings.statistics();
        Plot allan = new Plot(
                        "Allan deviation",
                        "arcsec/s",
                        "dashed: the angle random walk about z alone",
                        statistics.tausS())
                .against("averaging time, s", true)
                .logarithmic();
        for (int axis = 0; axis < 3; axis++) {
            allan.add(AXES.get(axis), Plot.Style.LINE, axis, statistics.allanDeviation(axis));
        }
        allan.add(
                "white noise",
                Plot.Style.DASHED,
                6,
                Arrays.stream(statistics.tausS())
                        .map(tau -> statistics.arwArcsecSqrtS().z() / Math.sqrt(tau))
                        .toArray());
        Page page = new Page("Probe", title, HipparcosGlossary.ALL).figures(figures());
        remarks().forEach(page::paragraph);
        return page.plot(allan).html();
    }

    private List<KeyFigure> figures() {
        FrameCounts frames = findings.frames();
        SensorStatistics statistics = findings.statistics();
        return Stream.of(
                        new KeyFigure(
                                "Frames good / corrupt / lost",
                                frames.good() + " / " + frames.corrupt() + " / " + frames.lost(),
                                ""),
                        new KeyFigure("Rate", Words.rounded(findings.rateHz(), 5), "Hz"),
                        new KeyFigure("Mean rate, x / y / z", join(statistics.meanRateArcsecS(), 5, " / "), "arcsec/s"),
                        new KeyFigure(
                                "Angle random walk, x / y / z",
                                join(statistics.arwArcsecSqrtS(), 3, " / "),
                                "arcsec/sqrt(s)"),
                        new KeyFigure(
                                "Drift random walk", Words.rounded(statistics.driftWalk(), 2), "arcsec/s/sqrt(s)"))
                .filter(figure -> !figure.value().startsWith("NaN"))
                .toList();
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        findings.statuses()
                .forEach((status, count) -> remarks.add(count + " of the good frames were left out: " + status + "."));
        findings.warnings().forEach(warning -> remarks.add("Warning: " + warning + "."));
        if (findings.strangers() > 0) {
            remarks.add(findings.strangers() + " datagrams from someone other than the peer were dropped.");
        }
        if (hasNoiseFigures()) {
            if (Math.abs(findings.arrivalHz() / findings.rateHz() - 1) > 0.1 && findings.rateHz() > 2) {
                remarks.add("Frames arrive at " + Words.rounded(findings.arrivalHz(), 3)
                        + " Hz, so the figures above are wrong: set rate_hz to match it.");
                return remarks;
            }
            if (findings.statistics().seemsToHaveMoved()) {
                remarks.add(
                        "The deviation does not fall as noise does: the unit seems to have moved. Its noise can be measured only at rest.");
                return remarks;
            }
            double driftWalk = findings.statistics().driftWalk();
            if (Double.isNaN(driftWalk)) {
                remarks.add("No drift random walk shows in so short a time.");
            }
            remarks.add("To design gains for this unit: hiprig gains design --arw "
                    + join(findings.statistics().arwArcsecSqrtS(), 3, ",")
                    + (Double.isNaN(driftWalk)
                            ? ""
                            : " --set " + NoiseFigure.DRIFT_WALK_ARCSEC_S_SQRT_S.key() + "="
                                    + Words.rounded(driftWalk, 2)));
        }
        return remarks;
    }

    private static String join(Vec3 vector, int digits, String separator) {
        return Arrays.stream(vector.toArray())
                .mapToObj(value -> Words.rounded(value, digits))
                .collect(Collectors.joining(separator));
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
