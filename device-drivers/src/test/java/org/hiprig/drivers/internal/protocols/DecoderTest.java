package org.hiprig.drivers.internal.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
import org.junit.jupiter.params.provider.ValueSource;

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
                "kvh1750 format=b rate_hz=250",
                "kvh1750 format=c",
                "vectornav rate_hz=200",
                "vectornav format=text rate_hz=50",
                "xsens",
                "xsens format=fp1220",
                "xsens format=fp1632 rate_hz=400",
                "xsens format=float64",
                "microstrain rate_hz=125",
                "binary description=kvh1750",
                "binary description=stim210",
                "line prefix=$G, checksum=nmea columns=counter,time,x,y,z time_unit=us rate_hz=200",
                "line prefix=g: checksum=nmea separator=space columns=z,skip,y,x,counter,valid unit=total-arcsec rate_hz=50 counter_modulus=128");
    }

    /** Whether its frames have a counter or a time, by which a loss can show. */
    private static boolean isCounted(String unit) {
        return !unit.contains("text") && !unit.contains("stim210");
    }

    static List<String> countedUnits() {
        return units().stream().filter(DecoderTest::isCounted).toList();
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
        List<byte[]> frames = frames(unit, 6);
        byte[] struck = frames.get(3);
        // The line's end, and the letter case of its checksum, are not covered by the checksum.
        int at = place
                % (struck.length
                        - (unit.startsWith("line") || unit.contains("text") ? 4 : unit.contains("crlf") ? 2 : 0));
        struck[at] = (byte) (struck[at] ^ damage);
        Heard heard = listener(unit).feed(joined(frames));
        assertThat(List.of(heard.counts().good(), heard.counts().lost()))
                .containsExactly(5L, isCounted(unit) ? 1L : 0L);
        assertTrueRates(heard);
    }

    @ParameterizedTest
    @MethodSource("countedUnits")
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
        assertThat(Crc.MPEG2.of(ByteBuffer.wrap("123456789".getBytes(StandardCharsets.US_ASCII)), 0, 9))
                .isEqualTo(0x0376E6E7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stim300 unit=incremnt | Did you mean 'increment'?",
                "stim300 rate_hz=3000 | to 2000",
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

    /** 0.52 and 16.7 ms are no whole number of internal samples, and 127 ms is nearly a turn of the counter. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.52, 0.75, 1.5, 10, 16.667, 50, 100, 127})
    void aStim300OnAnExternalTriggerShowsItsRateAndOnlyTrueLosses(double intervalMs) {
        Emulable.GyroEncoder encoder =
                new Stim300().gyroEncoder(Map.of("unit", "increment", "rate_hz", "" + 1000 / intervalMs));
        List<byte[]> frames = IntStream.rangeClosed(1, 400)
                .mapToObj(frame -> encoder.frame(new double[] {0, 0, 0.01 * frame * intervalMs / 1000}))
                .collect(Collectors.toList());
        frames.remove(200);
        Heard heard = listener("stim300 unit=increment").feed(joined(frames));
        double coveredS =
                heard.readings.stream().mapToDouble(reading -> reading[1]).sum();
        assertThat(List.of(heard.counts().good(), heard.counts().lost())).containsExactly(399L, 1L);
        assertThat(coveredS).isCloseTo(399 * intervalMs / 1000, withinPercentage(0.5));
        assertThat(heard.readings.stream().mapToDouble(reading -> reading[4]).sum() / coveredS)
                .isCloseTo(0.01, withinPercentage(0.5));
    }

    @Test
    void formatBShowsItsRateAndContradictsAWrongOne() {
        byte[] bytes = joined(frames("kvh1750 format=b rate_hz=100", 20));
        assertTrueRates(listener("kvh1750").feed(bytes));
        assertThat(listener("kvh1750 rate_hz=1000").feed(bytes).checked.statuses())
                .containsOnlyKeys("the time stamps show 100 Hz, and rate_hz says 1000");
    }

    @Test
    void aVectorNavFrameOfZerosPassesItsCrcAndIsNone() {
        assertThat(listener("vectornav")
                        .feed(HexFormat.of().parseHex("fa" + "00".repeat(40)))
                        .counts()
                        .good())
                .isZero();
    }

    @Test
    void aCounterThatStartsAgainIsFollowed() {
        String unit = "line columns=counter,x,y,z counter_modulus=65536 rate_hz=100";
        Heard heard = listener(unit).feed("\n").feed(joined(frames(unit, 500))).feed(joined(frames(unit, 100)));
        assertThat(List.of(heard.counts().good(), heard.counts().lost())).containsExactly(597L, 3L);
    }
}
