package org.hiprig.results.internal;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.results.internal.files.CsvFile;
import org.hiprig.results.internal.files.RunFolder;

/** Writes a run's CSV files as it goes: telemetry, events, transits and, if the spy store is dumped, that. */
public final class RunTables implements RunObserver, Closeable {
    private static final Housekeeping[] HOUSEKEEPING = Housekeeping.values();

    private final Path folder;
    private final boolean eager;
    private final long everyCycles;
    private final CsvFile telemetry;
    private final CsvFile events;
    private final Map<TelemetryType, CsvFile> packets = new EnumMap<>(TelemetryType.class);

    /** If {@code eager}, each cycle's rows go out at once, for whoever follows the files. */
    public RunTables(Path folder, boolean eager, long everyCycles) {
        this.everyCycles = Math.max(1, everyCycles);
        this.eager = eager;
        this.folder = folder;
        List<String> header = new ArrayList<>(List.of("cycle", "t_s"));
        TruthColumn.ALL.forEach(column -> header.add(column.name()));
        header.add("ground_cover");
        header.addAll(names(TelemetryType.HOUSEKEEPING));
        telemetry = CsvFile.create(folder.resolve(RunFolder.TELEMETRY), header);
        events = CsvFile.create(
                folder.resolve(RunFolder.EVENTS), List.of("cycle", "t_s", "source", "event", "level", "detail"));
    }

    private void writeRow(CycleRecord record) {
        telemetry.whole(record.cycle()).number(record.timeS());
        for (TruthColumn column : TruthColumn.ALL) {
            if (column.precise()) {
                telemetry.number(column.value().applyAsDouble(record));
            } else {
                telemetry.shortNumber(column.value().applyAsDouble(record));
            }
        }
        telemetry.whole(record.covered() ? 1 : 0);
        for (Housekeeping field : HOUSEKEEPING) {
            telemetry.field(field.field(), record.get(field));
        }
        telemetry.endRow();
    }

    @Override
    public void cycle(CycleRecord record) {
        if (record.cycle() % everyCycles == 0) {
            writeRow(record);
        }
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.TRANSIT && everyCycles == 1) {
                write(packet, RunFolder.TRANSITS);
            } else if (packet.type() == TelemetryType.SPY) {
                write(packet, RunFolder.SPY);
            }
        }
        if (eager) {
            Stream.concat(Stream.of(telemetry, events), packets.values().stream())
                    .forEach(CsvFile::flush);
        }
    }

    private void write(TelemetryPacket packet, String name) {
        CsvFile file =
                packets.computeIfAbsent(packet.type(), type -> CsvFile.create(folder.resolve(name), names(type)));
        for (int i = 0; i < packet.values().length; i++) {
            file.field(packet.type().fields().get(i), packet.values()[i]);
        }
        file.endRow();
    }

    @Override
    public void event(RunEvent event) {
        events.whole(event.cycle())
                .number(Cycle.startS(event.cycle()))
                .text(Field.label(event.source()))
                .text(event.name())
                .text(Field.label(event.level()))
                .text(event.detail())
                .endRow();
    }

    private static List<String> names(TelemetryType type) {
        return type.fields().stream().map(Field::name).toList();
    }

    @Override
    public void close() {
        telemetry.close();
        events.close();
        packets.values().forEach(CsvFile::close);
    }
}
