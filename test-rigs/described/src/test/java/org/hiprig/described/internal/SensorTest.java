package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorTest {
    private static final double PER_HOUR = Angles.DEGREE / 3600;
    private static final String TURNING = "vehicle.initial.rate_deg_s=[0.5, -0.3, 0.8]";

    /** In deg/h, over all three axes, for clusters of so many readings. */
    private static double allanDeviation(Flown flown, int cluster) {
        double sum = 0;
        int count = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] angle = flown.column("imu.rate_rad_s[" + axis + "]");
            Arrays.parallelPrefix(angle, Double::sum);
            for (int at = 2 * cluster; at < angle.length; at++, count++) {
                sum += Math.pow((angle[at] - 2 * angle[at - cluster] + angle[at - 2 * cluster]) / cluster, 2);
            }
        }
        return Math.sqrt(sum / count / 2) / PER_HOUR;
    }

    /** IEEE 952 gives the Allan deviation as N over the root of tau, 0.664 B, and K times the root of a third of tau. */
    @ParameterizedTest
    @CsvSource({"arw_deg_sqrt_h, 60, -0.5", "bias_instability_deg_h, 0.664, 0", "rate_walk_deg_h_sqrt_h, 0.0096225, 0.5"
    })
    void aGyrosAllanCurveGivesBackItsFigure(String key, double atOneSecond, double slope) {
        for (int seed = 1; seed <= 3; seed++) {
            Flown flown = Flown.of(
                    Flown.BARE,
                    "duration=3h",
                    "vehicle.cycle_hz=2",
                    "seed=" + seed,
                    "units.imu={kind: gyro, bias_deg_h: 20, " + key + ": 0.3}");
            for (int tauS : new int[] {2, 10, 30}) {
                assertThat(allanDeviation(flown, 2 * tauS))
                        .isCloseTo(0.3 * atOneSecond * Math.pow(tauS, slope), withinPercentage(10));
            }
        }
    }

    /** Farrenkopf (1978) gives the steady error of a gyro and a tracker about one axis, after an update. */
    @ParameterizedTest
    @CsvSource({"0.15, 0, 10, 2", "0.01, 5, 20, 1", "0.05, 100, 60, 4"})
    void theFiltersSteadyErrorIsFarrenkopfs(double angleWalk, double rateWalk, double whiteArcsec, double hz) {
        double step = 1 / hz;
        double white = whiteArcsec * Angles.ARCSEC;
        double ofAngle = Math.toRadians(angleWalk) / 60 * Math.sqrt(step) / white;
        double ofRate = rateWalk * PER_HOUR / 60 * Math.pow(step, 1.5) / white;
        double gamma = Math.sqrt(1 + ofAngle * ofAngle / 4 + ofRate * ofRate / 48);
        double zeta = gamma + ofRate / 4 + Math.sqrt(2 * gamma * ofRate + ofAngle * ofAngle + ofRate * ofRate / 3) / 2;
        double expectedDeg = Math.toDegrees(white * Math.sqrt(1 - 1 / (zeta * zeta)));
        for (int seed = 1; seed <= 3; seed++) {
            Flown flown = Flown.of(
                    Flown.BARE,
                    "duration=10000 cycles",
                    "vehicle.cycle_hz=" + hz,
                    "seed=" + seed,
                    "orbit.inclination_deg=0",
                    "units.imu={kind: gyro, bias_deg_h: 10, arw_deg_sqrt_h: " + angleWalk + ", rate_walk_deg_h_sqrt_h: "
                            + rateWalk + "}",
                    "units.st={kind: star-tracker, white_arcsec: " + whiteArcsec + "}");
            double square = Arrays.stream(flown.column("knowledge_error_deg"))
                    .skip(2000)
                    .map(error -> error * error)
                    .average()
                    .orElseThrow();
            assertThat(Math.sqrt(square / 3)).isCloseTo(expectedDeg, withinPercentage(15));
        }
    }

    @Test
    void sensorsReportInTheirOwnAxesWithTheListedErrors() {
        Flown flown = Flown.of(
                Flown.BARE, "duration=3s", "vehicle.inertia_kg_m2=[[1, 0, 0], [0, 1, 0], [0, 0, 1]]", TURNING, """
                units={imu: {kind: gyro, mounting_xyzw: [0, 0, 0.70710678, 0.70710678], bias_deg_h: [36, 0, 0], scale_error_ppm: [0, 1e4, 0], range_deg_s: 0.7},
                  mag: {kind: magnetometer, mounting_xyzw: [1, 0, 0, 0], bias_nt: [0, 0, 500]}, gps: {kind: gnss}}""");
        assertThat(flown.vector("imu.rate_rad_s[0]", 2).times(1 / Angles.DEGREE).toArray())
                .containsExactly(new double[] {-0.29, -0.505, 0.7}, within(1e-9));
        Vec3 field = flown.vector("true_bx_nt", 2);
        assertThat(flown.vector("mag.field_t[0]", 2).times(1e9).toArray())
                .containsExactly(new double[] {field.x(), -field.y(), 500 - field.z()}, within(1e-6));
        assertThat(flown.vector("gps.position_m[0]", 2)).isEqualTo(flown.vector("true_x_m", 2));
    }

    @Test
    void aSlowLateTrackerGivesTheAttitudeOfItsOwnInstantAndSaysItsAge() {
        Flown flown = Flown.of(
                Flown.BARE,
                "duration=20s",
                "orbit.inclination_deg=0",
                TURNING,
                "units.st={kind: star-tracker, rate_hz: 0.4, delay_s: 1.3, earth_exclusion_deg: 0}");
        Flown fine = Flown.of(Flown.BARE, "duration=20s", "vehicle.cycle_hz=10", TURNING);
        assertThat(flown.column("st.valid")).startsWith(0, 0, 1);
        for (int cycle = 2; cycle < 20; cycle++) {
            int tenths = (10 * cycle - 13) / 25 * 25;
            assertThat(flown.value("st.age_s", cycle)).isCloseTo(cycle - tenths / 10.0, within(1e-9));
            assertThat(flown.quaternion("st.quaternion_xyzw[0]", cycle)
                            .rotationTo(fine.attitude(tenths))
                            .norm())
                    .isLessThan(1e-8);
        }
    }

    @Test
    void eachOpticalSensorSeesWhatTheGeometryAllows() {
        Flown flown = Flown.of(Flown.BARE, "duration=1 orbit", "vehicle.cycle_hz=0.2", TURNING, """
                units={st: {kind: star-tracker, moon_exclusion_deg: 0}, fast: {kind: star-tracker, max_rate_deg_s: 0.5},
                  sun: {kind: sun-sensor, half_angle_deg: 50}, pd: {kind: photodiode, normal: z}}""");
        Set<String> seen = new HashSet<>();
        for (int cycle = 0; cycle <= flown.last(); cycle++) {
            Vec3 looking = flown.attitude(cycle).rotate(Vec3.Z);
            Vec3 position = flown.vector("true_x_m", cycle);
            Vec3 sun = Sun.direction(flown.result().scenario().epoch(), 5.0 * cycle);
            double toSunDeg = Math.toDegrees(looking.angleTo(sun));
            double toNadir = looking.angleTo(position.times(-1));
            double light = flown.value("sunlight", cycle);
            boolean clear = toNadir > Math.asin(Earth.RADIUS_M / position.norm()) + Math.toRadians(15)
                    && (toSunDeg > 30 || light == 0);
            assertThat(flown.value("st.valid", cycle) == 1).isEqualTo(clear);
            assertThat(flown.value("sun.valid", cycle) == 1).isEqualTo(toSunDeg < 50 && light >= 0.5);
            double shine = flown.value("pd.cosine", cycle) - light * Math.max(0, looking.dot(sun));
            if (toNadir < 0.3) {
                double disc = Math.pow(Earth.RADIUS_M / position.norm(), 2);
                assertThat(shine)
                        .isCloseTo(
                                0.3 * Math.max(0, position.unit().dot(sun)) * disc * Math.cos(toNadir), within(1e-3));
                seen.add("shine " + (shine > 0.01));
            }
            seen.addAll(List.of("tracker " + clear, "sun " + flown.value("sun.valid", cycle)));
        }
        assertThat(seen).hasSize(6);
        assertThat(flown.column("fast.valid")).containsOnly(0);
    }

    @Test
    void aMagnetometerFeelsTheTorquers() {
        Flown flown = Flown.of("cubesat-detumble", "duration=20s", "units.mag={noise_nt: 0, bias_nt: 0}");
        assertThat(flown.column("mtx.dipole_a_m2")).contains(0).isNotEqualTo(new double[40]);
        for (int cycle = 1; cycle < 40; cycle++) {
            assertThat(1e9 * flown.value("mag.field_t[0]", cycle) - flown.value("true_bx_nt", cycle))
                    .isCloseTo(40_000 * flown.value("mtx.dipole_a_m2", cycle - 1), within(1e-6));
        }
    }

    private static double[] errorsNt(String fault, int lateCycles) {
        Flown flown = Flown.of(
                Flown.BARE,
                "duration=2020s",
                TURNING,
                "units.mag={kind: magnetometer}",
                "timeline=[{at: 10s, for: 2000s, unit: mag, fault: " + fault + "}]");
        assertThat(1e9 * flown.value("mag.field_t[1]", 2010))
                .as("after the fault")
                .isCloseTo(flown.value("true_by_nt", 2010), within(1e-6));
        return IntStream.range(20, 2010)
                .mapToDouble(cycle -> 1e9 * flown.value("mag.field_t[1]", cycle)
                        - flown.value("true_by_nt", lateCycles < 0 ? 9 : cycle - lateCycles))
                .toArray();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    @Test
    void eachFaultOfASensorDoesWhatItSaysUntilItEnds() {
        assertThat(Arrays.stream(errorsNt("dead", 0))).allMatch(error -> error.isNaN());
        assertThat(rms(errorsNt("stuck", -1))).isLessThan(1e-6);
        assertThat(rms(errorsNt("late, delay_s: 3", 3))).isLessThan(1e-6);
        assertThat(errorsNt("offset, axis: y, size_nt: -700", 0)).containsOnly(new double[] {-700}, within(1e-6));
        assertThat(rms(errorsNt("noisy, size_nt: 300", 0))).isCloseTo(300, withinPercentage(10));
        assertThat(Arrays.stream(errorsNt("wild, share: 0.25", 0))
                        .filter(error -> Math.abs(error) > 1)
                        .count())
                .isBetween(420L, 580L);
    }

    @ParameterizedTest
    @CsvSource({"ideal, 0", "realistic, 1", "harsh, 3"})
    void aWorldDrawsItsErrorsOfMounting(String world, double times) {
        Scenario scenario = Flown.scenario(
                Flown.BARE,
                "duration=1s",
                "world=" + world,
                "orbit.inclination_deg=0",
                "units={st: {kind: star-tracker}, mag: {kind: magnetometer}}");
        Columns columns = new Columns(scenario);
        int tracker = columns.gauges(Signal.VALID).get(0).channel() + 1;
        int magnetometer = columns.gauges(Signal.VALID).get(1).channel() + 1;
        double[][] errors = new double[2][150];
        IntStream.range(0, 150)
                .forEach(seed -> Flights.USUAL.fly(scenario.withSeed(seed), RunObserver.ofCycles(cycle -> {
                    errors[0][seed] = Quat.IDENTITY
                                    .rotationTo(Quat.of(cycle.channels(), tracker))
                                    .norm()
                            / Math.sqrt(3)
                            / Angles.ARCSEC;
                    errors[1][seed] = Math.toDegrees(Columns.vector(cycle.channels(), magnetometer)
                                    .angleTo(Columns.vector(cycle.channels(), Columns.FIELD)))
                            / Math.sqrt(2);
                })));
        assertThat(rms(errors[0])).isCloseTo(30 * times, within(1e-9 + 4 * times));
        assertThat(rms(errors[1])).isCloseTo(0.2 * times, within(1e-9 + 0.03 * times));
    }
}
