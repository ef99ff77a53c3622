package org.hiprig.results.internal.recording;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.flight.StoredBytes;
import org.jspecify.annotations.Nullable;

/** Writes a recording as the run goes. It only ever appends. */
public final class Recorder implements RunObserver, Closeable {
    private static final int BUFFER_BYTES = 1 << 20;
    /** More than the largest block of a cycle or of an attachment. */
    private static final int ROOM_BYTES = 1 << 18;

    private static final long SYNC_MS = 400;

    private final FileChannel file;
    private final @Nullable ScheduledExecutorService syncer;
    private final ByteBuffer bytes;

    private int blockStart;
    private long cycle;

    /** If {@code eager}, every block goes to the system at once, and from there to the disk within a second. */
    public Recorder(Path path, Scenario scenario, Flight flight, boolean eager) {
        String yaml = ScenarioText.ofRecording(scenario);
        bytes = ByteBuffer.allocate(BUFFER_BYTES + 3 * yaml.length());
        try {
            file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        syncer = eager ? startSyncing(file) : null;
        bytes.put(Blocks.SIGNATURE).putShort((short) Blocks.VERSION);
        begin();
        StoredBytes.putText(bytes, yaml);
        flight.writeHeader(bytes);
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
    public void cycle(CycleData data) {
        begin();
        bytes.putInt((int) cycle++);
        data.write(bytes);
        end(Blocks.CYCLE);
    }

    /** Only the events that cannot be found again in the cycles. */
    @Override
    public void event(RunEvent event) {
        if (!event.source().isInCycles()) {
            begin();
            bytes.putInt((int) event.cycle()).put((byte) event.level().ordinal());
            Stream.of(Field.label(event.source()), event.name(), event.detail())
                    .forEach(text -> StoredBytes.putText(bytes, text.substring(0, Math.min(text.length(), 4000))));
            end(Blocks.EVENT);
        }
    }

    @Override
    public void attachment(Attachment attachment) {
        begin();
        attachment.write(bytes);
        end(attachment.blockType());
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
