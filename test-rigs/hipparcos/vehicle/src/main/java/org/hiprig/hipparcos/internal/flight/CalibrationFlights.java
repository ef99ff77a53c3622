package org.hiprig.hipparcos.internal.flight;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.ground.attitude.Alignment;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.Calibrator;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.keys.SpacecraftKeys;
import org.hiprig.hipparcos.internal.keys.ThrusterKeys;
import org.hiprig.hipparcos.internal.setup.BootLoad;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Resumption;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.TimelineKeys;

/**
 * Calibrates Ad, Bd, the z thrusters and the alignment before a run, as was done while three gyros still worked. The same spacecraft, with
 * the same seed, flies one turn around the reference orbit's apogee, and the ground's calibrator reads its telemetry. Any
 * thread may use it.
 */
public final class CalibrationFlights {
    /** What the flight shares with the run, beside the sensors and the world. */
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

    /** The last few, since a patch's trial flies each seed more than once. */
    private static final Map<List<String>, Calibration> RECENT = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<List<String>, Calibration> eldest) {
            return size() > KEPT;
        }
    });

    private CalibrationFlights() {}

    /** All that a run needs before it starts. */
    public static Preparation prepare(Scenario scenario) {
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
    public static Calibration of(Scenario scenario) {
        return of(scenario, scenario);
    }

    /** The commands that take running flight software from one scenario's {@code onboard} keys to another's. */
    public static List<CommandRequest> changes(Scenario before, Scenario after) {
        // A change of the spacecraft itself is not known on board, so both are calibrated on the one before.
        return BootLoad.changes(before, of(before), after, of(after, before));
    }

    /** What must go up with a switch to the two-gyro filter that the scenario did not foresee; nothing if it did. */
    public static List<CommandRequest> forUnplannedSwitch(Scenario scenario) {
        if (!scenario.get(GroundKeys.CALIBRATE) || needsTorqueModel(scenario)) {
            return List.of();
        }
        Calibration found = given(scenario, flown(scenario));
        return List.of(
                CommandRequest.now(Telecommand.SET_PARAMETER, Parameter.THRUSTER_Z_ARCSEC_S2.code(), found.thrusterZ()),
                CommandRequest.now(Telecommand.SET_TORQUE_MODEL, found.adArcsec(), found.bdArcsec()));
    }

    private static Calibration of(Scenario scenario, Scenario spacecraft) {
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
                        .anyMatch(entry -> (entry.action() instanceof Actions.Uplink uplink
                                        && uplink.patch().estimator().isPresent())
                                || (entry.action() instanceof Actions.Command command
                                        && command.request().command() == Telecommand.SET_ESTIMATOR));
    }

    private static Calibration flown(Scenario scenario) {
        List<Key<?>> shared = Stream.concat(SAME.stream(), Parts.of(scenario).calibratedWith(scenario).stream())
                .distinct()
                .toList();
        boolean aligns = scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT);
        List<String> identity = Stream.concat(shared.stream().map(scenario::text), Stream.of(Boolean.toString(aligns)))
                .toList();
        Calibration known = RECENT.get(identity);
        if (known == null) {
            ScenarioBuilder builder =
                    ScenarioBuilder.of(YamlText.document(FLIGHT, "the calibration flight"), "calibration");
            shared.stream()
                    .filter(key -> scenario.find(key).isPresent())
                    .forEach(key -> builder.set(key.path(), scenario.node(key)));
            known = fly(builder.build(), aligns);
            RECENT.put(identity, known);
        }
        return known;
    }

    private static Calibration fly(Scenario flight, boolean aligns) {
        Calibrator calibrator = new Calibrator(SkySetup.law(flight));
        AlignmentReader alignment = new AlignmentReader(flight, timeS -> aligns);
        try (ClosedLoop loop = new ClosedLoop(flight, BuiltInSoftware.FACTORY, Operator.atFixed(Pace.FAST))) {
            loop.run(List.of(FlightObserver.ofRecords(record -> calibrator.add(record.housekeeping())), alignment));
        }
        return calibrator
                .fit()
                .map(Calibrator.Result::calibration)
                .filter(fitted -> Math.abs(fitted.adArcsec()) + Math.abs(fitted.bdArcsec()) < 1e5)
                .orElse(Calibration.NONE)
                .with(alignment.fit().map(AlignmentCalibrator.Result::alignment).orElse(Alignment.NONE));
    }
}
