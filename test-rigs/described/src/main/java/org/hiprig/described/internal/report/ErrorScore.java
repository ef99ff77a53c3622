package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.output.internal.page.Page;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Period;
import org.hiprig.sky.internal.Vec3;

/** The errors of ECSS-E-ST-60-10C over some cycles: of performance, of knowledge, and of performance relative to its mean over 10 s. */
final class ErrorScore {
    /** An estimate that is further off than so many of its own sigmas misleads those who trust them. */
    static final int MOST_SIGMAS = 5;

    private static final double WINDOW_S = 10;
    private static final double[] PERCENTILES = {50, 95, 99.7, 100};

    private final AngleSpread pointing = new AngleSpread();
    private final AngleSpread tracked = new AngleSpread();
    private final AngleSpread knowledge = new AngleSpread();
    private final AngleSpread stability = new AngleSpread();
    private final int[] trackersValid;
    private final int sigmaChannel;
    private final Period period;

    /** The three axes of the pointing error in each cycle of the window that is filling. */
    private final double[] window;

    private int filled;
    private long cycles;
    private long knownWithTarget;
    private long misledCycles;

    ErrorScore(Columns columns, Period period) {
        this.period = period;
        sigmaChannel = columns.of(Reported.ATTITUDE_SIGMA_DEG);
        trackersValid = columns.gauges(Signal.VALID, unit -> unit.kind().name().equals("star-tracker")).stream()
                .mapToInt(Columns.Gauge::channel)
                .toArray();
        window = new double[3 * (int) period.atOrAfter(WINDOW_S)];
    }

    void add(double[] now) {
        cycles++;
        knowledge.add(now[Columns.KNOWLEDGE]);
        if (now[Columns.KNOWLEDGE] > MotionScore.NEAR_DEG
                && sigmaChannel >= 0
                && now[Columns.KNOWLEDGE] > MOST_SIGMAS * now[sigmaChannel]) {
            misledCycles++;
        }
        if (Double.isNaN(now[Columns.POINTING])) {
            filled = 0;
            return;
        }
        pointing.add(now[Columns.POINTING]);
        knownWithTarget += Double.isNaN(now[Columns.KNOWLEDGE]) ? 0 : 1;
        for (int valid : trackersValid) {
            if (now[valid] != 0) {
                tracked.add(now[Columns.POINTING]);
                break;
            }
        }
        System.arraycopy(now, Columns.POINTING_AXES, window, filled, 3);
        filled += 3;
        if (filled == window.length) {
            closeWindow();
        }
    }

    /** A window of one cycle cannot show a change. */
    private void closeWindow() {
        double[] mean = new double[3];
        for (int i = 0; i < window.length; i += 3) {
            mean[0] += window[i];
            mean[1] += window[i + 1];
            mean[2] += window[i + 2];
        }
        for (int i = 0; window.length > 3 && i < window.length; i += 3) {
            // In a tumble the error's vector flips at half a turn, and no attitude is further than that from another.
            stability.add(Math.min(
                    180,
                    Columns.vector(window, i)
                            .plus(-3.0 / window.length, Vec3.of(mean))
                            .norm()));
        }
        filled = 0;
    }

    void report(Metrics metrics) {
        metrics.put(DescribedMetric.POINTING_P95_DEG, pointing.percentile(95));
        metrics.put(DescribedMetric.POINTING_MAX_DEG, pointing.percentile(100));
        metrics.put(DescribedMetric.POINTING_TRACKED_P95_DEG, tracked.percentile(95));
        metrics.put(DescribedMetric.KNOWLEDGE_P95_DEG, knowledge.percentile(95));
        metrics.put(DescribedMetric.STABILITY_P95_DEG, stability.percentile(95));
    }

    long cycles() {
        return cycles;
    }

    /** The cycles in which the estimate was far off, and the software held it to be good. */
    long misledCycles() {
        return misledCycles;
    }

    /** The share of the time with an estimate: of that in which a target was in force, or else of all. */
    double knownShare() {
        return pointing.count() > 0
                ? (double) knownWithTarget / (double) pointing.count()
                : (double) knowledge.count() / (double) cycles;
    }

    /** The share of the time with a target in which a star tracker was valid. */
    double trackedShare() {
        return (double) tracked.count() / (double) pointing.count();
    }

    /** The rows of a table of percentiles. They outlive the score, which is large. */
    List<Page.Row> rows() {
        return Stream.of(
                        row("Pointing", pointing),
                        row("Pointing while a star tracker is valid", tracked),
                        row("Knowledge", knowledge),
                        row("Stability over 10 s", stability))
                .toList();
    }

    private Page.Row row(String name, AngleSpread spread) {
        List<String> cells = new ArrayList<>(List.of(name));
        Arrays.stream(PERCENTILES)
                .forEach(percent ->
                        cells.add(spread.count() == 0 ? "n/a" : Words.rounded(spread.percentile(percent), 3)));
        cells.add(period.clock(spread.count()) + " of " + period.clock(cycles));
        return new Page.Row(false, Double.NaN, cells);
    }
}
