package org.hiprig.drivers.internal.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every streaming protocol, in every setting. */
class DecoderTest {
    private static final double[] RATE = {0.9, -0.02, 0.003};

    static List<String> units() {
        return List.of(
                "stim300",
                "stim300 unit=increment rate_hz=500 identifier=93 crlf=true",
                "stim300 unit=integrated rate_hz=125 identifier=AF",
                "stim300 rate_hz=1000 identifier=F4",
                "kvh1750",
                "kvh1750 unit=rate angle=deg rate_hz=100",
                "kvh1750 angle=deg rate_hz=5000",
                "kvh1750 unit=rate",
                "line prefix=$G, checksum=nmea columns=counter,time,x,y,z time_unit=us rate_hz=200",
                "line prefix=g: checksum=nmea separator=space columns=z,skip,y,x,counter,valid unit=total-arcsec rate_hz=50 counter_modulus=128");
    }

    @Provide
    Arbitrary<String> anyUnit() {
        return Arbitraries.of(units());
    }

    private static Emulable protocol(String unit) {
        return (Emulable) new Protocols(List.of(), Place.of("test")).named(unit.split(" ", -1)[0], Place.of("test"));
    }

    private static List<byte[]> frames(String unit, int count) {
        Emulable.GyroEncoder encoder = protocol(unit).gyroEncoder(Heard.settings(unit));
        return IntStream.rangeClosed(1, count)
                .mapToObj(frame -> encoder.frame(Arrays.stream(RATE)
                        .map(rate -> rate * frame / encoder.rateHz())
                        .toArray()))
                .toList();
    }

    private static byte[] joined(List<byte[]> frames) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        frames.forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    private static Heard listener(String unit) {
        return new Heard(protocol(unit), Heard.settings(unit));
    }

    private static void assertTrueRates(Heard heard) {
        assertThat(heard.readings)
                .isNotEmpty()
                .allSatisfy(reading -> assertThat(
                                new double[] {reading[2] / reading[1], reading[3] / reading[1], reading[4] / reading[1]
                                })
                        .containsExactly(RATE, within(1e-5)));
    }

    @ParameterizedTest
    @MethodSource("units")
    void countersAndAnglesWrapWithoutAFalseLoss(String unit) {
        Heard heard = listener(unit).feed(joined(frames(unit, 700)));
        assertThat(List.of(
                        heard.counts().good(),
                        heard.counts().lost(),
                        heard.counts().corrupt(),
                        heard.counts().invalid()))
                .containsExactly(700L, 0L, 0L, 0L);
        assertTrueRates(heard);
    }

    @ParameterizedTest
    @MethodSource("units")
    void framesSplitAtEveryByteDecode(String unit) {
        byte[] bytes = joined(frames(unit, 4));
        for (int split = 0; split <= bytes.length; split++) {
            Heard heard = listener(unit)
                    .feed(Arrays.copyOf(bytes, split))
                    .feed(Arrays.copyOfRange(bytes, split, bytes.length));
            assertThat(List.of(heard.counts().good(), heard.counts().corrupt())).containsExactly(4L, 0L);
        }
    }

    @Property(tries = 400, seed = "1")
    void framesAfterNoiseAndInAnyPiecesDecode(
            @ForAll("anyUnit") String unit,
            @ForAll @Size(max = 80) byte[] noise,
            @ForAll @IntRange(min = 1, max = 70) int piece) {
        Heard heard = listener(unit).feed(noise);
        byte[] bytes = joined(frames(unit, 6));
        for (int at = 0; at < bytes.length; at += piece) {
            heard.feed(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + piece)));
        }
        assertThat(heard.counts().good()).isEqualTo(6);
        assertTrueRates(heard);
    }

    @Property(tries = 1000, seed = "1")
    void aCorruptFrameIsLostAndTheNextIsKept(
            @ForAll("anyUnit") String unit,
            @ForAll @IntRange(max = 1000) int place,
            @ForAll @IntRange(min = 1, max = 255) int damage) {
        List<byte[]> frames = frames(unit, 5);
        byte[] struck = frames.get(3);
        // The line's end, and the letter case of its checksum, are not covered by the checksum.
        int at = place % (struck.length - (unit.startsWith("line") ? 4 : unit.contains("crlf") ? 2 : 0));
        struck[at] = (byte) (struck[at] ^ damage);
        Heard heard = listener(unit).feed(joined(frames));
        assertThat(List.of(heard.counts().good(), heard.counts().lost())).containsExactly(4L, 1L);
        assertTrueRates(heard);
    }

    @ParameterizedTest
    @MethodSource("units")
    void repeatedAndOvertakenFramesAreNeverReported(String unit) {
        List<byte[]> frames = frames(unit, 6);
        Heard heard = listener(unit)
                .feed(joined(
                        IntStream.of(0, 1, 1, 2, 4, 3, 5).mapToObj(frames::get).toList()));
        assertThat(heard.readings.stream().map(reading -> reading[0]).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(heard.counts().lost()).isOne();
        assertTrueRates(heard);
    }

    @Test
    void otherMessagesOfTheUnitsAreNoFaults() {
        List<byte[]> stim = new ArrayList<>(frames("stim300", 4));
        stim.add(2, HexFormat.of().parseHex("bd" + "07".repeat(25) + "0d0a"));
        List<byte[]> kvh = new ArrayList<>(frames("kvh1750", 4));
        kvh.add(2, HexFormat.of().parseHex("fe8100aa7f7f7f7f7f7f23"));
        for (Heard heard : List.of(
                listener("stim300").feed(joined(stim)), listener("kvh1750").feed(joined(kvh)))) {
            assertThat(List.of(
                            heard.counts().good(),
                            heard.counts().corrupt(),
                            heard.counts().lost()))
                    .containsExactly(4L, 0L, 0L);
        }
    }

    @Test
    void aNanUnderASoundCrcIsLeftOut() {
        Heard heard =
                listener("kvh1750").feed(new Kvh1750().gyroEncoder(Map.of()).frame(new double[] {0, Double.NaN, 0}));
        assertThat(heard.readings).isEmpty();
        assertThat(heard.counts().invalid()).isOne();
    }

    @Test
    void theCrcGivesItsPublishedCheckValue() {
        assertThat(Mpeg2Crc.of(ByteBuffer.wrap("123456789".getBytes(StandardCharsets.US_ASCII)), 0, 9, 1))
                .isEqualTo(0x0376E6E7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stim300 unit=incremnt | Did you mean 'increment'?",
                "stim300 rate_hz=300 | one of: auto, 125",
                "kvh1750 rate=100 | Did you mean 'rate_hz'?",
                "line columns=x,y,z | Add a time column",
                "line columns=time,x,y | among them x, y, z"
            })
    void aBadSettingSaysWhatToDo(String unit, String remedy) {
        assertThatThrownBy(
                        () -> Protocols.checked(protocol(unit), Device.GYROS, Heard.settings(unit), Place.of("--set")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }
}
