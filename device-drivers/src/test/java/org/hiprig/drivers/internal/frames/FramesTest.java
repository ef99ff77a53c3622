package org.hiprig.drivers.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static final List<Message> MESSAGES = List.of(
            new Poll(7),
            new GyroSample(7, 0b10111, new long[] {1, -2, 3, Long.MAX_VALUE, 0x1ACFFC1DL}),
            new MapperSample(7, MapperSample.Status.OBSERVING, List.of(new MapperSample.Transit(500_000, 7250, -1400))),
            new TrackerSample(7, true, 200_000, 0.5, -0.5, 0.5, 0.5),
            new InstrumentSample(7, true, 1000, 0.6, 0, -0.8, 0.87, -0.001),
            new ThrusterCommand(7, 4, 0, -40),
            new ThrusterEcho(7));

    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final List<Message> read = new ArrayList<>();

    private static byte[] stream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FrameWriter writer = new FrameWriter();
        MESSAGES.forEach(message -> bytes.writeBytes(writer.write(message)));
        return bytes.toByteArray();
    }

    @Test
    void aFrameIsLaidOutAsTheManualSays() {
        // The CRC is from Python's zlib.crc32.
        assertThat(HexFormat.of().formatHex(new FrameWriter().write(new ThrusterCommand(7, 4, 0, -40))))
                .isEqualTo("1acffc1d" + "1906c000000a" + "00000007" + "0400d8" + "f164b56b");
    }

    @Property(tries = 300, seed = "1")
    void framesDecodeAfterNoiseAndInAnyPieces(
            @ForAll @Size(max = 50) byte[] noise, @ForAll @IntRange(min = 1, max = 90) int piece) {
        reader.read(noise, read::add);
        byte[] bytes = stream();
        int before = read.size();
        for (int at = 0; at < bytes.length; at += piece) {
            reader.read(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + piece)), read::add);
        }
        assertThat(read.subList(before, read.size())).usingRecursiveComparison().isEqualTo(MESSAGES);
    }

    @Test
    void anyFlippedBitCostsItsOwnFrameAndNoOther() {
        for (int bit = 0; bit < 8 * stream().length; bit++) {
            byte[] bytes = stream();
            bytes[bit / 8] = (byte) (bytes[bit / 8] ^ (1 << (bit % 8)));
            List<Message> kept = new ArrayList<>();
            new FrameReader(counts).read(bytes, kept::add);
            assertThat(kept)
                    .hasSize(MESSAGES.size() - 1)
                    .usingRecursiveFieldByFieldElementComparator()
                    .isSubsetOf(MESSAGES);
        }
    }

    @Test
    void theSequenceCountWrapsAndTellsLostFromLateAndRepeated() {
        for (int sequence : new int[] {16_382, 16_383, 0, 1, 4, 4, 2, 5}) {
            reader.read(Frames.encode(new Poll(0), sequence), read::add);
        }
        assertThat(counts.lost()).isOne();
    }

    @Test
    void anImpossibleValueUnderASoundCrcIsDropped() {
        reader.read(Frames.encode(new TrackerSample(1, true, 0, Double.NaN, 0, 0, 1), 0), read::add);
        reader.read(Frames.encode(new ThrusterCommand(1, 81, 0, 0), 0), read::add);
        reader.read(
                Frames.encode(
                        new MapperSample(1, MapperSample.Status.OBSERVING, List.of(new MapperSample.Transit(-1, 0, 0))),
                        0),
                read::add);
        assertThat(read).isEmpty();
        assertThat(counts.corrupt()).isEqualTo(3);
    }

    @Test
    void aDriverDeliversNeitherStaleNorInvalidSamples() {
        FrameDriver driver = new FrameDriver(Set.of(Device.GYROS));
        SensorInputs inputs = new SensorInputs();
        driver.begin(8);
        driver.receive(stream());
        assertThat(driver.hasSamples()).isFalse();
        driver.receive(Frames.encode(new GyroSample(8, 0b00110, new long[] {9, 3_600_000_000L, 9, 9, 9}), 1));
        driver.deliver(inputs);
        assertThat(inputs.gyrosValid()).isEqualTo(0b00110);
        assertThat(inputs.gyroAngle(1)).isCloseTo(Math.toRadians(1), within(1e-15));
    }

    @Test
    void aMessageOfNoDeclaredSensorIsRefused() {
        record Undeclared(long cycle, boolean valid, int ageUs, double[] values, boolean isPossible)
                implements TimedSample {}
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new FrameWriter().write(new Undeclared(7, true, 0, new double[3], true)))
                .withMessageContaining("Undeclared has no frame");
    }

    @Test
    void everyKindOfMessageHasASequenceCountOfItsOwn() {
        assertThat(Stream.concat(
                                Stream.of(Message.class.getPermittedSubclasses())
                                        .filter(Class::isRecord),
                                Stream.of(Device.sensors(Set.of(Device.values())))
                                        .map(sensor -> sensor.codec().type()))
                        .distinct()
                        .map(type -> Frames.codec(type).id() % Frames.KINDS))
                .hasSizeGreaterThan(8)
                .doesNotHaveDuplicates();
    }
}
