package org.hiprig.results.internal.recording;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.input.internal.Place;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.CalibrationFlights;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunFeed;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.loop.internal.events.SoftwareWatch;
import org.hiprig.loop.internal.setup.BootLoad;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.results.internal.metrics.RunResult;
import org.hiprig.results.internal.metrics.Scorer;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;

/** Feeds a recording to flight software, set up as it was then or otherwise. */
public final class Replay {
    private final FlightSoftware.Factory factory;
    private final Recording recording;
    private final Scenario recorded;
    private final @Nullable Scenario whatIf;
    private final Divergence divergence;
    private boolean followsRecordedFirings;

    /** {@code settings} are assignments to {@code onboard} keys; with none and no patch the replay is a check. */
    public Replay(FlightSoftware.Factory factory, Recording recording, List<String> settings, List<String> patches) {
        this.factory = factory;
        this.recording = recording;
        recorded = recording.scenario().build();
        ScenarioBuilder changed = recording.scenario();
        for (String setting : settings) {
            changed.set(setting);
            if (!ScenarioBuilder.keysOf(setting).allMatch(key -> key.is(Key.Trait.ONBOARD))) {
                throw Place.of("--set " + setting)
                        .error(
                                "a replay can change the onboard keys only, since all else is in the recording",
                                "To change the world, go on from a checkpoint");
            }
        }
        whatIf = settings.isEmpty() && patches.isEmpty()
                ? null
                : changed.patches(patches).build();
        divergence = new Divergence(List.of(recording));
    }

    public Scenario scenario() {
        return whatIf == null ? recorded : whatIf;
    }

    /** After a run: whether the software was told of the recorded firings, in place of its own. */
    public boolean followsRecordedFirings() {
        return followsRecordedFirings;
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
        Scorer scorer = Scorer.ofRecording(scenario());
        RunFeed feed = new RunFeed().alsoTo(List.of(scorer)).alsoTo(observers);
        CycleOutputs outputs = new CycleOutputs();
        try (FlightSoftware software = factory.start();
                Recording.Cursor cursor = recording.open()) {
            allowCode(software, feed);
            followsRecordedFirings = software instanceof FlightSoftware.OpenLoop;
            SoftwareWatch watch = new SoftwareWatch(software, factory::identity, feed);
            BootLoad.keepRevision(recorded, software);
            RunObserver recordedEvents = new RunObserver() {
                @Override
                public void event(RunEvent event) {
                    if (!event.isOfSupervisor()) {
                        feed.event(event);
                    }
                }

                @Override
                public void counts(CountsSample counts) {
                    feed.counts(counts);
                }
            };
            watch.announce();
            for (CycleRecord then = cursor.next(recordedEvents);
                    then != null && !watch.hasFailed();
                    then = cursor.next(recordedEvents)) {
                Packets uplink = whatIf != null && then.cycle() == 0
                        ? new WhatIfLoad(recorded, whatIf, cursor.uplink, recording.baselineLayers())
                                .packets(
                                        new CalibrationFlights(Hosts.CALIBRATING),
                                        then.truth(),
                                        recording.knownGyroDrift())
                        : cursor.uplink;
                if (whatIf != null && then.cycle() == 0 && whatIf.asksForOrbit() && !WhatIfLoad.hasOrbit(uplink)) {
                    feed.event(BenchEvent.NO_ORBIT.at(
                            0, "the recording holds none. Record the run with ground.uplink_orbit=true"));
                }
                long startNanos = System.nanoTime();
                software.step(cursor.inputs, uplink, outputs);
                stepNanos.accept(System.nanoTime() - startNanos);
                if (software instanceof FlightSoftware.OpenLoop open) {
                    open.assumeFired((int) then.get(Housekeeping.ON_X), (int) then.get(Housekeeping.ON_Y), (int)
                            then.get(Housekeeping.ON_Z));
                }
                CycleRecord now = new CycleRecord(
                        then.truth(), then.trueAngles(), then.covered(), TelemetryPacket.decode(outputs.telemetry()));
                divergence.compare(then, now);
                feed.exchanged(cursor.inputs, uplink, outputs.telemetry());
                feed.cycle(now);
            }
            RunResult result =
                    scorer.result(scenario(), feed, recording.cycles() >= recorded.cycles(), BenchHealth.none());
            Scorer.addPatchCode(software, result.metrics());
            watch.report(result.metrics());
            return result;
        }
    }

    /** Code that was refused in the run is refused again, and code that the user has not named must keep to the rules. */
    private void allowCode(FlightSoftware software, RunFeed feed) {
        if (!(software instanceof FlightSoftware.PatchLinking linking)) {
            return;
        }
        Set<Long> refusedAt = new HashSet<>();
        feed.alsoTo(List.of(RunObserver.ofEvents(event -> {
            if (event.is(BenchEvent.CODE_REFUSED)) {
                refusedAt.add(event.cycle());
            }
        })));
        linking.allowCode(
                code -> refusedAt.contains(feed.cycles())
                        ? FlightSoftware.Trust.NONE
                        : scenario()
                                        .allPatches()
                                        .anyMatch(patch ->
                                                Arrays.equals(patch.code().bytes(), code))
                                ? FlightSoftware.Trust.FULL
                                : FlightSoftware.Trust.IF_IT_KEEPS_THE_RULES,
                why -> feed.event(BenchEvent.PATCH_CODE_FAILED.at(feed.cycles(), why)));
    }
}
