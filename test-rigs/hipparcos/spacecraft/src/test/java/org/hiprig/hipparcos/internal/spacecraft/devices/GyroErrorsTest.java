package org.hiprig.hipparcos.internal.spacecraft.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GyroErrorsTest {
    private static final double T = 16.0 / 15.0;

    private final ActiveFaults faults = new ActiveFaults();

    private static Gyros.Figures noiseless(double rangeArcsecS, GyroError error) {
        return new Gyros.Figures(0, 0, 0, 0, 0, rangeArcsecS * ARCSEC, Collections.nCopies(5, error));
    }

    private static double[] read(Gyros gyros, Vec3 turnedArcsec) {
        gyros.follow(turnedArcsec.times(ARCSEC));
        return Arrays.stream(gyros.sample(0).microarcsec())
                .mapToDouble(micro -> (double) micro / 1e6)
                .toArray();
    }

    @Test
    void scaleErrorAndTiltShowInTheScanAndInTheApparentRate() {
        Gyros.Figures figures = noiseless(1e6, new GyroError(0.001, 60 * ARCSEC, 0));
        Gyros gyros = new Gyros(figures, faults, 1);
        double leak = 180 * 1.001 * Math.sin(60 * ARCSEC);
        assertThat(read(gyros, Vec3.Z.times(180)))
                .containsExactly(new double[] {leak, leak, leak, 180.18, 180.18}, within(1e-4));
        // Gyros 1 and 2 are 120 deg apart, so equal readings mean twice the rate along their bisector.
        assertThat(gyros.apparentRate(0b10011, 0, Vec3.Z.times(180)).toArray())
                .containsExactly(new double[] {leak, Math.sqrt(3) * leak, 0.18}, within(1e-4));
        GyroTriad triad = new GyroTriad(figures, faults, 1);
        assertThat(triad.follow(Vec3.Z.times(180 * ARCSEC), T).times(1 / ARCSEC).toArray())
                .containsExactly(new double[] {leak, leak, 180.18}, within(1e-4));
        assertThat(triad.rateError(Vec3.Z.times(180)).toArray())
                .containsExactly(new double[] {leak, leak, 0.18}, within(1e-4));
    }

    @Test
    void aRateBeyondTheRangeReadsAsTheRange() {
        assertThat(read(new Gyros(noiseless(150, GyroError.NONE), faults, 1), new Vec3(100, 0, -180)))
                .containsExactly(new double[] {100, -50, -50, -160, -160}, within(1e-5));
    }

    /** The body turns by 100, 200 ... 600 arcsec, and the fault holds in the third to fifth cycles. */
    @ParameterizedTest
    @CsvSource({
        "GYRO_STUCK, 0, 500, 700, 900, 1500",
        "GYRO_OFFSET, 7, 607, 1007, 1507, 2100",
        "GYRO_SATURATED, 300, 600, 920, 1240, 1840",
        "GYRO_LATE, 0.5, 600, 800, 1250, 2100"
    })
    void aGyroLiesWhileItsFaultHolds(
            Fault.Kind kind, double size, double third, double fourth, double fifth, double sixth) {
        Fault fault = new Fault(kind, 4, size * (kind == Fault.Kind.GYRO_LATE ? T : ARCSEC));
        Gyros gyros = new Gyros(noiseless(1e6, GyroError.NONE), faults, 1);
        double[] expected = {100, 300, third, fourth, fifth, sixth};
        for (int cycle = 1; cycle <= 6; cycle++) {
            if (cycle == 3) {
                faults.start(fault);
            } else if (cycle == 6) {
                faults.end(fault);
            }
            assertThat(read(gyros, Vec3.Z.times(100 * cycle)))
                    .containsExactly(
                            new double[] {0, 0, 0, 50 * cycle * (cycle + 1), expected[cycle - 1]}, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void wildJumpsComeAsOftenInACycleWhateverTheFrameRate(int frames) {
        faults.start(new Fault(Fault.Kind.GYRO_WILD, 1, 100 * ARCSEC, 0.1));
        GyroTriad triad = new GyroTriad(noiseless(1e6, GyroError.NONE), faults, 1);
        double[] angles = IntStream.range(0, 10_000 * frames)
                .mapToDouble(frame -> triad.follow(Vec3.ZERO, T / frames).y() / ARCSEC)
                .toArray();
        double[] jumps = IntStream.range(1, angles.length)
                .mapToDouble(i -> angles[i] - angles[i - 1])
                .filter(jump -> jump != 0)
                .toArray();
        assertThat(jumps.length).isCloseTo(1000, within(120));
        assertThat(MathArrays.safeNorm(jumps) / Math.sqrt(jumps.length)).isCloseTo(100, withinPercentage(9));
    }
}
