package org.hiprig.hipparcos.internal.spacecraft.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.util.MathArrays;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.RigidBody;
import org.hiprig.physics.internal.TrackerError;
import org.hiprig.sky.internal.CatalogueFile;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarSensorTest {
    private static final double T = 16.0 / 15.0;
    private static final RigidBody BALL = new RigidBody(new Inertia(Vec3.X, Vec3.Y, Vec3.Z));
    private static final Surroundings CLEAR = above(Vec3.Z.times(4e7));

    private final ActiveFaults faults = new ActiveFaults();

    @TempDir
    Path folder;

    private static Surroundings above(Vec3 position) {
        return new Surroundings(position, Vec3.ZERO, Vec3.Z.times(-1), 0, Vec3.Z.times(-4e8), Vec3.ZERO, Vec3.ZERO);
    }

    private static Motion turning(Vec3 rate, long cycle) {
        return new Motion(
                BALL,
                new BodyState(Quat.ofRotation(rate.times((double) cycle * T)), rate, Vec3.ZERO),
                Vec3.ZERO,
                List.of());
    }

    private StarMapper mapper(String stars, double spikeRate) throws IOException {
        StarCatalogue catalogue = CatalogueFile.read(
                        Files.writeString(folder.resolve("stars.csv"), "id,ra_deg,dec_deg,v_mag,b_v\n" + stars))
                .at(new Epoch(Instant.EPOCH));
        return new StarMapper(
                new StarMapper.Figures(
                        0, 6, 3, 6e6, spikeRate, 3 * DEGREE, MapperOptics.Figures.IDEAL, SlitLight.Response.FROM_TABLE),
                catalogue,
                faults,
                1);
    }

    private static List<Double> transitTimesS(StarMapper mapper, int cycles) {
        List<Double> times = new ArrayList<>();
        for (int cycle = 1; cycle <= cycles; cycle++) {
            for (MapperSample.Transit transit : mapper.observe(
                            cycle, turning(Vec3.Z.times(168.75 * ARCSEC), cycle - 1L), CLEAR)
                    .transits()) {
                times.add(cycle * T - transit.ageUs() / 1e6);
            }
        }
        return times;
    }

    @Test
    void aStarMeetsChevronThenVerticalGroupInEachField() throws IOException {
        // The second star passes over the slits' ends, and the third is too faint.
        List<Double> times = transitTimesS(mapper("1,30.01,-0.1,2,0\n2,31,0.34,2,0\n3,32,0.1,11,0\n", 0), 1500);
        double[] scanArcsec = {3636 - (1320 - 360), 3636, 212_436 - (1320 - 360), 212_436};
        assertThat(times.stream().mapToDouble(tS -> tS * 168.75).toArray()).containsExactly(scanArcsec, within(0.02));
    }

    @Test
    void spikesComeAtTheirRate() throws IOException {
        assertThat(transitTimesS(mapper("1,0,80,5,0\n", 0.5), 7500).size()).isCloseTo(4000, within(250));
    }

    @Test
    void beltsBlindItAndEarthOrMoonCloseItsShutters() throws IOException {
        StarMapper mapper = mapper("1,0,80,5,0\n", 0);
        // From 42,000 km the Earth's radius is 8.7 deg, so the shutters close within 11.7 deg of its centre.
        DoubleFunction<MapperSample.Status> earthAt = degrees ->
                mapper.status(above(Vec3.direction(degrees * DEGREE, 0).times(-4.2e7)), Quat.IDENTITY);
        assertThat(earthAt.apply(29 + 11.5)).isEqualTo(MapperSample.Status.SHUTTERED);
        assertThat(earthAt.apply(-29 - 11.5)).isEqualTo(MapperSample.Status.SHUTTERED);
        assertThat(earthAt.apply(29 + 12)).isEqualTo(MapperSample.Status.OBSERVING);
        assertThat(mapper.status(CLEAR, Quat.about(Vec3.Y, Math.PI / 2).times(Quat.about(Vec3.Z, 28 * DEGREE))))
                .isEqualTo(MapperSample.Status.SHUTTERED);
        assertThat(mapper.status(above(Vec3.Z.times(1.2e7)), Quat.IDENTITY)).isEqualTo(MapperSample.Status.BLINDED);
    }

    private StarTracker tracker(
            Quat mounting, double delayS, double alignment, double correlated, double white, long seed) {
        Vec3 each = new Vec3(1, 1, 1).times(ARCSEC);
        return new StarTracker(
                new StarTracker.Figures(
                        mounting,
                        delayS,
                        new TrackerError.Figures(
                                new Vec3(1, 2, 3).times(alignment * ARCSEC),
                                each.times(correlated),
                                200,
                                each.times(white),
                                new Vec3(100, 1e4, 1e6))),
                faults,
                seed);
    }

    private static Quat attitude(TrackerSample sample) {
        return new Quat(sample.x(), sample.y(), sample.z(), sample.w());
    }

    /** The error about the tracker's x axis, in arcsec, in each of a number of cycles. */
    private static double[] errors(StarTracker tracker, double crossRate, int cycles) {
        Motion motion = turning(new Vec3(crossRate, 0, 0.01), 0);
        return IntStream.range(0, cycles)
                .mapToDouble(cycle -> motion.end()
                                .attitude()
                                .rotationTo(attitude(tracker.observe(cycle, motion, CLEAR)))
                                .x()
                        / ARCSEC)
                .toArray();
    }

    @Test
    void aNoiselessTrackerMountedAskewGivesDelayedTruthThroughItsMounting() {
        Quat mounting = Quat.about(Vec3.Y, 0.4);
        TrackerSample sample = tracker(mounting, 0.3, 0, 0, 0, 1).observe(1, turning(Vec3.Z.times(0.01), 0), CLEAR);
        assertThat(attitude(sample).rotate(Vec3.Z).angleTo(Vec3.direction(0.01 * (T - 0.3), Math.PI / 2 - 0.4)))
                .isLessThan(1e-12);
        assertThat(sample.ageUs()).isEqualTo(300_000);
    }

    @Test
    void theTrackersBiasHasAThirdOfTheSquaredHalfWidths() {
        double variance = LongStream.range(0, 4000)
                .mapToDouble(seed -> Math.pow(errors(tracker(Quat.IDENTITY, 0, 1, 0, 0, seed), 0, 1)[0], 2))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo((1 + 4 + 9) / 3.0, withinPercentage(8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.004})
    void theTrackersNoisesFollowTheRateAcrossTheBoresight(double v) {
        int cycles = 40_000;
        double[] correlated = errors(tracker(Quat.IDENTITY, 0, 0, 2, 0, 1), v, cycles);
        double variance =
                Arrays.stream(correlated).map(error -> error * error).average().orElseThrow();
        double lagged = IntStream.range(1, cycles)
                .mapToDouble(i -> correlated[i] * correlated[i - 1])
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(4, withinPercentage(6));
        assertThat(lagged / variance).isCloseTo(Math.exp(-200 * T * v), within(0.015));
        double white = Arrays.stream(errors(tracker(Quat.IDENTITY, 0, 0, 0, 6, 1), v, cycles))
                .map(error -> error * error)
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(white))
                .isCloseTo(6 * (1 + 100 * v + 1e4 * v * v + 1e6 * v * v * v), withinPercentage(1.5));
    }

    @Test
    void theTrackerGivesNothingFacingTheSunOrWhenBlinded() {
        assertThat(tracker(Quat.about(Vec3.X, Math.PI), 0, 0, 0, 0, 1)
                        .observe(1, turning(Vec3.ZERO, 0), above(Vec3.X.times(4e7)))
                        .valid())
                .isFalse();
        StarTracker tracker = tracker(Quat.IDENTITY, 0, 0, 0, 0, 1);
        assertThat(tracker.observe(1, turning(Vec3.ZERO, 0), CLEAR).valid()).isTrue();
        faults.start(new Fault(Fault.Kind.TRACKER_BLIND, 0, 0));
        assertThat(tracker.observe(2, turning(Vec3.ZERO, 0), CLEAR).valid()).isFalse();
    }

    /** The body turns 0.01 rad about the boresight in a cycle, and the fault starts with the second. */
    @ParameterizedTest
    @CsvSource({
        "TRACKER_STUCK, 0, 0, 0.01",
        "TRACKER_OFFSET, 2, 0.003, 0.053",
        "TRACKER_SATURATED, 0, 0.00375, 0.026",
        "TRACKER_LATE, 0, 1.6, 0.035"
    })
    void aTrackerLiesAndCallsItValid(Fault.Kind kind, int axis, double size, double fifth) {
        StarTracker tracker = tracker(Quat.IDENTITY, 0, 0, 0, 0, 1);
        Vec3 rate = Vec3.Z.times(0.01 / T);
        TrackerSample sample = tracker.observe(1, turning(rate, 0), CLEAR);
        faults.start(new Fault(kind, axis, size));
        for (int cycle = 2; cycle <= 5; cycle++) {
            sample = tracker.observe(cycle, turning(rate, cycle - 1L), CLEAR);
        }
        assertThat(sample.valid()).isTrue();
        assertThat(sample.ageUs()).isZero();
        assertThat(attitude(sample).rotationTo(Quat.about(Vec3.Z, fifth)).norm())
                .isLessThan(1e-12);
    }

    @Test
    void wildAttitudesHaveTheirChanceAndSize() {
        faults.start(new Fault(Fault.Kind.TRACKER_WILD, 0, 100 * ARCSEC, 0.1));
        double[] wild = Arrays.stream(errors(tracker(Quat.IDENTITY, 0, 0, 0, 0, 1), 0, 10_000))
                .filter(error -> Math.abs(error) > 1e-6)
                .toArray();
        assertThat(wild.length).isCloseTo(1000, within(120));
        assertThat(MathArrays.safeNorm(wild) / Math.sqrt(wild.length)).isCloseTo(100, withinPercentage(9));
    }
}
