package org.hiprig.sky.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearEarthTest {
    @ParameterizedTest
    @ValueSource(strings = {"1975-06-01T03:00:00Z", "2000-01-01T12:00:00Z", "2026-03-01T17:30:00Z"})
    void theEarthsAxesAreThoseOfOrekit(String date) {
        Instant utc = Instant.parse(date);
        var orekit = OrekitData.CONTEXT
                .getFrames()
                .getGTOD(false)
                .getStaticTransformTo(OrekitData.J2000, OrekitData.date(utc));
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Vec3 expected = Vec3.of(
                    orekit.transformVector(new org.hipparchus.geometry.euclidean.threed.Vector3D(axis.toArray()))
                            .toArray());
            assertThat(EarthFrame.toJ2000(new Epoch(utc), 0).rotate(axis).angleTo(expected) / Angles.ARCSEC)
                    .isLessThan(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1900, -31543", "1992.5, -29733.5", "2030, -29287"})
    void theAxialDipoleIsThePublishedOne(double year, double g10) {
        assertThat(Igrf.coefficientsNt(year, 1)[0]).isCloseTo(g10, within(1e-6));
    }

    @Test
    void theFieldIsSmoothOverThePole() {
        Igrf igrf = new Igrf(2026);
        Vec3 over = igrf.field(new Vec3(0, 0, 7e6));
        assertThat(over.z()).isBetween(-50e-6, -40e-6);
        assertThat(over.minus(igrf.field(new Vec3(30, 30, 7e6))).norm()).isLessThan(1e-9);
    }

    /** At 400 km the day's mean is about 1e-12 kg/m3 at solar minimum, and ten times that at a high maximum. */
    @Test
    void theAirFollowsTheSunsActivityAndIsDenserByDay() {
        Epoch epoch = new Epoch(Instant.parse("2026-03-20T12:00:00Z"));
        Vec3 noon = Vec3.X.times(Earth.RADIUS_M + 400e3);
        Thermosphere quiet = new Thermosphere(epoch, 70, 4);
        assertThat(quiet.density(0, noon, Vec3.X))
                .isBetween(0.5e-12, 2e-12)
                .isGreaterThan(1.5 * quiet.density(0, noon.times(-1), Vec3.X));
        assertThat(new Thermosphere(epoch, 250, 15).density(0, noon, Vec3.X)).isBetween(8e-12, 20e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {300e3, 800e3, 20_000e3})
    void theViewFactorMeetsASumOverTheDisc(double heightM) {
        Earthshine shine = Earthshine.at(Earth.RADIUS_M + heightM);
        double radius = Math.asin(Earth.RADIUS_M / (Earth.RADIUS_M + heightM));
        for (int tiltDeg = 0; tiltDeg <= 180; tiltDeg += 10) {
            Vec3 normal = Vec3.direction(0, Math.toRadians(90 - tiltDeg));
            double sum = 0;
            for (int ring = 0; ring < 60; ring++) {
                double off = radius * (ring + 0.5) / 60;
                for (int spoke = 0; spoke < 90; spoke++) {
                    sum += Math.max(0, normal.dot(Vec3.direction(Angles.TURN * spoke / 90, Math.PI / 2 - off)))
                            * Math.sin(off)
                            * radius
                            / 60
                            * 2
                            / 90;
                }
            }
            assertThat(shine.viewFactor(normal.z())).isCloseTo(sum, within(0.015));
        }
    }
}
