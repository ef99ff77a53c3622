package org.hiprig.sky.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.time.Instant;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkyTest {
    private static final Epoch EPOCH = new Epoch(Instant.parse("1992-07-11T00:00:00Z"));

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

    @Test
    void errorAnglesTurnAboutXThenYThenZ() {
        Quat turned = Quat.ofErrorAngles(new Vec3(Math.PI / 2, 0, Math.PI / 2));
        assertThat(turned.rotate(Vec3.X).minus(Vec3.Z).norm()).isLessThan(1e-15);
        Vec3 angles = new Vec3(0.3, -0.7, 2.5);
        assertThat(Quat.ofErrorAngles(angles).errorAngles().minus(angles).norm())
                .isLessThan(1e-14);
    }
}
