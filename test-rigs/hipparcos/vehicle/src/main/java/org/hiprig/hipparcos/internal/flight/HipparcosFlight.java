package org.hiprig.hipparcos.internal.flight;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.cycle.Attachments;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.MapperKeys;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.setup.BootLoad;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.setup.StartingState;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.hipparcos.internal.wiring.Harness;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.ActionQueue;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** One run of Hipparcos: world, links, flight software and ground. */
public final class HipparcosFlight implements Flight {
    private final Scenario scenario;
    private final Preparation preparation;
    private final RunObserver feed;
    private final World world;
    private final Harness harness;
    private final HipparcosSoftware software;
    private final GroundSegment ground;
    private final boolean allCounts;
    private final SensorInputs inputs = new SensorInputs();
    private final Packets uplink = Packets.forUplink();
    private final CycleOutputs outputs = new CycleOutputs();
    private final HipparcosCycle data = new HipparcosCycle(outputs.telemetry());

    /** Calibrates, builds the world, opens the links, and puts the boot load on board. */
    public HipparcosFlight(Scenario scenario, HipparcosSoftware software, Pace pace, RunObserver feed) {
        this.scenario = scenario;
        this.software = software;
        this.feed = feed;
        preparation = CalibrationFlights.prepare(scenario);
        Schedule schedule = new Schedule(scenario);
        world = new World(scenario, schedule, feed::event);
        ground = new GroundSegment(
                scenario,
                schedule,
                preparation.calibration(),
                (step, detail) -> feed.event(Events.ofGround(world.cycle(), step, detail)));
        world.onGroundAction(ground::perform);
        harness = new Harness(scenario, world, pace, feed);
        allCounts = scenario.get(MapperKeys.COUNTS);
        if (software instanceof HipparcosSoftware.PatchLinking linking) {
            linking.allowCode(this::trust, why -> feed.event(BenchEvent.PATCH_CODE_FAILED.at(world.cycle(), why)));
        }
        ground.radio().widenNextCycle(BootLoad.extraRoom(scenario));
        ground.boot(Stream.of(
                        BootLoad.configuration(scenario, preparation.calibration()),
                        BootLoad.patches(scenario),
                        StartingState.commands(scenario, world.spacecraft().truth(), harness.knownGyroDrift()))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public CycleData step(long cycle) {
        Truth truth = world.spacecraft().truth();
        boolean covered = ground.covers(truth);
        CountsSample counts = harness.sense(cycle, allCounts || (ground.wantsCounts() && covered), inputs);
        ground.radio().receiveOnBoard(cycle, covered, uplink);
        software.step(inputs, uplink, outputs);
        harness.fire(cycle, outputs.firing());
        List<TelemetryPacket> packets = TelemetryPacket.decode(outputs.telemetry());
        ground.downlink(cycle, covered, packets, counts);
        if (counts != null) {
            feed.attachment(new Attachments.Counts(counts));
        }
        Vec3 trueAngles =
                world.errorAnglesArcsec(packets.get(packets.size() - 1).get(Housekeeping.OMEGA0));
        world.step();
        harness.worldAdvanced();
        return data.set(inputs, uplink, new CycleRecord(truth, trueAngles, covered, packets));
    }

    /** Changes act at once, even out of cover. */
    @Override
    public void resume(long cycle, Scenario before, Scenario after) {
        Schedule schedule = new Schedule(after);
        world.change(after, schedule);
        if (ScenarioPatches.uplinksOrbit(before) != ScenarioPatches.uplinksOrbit(after)) {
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
    private HipparcosSoftware.Trust trust(byte[] code) {
        if (ScenarioPatches.all(scenario)
                .anyMatch(patch -> Arrays.equals(patch.code().bytes(), code))) {
            return HipparcosSoftware.Trust.FULL;
        }
        feed.event(HipparcosEvent.CODE_REFUSED.at(
                world.cycle(), "only the code of a patch that the scenario names may run"));
        return HipparcosSoftware.Trust.NONE;
    }

    @Override
    public List<RunEvent> notices(List<RunEvent> ofBench) {
        return preparation.notices(scenario, ofBench);
    }

    @Override
    public void start() {
        harness.start();
    }

    @Override
    public ActionQueue actions() {
        return world.actions();
    }

    @Override
    public void uplink(long cycle, Order.Packet packet) {
        ground.radio().pass(cycle, packet);
    }

    @Override
    public int backlog() {
        return ground.radio().backlog();
    }

    @Override
    public long downlinkCycles() {
        return ground.radio().downCycles();
    }

    @Override
    public Optional<Pacer> pacer() {
        return Optional.of(harness.pacer());
    }

    @Override
    public List<LinkHealth> health() {
        return harness.health();
    }

    @Override
    public void writeHeader(ByteBuffer bytes) {
        HipparcosPlayback.writeHeader(bytes, harness.knownGyroDrift());
    }

    @Override
    public void close() {
        harness.close();
    }
}
