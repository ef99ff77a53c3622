package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.setup.WorldSetup;
import org.hiprig.hipparcos.internal.spacecraft.Spacecraft;
import org.hiprig.hipparcos.internal.spacecraft.SpacecraftDesign;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.IntegratedOrbit;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.OrbitState;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.ReferenceData;
import org.junit.jupiter.api.Test;

class ReferenceDataTest {
    @Test
    void theDynamicsMeetAnOrbitComputedByNasas42() throws IOException {
        List<double[]> rows = ReferenceData.rows("gravity-gradient-orbit.csv");
        double[] first = rows.get(0);
        Scenario scenario = TestFlight.scenario(
                "spacecraft: {inertia_kg_m2: [[400, -2, 3], [-2, 480, -1.5], [3, -1.5, 420]], torques: [gravity-gradient]}");
        SpacecraftDesign usual = WorldSetup.design(scenario);
        Orbit orbit = new IntegratedOrbit(new OrbitState(vector(first, 1), vector(first, 4)), false);
        Spacecraft spacecraft = new Spacecraft(
                new SpacecraftDesign(
                        usual.disturbances(),
                        usual.weather(),
                        usual.gyros(),
                        usual.mapper(),
                        List.of(),
                        usual.thrusters(),
                        attitude(first),
                        vector(first, 11)),
                new Ephemeris(scenario.epoch(), orbit, SkySetup.law(scenario)),
                SkySetup.catalogue(scenario),
                1);
        Vec3 worst = Vec3.ZERO;
        // Every fourth row, 240 s apart, falls on the start of a cycle.
        for (int row = 0; row < rows.size(); row += 4) {
            double[] expected = rows.get(row);
            while (spacecraft.truth().cycle() < Cycle.atOrAfter(expected[0])) {
                spacecraft.step(ThrusterCommand.none(0));
            }
            Truth truth = spacecraft.truth();
            worst = new Vec3(
                    Math.max(
                            worst.x(),
                            truth.attitude().rotationTo(attitude(expected)).norm() / ARCSEC),
                    Math.max(worst.y(), truth.rate().minus(vector(expected, 11)).norm() / ARCSEC),
                    Math.max(
                            worst.z(),
                            truth.position().minus(vector(expected, 1)).norm()));
        }
        System.out.println("Largest difference from 42, in arcsec, arcsec/s and m: " + worst);
        assertThat(spacecraft.truth().cycle()).isGreaterThan(35_000);
        assertThat(worst.x()).isLessThan(0.07);
        assertThat(worst.y()).isLessThan(5e-4);
        assertThat(worst.z()).isLessThan(1);
    }

    @Test
    void theScanningLawMeetsTheSpinAxesOfTheRealSatellite() throws IOException {
        ScanningLaw law = SkySetup.law(TestFlight.scenario("epoch: 1988-01-01T12:00:00Z"));
        double[] degrees = ReferenceData.rows("hipparcos-spin-axes.csv").stream()
                .mapToDouble(row -> Sun.ECLIPTIC
                                .unrotate(law.attitude(row[1] * 86_400, 0).rotate(Vec3.Z))
                                .angleTo(vector(row, 2))
                        / DEGREE)
                .toArray();
        System.out.println("Spin axes, deg: largest "
                + Arrays.stream(degrees).max().orElseThrow() + ", rms "
                + Math.sqrt(Arrays.stream(degrees).map(d -> d * d).average().orElseThrow()));
        assertThat(Arrays.stream(degrees)).hasSize(348).allMatch(angle -> angle < 2);
    }

    private static Vec3 vector(double[] row, int from) {
        return new Vec3(row[from], row[from + 1], row[from + 2]);
    }

    private static Quat attitude(double[] row) {
        return new Quat(row[7], row[8], row[9], row[10]);
    }
}
