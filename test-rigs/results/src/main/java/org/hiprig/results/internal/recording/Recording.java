package org.hiprig.results.internal.recording;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.EventKind;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.CycleOutputs;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** A recording that has been checked from end to end, and can be read any number of times. */
public final class Recording {
    private final Path file;
    private final String scenarioYaml;
    private final StoredLayout layout;
    private final Vec3 knownGyroDrift;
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
                scenarioYaml = Blocks.getText(start);
                layout = new StoredLayout(Blocks.getText(start));
                knownGyroDrift = new Vec3(start.getDouble(), start.getDouble(), start.getDouble());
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
                : Optional.of(file + " was cut after cycle " + (cycles - 1) + " (" + Clock.text(cycles - 1)
                        + "), at byte " + cutAtByte + "; all before is whole");
    }

    /** Its scenario, without the keys that name files or links. */
    public ScenarioBuilder scenario() {
        return ScenarioBuilder.ofRecorded(scenarioYaml, file);
    }

    /** How many of the patches that were loaded in cycle 0 made up the baseline. */
    int baselineLayers() {
        return Optional.ofNullable(YamlText.document(scenarioYaml, file.toString())
                        .map("the scenario")
                        .get("onboard"))
                .map(onboard -> onboard.map("onboard").get("baseline"))
                .map(layers -> layers.oneOrMore().size())
                .orElse(0);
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

    Vec3 knownGyroDrift() {
        return knownGyroDrift;
    }

    StoredLayout layout() {
        return layout;
    }

    /** Reads it from the start. */
    public Cursor open() {
        return new Cursor();
    }

    /** Shows an observer the whole run again. */
    public void play(RunObserver observer) {
        try (Cursor cursor = open()) {
            for (CycleRecord record = cursor.next(observer); record != null; record = cursor.next(observer)) {
                observer.exchanged(cursor.inputs, cursor.uplink, cursor.telemetry);
                observer.cycle(record);
            }
        }
    }

    /** A place in the recording. Its buffers hold the cycle that was last read. */
    public final class Cursor implements AutoCloseable {
        final SensorInputs inputs = new SensorInputs();
        final Packets uplink = Packets.forUplink();
        final Packets telemetry = new CycleOutputs().telemetry();

        private final BlockReader blocks = new BlockReader(file);
        private long cycle;

        private Cursor() {
            blocks.readSignature();
        }

        /** The next cycle, or null after the last. The events and device bytes before it go to {@code between}. */
        public @Nullable CycleRecord next(RunObserver between) {
            for (ByteBuffer block = cycle < cycles ? blocks.next() : null; block != null; block = blocks.next()) {
                ByteBuffer bytes = block;
                if (blocks.type() == Blocks.CYCLE) {
                    return parsed(() -> cycle(bytes));
                } else if (blocks.type() == Blocks.EVENT) {
                    between.event(parsed(() -> event(bytes)));
                } else if (blocks.type() == Blocks.COUNTS) {
                    between.counts(counts(bytes));
                } else if (blocks.type() == Blocks.DEVICE_BYTES && bytes.remaining() > Double.BYTES) {
                    int first = Byte.toUnsignedInt(bytes.get());
                    int unit = first >= Blocks.GYRO_UNIT ? first - Blocks.GYRO_UNIT : 0;
                    int mask = unit > 0 ? 1 << Device.GYROS.ordinal() : first;
                    between.deviceBytes(
                            Arrays.stream(Device.values())
                                    .filter(device -> (mask & (1 << device.ordinal())) != 0)
                                    .collect(Collectors.toSet()),
                            unit,
                            bytes.getDouble(),
                            Blocks.getBytes(bytes, bytes.remaining()));
                }
            }
            return null;
        }

        private CycleRecord cycle(ByteBuffer bytes) {
            if (Integer.toUnsignedLong(bytes.getInt()) != cycle) {
                throw blocks.damaged("cycle " + cycle + " is missing");
            }
            CycleCodec.getInputs(bytes, inputs);
            CycleCodec.getPackets(bytes, uplink);
            CycleCodec.getPackets(bytes, telemetry);
            return CycleCodec.getTruth(bytes, cycle++, layout.decode(telemetry));
        }

        private CountsSample counts(ByteBuffer bytes) {
            int samples = bytes.remaining() / (2 * Short.BYTES);
            CountsSample counts = new CountsSample(cycle, new int[samples], new int[samples]);
            for (int i = 0; i < samples; i++) {
                counts.bt()[i] = Short.toUnsignedInt(bytes.getShort());
                counts.vt()[i] = Short.toUnsignedInt(bytes.getShort());
            }
            return counts;
        }

        private RunEvent event(ByteBuffer bytes) {
            long at = Integer.toUnsignedLong(bytes.getInt());
            RunEvent.Level level = RunEvent.Level.values()[bytes.get()];
            EventKind.Source source =
                    EventKind.Source.valueOf(Blocks.getText(bytes).toUpperCase(Locale.ROOT));
            return new RunEvent(at, EventKind.stored(source, Blocks.getText(bytes)), level, Blocks.getText(bytes));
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
