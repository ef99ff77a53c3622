package org.hiprig.drivers.internal.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hiprig.input.internal.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
    @TempDir
    Path folder;

    private Heard listener(String yaml) throws IOException {
        return new Heard(
                new BinaryProtocol(),
                Map.of(
                        "description",
                        Files.writeString(folder.resolve("unit.yaml"), yaml).toString()));
    }

    /** The check values of "123456789", from the catalogue of CRCs and from the xxHash reference code. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "crc8, polynomial: 0x07|f4",
                "crc8, polynomial: 0x31, reflected: true|a1",
                "crc16, polynomial: 0x1021, start: 0xFFFF|29b1",
                "crc16, polynomial: 0x8005, start: 0xFFFF, reflected: true, byte_order: little|374b",
                "crc32, polynomial: 0x04C11DB7, start: 0xFFFFFFFF, reflected: true, final_xor: 0xFFFFFFFF|cbf43926",
                "xxhash32|937bad67",
                "sum8|dd",
                "negated-sum8|23",
                "sum16|01dd",
                "xor8|31",
                "fletcher16|dd15"
            })
    void eachChecksumGivesItsPublishedValue(String type, String check) throws IOException {
        byte[] frame = HexFormat.of().parseHex("313233343536373839" + check);
        Heard heard = listener(
                        "{sync: 31 32 33, length: %d, checksum: {type: %s}, unit: arcsec, rate_hz: 1, fields: {z: {at: 8}}}"
                                .formatted(frame.length, type))
                .feed(frame);
        frame[5]++;
        assertThat(heard.feed(frame).readings)
                .singleElement()
                .satisfies(reading -> assertThat(reading[4]).isCloseTo(Math.toRadians(57 / 3600.0), within(1e-15)));
    }

    @Test
    void aCountedLittleEndianFrameIsReadAmongOthersAndItsRailIsRefused() throws IOException {
        Heard heard = listener("""
                sync: AA 55
                length: {at: 2, add: 3}
                byte_order: little
                match: {at: 3, is: 7}
                unit: deg/s
                rate_hz: 10
                fields: {x: {at: 4, type: i16, scale: 1/131}}
                """).feed(HexFormat.of().parseHex("aa5503077dff" + "aa550109" + "aa550307ff7f"));
        assertThat(heard.readings)
                .singleElement()
                .satisfies(reading -> assertThat(reading[2]).isCloseTo(Math.toRadians(-0.1), within(1e-15)));
        assertThat(heard.checked.statuses()).isEqualTo(Map.of("saturated", 1L));
    }

    /** Laid out by hand; its time holds both bytes that SLIP must escape. */
    private static byte[] sagitta(int second, boolean valid) {
        ByteBuffer frame =
                ByteBuffer.allocate(87).order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {0x21, (byte) 132, 24});
        frame.putLong(8, 0xC0DBL + ((long) second << 20))
                .putFloat(16, 0.8f)
                .putFloat(20, 0.6f)
                .put(77, (byte) (valid ? 1 : 0));
        org.apache.commons.codec.digest.XXHash32 hash = new org.apache.commons.codec.digest.XXHash32(1425);
        hash.update(frame.array(), 0, 83);
        String hex = HexFormat.ofDelimiter(" ")
                .formatHex(frame.putInt(83, (int) hash.getValue()).array());
        return HexFormat.ofDelimiter(" ")
                .parseHex("c0 " + hex.replace("db", "db dd").replace("c0", "db dc") + " c0");
    }

    @Property(tries = 300, seed = "1")
    void slipFramesSurviveNoiseAnySplitAndADamagedNeighbour(
            @ForAll @Size(max = 80) byte[] noise,
            @ForAll @IntRange(min = 1, max = 100) int piece,
            @ForAll @IntRange(min = 1, max = 80) int place,
            @ForAll @IntRange(min = 1, max = 255) int damage) {
        byte[] struck = sagitta(1, true);
        struck[place] = (byte) (struck[place] ^ damage);
        Heard heard = new Heard(new BinaryProtocol(), Map.of("description", "sagitta"));
        for (byte[] bytes : List.of(noise, sagitta(0, true), struck, sagitta(2, false), sagitta(3, true))) {
            for (int at = 0; at < bytes.length; at += piece) {
                heard.feed(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + piece)));
            }
        }
        assertThat(heard.readings).hasSize(2);
        assertThat(heard.readings.get(0)).containsExactly(new double[] {0.049371, 0, 0.6, 0, 0, 0.8}, within(1e-7));
        assertThat(heard.counts().invalid()).isOne();
        assertThat(heard.counts().corrupt()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length: 4|unit.yaml:4: length is '4'",
                "lenght: 12|Write it in place of 'lenght'",
                "length: 12\\nchecksum: {type: crc16}|lacks 'polynomial'",
                "length: 12\\nformat: 2|needs a newer hiprig"
            })
    void aBadDescriptionSaysWhereAndWhatToDo(String keys, String message) {
        assertThatThrownBy(() -> listener("sync: AA\nunit: deg\nrate_hz: 5\n" + keys.replace("\\n", "\n")
                        + "\nfields: {z: {at: 4, type: f32}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
