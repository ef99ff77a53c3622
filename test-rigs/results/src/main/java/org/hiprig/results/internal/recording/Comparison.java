package org.hiprig.results.internal.recording;

import java.util.List;
import java.util.Objects;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.events.RunFeed;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.results.internal.metrics.Scorer;
import org.hiprig.results.internal.report.FlownRun;
import org.hiprig.results.internal.report.RunHistory;
import org.hiprig.scenario.internal.Scenario;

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
        Scenario scenario = recording.scenario().build();
        Scorer scorer = Scorer.ofRecording(scenario);
        RunFeed feed = new RunFeed().alsoTo(List.of(scorer, history));
        recording.play(feed);
        return new FlownRun(
                scorer.result(scenario, feed, recording.cycles() >= scenario.cycles(), BenchHealth.none()), history);
    }
}
