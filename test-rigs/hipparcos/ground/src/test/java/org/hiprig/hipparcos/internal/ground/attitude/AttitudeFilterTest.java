package org.hiprig.hipparcos.internal.ground.attitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of van der Ha's paper: from 0.6 deg and 2 deg/h, with a valid star (5 arcmin or more off the plane) every 30 s. */
class AttitudeFilterTest {
    private static final double T = 16.0 / 15.0;
    private static final Vec3 INERTIA = new Vec3(542, 617, 495);
    private static final Vec3 TORQUE = new Vec3(1e-3, -1e-3, 1e-4);
    private static final Vec3 DENSITY = new Vec3(1e-6, 1e-6, 1e-8);
    private static final int RUNS = 200;

    /** The six errors at 10 min, in arcsec and arcsec/s, then each over its standard deviation. */
    private static double[] fly(
            long seed, double torqueError, boolean randomIntervals, double gridArcmin, boolean zGyro) {
        Random random = new Random(seed * 7919 + 13);
        Supplier<Vec3> uniform =
                () -> new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        Quat attitude = Quat.ofRotation(uniform.get().times(2160 * ARCSEC));
        Vec3 rate = uniform.get().times(2).plus(168.75, Vec3.Z);
        Vec3 drift = uniform.get().times(0.035);
        // A filter that is told its torques are uncertain allows for the bias as white noise over the 100 s that it
        // remembers.
        Vec3 density = DENSITY.plus(100 * torqueError * torqueError, new Vec3(1e-6, 1e-6, 1e-8));
        AttitudeFilter filter = new AttitudeFilter(
                INERTIA,
                density,
                Quat.IDENTITY,
                Vec3.Z.times(168.75),
                Vec3.ZERO,
                1250,
                1250,
                1250,
                1.2,
                1.2,
                1.2,
                0.02,
                0.02,
                0.02);
        double nextStarS = 30;
        for (int cycle = 1; cycle <= 563; cycle++) {
            Vec3 next = rate.plus(T * (1 + torqueError), TORQUE.plus(coupling(rate)))
                    .plus(
                            Math.sqrt(T),
                            new Vec3(
                                    1e-3 * random.nextGaussian(),
                                    1e-3 * random.nextGaussian(),
                                    1e-4 * random.nextGaussian()));
            Vec3 mean = rate.toward(next, 0.5);
            attitude = attitude.times(Quat.ofRotation(mean.times(T * ARCSEC)));
            rate = next;
            drift = drift.plus(
                    6.3e-5 * Math.sqrt(T),
                    new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
            Vec3 acceleration = filter.propagate(T, TORQUE);
            for (Vec3 axis : List.of(GyroFrame.AXES.get(0), GyroFrame.AXES.get(1), Vec3.Z)
                    .subList(0, zGyro ? 3 : 2)) {
                filter.updateGyro(
                        axis,
                        axis.dot(mean.plus(drift).plus(T / 2, acceleration)) + 0.0194 * random.nextGaussian(),
                        0.0194);
            }
            for (;
                    nextStarS <= cycle * T;
                    nextStarS += randomIntervals ? -30 * Math.log(1 - random.nextDouble()) : 30) {
                star(filter, attitude, gridArcmin, random);
                if (!zGyro) {
                    filter.updateScanRate(rate.z() + 0.3 * random.nextGaussian(), 0.3);
                }
            }
        }
        double[] errors = Stream.of(filter.attitude().rotationTo(attitude).times(1 / ARCSEC), rate.minus(filter.rate()))
                .map(Vec3::toArray)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return IntStream.range(0, 12)
                .mapToDouble(i -> i < 6
                        ? errors[i]
                        : errors[i - 6]
                                / filter.sigma(i < 9 ? AttitudeFilter.ANGLE : AttitudeFilter.RATE)
                                        .get(i % 3))
                .toArray();
    }

    private static Vec3 coupling(Vec3 rate) {
        return new Vec3(
                        122.0 / 542 * rate.y() * rate.z(),
                        -47.0 / 617 * rate.z() * rate.x(),
                        -75.0 / 495 * rate.x() * rate.y())
                .times(ARCSEC);
    }

    /** A turned grid shifts the scan phase in proportion to the height, and the height as the chevron gives it. */
    private static void star(AttitudeFilter filter, Quat attitude, double gridArcmin, Random random) {
        double azimuth = Math.toRadians(random.nextBoolean() ? 29 : -29);
        double zeta = Math.copySign(random.nextDouble(300, 1200), random.nextGaussian());
        double grid = gridArcmin * 60 * ARCSEC;
        Vec3 star = attitude.rotate(
                Vec3.direction(azimuth + (1.2 * random.nextGaussian() + grid * zeta) * ARCSEC, zeta * ARCSEC));
        filter.updateScanPhase(star, 0, azimuth, 1.2);
        filter.updateZeta(star, 0, zeta + 2.4 * random.nextGaussian() + grid * 2 * (1320 - Math.abs(zeta) / 2), 2.4);
    }

    @ParameterizedTest
    @CsvSource({
        "nominal,0,false,0,true",
        "torque errors,0.1,false,0,true",
        "random intervals,0.1,true,0,true",
        "no z gyro,0,false,0,false",
        "grid rotation,0.1,false,3,true"
    })
    void itConvergesInTenMinutesAndKnowsHowWell(
            String name, double torqueError, boolean randomIntervals, double gridArcmin, boolean zGyro) {
        List<double[]> runs = LongStream.range(0, RUNS)
                .parallel()
                .mapToObj(seed -> fly(seed, torqueError, randomIntervals, gridArcmin, zGyro))
                .toList();
        double[] rms = IntStream.range(0, 12)
                .mapToDouble(i -> Math.sqrt(runs.stream()
                        .mapToDouble(run -> run[i] * run[i])
                        .average()
                        .orElseThrow()))
                .toArray();
        System.out.println("Fine attitude, " + name + ": "
                + Arrays.stream(rms).mapToObj(value -> Words.rounded(value, 2)).toList());
        assertThat(Arrays.stream(rms, 0, 3)).allMatch(arcsec -> arcsec < (gridArcmin > 0 ? 5 : 3.5));
        assertThat(Arrays.stream(rms, 3, 6)).allMatch(arcsecS -> arcsecS < 0.012);
        assertThat(Arrays.stream(rms, 6, 12)).allMatch(ratio -> ratio > 0.75 && ratio < (gridArcmin > 0 ? 2.5 : 1.3));
    }
}
