package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.RigidBody;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
    private static final Inertia INERTIA =
            new Inertia(new Vec3(542, -2, 3), new Vec3(-2, 617, -1.5), new Vec3(3, -1.5, 495));

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.05})
    void angularMomentumIsKeptWithoutTorque(double rate) {
        BodyState state = new BodyState(Quat.IDENTITY, new Vec3(0.3, -0.5, 1).times(rate), Vec3.ZERO);
        Vec3 momentum = INERTIA.times(state.rate());
        for (int cycle = 0; cycle < 3600; cycle++) {
            state = new Motion(new RigidBody(INERTIA), state, Vec3.ZERO, List.of()).end();
        }
        assertThat(state.attitude()
                        .rotate(INERTIA.times(state.rate()))
                        .minus(momentum)
                        .norm())
                .isLessThan(1e-8 * momentum.norm());
    }

    @Test
    void aBurnEndsWithinTheCycle() {
        RigidBody ball = new RigidBody(new Inertia(Vec3.X, Vec3.Y, Vec3.Z));
        Motion motion = new Motion(
                ball,
                new BodyState(Quat.IDENTITY, Vec3.ZERO, Vec3.ZERO),
                Vec3.ZERO,
                List.of(new Motion.Burn(Vec3.Z.times(1e-3), 0.4)));
        assertThat(motion.at(0.2).turned().z()).isCloseTo(0.5e-3 * 0.04, within(1e-15));
        assertThat(motion.end().rate().z()).isCloseTo(0.4e-3, within(1e-15));
        assertThat(motion.end().attitude().errorAngles().z()).isCloseTo(0.4e-3 * (16.0 / 15 - 0.2), within(1e-12));
    }

    @Test
    void solarTorqueAboutZIsMostlyAtThreeTimesTheSpin() {
        double[] amplitudes = IntStream.rangeClosed(0, 9)
                .mapToDouble(harmonic -> {
                    Vec3 sum = Vec3.ZERO;
                    for (int degree = 0; degree < 360; degree++) {
                        double azimuth = Math.toRadians(degree + 0.5);
                        sum = sum.plus(
                                Hull.inLight(Vec3.direction(azimuth, Math.toRadians(47)))
                                        .z(),
                                Vec3.direction(harmonic * azimuth, 0));
                    }
                    return sum.norm() / 180;
                })
                .toArray();
        assertThat(Arrays.stream(amplitudes).sum()).isLessThan(1.4 * amplitudes[3]);
        assertThat(Math.toDegrees(4.56e-6 * amplitudes[3] / 495) * 3600).isBetween(7e-4, 7e-3);
    }

    /** The walls are cut into small patches, and a ray from each is tested against the panel above it. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 35, 80, 200})
    void thePanelsShadowsAgreeWithRayCasting(double azimuthDeg) {
        Vec3 sun = Vec3.direction(Math.toRadians(azimuthDeg), Math.toRadians(47));
        double width = 2.3 / Math.sqrt(3);
        int cuts = 400;
        double torque = 0;
        for (int wall = 0; wall < 6; wall++) {
            Vec3 normal = Vec3.direction(wall * Math.PI / 3, 0);
            Vec3 along = Vec3.Z.cross(normal);
            double cosine = Math.max(0, normal.dot(sun));
            Vec3 force = sun.times(-0.9 * cosine)
                    .plus(-2 * cosine * (0.1 * cosine + 0.25 / 3), normal)
                    .times(width * 2.4 / cuts / cuts);
            for (int patch = 0; patch < cuts * cuts; patch++) {
                double y = width * ((patch % cuts + 0.5) / cuts - 0.5);
                double toPanel = 2.4 * (Math.floorDiv(patch, cuts) + 0.5) / cuts / sun.z();
                boolean shaded =
                        wall % 2 == 0 && toPanel * cosine < 1.7 && Math.abs(y + toPanel * sun.dot(along)) < width / 2;
                torque += shaded
                        ? 0
                        : normal.times(1.15).plus(y, along).cross(force).z();
            }
        }
        assertThat(Hull.inLight(sun).z()).isCloseTo(torque, within(0.003));
    }

    @Test
    void eachTorqueHasTheSignOfItsFormula() {
        Inertia principal = new Inertia(Vec3.X.times(500), Vec3.Y.times(600), Vec3.Z.times(400));
        Disturbances all = new Disturbances(EnumSet.allOf(Torque.class), principal, Vec3.X, Vec3.X.times(0.01));
        Vec3 position = Vec3.direction(Math.PI / 4, 0).times(6.9e6);
        Surroundings around = new Surroundings(
                position,
                new Vec3(7000, -7000, 0),
                position.unit().times(-1),
                4.56e-6,
                Vec3.ZERO,
                Vec3.Z.times(-3e-5),
                Vec3.ZERO);
        Function<Torque, Vec3> torque =
                kind -> all.all(around, Quat.IDENTITY, Vec3.Z.times(1e-3), Weather.AS_MODELLED)[kind.ordinal()];
        assertThat(torque.apply(Torque.GRAVITY_GRADIENT).z())
                .isCloseTo(3 * 3.986004e14 / Math.pow(6.9e6, 3) * 100 / 2, withinPercentage(1e-6));
        assertThat(torque.apply(Torque.MAGNETIC).y())
                .isCloseTo(-3e-5 * Math.pow(6.3712 / 6.9, 3), withinPercentage(1e-6));
        assertThat(torque.apply(Torque.GYRO_MOMENTUM).y()).isCloseTo(-1e-5, withinPercentage(1e-6));
        assertThat(torque.apply(Torque.SOLAR).norm()).as("in eclipse").isZero();
        // The walls' centre lies below the centre of mass, and the air pushes against the flight.
        assertThat(torque.apply(Torque.AERODYNAMIC)
                        .unit()
                        .dot(Vec3.Z.cross(around.velocity()).unit()))
                .isGreaterThan(0.99);
        Vec3[] stormy = all.all(around, Quat.IDENTITY, Vec3.ZERO, new Weather(1.4, Vec3.Y.times(0.08)));
        assertThat(stormy[Torque.AERODYNAMIC.ordinal()].norm())
                .isCloseTo(1.4 * torque.apply(Torque.AERODYNAMIC).norm(), withinPercentage(1e-6));
        assertThat(stormy[Torque.MAGNETIC.ordinal()].z())
                .isCloseTo(0.08 * 3e-5 * Math.pow(6.3712 / 6.9, 3), withinPercentage(1e-6));
    }
}
