package org.hiprig.hipparcos.internal.spacecraft.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GyroAndThrusterTest {
    private static final double T = 16.0 / 15.0;
    private static final Inertia UNIT = new Inertia(Vec3.X, Vec3.Y, Vec3.Z);

    private static final List<Vec3> UNCOUPLED = Collections.nCopies(6, Vec3.ZERO);

    private final ActiveFaults faults = new ActiveFaults();

    private static Gyros.Figures gyros(double angleWalk, double driftWalk, double step) {
        return new Gyros.Figures(
                angleWalk, driftWalk, step, 0, 0, Double.POSITIVE_INFINITY, Collections.nCopies(5, GyroError.NONE));
    }

    /** The increments of each gyro, in arcsec. */
    private double[][] increments(Gyros.Figures figures, long seed, int cycles, Vec3 turned) {
        Gyros gyros = new Gyros(figures, faults, seed);
        double[][] increments = new double[5][cycles];
        for (int cycle = 0; cycle < cycles; cycle++) {
            long[] before = gyros.sample(cycle).microarcsec();
            gyros.follow(turned.times(ARCSEC));
            for (int gyro = 0; gyro < 5; gyro++) {
                increments[gyro][cycle] = (gyros.sample(cycle).microarcsec()[gyro] - before[gyro]) / 1e6;
            }
        }
        return increments;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theFiveNoisesHaveTheirSizeAndAreUncorrelated(long seed) {
        int cycles = 20_000;
        double[][] noise = increments(gyros(0.02 * ARCSEC, 0, 0), seed, cycles, Vec3.ZERO);
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b <= a; b++) {
                double correlation = MathArrays.linearCombination(noise[a], noise[b]) / cycles / (0.02 * 0.02 * T);
                assertThat(correlation).isCloseTo(a == b ? 1 : 0, within(0.04));
            }
        }
    }

    @Test
    void theDriftWalksAsItsFigureSays() {
        double squares = 0;
        for (long seed = 0; seed < 400; seed++) {
            for (double[] gyro : increments(gyros(0, 1e-3 * ARCSEC, 0), seed, 100, Vec3.ZERO)) {
                squares += Math.pow(Arrays.stream(gyro).sum(), 2);
            }
        }
        assertThat(Math.sqrt(squares / 2000))
                .isCloseTo(1e-3 * Math.sqrt(Math.pow(100 * T, 3) / 3), withinPercentage(6));
    }

    @Test
    void theStepCarriesItsRemainderOver() {
        double[] z = increments(gyros(0, 0, 0.0324 * ARCSEC), 1, 1000, Vec3.Z.times(0.01))[4];
        assertThat(Arrays.stream(z).distinct()).containsExactlyInAnyOrder(0.0, 0.0324);
        assertThat(Arrays.stream(z).sum()).isBetween(10 - 0.0324, 10.0);
    }

    @Test
    void eachGyroFaultStrikesItsOwnUnit() {
        faults.start(new Fault(Fault.Kind.GYRO_FAIL, 4, 0));
        faults.start(new Fault(Fault.Kind.GYRO_DRIFT, 0, 0.5 * ARCSEC));
        faults.start(new Fault(Fault.Kind.GYRO_NOISE, 1, 1.2 * ARCSEC));
        double[][] read = increments(gyros(0, 0, 0), 1, 5000, Vec3.Z.times(180));
        assertThat(read[0][9]).isCloseTo(0.5 * T, within(1e-5));
        assertThat(MathArrays.safeNorm(read[1]) / Math.sqrt(5000)).isCloseTo(1.2 * T, withinPercentage(4));
        assertThat(new double[] {read[2][9], read[3][9], read[4][9]})
                .containsExactly(new double[] {0, 180, 0}, within(1e-5));
    }

    @Test
    void thrustersHaveAFixedErrorAndAScatter() {
        double fixed = 0;
        double scatter = 0;
        for (long seed = 0; seed < 2000; seed++) {
            GasThrusters thrusters =
                    new GasThrusters(new GasThrusters.Figures(1, 0.03, 0.015, UNCOUPLED), UNIT, faults, seed);
            double first = thrusters
                            .fire(new ThrusterCommand(0, 0, 0, -10))
                            .get(0)
                            .torque()
                            .z()
                    + 1;
            double second = thrusters
                            .fire(new ThrusterCommand(1, 0, 0, -10))
                            .get(0)
                            .torque()
                            .z()
                    + 1;
            fixed += first * second / 2000;
            scatter += Math.pow(first - second, 2) / 4000;
        }
        assertThat(Math.sqrt(fixed)).isCloseTo(0.03, withinPercentage(6));
        assertThat(Math.sqrt(scatter)).isCloseTo(0.015, withinPercentage(6));
    }

    @Test
    void aStuckThrusterBurnsUnbiddenAndAWeakOneGivesLess() {
        faults.start(new Fault(Fault.Kind.THRUSTER_WEAK, 0, 0.4));
        faults.start(new Fault(Fault.Kind.THRUSTER_STUCK, 5, 0));
        List<Motion.Burn> burns = new GasThrusters(new GasThrusters.Figures(1, 0, 0, UNCOUPLED), UNIT, faults, 1)
                .fire(new ThrusterCommand(0, 15, 0, 0));
        assertThat(burns)
                .containsExactly(new Motion.Burn(Vec3.X.times(0.4), 0.2), new Motion.Burn(Vec3.Z.times(-1), T));
    }

    @Test
    void aCoupledThrusterAlsoTurnsTheOtherAxes() {
        List<Vec3> coupling = Collections.nCopies(6, new Vec3(0.02, -0.01, 0));
        assertThat(new GasThrusters(new GasThrusters.Figures(2, 0, 0, coupling), UNIT, faults, 1)
                        .fire(new ThrusterCommand(0, 0, 0, -15)))
                .containsExactly(new Motion.Burn(new Vec3(-0.04, 0.02, -2), 0.2));
    }
}
