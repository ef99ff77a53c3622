package org.hiprig.hipparcos.internal.spacecraft.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hiprig.sky.internal.Angles.ARCMIN;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.RigidBody;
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

/** A bright star 360 arcsec below the scan, which meets the designed vertical groups after 3,636 and 212,436 arcsec. */
class MapperErrorsTest {
    private static final double T = 16.0 / 15.0;
    private static final double SCAN = 168.75;
    private static final String STAR = "1,30.01,-0.1,2,0\n";
    private static final double[] DESIGNED = {3636 - 960, 3636, 212_436 - 960, 212_436};
    private static final RigidBody BALL = new RigidBody(new Inertia(Vec3.X, Vec3.Y, Vec3.Z));

    private final ActiveFaults faults = new ActiveFaults();
    private Surroundings around = moving(Vec3.ZERO, Vec3.ZERO);

    @TempDir
    Path folder;

    private static Surroundings moving(Vec3 earth, Vec3 orbit) {
        return new Surroundings(Vec3.Z.times(4e7), orbit, Vec3.Z, 0, Vec3.Z.times(-4e8), Vec3.ZERO, earth);
    }

    private StarMapper mapper(String stars, MapperOptics.Figures optics) throws IOException {
        StarCatalogue catalogue = CatalogueFile.read(
                        Files.writeString(folder.resolve("stars.csv"), "id,ra_deg,dec_deg,v_mag,b_v\n" + stars))
                .at(new Epoch(Instant.EPOCH));
        return new StarMapper(
                new StarMapper.Figures(0, 6, 3, 6e6, 0, 3 * DEGREE, optics, SlitLight.Response.FROM_TABLE),
                catalogue,
                faults,
                1);
    }

    private List<MapperSample.Transit> observe(StarMapper mapper, int cycle) {
        Vec3 rate = Vec3.Z.times(SCAN * ARCSEC);
        BodyState start = new BodyState(Quat.ofRotation(rate.times((cycle - 1) * T)), rate, Vec3.ZERO);
        return mapper.observe(cycle, new Motion(BALL, start, Vec3.ZERO, List.of()), around)
                .transits();
    }

    /** How far the body had turned at each transit, in arcsec. */
    private double[] scanned(StarMapper mapper, int from, int to) {
        DoubleStream.Builder angles = DoubleStream.builder();
        for (int cycle = from; cycle <= to; cycle++) {
            for (MapperSample.Transit transit : observe(mapper, cycle)) {
                angles.add(SCAN * (cycle * T - transit.ageUs() / 1e6));
            }
        }
        return angles.build().toArray();
    }

    private double[] shifts(MapperOptics.Figures optics) throws IOException {
        return MathArrays.ebeSubtract(scanned(mapper(STAR, optics), 1, 1300), DESIGNED);
    }

    @Test
    void aWiderBasicAngleBringsThePrecedingFieldEarlierAndTheFollowingLater() throws IOException {
        assertThat(shifts(new MapperOptics.Figures(5 * ARCSEC, 0, 0, 1, false)))
                .containsExactly(new double[] {-2.5, -2.5, 2.5, 2.5}, within(0.02));
    }

    @Test
    void aTurnedGridShiftsEachGroupByItsLever() throws IOException {
        // To first order: r h on the vertical group, and r (h + 960 arcsec) on the chevron's lower arm.
        double r = 3 * ARCMIN;
        assertThat(shifts(new MapperOptics.Figures(0, r, 0, 1, false)))
                .containsExactly(new double[] {600 * r, -360 * r, 600 * r, -360 * r}, within(0.02));
    }

    @Test
    void theSpeedsOfEarthAndOrbitDisplaceAStarTowardTheirApex() throws IOException {
        Vec3 along = Vec3.direction(120.01 * DEGREE, 0);
        MapperOptics.Figures aberrant = new MapperOptics.Figures(0, 0, 0, 1, true);
        // 29.79 km/s gives the constant of aberration, 20.496 arcsec, and 10 km/s gives 6.88.
        around = moving(along.times(29_789), Vec3.ZERO);
        assertThat(shifts(aberrant)).containsExactly(new double[] {20.496, 20.496, 20.496, 20.496}, within(0.02));
        assertThat(shifts(MapperOptics.Figures.IDEAL)).containsExactly(new double[4], within(0.02));
        around = moving(Vec3.ZERO, Vec3.Z.times(10_000));
        assertThat(shifts(aberrant)).containsExactly(new double[] {-6.88, 0, -6.88, 0}, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void noTransitIsLostOrDoubledAtTheLargestErrors(int sign) throws IOException {
        String stars = IntStream.range(0, 500)
                .mapToObj(i -> (i + 1) + "," + (32 + 0.1973 * i) + "," + 0.32 * Math.sin(i) + ",2,0\n")
                .collect(Collectors.joining());
        around = moving(new Vec3(-2e4, 0, 2e4).times(sign), Vec3.Y.times(1e4 * sign));
        faults.start(new Fault(Fault.Kind.MAPPER_OFFSET, 0, sign * 3600 * ARCSEC));
        StarMapper mapper = mapper(
                stars, new MapperOptics.Figures(sign * 600 * ARCSEC, sign * 60 * ARCMIN, 10 * ARCSEC, 3600, true));
        assertThat(scanned(mapper, 1, 3400)).hasSize(4 * 500);
    }

    @Test
    void theAlignmentSwingsWithItsAmplitudeAndPeriod() {
        MapperOptics optics = new MapperOptics(new MapperOptics.Figures(ARCSEC, 0, 0.1 * ARCSEC, 12_800 * T, false), 1);
        MapperOptics.View start = optics.at(0, around);
        MapperOptics.View quarter = optics.at(3200, around);
        MapperOptics.View half = optics.at(6400, around);
        assertThat(Math.hypot(start.basicAngleError() / ARCSEC - 1, quarter.basicAngleError() / ARCSEC - 1))
                .isCloseTo(0.1, within(1e-9));
        assertThat(1200 * Math.hypot(start.gridRotation(), quarter.gridRotation()))
                .isCloseTo(0.1, within(1e-9));
        assertThat((start.basicAngleError() + half.basicAngleError()) / ARCSEC).isCloseTo(2, within(1e-9));
    }

    /** The scan angle at which each run of bright V counts peaks. */
    private List<Double> peaks(StarMapper mapper, int from, int to) {
        List<Double> peaks = new ArrayList<>();
        for (int cycle = from; cycle <= to; cycle++) {
            observe(mapper, cycle);
            CountsSample counts = mapper.counts(cycle);
            int[] vt = counts.vt();
            for (int i = 1; i < vt.length - 1; i++) {
                if (vt[i] > 2000 && vt[i] > vt[i - 1] && vt[i] >= vt[i + 1]) {
                    peaks.add(SCAN * (counts.startS() + i / 600.0));
                }
            }
        }
        return peaks;
    }

    @ParameterizedTest
    @CsvSource({"MAPPER_LATE, 2.5, 421.875", "MAPPER_OFFSET, 0.001, -206.265"})
    void lateAndOffsetTransitsMoveTogetherWithTheirCounts(Fault.Kind kind, double size, double shift)
            throws IOException {
        faults.start(new Fault(kind, 0, size));
        assertThat(shifts(MapperOptics.Figures.IDEAL))
                .containsExactly(new double[] {shift, shift, shift, shift}, within(0.02));
        assertThat(peaks(mapper(STAR, MapperOptics.Figures.IDEAL), 1, 30).get(0))
                .isCloseTo(DESIGNED[0] + shift, within(0.4));
    }

    @Test
    void aStuckMapperRepeatsItsLastTransitAndItsLight() throws IOException {
        StarMapper mapper = mapper(STAR, MapperOptics.Figures.IDEAL);
        assertThat(scanned(mapper, 1, 25)).hasSize(2);
        faults.start(new Fault(Fault.Kind.MAPPER_STUCK, 0, 0));
        // The last real one was in cycle 21, and a cycle is 180 arcsec.
        assertThat(scanned(mapper, 26, 27)).containsExactly(new double[] {3636 + 900, 3636 + 1080}, within(0.02));
        assertThat(peaks(mapper, 28, 28).get(0)).isCloseTo(3636 + 1260, within(0.4));
    }

    @Test
    void aSaturatedMapperClipsItsCountsAndSeesABrightStarAsFaint() throws IOException {
        faults.start(new Fault(Fault.Kind.MAPPER_SATURATED, 0, 603));
        StarMapper mapper = mapper(STAR, MapperOptics.Figures.IDEAL);
        // 600 counts above the background are a hundred times those of magnitude 9.
        assertThat(observe(mapper, 21).get(0).vtMillimag()).isCloseTo(4000, within(50));
        assertThat(Arrays.stream(mapper.counts(21).vt()).max()).hasValue(603);
    }

    @Test
    void wildTransitsStrikeWithTheirChanceAndShowInTheCounts() throws IOException {
        faults.start(new Fault(Fault.Kind.MAPPER_WILD, 0, 0, 0.25));
        StarMapper mapper = mapper(STAR, MapperOptics.Figures.IDEAL);
        double[] times = IntStream.range(0, 2000)
                .mapToDouble(again -> scanned(mapper, 21, 21)[0])
                .toArray();
        assertThat(Arrays.stream(times)
                        .filter(time -> Math.abs(time - 3636) > 0.05)
                        .count())
                .isBetween(430L, 570L);
        assertThat(Arrays.stream(times).min().orElseThrow()).isBetween(3599.9, 3605.0);
        assertThat(Arrays.stream(times).max().orElseThrow()).isBetween(3775.0, 3780.1);
        faults.start(new Fault(Fault.Kind.MAPPER_WILD, 0, 0, 1));
        assertThat(peaks(mapper(STAR, MapperOptics.Figures.IDEAL), 1, 17).get(0))
                .isCloseTo(scanned(mapper(STAR, MapperOptics.Figures.IDEAL), 1, 17)[0], within(0.4));
    }
}
