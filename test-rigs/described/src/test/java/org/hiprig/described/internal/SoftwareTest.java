package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.flight.Onboard;
import org.hiprig.described.internal.report.DescribedMetric;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.executive.DescribedExecutive;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftwareTest {
    private static final String SIX_DIODES = Stream.of("+x", "-x", "+y", "-y", "+z", "-z")
            .map(side -> "pd" + side.replace('+', 'p').replace('-', 'm') + ": {kind: photodiode, noise: 0.01, normal: "
                    + side + "}")
            .collect(Collectors.joining(", ", "units={pd: null, ", "}"));

    @ParameterizedTest
    @ValueSource(strings = {"cubesat-detumble", "cubesat-nadir", "cubesat-wheel-failure", "smallsat-thrusters"})
    void aShippedScenarioPassesWithNoWarning(String name) {
        RunResult result = Flights.USUAL.fly(ScenarioBuilder.load(name).build());
        assertThat(result.verdict()).startsWith("PASSED:");
    }

    /** Each limit is what the remaining sensors' errors allow: about twice the largest of them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "units={mag: null, sun: null, pd: null}|0.1",
                "units.imu=|0.1",
                "units.st=|2",
                "units={st: null, sun: null, pd: null}|3",
                "units={rw4: null}|0.1",
                "vehicle={cycle_hz: null, cycle_s: 16/15, output_delay_s: 0.3}|0.1",
                "timeline=[{at: 20m, fault: dead, unit: imu}]|0.1",
                "timeline=[{at: 20m, fault: stuck, unit: imu}]|0.1",
                "timeline=[{at: 20m, fault: offset, unit: imu}]|0.1",
                "timeline=[{at: 20m, fault: wild, unit: imu}, {at: 20m, fault: wild, unit: st}]|0.1",
                "timeline=[{at: 20m, fault: stuck, unit: st}]|2",
                "timeline=[{at: 20m, fault: reversed, unit: rw3}]|0.1",
                "timeline=[{at: 20m, fault: stuck, unit: rw3}]|0.1",
                "timeline=[{at: 20m, fault: weak, unit: rw3}]|0.1"
            })
    @Tag("campaign")
    void itPointsWithWhatIsLeft(String setting, double limitDeg) {
        Flown flown = Flown.of("cubesat-nadir", "world=realistic", "duration=1 orbit", setting);
        assertThat(flown.largestInLast(0.4, "pointing_error_deg")).isLessThan(limitDeg);
    }

    @Test
    void photodiodesAndAMagnetometerFindTheAttitudeWithNoGyro() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=40m",
                "orbit.node_deg=71",
                "units={imu: null, st: null, sun: null}",
                SIX_DIODES);
        assertThat(flown.largestInLast(0.3, "knowledge_error_deg")).isLessThan(25);
    }

    /** The software's own Sun and field share no code with the world's, so this holds one against the other. */
    @ParameterizedTest
    @ValueSource(strings = {"1900-07-01T00:00:00Z", "2029-11-20T06:00:00Z"})
    void withPerfectSensorsItsAlmanacLeavesLittleError(String epoch) {
        Flown flown = Flown.of(
                Flown.BARE,
                "epoch=" + epoch,
                "duration=1 orbit",
                "units={imu: {kind: gyro}, mag: {kind: magnetometer}, sun: {kind: sun-sensor, half_angle_deg: 180}}");
        assertThat(flown.largestInLast(0.5, "knowledge_error_deg")).isLessThan(0.05);
    }

    @Test
    void itFindsTheGyrosBias() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=1 orbit",
                "units.imu={bias_deg_h: [30, -50, 10], scale_error_ppm: 0, bias_instability_deg_h: 0}");
        assertThat(flown.vector("telemetry.gyro_bias_x_deg_h", flown.last()).toArray())
                .containsExactly(new double[] {30, -50, 10}, within(0.5));
    }

    @Test
    void eachKindOfTargetIsReached() {
        Flown flown = Flown.of("cubesat-nadir", "duration=30m", "vehicle.cycle_hz=1", """
                vehicle.targets=[{at: 1m, axis: [1, 1, 0], toward: sun}, {at: 6m, axis: -x, toward: {ra_deg: 90, dec_deg: 0}, second_axis: y, second_toward: {ra_deg: 0, dec_deg: 90}},
                  {at: 12m, quaternion_xyzw: [0, 0.6, 0, 0.8]}, {at: 18m, axis: y, toward: orbit-normal, second_axis: x, second_toward: velocity},
                  {at: 24m, axis: z, toward: {latitude_deg: 90, longitude_deg: 0}}]""");
        BiConsumer<Vec3, Vec3> assertAlong = (actual, wanted) ->
                assertThat(Math.toDegrees(actual.angleTo(wanted))).isLessThan(0.5);
        assertThat(flown.value("pointing_error_deg", 59)).isNaN();
        // On 1 March 2026 the Sun stands at 22 h 46 min and -7.8 deg, in J2000.
        assertAlong.accept(
                flown.attitude(359).rotate(new Vec3(1, 1, 0)),
                Vec3.direction(Math.toRadians(341.5), Math.toRadians(-7.8)));
        assertAlong.accept(flown.attitude(719).rotate(Vec3.X), Vec3.Y.times(-1));
        assertAlong.accept(flown.attitude(719).rotate(Vec3.Y), Vec3.Z);
        assertAlong.accept(flown.attitude(1079).rotate(Vec3.Z), new Vec3(0.96, 0, 0.28));
        assertAlong.accept(
                flown.attitude(1439).rotate(Vec3.Y),
                flown.vector("true_x_m", 1439).cross(flown.vector("true_vx_m_s", 1439)));
        assertAlong.accept(flown.attitude(1439).rotate(Vec3.X), flown.vector("true_vx_m_s", 1439));
        assertAlong.accept(
                flown.attitude(1799).rotate(Vec3.Z), Vec3.Z.times(6_356_752).minus(flown.vector("true_x_m", 1799)));
    }

    @ParameterizedTest
    @CsvSource({"units.imu.range_deg_s=400", "units.mt*="})
    void itUnloadsTheWheelsWithTorquersOrElseWithThrusters(String setting) {
        String jets = Stream.of(
                        "[0, 0.1, 0], direction: z",
                        "[0, -0.1, 0], direction: z",
                        "[0.1, 0, 0], direction: z",
                        "[-0.1, 0, 0], direction: z",
                        "[0.1, 0, 0], direction: y",
                        "[-0.1, 0, 0], direction: y")
                .map(jet -> "t" + Integer.toHexString(jet.hashCode())
                        + ": {kind: thruster, thrust_n: 0.02, min_on_time_s: 0.05, isp_s: 60, position_m: " + jet + "}")
                .collect(Collectors.joining(", ", "units={", "}"));
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=1 orbit",
                "vehicle.initial.rate_deg_s=",
                "units.rw*.initial_momentum_n_m_s=0.02",
                jets,
                setting);
        assertThat(flown.value("telemetry.wheel_load_percent", flown.last())).isLessThan(35);
        assertThat(flown.largestInLast(0.95, "pointing_error_deg")).isLessThan(0.2);
        assertThat(flown.metric("propellant_kg") > 0).isEqualTo(setting.contains("mt"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "units={rw3: null, rw4: null}|cannot point this spacecraft: the axes of its wheels do not span",
                "units.rw*=|it has no wheels, and it has no thrusters. Torquers only detumble",
                "units={st: null, mag: null}|its sensors cannot give all three axes",
                "vehicle={initial: {rate_deg_s: [20, 0, 0]}, units: {mag: null}}|its torquers have no magnetometer",
                "vehicle={initial: {rate_deg_s: [20, 0, 0]}, cycle_hz: 0.1}|Raise vehicle.cycle_hz",
                "timeline=[{at: 1m, fault: dead, unit: rw1}, {at: 2m, fault: reversed, unit: rw2}]|the rest do not suffice",
                "vehicle.dipole_a_m2=[40, 0, 0]|a wheel filled up",
                "timeline=[{at: 1m, fault: dead, unit: st}, {at: 1m, fault: dead, unit: imu}, {at: 1m, fault: dead, unit: mag}]|a fault was in force (dead, unit st;",
                "vehicle.hull={box_m: [230, 230, 340]}|the hull does not fit the inertia",
                "vehicle.targets[0].at=1h|target 1 never came into force",
                "timeline=[{at: 1m, command: set_mode, mode: 7}]|the command set_mode did nothing"
            })
    void whatItCannotDoIsToldWithTheReason(String setting, String words) {
        assertThat(Flown.of("cubesat-nadir", "duration=10m", setting).shortfalls())
                .contains(words);
    }

    @Test
    void theOtherWheelsAreUnloadedBesideOneThatIsStuckFull() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=1 orbit",
                "timeline=[{at: 1s, fault: stuck, unit: rw1}]",
                "units.mt*.max_dipole_a_m2=3");
        assertThat(Math.abs(flown.value("rw1.momentum_n_m_s", flown.last()))).isCloseTo(0.03, withinPercentage(1));
        assertThat(flown.largestInLast(0.3, "pointing_error_deg")).isLessThan(0.2);
    }

    @Test
    void aCheckOfTrackedPointingWarnsIfTheTrackerWasSeldomValid() {
        assertThat(Flown.of(
                                "cubesat-nadir",
                                "duration=10m",
                                "timeline=[{at: 3m, fault: dead, unit: st}]",
                                "checks=[{metric: pointing_tracked_p95_deg, from: 2m, to: 7m, max: 1}]")
                        .shortfalls())
                .contains("no value for 80 % of its time");
    }

    @Test
    void torquersAreToldToBeUselessInAWeakField() {
        assertThat(Flown.of("cubesat-detumble", "duration=10m", "orbit={perigee_km: 35786, apogee_km: 35786}")
                        .shortfalls())
                .contains("too weak for torquers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"units.imu={kind: gyro}", "units.gps={kind: gnss}"})
    void detumblingLeavesAMomentumWheelAlone(String sensor) {
        Flown flown = Flown.of(
                "cubesat-detumble",
                sensor,
                "units.rw={kind: wheel, axis: y, max_torque_n_m: 0.001, max_momentum_n_m_s: 0.01, initial_momentum_n_m_s: 0.002}");
        assertThat(flown.metric("rate_final_deg_s")).isLessThan(0.5);
    }

    @Test
    void theListedValuesOfAnErrorDoNotReachTheSoftware() {
        DataSheet gyro = Onboard.description(Flown.scenario(
                        Flown.BARE, "units.imu={kind: gyro, bias_deg_h: [500, 0, 0], scale_error_ppm: 70}"))
                .units()
                .get(0);
        assertThat(gyro.figures()).containsKey("scale_error_ppm").doesNotContainKey("bias_deg_h");
    }

    @Test
    void commandsChooseTheModeAndASecondInOneCycleWaits() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=10s",
                "timeline=[{at: 2s, command: set_mode, mode: 0}, {at: 2s, command: set_mode, mode: 1}, {at: 3s, command: set_mode, mode: 3}]");
        assertThat(flown.column("telemetry.mode")).startsWith(2, 2, 2, 2, 0, 1, 2);
        assertThat(flown.value("rw1.torque_n_m", 4)).isZero();
    }

    @Test
    void anOperatorsPacketIsObeyedOnlyIfItIsWhole() {
        String off = java.util.HexFormat.of()
                .formatHex(Flown.scenario("cubesat-nadir")
                        .dictionary()
                        .commands()
                        .get(0)
                        .encode(0, 0, 0));
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=3s",
                "operated=[{cycle: 1, packet: '" + off.substring(2) + "'}, {cycle: 3, packet: '" + off + "'}]");
        assertThat(flown.column("telemetry.mode")).containsExactly(2, 2, 2, 0, 0, 0);
        assertThat(flown.events())
                .filteredOn(event -> event.is(BenchEvent.TELECOMMAND_DROPPED))
                .extracting(RunEvent::cycle)
                .containsExactly(1L);
    }

    @Test
    void withNoDataEveryMetricButTheRateIsAbsent() {
        Flown flown = Flown.of(Flown.BARE, "duration=30s", "vehicle.telemetry={mode: int32, mine: int32}");
        assertThat(Stream.of(DescribedMetric.values()).filter(metric -> !Double.isNaN(flown.metric(metric.key()))))
                .containsExactly(DescribedMetric.RATE_FINAL_DEG_S);
        assertThat(flown.value("telemetry.mine", 3)).isNaN();
    }

    /** The body drifts about z at 0.1 deg/s from a fixed target, so each metric has a closed form. */
    @Test
    void theMetricsOfASteadyDriftAreItsClosedForms() {
        Flown flown = Flown.of(
                Flown.BARE,
                "duration=1100s",
                "vehicle={cycle_hz: 10, inertia_kg_m2: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], initial: {rate_deg_s: [0, 0, 0.1]}}",
                "vehicle.targets=[{at: 100s, quaternion_xyzw: [0, 0, 0, 1]}]",
                "checks=[{metric: pointing_max_deg, from: 200s, to: 300s, max: 30}]");
        assertThat(flown.metric("pointing_p95_deg")).isCloseTo(105, withinPercentage(0.1));
        assertThat(flown.metric("pointing_max_deg")).isCloseTo(109.99, within(1e-6));
        assertThat(flown.metric("stability_p95_deg")).isCloseTo(0.475, within(0.011));
        assertThat(flown.metric("detumble_s")).isEqualTo(60);
        assertThat(flown.metric("pointing_max_deg from 200s to 300s")).isCloseTo(29.99, within(1e-6));
        Flown oneAxis = Flown.of(
                Flown.BARE,
                "vehicle={inertia_kg_m2: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], initial: {quaternion_xyzw: [0, 0, 0, 1], rate_deg_s: [0, 0, 3]}}",
                "vehicle.targets=[{axis: z, toward: {ra_deg: 0, dec_deg: 80}}]");
        assertThat(oneAxis.column("pointing_error_deg")).containsOnly(new double[] {10}, within(1e-9));
    }

    @Test
    void aCheckOfKnowledgeWarnsOfTheTimeWithNoEstimate() {
        Flown flown = Flown.of(
                Flown.BARE,
                "orbit.inclination_deg=0",
                "units.st={kind: star-tracker}",
                "timeline=[{at: 0, for: 5m, fault: dead, unit: st}]",
                "checks=[{metric: knowledge_p95_deg, max: 1}]");
        assertThat(flown.result().verdict()).startsWith("PASSED WITH WARNINGS");
        assertThat(flown.shortfalls()).contains("no value for 50 % of its time");
    }

    @Test
    void aCycleOfTheSoftwareAllocatesNothing() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=20m",
                "timeline=[{at: 2m, fault: dead, unit: st}, {at: 5m, fault: dead, unit: rw1}, {at: 15m, fault: dead, unit: imu}]");
        Columns columns = new Columns(flown.result().scenario());
        Inputs in = new Inputs(columns.firstCommand() - Columns.UNITS, 2);
        Outputs out = new Outputs(in.units.length, Reported.values().length);
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long allocated = -1;
        // The first round loads the classes.
        for (int round = 0; round < 2; round++) {
            DescribedExecutive software =
                    new DescribedExecutive(Onboard.description(flown.result().scenario()));
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int cycle = 0; cycle <= flown.last(); cycle++) {
                double[] row = flown.rows().get(cycle);
                in.timeS = cycle / 2.0;
                in.hasTarget = true;
                in.position.set(row, Columns.POSITION);
                in.velocity.set(row, Columns.VELOCITY);
                System.arraycopy(row, Columns.UNITS, in.units, 0, in.units.length);
                out.clear();
                software.step(in, out);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(out.hasEstimate).isTrue();
        assertThat(allocated).as("bytes in 2,400 cycles").isLessThan(2400);
    }

    /** The software is not told of a bias that is given as a list, and assumes one that is a fiftieth of this. */
    @Test
    void theStorySaysForHowLongTheFilterWasWrongAndSure() {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=20m",
                "units={st: null, sun: null, pd: null}",
                "units.imu.bias_deg_h=[3000, -2000, 1500]");
        double[] errors = flown.column("knowledge_error_deg");
        double[] sigmas = flown.column("telemetry.attitude_sigma_deg");
        long cycles = IntStream.range(0, errors.length)
                .filter(cycle -> errors[cycle] > Math.max(1, 5 * sigmas[cycle]))
                .count();
        long seconds = Math.round(cycles / 2.0);
        assertThat(seconds).isGreaterThan(60);
        assertThat(flown.result().account().story())
                .contains("For 0:%02d:%02d the estimate was over 1 deg off".formatted(seconds / 60, seconds % 60));
        assertThat(Flown.of("cubesat-nadir", "duration=5m").result().account().story())
                .doesNotContain("attitude_sigma_deg");
    }
}
