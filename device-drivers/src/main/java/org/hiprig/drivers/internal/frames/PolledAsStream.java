package org.hiprig.drivers.internal.frames;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** Presents the gyro answers of the hiprig protocol as a stream, so that a probe can judge a device that speaks it. */
public final class PolledAsStream implements BuiltInDecoder {
    private static final double MICROARCSEC = Cycle.ARCSEC / 1e6;

    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final Deque<String> restarts = new ArrayDeque<>();
    private final PolledGyros gyros = new PolledGyros(Double.POSITIVE_INFINITY, Suspects.REPORT, (finding, text) -> {
        if (finding == Finding.RESTART) {
            restarts.add(text);
        }
    });
    private long newestCycle = -1;
    private @Nullable GyroSample last;

    @Override
    public void read(ByteBuffer bytes, DecoderReadings readings) {
        byte[] all = new byte[bytes.remaining()];
        bytes.get(all);
        long corrupt = counts.corrupt();
        long lost = counts.lost();
        reader.read(all, message -> report(message, readings));
        LongStream.range(corrupt, counts.corrupt()).forEach(frame -> readings.corrupt());
        readings.lost((int) (counts.lost() - lost));
    }

    private void report(Message message, DecoderReadings readings) {
        double timeS = Cycle.startS(message.cycle());
        GyroSample before = last;
        if (!(message instanceof GyroSample raw) || raw.cycle() <= newestCycle) {
            readings.idle(timeS);
            return;
        }
        newestCycle = raw.cycle();
        GyroSample sample = gyros.checked(raw, reader.gyroSequence());
        while (!restarts.isEmpty()) {
            readings.restarted(restarts.remove());
        }
        last = sample.valid() == GyroSample.ALL_VALID ? sample : null;
        if (last == null) {
            readings.invalid(timeS, "not every gyro is valid");
        } else if (before == null) {
            readings.idle(timeS);
        } else {
            IntToDoubleFunction turned =
                    gyro -> (double) (sample.microarcsec()[gyro] - before.microarcsec()[gyro]) * MICROARCSEC;
            readings.rotation(
                    timeS,
                    timeS - Cycle.startS(before.cycle()),
                    turned.applyAsDouble(0),
                    (turned.applyAsDouble(1) - turned.applyAsDouble(2)) / Math.sqrt(3),
                    turned.applyAsDouble(4));
        }
    }
}
