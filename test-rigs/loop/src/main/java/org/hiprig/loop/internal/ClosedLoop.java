package org.hiprig.loop.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunFeed;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.loop.internal.events.SoftwareWatch;
import org.hiprig.loop.internal.setup.BootLoad;
import org.hiprig.loop.internal.setup.Schedule;
import org.hiprig.loop.internal.setup.StartingState;
import org.hiprig.loop.internal.wiring.Harness;
import org.hiprig.loop.internal.wiring.World;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Resumption;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Truth;

/** Flies a scenario: world, links, flight software and ground, one cycle after another on the calling thread. */
public final class ClosedLoop implements AutoCloseable {
    private final Scenario scenario;
    private final Preparation preparation;
    private final Operator operator;
    private final RunFeed feed = new RunFeed();
    private final World world;
    private final Harness harness;
    private final FlightSoftware software;
    private final SoftwareWatch softwareWatch;
    private final GroundSegment ground;
    private final Orders orders;
    private final Timekeeper time;
    private final long resumedAt;
    private final boolean allCounts;
    private final SensorInputs inputs = new SensorInputs();
    private final Packets uplink = Packets.forUplink();
    private final CycleOutputs outputs = new CycleOutputs();

    /** Builds the world and opens the links; nothing flies yet. If the operator may steer, the links work in lock-step. */
    public ClosedLoop(Scenario scenario, Preparation preparation, FlightSoftware.Factory factory, Operator operator) {
        this.scenario = scenario;
        this.preparation = preparation;
        this.operator = operator;
        Schedule schedule = new Schedule(scenario);
        world = new World(scenario, schedule, feed::event);
        ground = new GroundSegment(
                scenario,
                schedule,
                preparation.calibration(),
                (step, detail) -> feed.event(RunEvent.ofGround(world.cycle(), step, detail)));
        world.onGroundAction(ground::perform);
        harness = new Harness(
                scenario,
                world,
                operator.steers() ? Pace.FAST : operator.tempo().pace(),
                feed);
        orders = new Orders(scenario, operator, world, ground.radio(), feed::event);
        allCounts = scenario.get(OutputKeys.COUNTS);
        resumedAt = scenario.resumptions().stream()
                .mapToLong(Resumption::cycle)
                .max()
                .orElse(0);
        time = new Timekeeper(harness.pacer(), operator, feed::event, resumedAt);
        try {
            software = factory.start();
        } catch (RuntimeException e) {
            harness.close();
            throw e;
        }
        softwareWatch = new SoftwareWatch(software, factory::identity, feed);
        if (software instanceof FlightSoftware.PatchLinking linking) {
            linking.allowCode(this::trust, why -> feed.event(BenchEvent.PATCH_CODE_FAILED.at(world.cycle(), why)));
        }
        BootLoad.keepRevision(scenario, software);
        ground.radio().widenNextCycle(BootLoad.extraRoom(scenario));
        ground.boot(Stream.of(
                        BootLoad.configuration(scenario, preparation.calibration()),
                        BootLoad.patches(scenario),
                        StartingState.commands(scenario, world.spacecraft().truth(), knownGyroDrift()))
                .flatMap(List::stream)
                .toList());
    }

    /** Flies to the end, or until the operator stops it or the software fails. */
    public void run(List<? extends RunObserver> observers) {
        feed.alsoTo(observers);
        long cycles = scenario.cycles();
        Deque<Resumption> resumptions = new ArrayDeque<>(scenario.resumptions());
        Deque<Long> checkpoints = new ArrayDeque<>(new TreeSet<>(scenario.checkpointCycles()));
        preparation.notices(scenario).forEach(feed::event);
        softwareWatch.announce();
        harness.start();
        for (long cycle = 0; cycle < cycles; cycle++) {
            if (!resumptions.isEmpty() && resumptions.getFirst().cycle() == cycle) {
                resume(resumptions.removeFirst());
            }
            time.awaitStart(cycle);
            if (operator.isStopped()) {
                return;
            }
            orders.carryOut(cycle, cycle >= resumedAt);
            step(cycle);
            time.ended(cycle);
            if (softwareWatch.hasFailed()) {
                return;
            }
            if (!checkpoints.isEmpty() && checkpoints.getFirst() == cycle + 1) {
                feed.checkpoint(checkpoints.removeFirst(), feed.outputsSha256());
            }
        }
    }

    private void step(long cycle) {
        Truth truth = world.spacecraft().truth();
        boolean covered = ground.covers(truth);

        CountsSample counts = harness.sense(cycle, allCounts || (ground.wantsCounts() && covered), inputs);
        ground.radio().receiveOnBoard(cycle, covered, uplink);
        software.step(inputs, uplink, outputs);
        harness.fire(cycle, outputs.firing());
        List<TelemetryPacket> packets = TelemetryPacket.decode(outputs.telemetry());
        ground.downlink(cycle, covered, packets, counts);

        if (counts != null) {
            feed.counts(counts);
        }
        Vec3 trueAngles =
                world.errorAnglesArcsec(packets.get(packets.size() - 1).get(Housekeeping.OMEGA0));
        world.step();
        harness.worldAdvanced();
        feed.exchanged(inputs, uplink, outputs.telemetry());
        feed.cycle(new CycleRecord(truth, trueAngles, covered, packets));
    }

    /** A checkpoint is reached by flying to it again, which its digest confirms. Changes act at once, even out of cover. */
    private void resume(Resumption checkpoint) {
        long cycle = checkpoint.cycle();
        if (!checkpoint.outputsSha256().equals(feed.outputsSha256())) {
            feed.event(
                    BenchEvent.CHECKPOINT_DIFFERS.at(
                            cycle,
                            "the way here was not the one that was saved: a file that the scenario names, or the flight software, has changed"));
        }
        feed.event(BenchEvent.CHECKPOINT.at(
                cycle,
                checkpoint.changes().isEmpty()
                        ? "going on unchanged"
                        : "going on with other "
                                + String.join(", ", checkpoint.changes().keySet())));
        Scenario before = scenario.inForceAt(cycle - 1);
        Scenario after = scenario.inForceAt(cycle);
        Schedule schedule = new Schedule(after);
        world.change(after, schedule);
        if (before.uplinksOrbit() != after.uplinksOrbit()) {
            ground.supplyOrbit(after);
        }
        preparation.atCheckpoints().getOrDefault(cycle, List.of()).forEach(ground.radio()::preload);
        BootLoad.running(after).stream()
                .filter(filter -> !BootLoad.running(before).contains(filter))
                .map(filter -> Schedule.narrowGate(after, filter))
                .forEach(gate -> ground.radio().preload(gate.at(cycle + gate.cycle())));
        if (before.differs(TimelineKeys.TIMELINE, after)) {
            ground.replan(cycle, schedule);
        }
    }

    /** Code runs with the user's rights, so whoever can send a telecommand must not be able to bring any. */
    private FlightSoftware.Trust trust(byte[] code) {
        if (scenario.allPatches().anyMatch(patch -> Arrays.equals(patch.code().bytes(), code))) {
            return FlightSoftware.Trust.FULL;
        }
        feed.event(
                BenchEvent.CODE_REFUSED.at(world.cycle(), "only the code of a patch that the scenario names may run"));
        return FlightSoftware.Trust.NONE;
    }

    /** Before the run: the gyro drift from which the filters start, less the scenario's error. */
    public Vec3 knownGyroDrift() {
        return harness.knownGyroDrift();
    }

    /** It also takes events from beside the loop. For the run's own thread, like those that follow. */
    public RunFeed feed() {
        return feed;
    }

    public FlightSoftware software() {
        return software;
    }

    public SoftwareWatch softwareWatch() {
        return softwareWatch;
    }

    public BenchHealth health() {
        return time.health(harness.health());
    }

    /** With what the operator has done so far. */
    public Scenario scenarioAsFlown() {
        return orders.scenario();
    }

    @Override
    public void close() {
        try (software) {
            harness.close();
        }
    }
}
