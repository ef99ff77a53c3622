package org.hiprig.results.internal.recording;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** Writes a recording as the run goes. It only ever appends. */
public final class Recorder implements RunObserver, Closeable {
    private static final int BUFFER_BYTES = 1 << 20;
    /** More than the largest block of a cycle or of a device's bytes. */
    private static final int ROOM_BYTES = 1 << 18;

    private static final long SYNC_MS = 400;

    private final FileChannel file;
    private final @Nullable ScheduledExecutorService syncer;
    private final ByteBuffer bytes;
    private final ByteBuffer exchange = ByteBuffer.allocate(ROOM_BYTES);
    private int blockStart;
    private long cycle;

    /** If {@code eager}, every block goes to the system at once, and from there to the disk within a second. */
    public Recorder(Path path, Scenario scenario, Vec3 knownGyroDrift, boolean eager) {
        String yaml = scenario.toYaml();
        bytes = ByteBuffer.allocate(BUFFER_BYTES + 3 * yaml.length());
        try {
            file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        syncer = eager ? startSyncing(file) : null;
        bytes.put(Blocks.SIGNATURE).putShort((short) Blocks.VERSION);
        begin();
        Blocks.putText(bytes, yaml);
        Blocks.putText(bytes, StoredLayout.current());
        bytes.putDouble(knownGyroDrift.x()).putDouble(knownGyroDrift.y()).putDouble(knownGyroDrift.z());
        end(Blocks.START);
        flush();
    }

    /** Waiting for the disk could make a cycle late, so another thread does it. */
    @SuppressWarnings("FutureReturnValueIgnored") // A disk that fails here fails the next write too.
    private static ScheduledExecutorService startSyncing(FileChannel file) {
        ScheduledExecutorService syncer = Executors.newSingleThreadScheduledExecutor();
        syncer.scheduleWithFixedDelay(
                () -> {
                    try {
                        file.force(false);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                SYNC_MS,
                SYNC_MS,
                TimeUnit.MILLISECONDS);
        return syncer;
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        exchange.clear();
        CycleCodec.putInputs(exchange, inputs);
        CycleCodec.putPackets(exchange, uplink);
        CycleCodec.putPackets(exchange, telemetry);
    }

    @Override
    public void cycle(CycleRecord record) {
        begin();
        bytes.putInt((int) cycle++).put(exchange.flip());
        CycleCodec.putTruth(bytes, record);
        end(Blocks.CYCLE);
    }

    /** Only the events that cannot be found again in the cycles. */
    @Override
    public void event(RunEvent event) {
        if (!event.source().isInCycles()) {
            begin();
            bytes.putInt((int) event.cycle()).put((byte) event.level().ordinal());
            Stream.of(Field.label(event.source()), event.name(), event.detail())
                    .forEach(text -> Blocks.putText(bytes, text.substring(0, Math.min(text.length(), 4000))));
            end(Blocks.EVENT);
        }
    }

    @Override
    public void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] received) {
        begin();
        bytes.put((byte)
                        (unit > 0
                                ? Blocks.GYRO_UNIT | unit
                                : devices.stream()
                                        .mapToInt(device -> 1 << device.ordinal())
                                        .sum()))
                .putDouble(timeS)
                .put(received);
        end(Blocks.DEVICE_BYTES);
    }

    @Override
    public void counts(CountsSample counts) {
        begin();
        for (int i = 0; i < counts.vt().length; i++) {
            bytes.putShort((short) counts.bt()[i]).putShort((short) counts.vt()[i]);
        }
        end(Blocks.COUNTS);
    }

    /** Marks the recording as whole. One that is closed without this reads as cut short. */
    public void finish() {
        begin();
        end(Blocks.END);
    }

    private void begin() {
        blockStart = bytes.position();
        bytes.position(blockStart + Blocks.HEAD_BYTES);
    }

    private void end(int type) {
        int payload = blockStart + Blocks.HEAD_BYTES;
        int length = bytes.position() - payload;
        bytes.put(blockStart, (byte) type).putInt(blockStart + 1, length);
        bytes.putInt(
                payload - Blocks.CRC_BYTES,
                Blocks.crc(bytes.array(), blockStart, Blocks.HEAD_BYTES - Blocks.CRC_BYTES));
        bytes.putInt(Blocks.crc(bytes.array(), payload, length));
        if (syncer != null || bytes.remaining() < ROOM_BYTES) {
            flush();
        }
    }

    private void flush() {
        bytes.flip();
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            bytes.compact();
        }
    }

    @Override
    public void close() {
        if (syncer != null) {
            syncer.shutdown();
        }
        try (FileChannel closing = file) {
            flush();
            if (syncer != null) {
                closing.force(false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
