package org.hiprig.results.internal.recording;

import java.util.List;
import java.util.Objects;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.RunFeed;
import org.hiprig.results.internal.report.FlownRun;
import org.hiprig.results.internal.report.RunHistory;
import org.hiprig.results.internal.score.Scorer;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Two recorded runs, read side by side. */
public record Comparison(FlownRun first, FlownRun second, Divergence divergence) {
    /** Reads both from end to end. */
    public static Comparison of(Recording one, Recording two) {
        Dictionary dictionary = one.recorded().dictionary();
        if (!dictionary.period().equals(two.recorded().period())
                || !dictionary.channels().equals(two.recorded().dictionary().channels())) {
            throw Place.of(two.file())
                    .error("the two runs have different cycles or channels", "Compare runs of one vehicle");
        }
        long cycles = Math.max(one.cycles(), two.cycles());
        Divergence divergence = new Divergence(dictionary);
        RunObserver nobody = new RunObserver() {};
        try (Recording.Cursor a = one.open();
                Recording.Cursor b = two.open()) {
            for (long cycle = 0; cycle < Math.min(one.cycles(), two.cycles()); cycle++) {
                divergence.compare(
                        Objects.requireNonNull(a.next(nobody)),
                        a.playback,
                        Objects.requireNonNull(b.next(nobody)),
                        b.playback);
            }
        }
        return new Comparison(read(one, cycles), read(two, cycles), divergence);
    }

    /** A recorded run, with its history on an axis of so many cycles. */
    public static FlownRun read(Recording recording, long cycles) {
        RunHistory history = new RunHistory(recording.recorded(), cycles);
        Scenario scenario = recording.recorded();
        Scorer scorer = new Scorer(scenario, true);
        RunFeed feed = new RunFeed(scenario).alsoTo(List.of(scorer, history));
        recording.play(feed);
        return new FlownRun(
                scorer.result(scenario, feed, recording.cycles() >= scenario.cycles(), BenchHealth.none()), history);
    }
}
