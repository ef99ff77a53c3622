package org.hiprig.results.internal.recording;

import java.util.List;
import java.util.function.LongConsumer;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.RunFeed;
import org.hiprig.loop.internal.SoftwareWatch;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.results.internal.score.Scorer;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.jspecify.annotations.Nullable;

/** Feeds a recording to flight software, set up as it was then or otherwise. */
public final class Replay {
    private final FlightSoftware.Factory factory;
    private final Recording recording;
    private final Scenario recorded;
    private final @Nullable Scenario whatIf;
    private final Divergence divergence;
    private boolean followsRecordedActuation;

    /** {@code settings} are assignments to {@code onboard} keys; with none and no patch the replay is a check. */
    public Replay(FlightSoftware.Factory factory, Recording recording, List<String> settings, List<String> patches) {
        this.factory = factory;
        this.recording = recording;
        recorded = recording.recorded();
        ScenarioBuilder changed = recording.scenario();
        for (String setting : settings) {
            changed.set(setting);
            if (!changed.keysOf(setting).allMatch(key -> key.is(Key.Trait.ONBOARD))) {
                throw Place.of("--set " + setting)
                        .error(
                                "a replay can change the onboard keys only, since all else is in the recording",
                                "To change the world, go on from a checkpoint");
            }
        }
        whatIf = settings.isEmpty() && patches.isEmpty()
                ? null
                : changed.patches(patches).build();
        divergence = new Divergence(recorded.dictionary());
    }

    public Scenario scenario() {
        return whatIf == null ? recorded : whatIf;
    }

    /** After a run: whether the software was told what the actuators did in the recording, in place of its own. */
    public boolean followsRecordedActuation() {
        return followsRecordedActuation;
    }

    public Divergence divergence() {
        return divergence;
    }

    /** Runs it. The truth that observers see is the recorded one. */
    public RunResult run(List<? extends RunObserver> observers) {
        return run(observers, nanos -> {});
    }

    /** Also tells how long the flight software took over each cycle. */
    public RunResult run(List<? extends RunObserver> observers, LongConsumer stepNanos) {
        Scorer scorer = new Scorer(scenario(), true);
        RunFeed feed = new RunFeed(scenario()).alsoTo(List.of(scorer)).alsoTo(observers);
        try (FlightSoftware software = factory.start();
                Recording.Cursor cursor = recording.open()) {
            Playback.Rerun rerun = whatIf == null
                    ? cursor.playback.rerun(software, feed::event)
                    : cursor.playback.whatIf(whatIf, software, feed::event);
            feed.alsoTo(List.of(rerun));
            followsRecordedActuation = rerun.followsRecordedActuation();
            SoftwareWatch watch = new SoftwareWatch(recorded, software, factory::identity, feed);

            RunObserver recordedEvents = new RunObserver() {
                @Override
                public void event(RunEvent event) {
                    if (!event.isOfSupervisor()) {
                        feed.event(event);
                    }
                }

                @Override
                public void attachment(Attachment attachment) {
                    feed.attachment(attachment);
                }
            };
            watch.announce();
            for (CycleData then = cursor.next(recordedEvents);
                    then != null && !watch.hasFailed();
                    then = cursor.next(recordedEvents)) {
                long startNanos = System.nanoTime();
                CycleData now = rerun.step(then);
                stepNanos.accept(System.nanoTime() - startNanos);
                divergence.compare(then, cursor.playback, now, cursor.playback);
                watch.check(now);
                feed.cycle(now);
            }
            RunResult result =
                    scorer.result(scenario(), feed, recording.cycles() >= recorded.cycles(), BenchHealth.none());

            watch.report(result.metrics());
            return result;
        }
    }
}
