package org.hiprig.hipparcos.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hiprig.sky.internal.Aberration;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.IntegratedOrbit;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;

class EphemerisTest {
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

    @Test
    void aStripHoldsEveryStarThatASearchOfTheWholeSkyFinds() {
        StarCatalogue all = StarCatalogue.bundled();
        StarStrip strip = new StarStrip(all, 0.01, 20, star -> star);
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            Quat attitude = new Quat(
                            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .unit();
            double from = random.nextDouble(-3, 2.5);
            Set<Integer> visited = new HashSet<>();
            strip.visit(strip.aim(attitude) + from, 0.5, star -> visited.add(star.index()));

            assertThat(IntStream.range(0, all.size())
                            .filter(index -> {
                                Vec3 local = attitude.unrotate(all.star(index).direction());
                                return Math.abs(local.z()) <= 0.01
                                        && Math.abs(Math.atan2(local.y(), local.x()) - from - 0.25) <= 0.25;
                            })
                            .boxed())
                    .isNotEmpty()
                    .isSubsetOf(visited);
        }
    }
}
