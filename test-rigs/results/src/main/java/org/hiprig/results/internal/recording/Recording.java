package org.hiprig.results.internal.recording;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.flight.StoredBytes;
import org.jspecify.annotations.Nullable;

/** A recording that has been checked from end to end, and can be read any number of times. */
public final class Recording {
    private final Path file;
    private final String scenarioYaml;
    private final Scenario recorded;
    private final ByteBuffer header;

    private long cycles;
    private long cutAtByte = -1;

    /** From a run's folder or the file itself. */
    public Recording(Path folderOrFile) {
        file = Files.isDirectory(folderOrFile) ? folderOrFile.resolve(RunFolder.RECORDING) : folderOrFile;
        if (Files.isDirectory(folderOrFile) && !Files.exists(file)) {
            throw Place.of(folderOrFile)
                    .error(
                            "the folder has no " + RunFolder.RECORDING,
                            "Fly the run again without --summary-only, and with output.recording on");
        }
        try (BlockReader blocks = new BlockReader(file)) {
            blocks.readSignature();
            ByteBuffer start = blocks.next();
            if (start == null || blocks.type() != Blocks.START) {
                throw noCycle();
            }
            try {
                scenarioYaml = StoredBytes.getText(start);
                header = start.slice();
                recorded = scenario().build();
                Objects.requireNonNull(playback());
            } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
                throw blocks.damaged("the content makes no sense");
            }
            count(blocks);
        }
    }

    private void count(BlockReader blocks) {
        boolean ended = false;
        while (!ended && blocks.next() != null) {
            cycles += blocks.type() == Blocks.CYCLE ? 1 : 0;
            ended = blocks.type() == Blocks.END;
        }
        cutAtByte = ended ? -1 : blocks.blockOffset();
        if (cycles == 0) {
            throw noCycle();
        }
    }

    private InputException noCycle() {
        return Place.of(file).error("the recording was cut before its first cycle", "Fly the run again");
    }

    public Path file() {
        return file;
    }

    /** The whole cycles in it. */
    public long cycles() {
        return cycles;
    }

    /** Says where it was cut, if it was. */
    public Optional<String> cut() {
        return cutAtByte < 0
                ? Optional.empty()
                : Optional.of(file + " was cut after cycle " + (cycles - 1) + " ("
                        + recorded.period().clock(cycles - 1) + "), at byte " + cutAtByte + "; all before is whole");
    }

    /** Its scenario, without the keys that name files or links. */
    public ScenarioBuilder scenario() {
        return ScenarioBuilder.ofRecorded(scenarioYaml, file);
    }

    /** The recorded scenario, with its keys checked. */
    public Scenario recorded() {
        return recorded;
    }

    /** What its scenario's key {@code software} said; empty if it was not given. */
    public Optional<Node> software() {
        return Optional.ofNullable(YamlText.document(scenarioYaml, file.toString())
                        .map("the scenario")
                        .get(RunKeys.SOFTWARE.path()))
                .filter(node -> !node.isNull());
    }

    /** Its scenario as it was written. */
    public String scenarioYaml() {
        return scenarioYaml;
    }

    private Playback playback() {
        return Vehicle.of(recorded).playback(recorded, scenarioYaml, header.duplicate());
    }

    /** Reads it from the start. */
    public Cursor open() {
        return new Cursor();
    }

    /** Shows an observer the whole run again. */
    public void play(RunObserver observer) {
        try (Cursor cursor = open()) {
            for (CycleData cycle = cursor.next(observer); cycle != null; cycle = cursor.next(observer)) {
                observer.cycle(cycle);
            }
        }
    }

    /** A place in the recording. Its buffers hold the cycle that was last read. */
    public final class Cursor implements AutoCloseable {
        final Playback playback = playback();

        private final BlockReader blocks = new BlockReader(file);
        private long cycle;

        private Cursor() {
            blocks.readSignature();
        }

        /** The next cycle, or null after the last. The events and attachments before it go to {@code between}. */
        public @Nullable CycleData next(RunObserver between) {
            for (ByteBuffer block = cycle < cycles ? blocks.next() : null; block != null; block = blocks.next()) {
                ByteBuffer bytes = block;
                if (blocks.type() == Blocks.CYCLE) {
                    return parsed(() -> cycle(bytes));
                } else if (blocks.type() == Blocks.EVENT) {
                    between.event(parsed(() -> event(bytes)));
                } else {
                    parsed(() -> playback.attachment(blocks.type(), cycle, bytes))
                            .ifPresent(between::attachment);
                }
            }
            return null;
        }

        private CycleData cycle(ByteBuffer bytes) {
            if (Integer.toUnsignedLong(bytes.getInt()) != cycle) {
                throw blocks.damaged("cycle " + cycle + " is missing");
            }
            return playback.read(cycle++, bytes);
        }

        private RunEvent event(ByteBuffer bytes) {
            long at = Integer.toUnsignedLong(bytes.getInt());
            RunEvent.Level level = RunEvent.Level.values()[bytes.get()];
            EventKind.Source source =
                    EventKind.Source.valueOf(StoredBytes.getText(bytes).toUpperCase(Locale.ROOT));
            return new RunEvent(
                    at,
                    EventKind.stored(
                            source,
                            StoredBytes.getText(bytes),
                            Vehicle.of(recorded).storedEvents()),
                    level,
                    StoredBytes.getText(bytes));
        }

        private <T> T parsed(Supplier<T> parser) {
            try {
                return parser.get();
            } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
                throw blocks.damaged("the content makes no sense");
            }
        }

        @Override
        public void close() {
            blocks.close();
        }
    }
}
