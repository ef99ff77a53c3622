package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.report.DescribedMetric;
import org.hiprig.described.internal.units.Wheel;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.EarthFrame;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Igrf;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Thermosphere;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.ReferenceData;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest {
    private static final Inertia INERTIA = Flown.scenario(Flown.BARE).get(VehicleKeys.INERTIA);
    private static final List<Vec3> PYRAMID =
            List.of(new Vec3(1, 1, 1), new Vec3(-1, 1, 1), new Vec3(-1, -1, 1), new Vec3(1, -1, 1));

    @Test
    void angularMomentumIsKeptOverADayWithTheWheelsWorking() {
        Scenario day = Flown.scenario(
                "cubesat-nadir",
                "duration=1d",
                "vehicle.cycle_hz=1",
                "vehicle.torques=[]",
                "units.mt*=",
                "vehicle.targets=[{axis: z, toward: nadir}, {at: 3h, axis: x, toward: sun}, {at: 9h, axis: -y, toward: {latitude_deg: 50, longitude_deg: 8}}]");
        List<Columns.Gauge> wheels = new Columns(day).gauges(Wheel.MOMENTUM);
        List<Vec3> totals = new ArrayList<>();
        RunResult result = Flights.USUAL.fly(day, RunObserver.ofCycles(cycle -> {
            double[] now = cycle.channels();
            Vec3 total = day.get(VehicleKeys.INERTIA)
                    .times(Columns.vector(now, Columns.RATE).times(Angles.DEGREE));
            for (int wheel = 0; wheel < 4; wheel++) {
                total = total.plus(
                        now[wheels.get(wheel).channel()], PYRAMID.get(wheel).unit());
            }
            totals.add(Quat.of(now, Columns.ATTITUDE).rotate(total));
        }));
        assertThat(result.metrics().get(DescribedMetric.WHEEL_MOMENTUM_MAX_PERCENT))
                .isGreaterThan(20);
        assertThat(totals.stream()
                        .mapToDouble(total -> total.minus(totals.get(0)).norm())
                        .max()
                        .orElseThrow())
                .isLessThan(1e-6 * totals.get(0).norm());
    }

    /** The reference integrates the manual's equations for rate and wheel momentum, with another method and no fixed step. */
    @ParameterizedTest
    @CsvSource({"17, -20, 14.5, 0", "1, 1, 29.97, 0", "29.9, 2, -1, 0", "17, -20, 14.5, 0.02"})
    void aFastTumbleFollowsAFineIntegration(double x, double y, double z, double stored) {
        double rotor = 5e-4;
        Flown flown = Flown.of(
                Flown.BARE,
                "duration=601s",
                "vehicle.initial.rate_deg_s=" + List.of(x, y, z),
                "units.rw={kind: wheel, axis: y, max_torque_n_m: 1, max_momentum_n_m_s: 1, inertia_kg_m2: " + rotor
                        + ", initial_momentum_n_m_s: " + stored + "}");
        OrdinaryDifferentialEquation euler = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 8;
            }

            @Override
            public double[] computeDerivatives(double timeS, double[] state) {
                Vec3 rate = Vec3.of(state);
                Vec3 acceleration = INERTIA.less(rotor, Vec3.Y)
                        .inverse()
                        .times(INERTIA.times(rate).plus(state[7], Vec3.Y).cross(rate));
                double[] slope = new double[8];
                acceleration.copyTo(slope, 0);
                Quat.of(state, 3)
                        .times(new Quat(rate.x() / 2, rate.y() / 2, rate.z() / 2, 0))
                        .copyTo(slope, 3);
                slope[7] = -rotor * acceleration.y();
                return slope;
            }
        };
        double[] start = {Math.toRadians(x), Math.toRadians(y), Math.toRadians(z), 0, 0, 0, 1, stored};
        double[] end = new DormandPrince853Integrator(1e-9, 1, 1e-13, 1e-13)
                .integrate(euler, new ODEState(0, start), 600)
                .getPrimaryState();
        assertThat(Quat.of(end, 3).unit().rotationTo(flown.attitude(600)).norm() / Angles.DEGREE)
                .isLessThan(0.001);
        assertThat(flown.value("rw.momentum_n_m_s", 600)).isCloseTo(end[7], within(1e-8));
    }

    @Test
    void aTumbleUnderEveryTorqueDoesNotDependOnTheCycle() {
        String[] slow = {
            "duration=301s",
            "vehicle.initial.rate_deg_s=[17, -20, 14.5]",
            "orbit.perigee_km=250",
            "orbit.apogee_km=250",
            "vehicle={torques: null, hull: {box_m: [0.2, 0.2, 0.3]}, centre_of_mass_m: [0.02, 0, 0.03], dipole_a_m2: [0.1, 0, 0.2]}",
            "seed=1"
        };
        Flown coarse = Flown.of(Flown.BARE, slow);
        slow[5] = "vehicle.cycle_hz=100";
        assertThat(coarse.attitude(300)
                                .rotationTo(Flown.of(Flown.BARE, slow).attitude(30_000))
                                .norm()
                        / Angles.DEGREE)
                .isLessThan(0.01);
    }

    @Test
    void theGravityGradientMeetsNasas42() throws IOException {
        List<double[]> reference = ReferenceData.rows("gravity-gradient-orbit.csv");
        Flown flown = Flown.of("""
                duration: 38221s
                orbit: {perigee_km: 500.008, apogee_km: 35800.008, inclination_deg: 7, j2: false}
                vehicle:
                  cycle_s: 10
                  inertia_kg_m2: [[400, -2, 3], [-2, 480, -1.5], [3, -1.5, 420]]
                  torques: [gravity-gradient]
                  initial: {quaternion_xyzw: [0.2, -0.4, 0.4, 0.8], rate_deg_s: [0, 0, 0.046875]}
                """);
        for (double[] row : reference) {
            assertThat(Quat.of(row, 7)
                                    .rotationTo(flown.attitude((int) (row[0] / 10)))
                                    .norm()
                            / Angles.ARCSEC)
                    .isLessThan(0.5);
        }
    }

    @Test
    void theFieldMeetsNoaasCalculator() throws IOException {
        List<double[]> places = ReferenceData.rows("igrf/noaa-2010.csv");
        assertThat(places).hasSize(72);
        for (double[] row : places) {
            Vec3 up = Vec3.direction(Math.toRadians(row[2]), Math.toRadians(row[1]));
            Vec3 east = Vec3.Z.cross(up).unit();
            Vec3 expected = up.cross(east).times(row[4]).plus(row[5], east).plus(-row[6], up);
            Vec3 field = new Igrf(row[0])
                    .field(EarthFrame.place(Math.toRadians(row[1]), Math.toRadians(row[2]), 1000 * row[3]));
            assertThat(field.times(1e9).minus(expected).norm()).isLessThan(1);
        }
    }

    @Test
    void betweenItsNodesTheFieldStaysWithinANanotesla() {
        Flown flown = Flown.of(Flown.BARE, "duration=2 orbits", "vehicle.cycle_hz=0.1", "orbit.perigee_km=200");
        Epoch epoch = flown.result().scenario().epoch();
        for (int cycle = 0; cycle <= flown.last(); cycle++) {
            Quat earth = EarthFrame.toJ2000(epoch, 10.0 * cycle);
            Vec3 exact = earth.rotate(new Igrf(epoch.year(0)).field(earth.unrotate(flown.vector("true_x_m", cycle))));
            assertThat(flown.vector("true_bx_nt", cycle).minus(exact.times(1e9)).norm())
                    .isLessThan(1);
        }
    }

    @Test
    void aCubeInFlightFeelsTheClosedFormsOfAirLightAndField() {
        Function<String, Flown> under = torque -> Flown.of(
                Flown.BARE,
                "duration=1s",
                "orbit.true_anomaly_deg=-40",
                "vehicle.torques=" + torque,
                "vehicle={hull: {box_m: [1, 1, 1], specular: 0, diffuse: 0}, centre_of_mass_m: [0, 0, 0.1], dipole_a_m2: [2, 0, 0]}");
        BiFunction<Vec3, Double, Vec3> onCube = (from, pressure) -> Vec3.Z
                .cross(from)
                .times(0.1 * pressure * (Math.abs(from.x()) + Math.abs(from.y()) + Math.abs(from.z())));
        Flown inAir = under.apply("aerodynamic");
        Epoch epoch = inAir.result().scenario().epoch();
        Quat earth = EarthFrame.toJ2000(epoch, 0);
        Vec3 sun = Sun.direction(epoch, 0);
        Vec3 position = inAir.vector("true_x_m", 0);
        Vec3 wind = inAir.vector("true_vx_m_s", 0).minus(Vec3.Z.cross(position).times(7.292115e-5));
        double density = new Thermosphere(epoch, 150, 15).density(0, earth.unrotate(position), earth.unrotate(sun));
        assertNear(
                inAir.vector("torque_x_n_m", 0), onCube.apply(wind.unit(), 0.5 * 2.2 * density * wind.dot(wind)), 1e-9);
        // On 1 March the Sun is 0.9908 au away.
        assertNear(
                under.apply("solar").vector("torque_x_n_m", 0), onCube.apply(sun, 4.56e-6 / (0.9908 * 0.9908)), 1e-3);
        assertNear(
                under.apply("magnetic").vector("torque_x_n_m", 0),
                Vec3.X.cross(inAir.vector("true_bx_nt", 0)).times(2e-9),
                1e-9);
    }

    private static void assertNear(Vec3 actual, Vec3 expected, double share) {
        assertThat(actual.minus(expected).norm()).isLessThan(share * expected.norm());
    }

    /** With the Sun in the orbit's plane, the shadow covers twice the Earth's angular radius. */
    @Test
    void anEclipseLastsAsLongAsTheEarthIsWide() {
        Flown flown = Flown.of(
                Flown.BARE, "epoch=2026-03-20T14:00:00Z", "duration=1 orbit", "orbit={inclination_deg: 0, j2: false}");
        assertThat(1 - Arrays.stream(flown.column("sunlight")).average().orElseThrow())
                .isCloseTo(Math.asin(6378.137 / 6878.137) / Math.PI, within(5e-4));
    }

    @Test
    void aWheelCoastsDownByItsFrictionAndStaysAtRest() {
        Flown flown = Flown.of(
                Flown.BARE,
                "units.rw={kind: wheel, axis: z, max_torque_n_m: 0.01, max_momentum_n_m_s: 0.03, initial_momentum_n_m_s: 0.02,"
                        + " inertia_kg_m2: 1e-5, dry_friction_n_m: 2e-5, viscous_friction_n_m_s: 1e-7}");
        assertThat(flown.value("rw.momentum_n_m_s", 100))
                .isCloseTo((0.02 + 2e-3) * Math.exp(-1) - 2e-3, withinPercentage(0.1));
        assertThat(flown.value("rw.momentum_n_m_s", 500)).isCloseTo(0, within(1e-7));
    }

    @Test
    void anOpenThrusterSpinsTheBodyUpUntilTheTankIsEmpty() {
        Flown flown = Flown.of(
                Flown.BARE,
                "vehicle={inertia_kg_m2: [[2, 0, 0], [0, 2, 0], [0, 0, 3]], propellant_kg: 0.001}",
                "units.jet={kind: thruster, position_m: [0.5, 0, 0], direction: y, thrust_n: 0.01, isp_s: 50}",
                "timeline=[{at: 0, fault: stuck, unit: jet}]");
        assertThat(flown.rate(20).z()).isCloseTo(0.005 * 20 / 3, within(1e-9));
        assertThat(flown.value("propellant_kg", 20)).isCloseTo(0.01 * 20 / (50 * 9.80665), within(1e-12));
        assertThat(flown.rate(flown.last()).z()).isCloseTo(0.5 * 0.001 * 50 * 9.80665 / 3, within(1e-8));
        assertThat(flown.metric("propellant_kg")).isEqualTo(0.001);
        assertThat(flown.result().account().notes()).anyMatch(note -> note.contains("do not move the orbit"));
    }

    /** The rotors of a pyramid add products of inertia that nearly cancel, and then round differently on the two sides of the diagonal. */
    @Test
    void everyDrawOfAPyramidOfWheelsCanFly() {
        Scenario scenario = Flown.scenario("cubesat-nadir", "world=harsh", "duration=1 cycle");
        assertThat(IntStream.range(690, 750))
                .allMatch(seed -> Flights.USUAL.fly(scenario.withSeed(seed)).complete());
    }

    @Test
    void aRunawayEndsTheRunAndSaysWhy() {
        Flown flown = Flown.of(
                Flown.BARE,
                "units.jet={kind: thruster, position_m: [0.5, 0, 0], direction: y, thrust_n: 10}",
                "timeline=[{at: 0, fault: stuck, unit: jet}]");
        assertThat(flown.result().passed()).isFalse();
        assertThat(flown.shortfalls()).contains("over 3600 deg/s");
        assertThat(flown.metric("propellant_kg")).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 1.3})
    void anOrderActsAfterTheOutputDelayAndForOneCycle(double delayS) {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=20s",
                "vehicle.output_delay_s=" + delayS,
                "units.rw*={inertia_kg_m2: 0, dry_friction_n_m: 0, viscous_friction_n_m_s: 0}");
        double[] orders = flown.column("rw2.torque_n_m");
        double given = IntStream.range(0, 8)
                .mapToDouble(cycle -> orders[cycle] * Math.max(0, Math.min(0.5, 4 - 0.5 * cycle - delayS)))
                .sum();
        assertThat(Math.abs(given)).isGreaterThan(1e-4);
        assertThat(flown.value("rw2.momentum_n_m_s", 8)).isCloseTo(given, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"dead, 0", "weak, 0.5", "reversed, -1", "stuck, 1"})
    void anActuatorsFaultChangesWhatItGives(String fault, double share) {
        Flown flown = Flown.of(
                "cubesat-nadir",
                "duration=5s",
                "timeline=[{at: 1s, for: 1s, fault: " + fault + ", unit: rw2}]",
                "units.rw*={inertia_kg_m2: 0, dry_friction_n_m: 0, viscous_friction_n_m_s: 0}");
        double[] momentum = flown.column("rw2.momentum_n_m_s");
        assertThat(momentum[3] - momentum[2])
                .isCloseTo(0.5 * share * flown.value("rw2.torque_n_m", fault.equals("stuck") ? 1 : 2), within(1e-12));
        assertThat(momentum[5] - momentum[4]).isCloseTo(0.5 * flown.value("rw2.torque_n_m", 4), within(1e-12));
    }
}
