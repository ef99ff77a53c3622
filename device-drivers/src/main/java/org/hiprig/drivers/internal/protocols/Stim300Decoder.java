package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.Readings;
import org.hiprig.drivers.internal.FrameScanner;
import org.jspecify.annotations.Nullable;

/** Finds STIM300 datagrams, which have no sync word, by identifier, length and CRC. */
final class Stim300Decoder extends FrameScanner implements Protocol.Decoder {
    private static final List<String> STATUS_BITS =
            List.of("channel error", "overload", "outside operating conditions", "starting up", "integrity error");
    private static final int LOWEST_STATUS_BIT = 3;
    private static final int SLOWEST_STEP = 16;
    /** Part number, serial number, configuration, trim and errors. */
    private static final Set<Integer> OTHER_DATAGRAMS =
            Set.of(0xB1, 0xB3, 0xB5, 0xB7, 0xBC, 0xBD, 0xD1, 0xD2, 0xBE, 0xBF);

    private final Stim300.Setup setup;
    private final FrameCounter counter = new FrameCounter(256);
    /** Internal samples to a datagram; 0 until the counter has shown it. */
    private int period;

    private int @Nullable [] previous;
    private boolean previousValid;
    private long previousCount;

    Stim300Decoder(Stim300.Setup setup) {
        this.setup = setup;
        period = Double.isNaN(setup.rateHz()) ? 0 : (int) (Stim300.INTERNAL_HZ / setup.rateHz());
    }

    @Override
    public void decode(ByteBuffer bytes, Readings readings) {
        scan(bytes, frame -> take(frame, readings), readings::corrupt);
    }

    private void take(ByteBuffer frame, Readings readings) {
        int step = counter.advance(Byte.toUnsignedInt(frame.get(frame.limit() - Stim300.TAIL_BYTES)));
        if (step == 0) {
            return;
        }
        if (step > 0) {
            learnPeriod(step, readings);
            readings.lost(Math.max(0, step / period - 1));
        }
        int[] counts = IntStream.range(0, 3)
                .map(axis -> frame.getInt(Stim300.GYRO + 3 * axis) >> Byte.SIZE)
                .toArray();
        int status = Byte.toUnsignedInt(frame.get(Stim300.GYRO_STATUS));
        if (status != 0) {
            readings.invalid(timeS(counter.count()), describe(status));
        } else if (setup.unit() == Stim300.Unit.INTEGRATED) {
            reportDifference(counts, readings);
        } else if (period > 0) {
            report(counter.count(), period, counts, readings);
        }
        previous = counts;
        previousValid = status == 0;
        previousCount = counter.count();
    }

    /** The period is the largest power of two that divides every step. The first datagram has to wait for it. */
    private void learnPeriod(int step, Readings readings) {
        boolean first = period == 0;
        if (Double.isNaN(setup.rateHz())) {
            period = Math.min(first ? SLOWEST_STEP : period, Integer.lowestOneBit(step));
        }
        if (first && previous != null && previousValid && setup.unit() != Stim300.Unit.INTEGRATED) {
            report(previousCount, period, previous, readings);
        }
    }

    /** The integrated angle wraps at 24 bits, and its difference also covers any datagrams that were lost. */
    private void reportDifference(int[] counts, Readings readings) {
        int[] before = previous;
        if (before == null || !previousValid) {
            readings.idle(timeS(counter.count()));
        } else {
            int[] change = IntStream.range(0, 3)
                    .map(axis -> (counts[axis] - before[axis]) << Byte.SIZE >> Byte.SIZE)
                    .toArray();
            report(counter.count(), counter.count() - previousCount, change, readings);
        }
    }

    private void report(long count, long span, int[] counts, Readings readings) {
        double scale = setup.radiansPerCount(timeS(span));
        readings.rotation(timeS(count), timeS(span), scale * counts[0], scale * counts[1], scale * counts[2]);
    }

    private static double timeS(long internalSamples) {
        return (double) internalSamples / Stim300.INTERNAL_HZ;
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
