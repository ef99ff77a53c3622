package org.hiprig.loop.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.ground.internal.attitude.Alignment;
import org.hiprig.ground.internal.attitude.AlignmentCalibrator;
import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.ground.internal.attitude.Calibrator;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.loop.internal.setup.BootLoad;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.OnboardKeys;
import org.hiprig.scenario.internal.Resumption;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.scenario.internal.SpacecraftKeys;
import org.hiprig.scenario.internal.ThrusterKeys;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;

/**
 * Calibrates Ad, Bd, the z thrusters and the alignment before a run, as was done while three gyros still worked. The same spacecraft, with
 * the same seed, flies one turn around the reference orbit's apogee, and the ground's calibrator reads its telemetry. Any
 * thread may use it.
 */
public final class CalibrationFlights {
    /** What the flight shares with the run in every model revision. */
    private static final List<Key<?>> SAME = List.of(
            RunKeys.EPOCH,
            RunKeys.SEED,
            RunKeys.MODEL_REVISION,
            SkyKeys.X0_DEG,
            SpacecraftKeys.INERTIA,
            SpacecraftKeys.TORQUES,
            SpacecraftKeys.DIPOLE,
            SpacecraftKeys.GYRO_MOMENTUM,
            ThrusterKeys.ACCELERATION,
            ThrusterKeys.SCALE_ERROR,
            ThrusterKeys.SCATTER);

    /** Firings each way, so that both thrusters are measured whatever the controller does. */
    private static final String FLIGHT = """
            duration: 7300 cycles
            orbit: {true_anomaly_deg: 171}
            ground: {calibrate_alignment: false}
            devices: {star_tracker: {fitted: false}}
            timeline:
              - {at: 25m, command: fire-thruster, axis: z, on_time_rtc: 12}
              - {at: 28m, command: fire-thruster, axis: z, on_time_rtc: -12}
              - {at: 85m, command: fire-thruster, axis: z, on_time_rtc: -12}
              - {at: 88m, command: fire-thruster, axis: z, on_time_rtc: 12}
            """;

    private static final int KEPT = 256;

    private final FlightSoftware.Factory software;

    /** The last few, since a patch's trial flies each seed more than once. */
    private final Map<List<String>, Calibration> recent = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<List<String>, Calibration> eldest) {
            return size() > KEPT;
        }
    });

    public CalibrationFlights(FlightSoftware.Factory software) {
        this.software = software;
    }

    /** All that a run needs before it starts. */
    public Preparation prepare(Scenario scenario) {
        return new Preparation(
                of(scenario),
                scenario.resumptions().stream()
                        .collect(Collectors.toMap(
                                Resumption::cycle,
                                checkpoint -> changes(
                                        scenario.inForceAt(checkpoint.cycle() - 1),
                                        scenario.inForceAt(checkpoint.cycle())))));
    }

    /** The values with which a scenario flies. No flight is made if its two-gyro filter can never run. */
    public Calibration of(Scenario scenario) {
        return of(scenario, scenario);
    }

    /** The commands that take running flight software from one scenario's {@code onboard} keys to another's. */
    public List<CommandRequest> changes(Scenario before, Scenario after) {
        // A change of the spacecraft itself is not known on board, so both are calibrated on the one before.
        return BootLoad.changes(before, of(before), after, of(after, before));
    }

    /** What must go up with a switch to the two-gyro filter that the scenario did not foresee; nothing if it did. */
    public List<CommandRequest> forUnplannedSwitch(Scenario scenario) {
        if (!scenario.get(GroundKeys.CALIBRATE) || needsTorqueModel(scenario)) {
            return List.of();
        }
        Calibration found = given(scenario, flown(scenario));
        return List.of(
                CommandRequest.now(Telecommand.SET_PARAMETER, Parameter.THRUSTER_Z_ARCSEC_S2.code(), found.thrusterZ()),
                CommandRequest.now(Telecommand.SET_TORQUE_MODEL, found.adArcsec(), found.bdArcsec()));
    }

    private Calibration of(Scenario scenario, Scenario spacecraft) {
        Calibration torques =
                scenario.get(GroundKeys.CALIBRATE) && needsTorqueModel(scenario) ? flown(spacecraft) : Calibration.NONE;
        return given(
                scenario,
                torques.with(
                        scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT)
                                ? flown(spacecraft).alignment()
                                : Alignment.NONE));
    }

    /** Values that the scenario states take the place of those found. */
    private static Calibration given(Scenario scenario, Calibration found) {
        double given = scenario.get(OnboardKeys.parameter(Parameter.THRUSTER_Z_ARCSEC_S2));
        Field range = Parameter.THRUSTER_Z_ARCSEC_S2.field();
        return new Calibration(
                scenario.find(OnboardKeys.AD_ARCSEC).orElse(found.adArcsec()),
                scenario.find(OnboardKeys.BD_ARCSEC).orElse(found.bdArcsec()),
                given != range.fallback() || !range.admits(found.thrusterZ()) ? given : found.thrusterZ(),
                found.alignment());
    }

    private static boolean needsTorqueModel(Scenario scenario) {
        return BootLoad.running(scenario).contains(Filter.TWO_GYRO)
                || scenario.get(TimelineKeys.TIMELINE).stream()
                        .anyMatch(entry -> (entry.action() instanceof TimelineEntry.Uplink uplink
                                        && uplink.patch().estimator().isPresent())
                                || (entry.action() instanceof TimelineEntry.Command command
                                        && command.request().command() == Telecommand.SET_ESTIMATOR));
    }

    private Calibration flown(Scenario scenario) {
        boolean ownSensors =
                scenario.hasRevision(ModelRevision.WATCHFUL_GROUND) || scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT);
        List<Key<?>> shared = Keys.all().values().stream()
                .filter(key -> SAME.contains(key) || (ownSensors && key.is(Key.Trait.CALIBRATED_WITH)))
                .toList();
        boolean aligns = scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT);
        List<String> identity = Stream.concat(shared.stream().map(scenario::text), Stream.of(Boolean.toString(aligns)))
                .toList();
        Calibration known = recent.get(identity);
        if (known == null) {
            ScenarioBuilder builder =
                    ScenarioBuilder.of(YamlText.document(FLIGHT, "the calibration flight"), "calibration");
            shared.stream()
                    .filter(key -> scenario.find(key).isPresent())
                    .forEach(key -> builder.set(key.path(), scenario.node(key)));
            known = fly(builder.build(), aligns);
            recent.put(identity, known);
        }
        return known;
    }

    private Calibration fly(Scenario flight, boolean aligns) {
        Calibrator calibrator = new Calibrator(flight.law());
        AlignmentReader alignment = new AlignmentReader(flight, timeS -> aligns);
        try (ClosedLoop loop = new ClosedLoop(flight, prepare(flight), software, Operator.atFixed(Pace.FAST))) {
            loop.run(List.of(RunObserver.ofCycles(record -> calibrator.add(record.housekeeping())), alignment));
        }
        return calibrator
                .fit()
                .map(Calibrator.Result::calibration)
                .filter(fitted -> Math.abs(fitted.adArcsec()) + Math.abs(fitted.bdArcsec()) < 1e5)
                .orElse(Calibration.NONE)
                .with(alignment.fit().map(AlignmentCalibrator.Result::alignment).orElse(Alignment.NONE));
    }
}
