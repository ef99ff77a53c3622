package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.report.HipparcosGlossary;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.page.Envelope;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;

/** What was rebuilt from a log, for a terminal and as files. */
public record RebuildReport(String name, GyroLog log, Rebuild rebuild) {
    private static final int BREAKS_PRINTED = 20;
    private static final int BREAKS_LISTED = 1000;

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(name + ": " + verdict(), "  " + log.units()));
        log.breaks().stream().limit(BREAKS_PRINTED).forEach(gap -> lines.add("  " + gap.text()));
        figures().forEach(figure -> lines.add(figure.line()));
        return lines;
    }

    public void write(RunFolder folder) {
        folder.prepare();
        try (CsvFile csv = CsvFile.create(
                folder.path().resolve(RunFolder.REBUILT),
                List.of("t_s", "after_break", "wz_arcsec_s", "phase_drift_deg", "torque_z_n_m"))) {
            for (int row = 0; row < log.rows(); row++) {
                csv.number(log.timeS[row])
                        .whole(row == 0 || log.follows(row) ? 0 : 1)
                        .number(rebuild.spinArcsecS[row])
                        .number(rebuild.phaseDriftDeg[row])
                        .shortNumber(rebuild.torqueNm[row])
                        .endRow();
            }
        }
        folder.write(
                RunFolder.SUMMARY,
                Json.text(Json.object("format", 1)
                        .with("rows", log.rows())
                        .with("units", log.units())
                        .with("window_s", rebuild.windowS())
                        .with("spin_change_arcsec_s", rebuild.spinChangeArcsecS())
                        .with("fired_change_arcsec_s", rebuild.firedChangeArcsecS())
                        .with("phase_drift_deg", rebuild.phaseDriftDeg())
                        .with("uncovered_s", rebuild.uncoveredS())
                        .with("peak_torque_z_n_m", rebuild.peakTorqueNm())
                        .with(
                                "breaks",
                                log.breaks().stream()
                                        .map(gap -> Json.object("line", gap.line())
                                                .with("kind", Field.label(gap.kind()))
                                                .with("step_s", gap.stepS()))
                                        .toList())));
        folder.write(RunFolder.REPORT, html());
    }

    private String html() {
        Page page = new Page(name, "Spin, phase drift and z torque, rebuilt from a gyro log.", HipparcosGlossary.ALL)
                .verdict(log.breaks().isEmpty(), verdict())
                .paragraph(log.units())
                .figures(figures());
        double[] timesS = Arrays.stream(new Envelope(log.rows()).positions(1))
                .map(this::elapsedS)
                .toArray();
        page.plot(new Plot("Spin rate", "arcsec/s", "", timesS)
                        .add("z", Plot.Style.LINE, 0, thinned(brokenAtBreaks(rebuild.spinArcsecS), 1)))
                .plot(new Plot("Phase drift", "deg", "against the nominal spin; it stands still across a break", timesS)
                        .add("drift", Plot.Style.LINE, 0, thinned(rebuild.phaseDriftDeg, 1)))
                .plot(new Plot("Torque about z", "\u00b5N m", "over 64 s, with the firings taken out", timesS)
                        .add("z", Plot.Style.LINE, 0, thinned(rebuild.torqueNm, 1e6)))
                .plot(new Plot("z firings", "rtc", "", timesS)
                        .add(
                                "z",
                                Plot.Style.BARS,
                                2,
                                thinned(
                                        Arrays.stream(log.onTimeRtc)
                                                .map(rtc -> rtc == 0 ? Double.NaN : rtc)
                                                .toArray(),
                                        1)));
        List<Page.Row> rows = new ArrayList<>();
        for (GyroLog.Break gap :
                log.breaks().subList(0, Math.min(BREAKS_LISTED, log.breaks().size()))) {
            page.mark(Field.label(gap.kind()) + ": " + gap.text(), true, elapsedS(gap.row()));
            rows.add(new Page.Row(false, elapsedS(gap.row()), List.of(gap.text())));
        }
        return page.table(List.of("Breaks; on the time axis a step back counts as one usual step"), rows)
                .html();
    }

    private double elapsedS(double row) {
        int last = log.rows() - 1;
        return rebuild.elapsedS[(int) Math.min(row, last)] + Math.max(0, row - last) * log.usualStepS;
    }

    /** Leaves out the point on each side of a break, so that no line is drawn across it. */
    private double[] brokenAtBreaks(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> (row == 0 || log.follows(row)) && (row == values.length - 1 || log.follows(row + 1))
                        ? values[row]
                        : Double.NaN)
                .toArray();
    }

    private static float[] thinned(double[] values, double scale) {
        Envelope envelope = new Envelope(values.length);
        IntStream.range(0, values.length).forEach(row -> envelope.add(row, scale * values[row]));
        return envelope.values();
    }

    private String verdict() {
        Map<GyroLog.Kind, Long> counts = log.breaks().stream()
                .collect(Collectors.groupingBy(GyroLog.Break::kind, TreeMap::new, Collectors.counting()));
        return log.rows() + " rows, " + Words.rounded(log.usualStepS, 4) + " s apart, over "
                + Words.rounded(log.timeS[log.rows() - 1] - log.timeS[0], 4) + " s; "
                + (counts.isEmpty()
                        ? "no breaks"
                        : "breaks: "
                                + counts.entrySet().stream()
                                        .map(count -> count.getValue() + " " + Field.label(count.getKey()))
                                        .collect(Collectors.joining(", ")));
    }

    private List<KeyFigure> figures() {
        return List.of(
                new KeyFigure(
                        rebuild.isShort() ? "Spin change, first to second half" : "Spin change, first to last minute",
                        Words.rounded(rebuild.spinChangeArcsecS(), 4),
                        "arcsec/s"),
                new KeyFigure("Of that, from firings", Words.rounded(rebuild.firedChangeArcsecS(), 4), "arcsec/s"),
                new KeyFigure(
                        "Phase drift",
                        Words.rounded(rebuild.phaseDriftDeg(), 4),
                        "deg"
                                + (rebuild.uncoveredS() > 0
                                        ? ", without " + Words.rounded(rebuild.uncoveredS(), 4) + " s in breaks"
                                        : "")),
                Double.isNaN(rebuild.peakTorqueNm())
                        ? new KeyFigure(
                                "Peak z torque",
                                "unknown:",
                                "the log is too short for a torque, which needs over 64 s with no break")
                        : new KeyFigure("Peak z torque", Words.rounded(rebuild.peakTorqueNm(), 3), "N m"));
    }
}
