package org.hiprig.bench.internal.run;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.hiprig.bench.internal.metrics.Metrics;
import org.hiprig.bench.internal.metrics.Scorer;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.bench.internal.setup.BootLoad;
import org.hiprig.bench.internal.setup.Schedule;
import org.hiprig.bench.internal.setup.StartingState;
import org.hiprig.bench.internal.wiring.Harness;
import org.hiprig.bench.internal.wiring.SpaceLink;
import org.hiprig.bench.internal.wiring.World;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.ground.internal.GroundStation;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.Executive;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.obsw.internal.thrusters.Firing;
import org.hiprig.spacecraft.internal.Truth;

/** Flies a scenario: world, links, flight software and ground, one cycle after another on the calling thread. */
public final class ClosedLoop implements AutoCloseable {
    private final Scenario scenario;
    private final List<RunObserver> observers = new ArrayList<>();
    private final World world;
    private final SpaceLink radio;
    private final GroundStation ground;
    private final Harness harness;
    private final Executive executive = new Executive();
    private final SensorInputs inputs = new SensorInputs();
    private final Packets uplink = Packets.forUplink();
    private final CycleOutputs outputs = new CycleOutputs();
    private final MessageDigest digest = sha256();
    private final EventWatch watch = new EventWatch(this::publish);
    private final Scorer scorer;
    private final double coverAboveM;

    /** Builds the world and opens the links; nothing flies yet. */
    public ClosedLoop(Scenario scenario, Pace pace) {
        if (pace.isPaced()) {
            // Loading classes would make the first cycles late, so a short flight does it now.
            fly(ScenarioBuilder.load("parallel-test").set("duration=15m").build());
        }
        this.scenario = scenario;
        Schedule schedule = new Schedule(scenario);
        world = new World(scenario, schedule, this::publish);
        radio = new SpaceLink(scenario.get(Keys.GROUND_DELAY_S));
        ground = new GroundStation(
                scenario.catalogue(),
                scenario.law(),
                scenario.get(Keys.REFERENCE_LIMIT_MAG),
                scenario.get(Keys.OMEGA0_DEG),
                schedule.commands(),
                radio.upCycles());

        scorer = new Scorer(scenario);
        coverAboveM = 1000 * scenario.get(Keys.COVER_ABOVE_KM);
        harness = new Harness(scenario, world, pace, this::publish);
        BootLoad.configuration(scenario).forEach(radio::preload);
        StartingState.commands(scenario, world.spacecraft().truth(), harness.knownGyroDrift())
                .forEach(radio::preload);
        ground.preload(radio::preload);
    }

    /** Flies a scenario from start to end. */
    public static RunResult fly(Scenario scenario, RunObserver... observers) {
        try (ClosedLoop loop = new ClosedLoop(scenario, Pace.FAST)) {
            return loop.run(List.of(observers));
        }
    }

    public RunResult run(List<RunObserver> following) {
        observers.add(scorer);
        observers.addAll(following);
        long start = System.nanoTime();
        long cycles = scenario.cycles();
        Timekeeper time = new Timekeeper(harness.pacer(), this::publish);
        harness.start();
        for (long cycle = 0; cycle < cycles; cycle++) {
            time.awaitStart(cycle, () -> false);
            step(cycle);
            time.ended(cycle);
        }
        Metrics metrics = scorer.metrics();
        BenchHealth health = time.health(harness.health());
        health.report(metrics);
        return new RunResult(
                scenario,
                cycles,
                (System.nanoTime() - start) / 1e9,
                HexFormat.of().formatHex(digest.digest()),
                metrics,
                health);
    }

    private void step(long cycle) {
        Truth truth = world.spacecraft().truth();
        boolean covered = truth.around().altitudeM() >= coverAboveM;
        harness.sense(cycle, inputs);
        radio.receiveOnBoard(cycle, covered, uplink);

        executive.step(inputs, uplink, outputs);

        Firing firing = outputs.firing();
        harness.fire(new ThrusterCommand(cycle, firing.rtc(Firing.X), firing.rtc(Firing.Y), firing.rtc(Firing.Z)));
        digest.update(
                outputs.telemetry().bytes().array(), 0, outputs.telemetry().totalBytes());
        List<TelemetryPacket> packets = TelemetryPacket.decode(outputs.telemetry());
        ground.work(cycle, radio.relayDown(cycle, covered, packets), command -> radio.sendUp(cycle, command));

        double omega0Deg = packets.get(packets.size() - 1).get(Housekeeping.OMEGA0);
        CycleRecord record = new CycleRecord(truth, world.errorAnglesArcsec(omega0Deg), covered, packets);
        watch.inspect(record);
        world.step();
        harness.worldAdvanced();
        for (RunObserver observer : observers) {
            observer.cycle(record);
        }
    }

    private void publish(RunEvent event) {
        observers.forEach(observer -> observer.event(event));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    @Override
    public void close() {
        harness.close();
    }
}
