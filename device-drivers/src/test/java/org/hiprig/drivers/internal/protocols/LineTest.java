package org.hiprig.drivers.internal.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {
    private static Heard listener(String settings) {
        return new Heard(new LineProtocol(), Heard.settings(settings));
    }

    @Test
    void theExampleSketchsLineDecodes() throws IOException {
        String line = Files.readAllLines(Path.of("../docs/examples/line_gyro.ino"))
                .get(2)
                .substring(2)
                .strip();
        Heard heard =
                listener("prefix=$GYRO, time_unit=us checksum=nmea rate_hz=100").feed(line + "\r\n");
        assertThat(heard.readings.get(0))
                .containsExactly(
                        new double[] {
                            1.234567, 0.01, Math.toRadians(1.2e-5), Math.toRadians(-5e-6), Math.toRadians(4.69e-4)
                        },
                        within(1e-12));
    }

    @Test
    void chatterIsPassedOverAndBadLinesAreCounted() {
        Heard heard = listener("unit=rad/s")
                .feed("t,x,y,z\n# ready\n\n1.0,1,2,3\n1.1,1,2,3\n1.2,1,2\n1.3,1,nan,3\n1.4,1,x,3\n1.5, 1, 2, 3\r\n");
        assertThat(heard.readings)
                .hasSize(2)
                .allSatisfy(reading -> assertThat(reading[4]).isCloseTo(0.3, within(1e-9)));
        assertThat(List.of(heard.counts().corrupt(), heard.counts().invalid())).containsExactly(2L, 1L);
    }

    @Test
    void aFirstLineThatMayHaveLostItsHeadIsNotBelieved() {
        assertThat(listener("columns=x,y,z unit=rad rate_hz=10").feed("1,0,0\n0.01,0,0\n").readings)
                .singleElement()
                .satisfies(reading -> assertThat(reading[2]).isEqualTo(0.01));
    }

    @Test
    void aMicrosecondClockWraps() {
        Heard heard = listener("time_unit=us").feed("4294950000,0,0,1\n4294960000,0,0,1\n2704,0,0,1\n");
        assertThat(heard.readings.get(1)).startsWith(new double[] {4294.97, 0.01}, within(1e-9));
    }

    @Test
    void starSensorsHaveTheirOwnColumns() {
        Heard mapper = listener("device=star_mapper time_unit=ms").feed("5000,7.25,7.9,310\n5100,,,\n");
        assertThat(mapper.readings).singleElement().isEqualTo(new double[] {5, 0.31, 7.25, 7.9});
        assertThat(mapper.counts().good()).isEqualTo(2);
        Heard tracker = listener("device=star_tracker separator=; columns=time,qw,qx,qy,qz")
                .feed("1;0.8;0.6;0;0\n2;0.8;0.8;0;0\n");
        assertThat(tracker.readings).singleElement().isEqualTo(new double[] {1, 0, 0.6, 0, 0, 0.8});
    }

    @ParameterizedTest
    @CsvSource({
        "'1,0,0,1|2,0,0,1|3,0,0,1', 3",
        "'boot|1,0,0,1|2,0,0,1', 2",
        "'1,0,0,1;2,0,0,1|3,0,0,1;4,0,0,1', 4",
        "'1,0,0,1;2,0,0,0.|5;3,0,0,1|;4,0,0,1;', 4"
    })
    void aDatagramEndsALineUnlessABridgeCutIt(String datagrams, int lines) {
        Heard heard = listener("unit=rad rate_hz=1");
        Arrays.stream(datagrams.replace(';', '\n').split("\\|"))
                .forEach(line -> heard.checked.feed(line.getBytes(StandardCharsets.US_ASCII), true));
        assertThat(heard.readings).hasSize(lines).allMatch(reading -> reading[4] >= 0.5);
    }

    /** At RA 0 and Dec 0 the boresight is J2000's x; with no roll the tracker's x is east, which is y, and its y is north, which is z. */
    @Test
    void aTrackerMaySendRightAscensionDeclinationAndRoll() {
        Heard heard = listener("device=star_tracker columns=time,ra,dec,roll").feed("1,0,0,0\n2,270,90,60\n3,0,91,0\n");
        assertThat(heard.readings).hasSize(2);
        assertThat(heard.readings.get(0)).containsExactly(new double[] {1, 0, 0.5, 0.5, 0.5, 0.5}, within(1e-12));
        assertThat(heard.readings.get(1))
                .containsExactly(new double[] {2, 0, 0, 0, -0.5, -Math.sqrt(0.75)}, within(1e-12));
    }
}
