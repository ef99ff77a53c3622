package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OrbitFilesTest {
    private static final double RADIUS_KM = 30_000;
    private static final double RATE = Math.sqrt(398_600.4 / Math.pow(RADIUS_KM, 3));

    /** Vallado's test case 08195, a Molniya satellite. */
    private static final String TLE = """
            1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813
            2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656
            """;

    /** The same elements, in the three blocks of an OMM. */
    private static final List<String> OMM = List.of(
            "OBJECT_NAME=MOLNIYA OBJECT_ID=1975-081A CENTER_NAME=EARTH REF_FRAME=TEME TIME_SYSTEM=UTC MEAN_ELEMENT_THEORY=SGP4",
            "EPOCH=2006-06-25T07:58:18.143616 MEAN_MOTION=2.00491383 ECCENTRICITY=.6877146 INCLINATION=64.1586 RA_OF_ASC_NODE=279.0717 ARG_OF_PERICENTER=264.7651 MEAN_ANOMALY=20.2257",
            "EPHEMERIS_TYPE=0 CLASSIFICATION_TYPE=U NORAD_CAT_ID=8195 ELEMENT_SET_NO=81 REV_AT_EPOCH=22565 BSTAR=.11873E-3 MEAN_MOTION_DOT=.99E-6 MEAN_MOTION_DDOT=0");

    @TempDir
    Path folder;

    private static String time(int seconds) {
        return Instant.parse("2024-03-01T00:00:00Z")
                .plusSeconds(seconds)
                .toString()
                .replace("Z", "");
    }

    /** A circle, with a state every five minutes that {@code kept} allows. */
    private static String segment(int fromS, int toS, IntPredicate kept) {
        return """
                META_START
                OBJECT_NAME = CIRCLE
                OBJECT_ID = 2024-001A
                CENTER_NAME = EARTH
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                """.formatted(time(fromS), time(toS))
                + IntStream.iterate(fromS, seconds -> seconds <= toS, seconds -> seconds + 300)
                        .filter(kept)
                        .mapToObj(seconds -> {
                            Vec3 out = Vec3.direction(RATE * seconds, 0).times(RADIUS_KM);
                            return time(seconds) + " " + out.x() + " " + out.y() + " 0 " + -RATE * out.y() + " "
                                    + RATE * out.x() + " 0\n";
                        })
                        .collect(Collectors.joining());
    }

    private static String segment(int fromS, int toS) {
        return segment(fromS, toS, seconds -> true);
    }

    private static String oem(String... segments) {
        return "CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2024-01-01T00:00:00\nORIGINATOR = TEST\n"
                + String.join("", segments);
    }

    private Path scenario(String key, String text) throws IOException {
        Files.writeString(folder.resolve("orbit.txt"), text);
        return Files.writeString(folder.resolve("s.yaml"), "{duration: 2h, orbit: {" + key + ": orbit.txt}}");
    }

    private Hiprig run(Path scenario, String... options) {
        return Hiprig.call(Stream.concat(
                        Stream.of("run", scenario, "--summary-only", "--force", "--out", folder.resolve("run")),
                        Stream.of(options))
                .toArray());
    }

    private static Vec3 positionKm(Path file, double seconds) {
        Scenario scenario = ScenarioBuilder.load(file.toString()).build();
        return new Ephemeris(scenario.epoch(), scenario.orbit(), SkySetup.law(scenario))
                .at(seconds)
                .position()
                .times(1e-3);
    }

    static Stream<String> soundMessages() {
        return Stream.of(
                oem(segment(0, 7500)).replace("EME2000", "ICRF"),
                oem(segment(0, 3300), segment(3300, 3900), segment(3900, 7500)),
                oem(segment(0, 7500), segment(9000, 12_000)));
    }

    @ParameterizedTest
    @MethodSource("soundMessages")
    void anEphemerisIsFollowedInTheIcrfThroughAShortSegmentAndUpToAGap(String text) throws IOException {
        Path file = scenario("oem", text);

        assertThat(positionKm(file, 3500)
                        .minus(Vec3.direction(RATE * 3500, 0).times(RADIUS_KM))
                        .norm())
                .isLessThan(0.01);
        assertThat(run(file).exit()).isZero();
    }

    static Stream<Arguments> unsoundMessages() {
        return Stream.of(
                Arguments.of("MET", oem(segment(0, 7500)).replace("= UTC", "= MET")),
                Arguments.of(
                        "inside the Earth", oem(segment(0, 7500)).replaceFirst("(T00:30:00) .*", "$1 0 0 0 0 0 0")),
                Arguments.of("closer together", oem(segment(0, 72_000, seconds -> seconds % 12_000 == 0))),
                Arguments.of("states", oem(segment(0, 7500, seconds -> false))),
                Arguments.of(
                        "hole from 2024-03-01T00:50:00Z to 2024-03-01T01:00:00Z",
                        oem(segment(0, 3000), segment(3600, 7500))),
                Arguments.of(
                        "hole from 2024-03-01T00:50:00Z to 2024-03-01T01:30:00Z",
                        oem(segment(0, 7500, seconds -> seconds <= 3000 || seconds >= 5400))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unsoundMessages")
    void anEphemerisThatCannotCarryTheRunIsRefusedBeforeIt(String cause, String text) throws IOException {
        Hiprig call = run(scenario("oem", text));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("orbit.txt", cause);
        assertThat(folder.resolve("run/summary.json")).doesNotExist();
    }

    static Stream<String> meanElements() {
        Object[] tagged = OMM.stream()
                .map(block -> block.replaceAll("(\\w+)=(\\S+)", "<$1>$2</$1>"))
                .toArray();
        return Stream.of(
                "CCSDS_OMM_VERS = 2.0\nCREATION_DATE =\nORIGINATOR =\n"
                        + String.join(" ", OMM).replace(' ', '\n').replace("=", " = ") + "\n",
                """
            <?xml version="1.0" encoding="UTF-8"?>
            <ndm><omm id="CCSDS_OMM_VERS" version="2.0"><header><CREATION_DATE/><ORIGINATOR/></header><body><segment>
            <metadata>%s</metadata><data><meanElements>%s</meanElements><tleParameters>%s</tleParameters></data>
            </segment></body></omm></ndm>""".formatted(tagged));
    }

    @ParameterizedTest
    @MethodSource("meanElements")
    void anOmmPutsTheSatelliteWhereSgp4Does(String text) throws IOException {
        // The published state at 120 min; its length does not depend on the frame.
        assertThat(positionKm(scenario("omm", text), 7200).norm())
                .isCloseTo(new Vec3(15_223.917, -17_852.959, 25_280.396).norm(), within(0.05));
    }

    @Test
    void elementsFarFromTheirEpochOrBesideOtherKeysAreNamed() throws IOException {
        Path file = scenario("tle", TLE);

        assertThat(run(file, "--duration=1m").out()).doesNotContain("WARNINGS");
        assertThat(run(file, "--duration=1m", "--set=epoch=1992-07-11").out()).contains("WARNINGS", "14 years");
        assertThat(run(file, "--duration=1m", "--set=orbit.perigee_km=300").out())
                .contains("WARNINGS", "orbit.perigee_km");
        assertThat(Hiprig.call(
                                "campaign",
                                file,
                                "--runs=2",
                                "--vary=orbit.node_deg=uniform:0,360",
                                "--out",
                                folder.resolve("many"))
                        .err())
                .contains("would change nothing");
    }

    @Test
    void elementsForSgp4XpAreRefused() throws IOException {
        assertThat(run(scenario("tle", TLE.replace("0   813", "4   817"))).err())
                .contains("SGP4-XP");
    }
}
