package org.hiprig.bench.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.hiprig.bench.internal.code.CodeLinker;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Resumption;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.ScenarioBuilder;
import org.hiprig.bench.internal.setup.BootLoad;
import org.hiprig.bench.internal.setup.CalibrationFlight;
import org.hiprig.bench.internal.setup.GroundSetup;
import org.hiprig.bench.internal.setup.Schedule;
import org.hiprig.bench.internal.setup.StartingState;
import org.hiprig.bench.internal.spin.SpinSurvey;
import org.hiprig.bench.internal.wiring.Harness;
import org.hiprig.bench.internal.wiring.SpaceLink;
import org.hiprig.bench.internal.wiring.World;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.ground.internal.GroundStation;
import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.Executive;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.obsw.internal.patching.Linker;
import org.hiprig.obsw.internal.thrusters.Firing;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.Truth;
import org.jspecify.annotations.Nullable;

/** Flies a scenario: world, links, flight software and ground, one cycle after another on the calling thread. */
public final class ClosedLoop implements AutoCloseable {
    private final Scenario scenario;
    private final Tally tally = new Tally();
    private final World world;
    private final SpaceLink radio;
    private final GroundStation ground;
    private final Harness harness;
    private final CodeLinker linker = new CodeLinker(code -> true, this::codeFailed);
    private final Executive executive = new Executive(this::linkIfNamed);
    private final Operator operator;
    private final Orders orders;
    private final Timekeeper time;
    private final long resumedAt;
    private final SensorInputs inputs = new SensorInputs();
    private final Packets uplink = Packets.forUplink();
    private final CycleOutputs outputs = new CycleOutputs();
    private final double coverAboveM;
    private List<CommandRequest> plan;
    private final boolean allCounts;
    private final Optional<SpinSurvey> spinSurvey;
    private boolean rawMapper;

    /** Builds the world and opens the links; nothing flies yet. */
    public ClosedLoop(Scenario scenario, Pace pace) {
        this(scenario, Operator.atFixed(pace));
    }

    /** The same for a run that someone operates. If they may steer it, its links work in lock-step. */
    public ClosedLoop(Scenario scenario, Operator operator) {
        this.operator = operator;
        Pace pace = operator.tempo().pace();
        if (pace.isPaced()) {
            // Loading classes would make the first cycles late, so a short flight does it now.
            fly(ScenarioBuilder.load("parallel-test").set("duration=15m").build());
        }
        this.scenario = scenario;
        Schedule schedule = new Schedule(scenario);
        plan = schedule.commands();
        world = new World(scenario, schedule, tally::event);
        radio = new SpaceLink(scenario.get(Keys.GROUND_DELAY_S));
        ground = new GroundStation(
                scenario.catalogue(),
                scenario.law(),
                scenario.get(Keys.REFERENCE_LIMIT_MAG),
                scenario.get(Keys.OMEGA0_DEG),
                plan,
                radio.upCycles());
        world.onGroundAction(ground::perform);
        Calibration calibration = CalibrationFlight.of(scenario, scenario);
        if (scenario.get(Keys.RECOVERY)) {
            ground.enableRecovery(
                    scenario.catalogue(),
                    GroundSetup.known(scenario, calibration),
                    (step, detail) ->
                            tally.event(new RunEvent(world.cycle(), "ground", step, RunEvent.Level.NOTICE, detail)));
        }
        spinSurvey = scenario.get(Keys.SPIN_SENSORS) ? Optional.of(new SpinSurvey(scenario)) : Optional.empty();
        allCounts = scenario.get(Keys.COUNTS);
        coverAboveM = 1000 * scenario.get(Keys.COVER_ABOVE_KM);
        harness = new Harness(scenario, world, operator.steers() ? Pace.FAST : pace, tally);
        orders = new Orders(scenario, operator, world, radio, tally::event);
        resumedAt = scenario.resumptions().stream()
                .mapToLong(Resumption::cycle)
                .max()
                .orElse(0);
        time = new Timekeeper(harness.pacer(), operator, tally::event, resumedAt);
        BootLoad.configuration(scenario, calibration).forEach(radio::preload);
        BootLoad.patches(scenario).forEach(radio::preload);
        StartingState.commands(scenario, world.spacecraft().truth(), knownGyroDrift())
                .forEach(radio::preload);
        ground.preload(radio::preload);
    }

    /** Flies a scenario from start to end. */
    public static RunResult fly(Scenario scenario, RunObserver... observers) {
        try (ClosedLoop loop = new ClosedLoop(scenario, Pace.FAST)) {
            return loop.run(List.of(observers));
        }
    }

    /** Before the run: the gyro drift from which the filters start, less the scenario's error. */
    public Vec3 knownGyroDrift() {
        return harness.knownGyroDrift();
    }

    public RunResult run(List<? extends RunObserver> observers) {
        tally.alsoTo(observers).alsoTo(spinSurvey.stream().toList());
        long cycles = scenario.cycles();
        Deque<Resumption> resumptions = new ArrayDeque<>(scenario.resumptions());
        Deque<Long> checkpoints = new ArrayDeque<>(new TreeSet<>(scenario.checkpointCycles()));

        scenario.find(Keys.CATALOGUE)
                .ifPresent(file -> tally.event(
                        new RunEvent(0, "bench", RunEvent.CATALOGUE, RunEvent.Level.NOTICE, file.summary())));
        harness.start();
        long cycle = 0;
        while (cycle < cycles) {
            if (!resumptions.isEmpty() && resumptions.getFirst().cycle() == cycle) {
                resume(resumptions.removeFirst());
            }
            time.awaitStart(cycle);
            if (operator.isStopped()) {
                break;
            }
            orders.carryOut(cycle, cycle >= resumedAt);
            step(cycle);
            time.ended(cycle++);
            if (!checkpoints.isEmpty() && checkpoints.getFirst() == cycle) {
                tally.checkpoint(checkpoints.removeFirst(), tally.outputsSha256());
            }
        }
        RunResult result = tally.result(scenarioAsFlown(), cycle == cycles, health());
        linker.addTo(result.metrics());
        spinSurvey.ifPresent(survey -> survey.score(result.metrics()));
        return result;
    }

    /** Present if Sun and Earth sensors are fitted. */
    public Optional<SpinSurvey> spinSurvey() {
        return spinSurvey;
    }

    /** For the run's own thread. */
    public BenchHealth health() {
        return time.health(harness.health());
    }

    /** As it stands on board. For the run's own thread. */
    public double parameter(Parameter parameter) {
        return executive.parameter(parameter);
    }

    /** Adds an event from beside the loop. For the run's own thread. */
    public void report(RunEvent event) {
        tally.event(event);
    }

    /** With what the operator has done so far. */
    public Scenario scenarioAsFlown() {
        return orders.scenario();
    }

    /** Code runs with the user's rights, so whoever can send a telecommand must not be able to bring any. */
    private Linker.@Nullable Code linkIfNamed(byte[] code) {
        if (scenario.allPatches().anyMatch(patch -> Arrays.equals(patch.code().bytes(), code))) {
            return linker.link(code);
        }
        tally.event(new RunEvent(
                world.cycle(),
                "bench",
                RunEvent.CODE_REFUSED,
                RunEvent.Level.WARNING,
                "only the code of a patch that the scenario names may run"));
        return null;
    }

    private void codeFailed(String why) {
        tally.event(RunEvent.ofPatchCode(world.cycle(), why));
    }

    private void step(long cycle) {
        Truth truth = world.spacecraft().truth();
        boolean covered = truth.altitudeM() >= coverAboveM;
        CountsSample counts = harness.sense(cycle, allCounts || (rawMapper && covered), inputs);
        radio.receiveOnBoard(cycle, covered, uplink);

        executive.step(inputs, uplink, outputs);

        Firing firing = outputs.firing();
        harness.fire(new ThrusterCommand(cycle, firing.rtc(Firing.X), firing.rtc(Firing.Y), firing.rtc(Firing.Z)));
        List<TelemetryPacket> packets = TelemetryPacket.decode(outputs.telemetry());
        SpaceLink.Pass heard = radio.relayDown(cycle, covered, new SpaceLink.Pass(packets, rawMapper ? counts : null));
        CountsSample heardCounts = heard.counts();
        if (heardCounts != null) {
            ground.receive(CountsToTransits.block(heardCounts));
        }
        ground.work(cycle, heard.telemetry(), command -> radio.sendUp(cycle, command));
        rawMapper = packets.get(packets.size() - 1).get(Housekeeping.RAW_MAPPER) == 1;
        if (counts != null) {
            tally.counts(counts);
        }
        Vec3 trueAngles =
                world.errorAnglesArcsec(packets.get(packets.size() - 1).get(Housekeeping.OMEGA0));
        world.step();
        harness.worldAdvanced();
        tally.exchanged(inputs, uplink, outputs.telemetry());
        tally.cycle(new CycleRecord(truth, trueAngles, covered, packets));
    }

    /** A checkpoint is reached by flying to it again, which its digest confirms. Changes act at once, even out of cover. */
    private void resume(Resumption checkpoint) {
        long cycle = checkpoint.cycle();
        if (!checkpoint.outputsSha256().equals(tally.outputsSha256())) {
            tally.event(
                    new RunEvent(
                            cycle,
                            "bench",
                            RunEvent.CHECKPOINT_DIFFERS,
                            RunEvent.Level.WARNING,
                            "the way here was not the one that was saved: a file that the scenario names, or hiprig's models, have changed"));
        }
        tally.event(new RunEvent(
                cycle,
                "bench",
                "checkpoint",
                RunEvent.Level.NOTICE,
                checkpoint.changes().isEmpty()
                        ? "going on unchanged"
                        : "going on with other "
                                + String.join(", ", checkpoint.changes().keySet())));
        Scenario before = scenario.inForceAt(cycle - 1);
        Scenario after = scenario.inForceAt(cycle);
        Schedule schedule = new Schedule(after);
        world.change(after, schedule);
        BootLoad.changes(before, after).forEach(radio::preload);
        BootLoad.running(after).stream()
                .filter(filter -> !BootLoad.running(before).contains(filter))
                .map(filter -> Schedule.narrowGate(after, filter))
                .forEach(gate -> radio.preload(gate.at(cycle + gate.cycle())));
        if (before.differs(Keys.TIMELINE, after)) {
            radio.hasten();
            ground.replan(cycle, plan, schedule.commands(), radio::preload);
            plan = schedule.commands();
        }
    }

    @Override
    public void close() {
        harness.close();
    }
}
