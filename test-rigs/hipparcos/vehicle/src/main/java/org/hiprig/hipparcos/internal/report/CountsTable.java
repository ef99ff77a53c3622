package org.hiprig.hipparcos.internal.report;

import java.nio.file.Path;
import java.util.List;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.vehicle.internal.report.RunTable;

/** Writes the star mapper's raw counts as counts.csv. */
final class CountsTable implements FlightObserver, RunTable {
    private final CsvFile file;

    CountsTable(Path folder) {
        file = CsvFile.create(folder.resolve(RunFolder.COUNTS), List.of("t_s", "bt", "vt"));
    }

    @Override
    public void counts(CountsSample counts) {
        for (int i = 0; i < counts.vt().length; i++) {
            file.number(Math.rint(1e6 * (counts.startS() + i / 600.0)) / 1e6)
                    .whole(counts.bt()[i])
                    .whole(counts.vt()[i])
                    .endRow();
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
