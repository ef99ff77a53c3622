package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinAxisCommandTest {
    @TempDir
    Path folder;

    private static JsonNode solved(Object... arguments) throws IOException {
        return new ObjectMapper()
                .readTree(Hiprig.ok(Stream.concat(Stream.of("ground", "spin-axis", "--json"), Arrays.stream(arguments))
                                .toArray())
                        .out());
    }

    private static Vec3 direction(double raDeg, double decDeg) {
        return Vec3.direction(Math.toRadians(raDeg), Math.toRadians(decDeg));
    }

    private static double errorDeg(JsonNode found, Vec3 axis) {
        return Math.toDegrees(
                direction(found.get("ra_deg").asDouble(), found.get("dec_deg").asDouble())
                        .angleTo(axis));
    }

    /** A geostationary day by the published formulas, with biases of 0.3, -0.2, 0.5 and 0.1 deg. */
    private Path frames(Vec3 axis, boolean dirty) throws IOException {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder(
                "t_s,sun_x,sun_y,sun_z,nadir_x,nadir_y,nadir_z,earth_radius_deg,sun_angle_deg,earth_width_deg,dihedral_deg\n");
        for (int t = 0; t < 86_400; t += 64) {
            Vec3 sun = direction(200 + t / 87_000.0, -8);
            Vec3 nadir = direction(t / 239.34, 0);
            double eta = axis.angleTo(nadir);
            double gamma = Math.toRadians(86 - 0.2);
            double radius = Math.toRadians(8.7 + 0.1);
            double width = Math.toDegrees(2
                    * Math.acos(
                            (Math.cos(radius) - Math.cos(gamma) * Math.cos(eta)) / (Math.sin(gamma) * Math.sin(eta))));
            double dihedral = Math.toDegrees(
                            Math.atan2(axis.dot(sun.cross(nadir)), sun.dot(nadir) - axis.dot(sun) * axis.dot(nadir)))
                    - 0.5;
            csv.append(DoubleStream.of(t, sun.x(), sun.y(), sun.z(), nadir.x(), nadir.y(), nadir.z(), 8.7)
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",")));
            for (double value : new double[] {Math.toDegrees(axis.angleTo(sun)) - 0.3, width, (dihedral + 360) % 360}) {
                double spoilt = value + 0.03 * random.nextGaussian() + (dirty && random.nextInt(20) == 0 ? 9 : 0);
                csv.append(',').append(Double.isNaN(value) || (dirty && random.nextInt(4) == 0) ? "" : spoilt);
            }
            csv.append('\n');
        }
        return Files.writeString(folder.resolve("frames.csv"), csv);
    }

    @ParameterizedTest
    @CsvSource({"40,75,false", "359.99,75,true", "130,-75,true", "250,20,false"})
    void itFindsAxisAndBiasesWithNoGuessThroughGapsAndOutliers(double ra, double dec, boolean dirty)
            throws IOException {
        JsonNode found = solved(frames(direction(ra, dec), dirty), "--mounting-deg", 86);
        assertThat(errorDeg(found, direction(ra, dec))).isLessThan(0.03);
        assertThat(found.get("unobservable")).isEmpty();
        assertThat(found.at("/earth_radius_residual/coefficients_deg")).hasSize(5);
        Map.of("sun_angle", 0.3, "mounting", -0.2, "dihedral", 0.5, "earth_radius", 0.1)
                .forEach((bias, truth) -> assertThat(
                                found.at("/biases_deg/" + bias).asDouble())
                        .as(bias)
                        .isCloseTo(
                                truth,
                                within(3 * found.at("/bias_sigmas_deg/" + bias).asDouble())));
        assertThat(found.get("deterministic"))
                .hasSize(4)
                .allMatch(method -> errorDeg(method, direction(ra, dec)) < 0.05);
        assertThat(found.get("outliers").asInt() > 50).isEqualTo(dirty);
    }

    @Test
    void onTheOrbitNormalTheRadiusIsHeldAtWhatIsKnownOfIt() throws IOException {
        Path file = frames(direction(0, 89.8), false);
        JsonNode blind = solved(file, "--mounting-deg", 86);
        assertThat(blind.get("unobservable").toString()).isEqualTo("[\"earth_radius\"]");
        assertThat(blind.at("/biases_deg/earth_radius").asDouble()).isZero();
        assertThat(blind.at("/biases_deg/mounting").asDouble())
                .isCloseTo(
                        -0.2, within(3 * blind.at("/bias_sigmas_deg/mounting").asDouble()));
        JsonNode told = solved(file, "--mounting-deg", 86, "--bias", "earth_radius=0.1");
        assertThat(told.at("/biases_deg/mounting").asDouble()).isCloseTo(-0.2, within(0.005));
        assertThat(errorDeg(told, direction(0, 89.8))).isLessThan(0.03);
    }

    @Test
    void anApogeePassOfATransferOrbitCannotShowTheMounting() throws IOException {
        Hiprig.call(
                "run",
                "spin-stabilised",
                "--duration",
                "6h",
                "--set",
                "orbit={perigee_km: 230, apogee_km: 36800, inclination_deg: 23, true_anomaly_deg: 155}",
                "--set",
                "spacecraft.torques=[]",
                "--set",
                "ground.spin_axis_drifts=false",
                "--set",
                "devices.sun_earth.mounting_deg=90",
                "--set",
                "spacecraft.initial.quaternion_xyzw=[0, 0.6, 0, 0.8]",
                "--out",
                folder.resolve("run"));
        assertThat(solved(folder.resolve("run")).get("unobservable").toString()).isEqualTo("[\"mounting\"]");
        assertThat(folder.resolve("run/spin-axis.html")).content().contains("unobservable", "Axis by all-three");
    }

    @Test
    void sunAnglesAloneGiveNoAxis() throws IOException {
        Path file = frames(Vec3.Z, false);
        Files.writeString(file, Files.readString(file).replaceAll("(?m),[\\d.E-]*,[\\d.E-]*$", ",,"));
        assertThat(Hiprig.call("ground", "spin-axis", file, "--mounting-deg", 86)
                        .exit())
                .isEqualTo(1);
        assertThat(Hiprig.call("ground", "spin-axis", file).err()).contains("--mounting-deg");
    }

    @Test
    void anglesInRadiansAreNamedAndAnImplausibleFitIsNotTrusted() throws IOException {
        Path file = frames(direction(40, 75), false);
        Hiprig askew = Hiprig.call("ground", "spin-axis", file, "--mounting-deg", 76);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split(",", -1);
            Arrays.setAll(
                    cells,
                    cell -> cell < 7 || cells[cell].isEmpty()
                            ? cells[cell]
                            : "" + Math.toRadians(Double.parseDouble(cells[cell])));
            lines.set(line, String.join(",", cells));
        }

        assertThat(askew.exit()).isEqualTo(1);
        assertThat(askew.out()).contains("NOT TO BE TRUSTED");
        assertThat(Hiprig.call("ground", "spin-axis", Files.write(file, lines), "--mounting-deg", 86)
                        .err())
                .contains("radians");
    }
}
