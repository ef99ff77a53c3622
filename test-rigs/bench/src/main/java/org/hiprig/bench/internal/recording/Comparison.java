package org.hiprig.bench.internal.recording;

import java.util.List;
import java.util.Objects;
import org.hiprig.bench.internal.report.FlownRun;
import org.hiprig.bench.internal.report.RunHistory;
import org.hiprig.bench.internal.run.BenchHealth;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.run.Tally;

/** Two recorded runs, read side by side. */
public record Comparison(FlownRun first, FlownRun second, Divergence divergence) {
    /** Reads both from end to end. */
    public static Comparison of(Recording one, Recording two) {
        long cycles = Math.max(one.cycles(), two.cycles());
        Divergence divergence = new Divergence(List.of(one, two));
        RunObserver nobody = new RunObserver() {};
        try (Recording.Cursor a = one.open();
                Recording.Cursor b = two.open()) {
            for (long cycle = 0; cycle < Math.min(one.cycles(), two.cycles()); cycle++) {
                divergence.compare(Objects.requireNonNull(a.next(nobody)), Objects.requireNonNull(b.next(nobody)));
            }
        }
        return new Comparison(read(one, cycles), read(two, cycles), divergence);
    }

    /** A recorded run, with its history on an axis of so many cycles. */
    public static FlownRun read(Recording recording, long cycles) {
        RunHistory history = new RunHistory(cycles);
        Tally tally = new Tally().alsoTo(List.of(history));
        recording.play(tally);
        return new FlownRun(tally.result(recording.scenario().build(), true, BenchHealth.none()), history);
    }
}
