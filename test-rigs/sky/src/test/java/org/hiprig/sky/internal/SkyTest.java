package org.hiprig.sky.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;

class SkyTest {
    private static final Epoch EPOCH = new Epoch(Instant.parse("1992-07-11T00:00:00Z"));
    private static final ScanningLaw LAW = new ScanningLaw(EPOCH, 40.1 * DEGREE);

    private static Orbit orbit(boolean oblate) {
        return IntegratedOrbit.ofElements(526e3, 35_900e3, 6.8 * DEGREE, 30 * DEGREE, 40 * DEGREE, Math.PI, oblate);
    }

    @Test
    void withoutJ2TheOrbitIsOrekitsKeplerianOneToAMetre() {
        KeplerianOrbit kepler = new KeplerianOrbit(
                24_591_137,
                35_374.0 / 49_182.274,
                6.8 * DEGREE,
                40 * DEGREE,
                30 * DEGREE,
                Math.PI,
                PositionAngleType.TRUE,
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                3.986004e14);
        Ephemeris ephemeris = new Ephemeris(EPOCH, orbit(false), LAW);
        for (double tS = 0; tS < 38_400; tS += 101) {
            Vector3D expected = kepler.shiftedBy(tS).getPosition();
            assertThat(ephemeris
                            .at(tS)
                            .position()
                            .minus(Vec3.of(expected.toArray()))
                            .norm())
                    .isLessThan(1);
        }
        assertThat(orbit(false).apsisTimesS(true, 40_000))
                .singleElement()
                .satisfies(tS -> assertThat(tS).isCloseTo(kepler.getKeplerianPeriod() / 2, within(0.1)));
    }

    @Test
    void j2TurnsTheNodeAtTheTextbookRate() {
        double tS = 10 * orbit(true).periodS();
        Surroundings end = new Ephemeris(EPOCH, orbit(true), LAW).at(tS);
        Vec3 pole = end.position().cross(end.velocity());
        double semiLatusRectum = 2 * 6904.137 * 42_278.137 / 49_182.274;
        double expected =
                -10 * 3 * Math.PI * 1.08263e-3 * Math.pow(6378.137 / semiLatusRectum, 2) * Math.cos(6.8 * DEGREE);
        assertThat(Math.atan2(pole.x(), -pole.y()) - 30 * DEGREE).isCloseTo(expected, withinPercentage(1));
    }

    /** Meeus, Astronomical Algorithms, examples 25.a and 47.a; his longitudes are of date, so precession is added. */
    @Test
    void sunAndMoonMeetWorkedExamples() {
        Vec3 sun = Sun.direction(new Epoch(Instant.parse("1992-10-13T00:00:00Z")), 0);
        assertThat(Sun.ECLIPTIC.unrotate(sun).angleTo(Vec3.direction((199.9073 + 0.1008) * DEGREE, 0)))
                .isLessThan(0.01 * DEGREE);
        Vec3 moon = Moon.position(new Epoch(Instant.parse("1992-04-12T00:00:00Z")), 0);
        assertThat(Sun.ECLIPTIC.unrotate(moon).angleTo(Vec3.direction((133.1627 + 0.1078) * DEGREE, -3.2291 * DEGREE)))
                .isLessThan(0.3 * DEGREE);
        assertThat(moon.norm()).isCloseTo(368_409_700, withinPercentage(0.3));
    }

    @Test
    void theLawKeepsItsSunAngleAndItsRateAndTheGridFollowsIt() {
        Ephemeris ephemeris = new Ephemeris(EPOCH, orbit(false), LAW);
        for (double tS = 10; tS < 5e6; tS *= 1.7) {
            Quat attitude = LAW.attitude(tS, 0.7);
            assertThat(attitude.rotate(Vec3.Z).angleTo(Sun.direction(EPOCH, tS)))
                    .isCloseTo(43 * DEGREE, within(1e-9));
            Vec3 rate = LAW.attitude(tS - 1, 0.7)
                    .rotationTo(LAW.attitude(tS + 1, 0.7))
                    .times(0.5);
            assertThat(rate.z() / ARCSEC).isCloseTo(168.75, within(1e-5));
            assertThat(rate.minus(LAW.rate(tS, 0.7)).norm() / ARCSEC).isLessThan(1e-5);
            assertThat(attitude.rotationTo(ephemeris.lawAttitude(tS, 0.7)).norm() / ARCSEC)
                    .isLessThan(1e-3);
        }
    }

    @Test
    void theShadowFieldAndAirHaveTheirKnownSizes() {
        Vec3 dipole = Earth.dipole(EPOCH, 0);
        Function<Vec3, Surroundings> at =
                position -> new Surroundings(position, Vec3.ZERO, Vec3.X, 1, Vec3.ZERO, dipole, Vec3.ZERO);
        assertThat(at.apply(new Vec3(-2e7, 6.2e6, 0)).sunlight()).isZero();
        assertThat(at.apply(new Vec3(-2e7, Earth.RADIUS_M, 0)).sunlight()).isCloseTo(0.5, within(0.01));
        assertThat(at.apply(new Vec3(-2e7, 6.6e6, 0)).sunlight()).isOne();
        assertThat(at.apply(new Vec3(0, 0, 6.3712e6)).magneticField().z()).isCloseTo(-5.96e-5, withinPercentage(1));
        assertThat(at.apply(new Vec3(0, 6_878_137, 0)).airDensity()).isBetween(3.9e-13, 2.1e-12);
        assertThat(at.apply(new Vec3(0, 7_378_100, 0)).airDensity()).isBetween(1e-15, 2e-14);
    }

    @Test
    void theBundledCatalogueHasSiriusInItsPlace() {
        StarCatalogue catalogue = StarCatalogue.bundled();
        assertThat(catalogue.size()).isEqualTo(118_216);
        Star brightest = IntStream.range(0, catalogue.size())
                .mapToObj(catalogue::star)
                .min(Comparator.comparingDouble(Star::vtMag))
                .orElseThrow();
        assertThat(brightest.direction().angleTo(Vec3.direction(101.287155 * DEGREE, -16.716116 * DEGREE)))
                .isLessThan(0.5 * ARCSEC);
        assertThat(brightest.vtMag()).isCloseTo(-1.44, within(0.01));
    }

    @Property(tries = 25, seed = "1")
    void aStripMissesNoStarThatAFullSearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Quat gathered = Quat.ofRotation(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        Quat attitude =
                gathered.times(Quat.about(Vec3.X, 0.74 * DEGREE)).times(Quat.about(Vec3.Z, 7 * random.nextDouble()));
        StarCatalogue catalogue = StarCatalogue.bundled();
        StarStrip strip = new StarStrip(catalogue, 0.5 * DEGREE, 20, star -> star);
        strip.aim(gathered);
        Set<Integer> visited = new HashSet<>();
        strip.visit(strip.aim(attitude), 1.5, star -> visited.add(star.index()));
        List<Integer> expected = IntStream.range(0, catalogue.size())
                .boxed()
                .filter(index -> {
                    Vec3 seen = attitude.unrotate(catalogue.star(index).direction());
                    return Math.abs(seen.z()) < 0.5 * DEGREE && seen.y() > 0 && Math.atan2(seen.y(), seen.x()) < 1.5;
                })
                .toList();
        assertThat(expected).isNotEmpty().allMatch(visited::contains);
    }

    @Test
    void errorAnglesTurnAboutXThenYThenZ() {
        Quat turned = Quat.ofErrorAngles(new Vec3(Math.PI / 2, 0, Math.PI / 2));
        assertThat(turned.rotate(Vec3.X).minus(Vec3.Z).norm()).isLessThan(1e-15);
        Vec3 angles = new Vec3(0.3, -0.7, 2.5);
        assertThat(Quat.ofErrorAngles(angles).errorAngles().minus(angles).norm())
                .isLessThan(1e-14);
    }

    @Test
    void theEarthsVelocityGivesThePublishedAberration() {
        // The constant of aberration is 20.496 arcsec, and e times it more at perihelion, on 3 January.
        Epoch perihelion = new Epoch(Instant.parse("1992-01-03T12:00:00Z"));
        Surroundings around = new Ephemeris(perihelion, orbit(false), LAW).at(0);
        Vec3 pole = Sun.ECLIPTIC.rotate(Vec3.Z);
        assertThat(Aberration.apparent(pole, around.earthVelocity()).angleTo(pole) / Angles.ARCSEC)
                .isCloseTo(20.496 * 1.0167, within(0.01));
        // The Sun itself seems to lag behind its place in longitude.
        assertThat(around.sun()
                                .cross(Aberration.apparent(around.sun(), around.earthVelocity()))
                                .dot(pole)
                        / Angles.ARCSEC)
                .isCloseTo(-20.496 * 1.0167, within(0.01));
    }
}
