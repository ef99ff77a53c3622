package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.bridge.internal.FrameScanner;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.SumWatch;
import org.jspecify.annotations.Nullable;

/** Finds STIM300 datagrams, which have no sync word, by identifier, length and CRC. */
final class Stim300Decoder extends FrameScanner implements BuiltInDecoder {
    private static final List<String> STATUS_BITS =
            List.of("channel error", "overload", "outside operating conditions", "starting up", "integrity error");
    private static final int LOWEST_STATUS_BIT = 3;

    /** Part number, serial number, configuration, trim and errors. */
    private static final Set<Integer> OTHER_DATAGRAMS =
            Set.of(0xB1, 0xB3, 0xB5, 0xB7, 0xBC, 0xBD, 0xD1, 0xD2, 0xBE, 0xBF);

    private final Stim300.Setup setup;
    private final Stim300Timing timing;
    private final SumWatch sums = new SumWatch();

    private int @Nullable [] previous;
    private boolean previousValid;
    private long previousCount;

    Stim300Decoder(Stim300.Setup setup) {
        this.setup = setup;
        timing = new Stim300Timing(setup.rateHz());
    }

    @Override
    public void read(ByteBuffer bytes, DecoderReadings readings) {
        scan(bytes, frame -> take(frame, readings), readings::corrupt);
    }

    private void take(ByteBuffer frame, DecoderReadings readings) {
        int tail = frame.limit() - Stim300.TAIL_BYTES;
        boolean waiting = Double.isNaN(timing.span());
        if (!timing.advance(Byte.toUnsignedInt(frame.get(tail)), Short.toUnsignedInt(frame.getShort(tail + 1)))) {
            return;
        }
        readings.lost(timing.lost());
        boolean integrated = setup.unit() == Stim300.Unit.INTEGRATED;
        // The first datagram has had to wait for the second to show how long a sample is.
        if (waiting && previous != null && previousValid && !integrated) {
            report(previousCount, timing.span(), previous, readings);
        }
        int[] counts = IntStream.range(0, 3)
                .map(axis -> frame.getInt(Stim300.GYRO + 3 * axis) >> Byte.SIZE)
                .toArray();
        int status = Byte.toUnsignedInt(frame.get(Stim300.GYRO_STATUS));
        if (status != 0) {
            readings.invalid(timeS((double) timing.count()), describe(status));
        } else if (integrated) {
            reportDifference(counts, readings);
        } else if (!Double.isNaN(timing.span())) {
            report(timing.count(), timing.span(), counts, readings);
        }
        previous = counts;
        previousValid = status == 0;
        previousCount = timing.count();
    }

    /** The integrated angle wraps at 24 bits, and its difference also covers any datagrams that were lost. */
    private void reportDifference(int[] counts, DecoderReadings readings) {
        int[] before = previous;
        double span = (double) (timing.count() - previousCount);
        double[] angles = Arrays.stream(counts)
                .mapToDouble(count -> count * setup.radiansPerCount(0))
                .toArray();
        int[] change = IntStream.range(0, 3)
                .map(axis -> before == null ? 0 : (counts[axis] - before[axis]) << Byte.SIZE >> Byte.SIZE)
                .toArray();
        boolean follows = before != null
                && previousValid
                && IntStream.range(0, 3).allMatch(axis -> before[axis] + change[axis] == counts[axis]);
        if (sums.hasRestarted(angles, follows ? timeS(span) : 0)) {
            readings.restarted("its integrated angle began again");
            readings.idle(timeS((double) timing.count()));
        } else if (before == null || !previousValid) {
            readings.idle(timeS((double) timing.count()));
        } else {
            report(timing.count(), span, change, readings);
        }
    }

    private void report(long count, double span, int[] counts, DecoderReadings readings) {
        double scale = setup.radiansPerCount(timeS(span));
        readings.turned(
                setup.unit() == Stim300.Unit.RATE,
                timeS((double) count),
                timeS(span),
                scale * counts[0],
                scale * counts[1],
                scale * counts[2]);
    }

    private static double timeS(double internalSamples) {
        return internalSamples / Stim300.INTERNAL_HZ;
    }

    private static String describe(int status) {
        return IntStream.range(0, STATUS_BITS.size())
                .filter(bit -> (status & (1 << (LOWEST_STATUS_BIT + bit))) != 0)
                .mapToObj(STATUS_BITS::get)
                .collect(Collectors.joining(
                        ", ", "", " (status " + HexFormat.of().toHexDigits((byte) status) + ")"))
                .strip();
    }

    @Override
    protected int frameLength(ByteBuffer bytes, int at) {
        return Stim300.measurementBytes(Byte.toUnsignedInt(bytes.get(at)));
    }

    @Override
    protected boolean beginsOtherMessage(byte value) {
        return OTHER_DATAGRAMS.contains(Byte.toUnsignedInt(value));
    }

    @Override
    protected boolean isSound(ByteBuffer bytes, int at, int length) {
        return bytes.getInt(at + length - Stim300.CRC_BYTES) == Stim300.crc(bytes, at, length);
    }

    @Override
    protected boolean isFiller(byte value) {
        return value == '\r' || value == '\n';
    }
}
