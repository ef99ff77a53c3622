package org.hiprig.hipparcos.internal.report;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.vehicle.internal.report.RunTable;

/** Writes the transits and, if the spy store is dumped, its records. A file is made with its first row. */
final class PacketTables implements FlightObserver, RunTable {
    private final Path folder;
    private final boolean withTransits;
    private final Map<TelemetryType, CsvFile> packets = new EnumMap<>(TelemetryType.class);

    PacketTables(Path folder, boolean withTransits) {
        this.folder = folder;
        this.withTransits = withTransits;
    }

    @Override
    public void cycle(CycleRecord record) {
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.TRANSIT && withTransits) {
                write(packet, RunFolder.TRANSITS);
            } else if (packet.type() == TelemetryType.SPY) {
                write(packet, RunFolder.SPY);
            }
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

    private static List<String> names(TelemetryType type) {
        return type.fields().stream().map(Field::name).toList();
    }

    @Override
    public void flush() {
        packets.values().forEach(CsvFile::flush);
    }

    @Override
    public void close() {
        packets.values().forEach(CsvFile::close);
    }
}
