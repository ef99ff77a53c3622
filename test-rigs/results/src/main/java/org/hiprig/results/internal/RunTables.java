package org.hiprig.results.internal;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.RunTable;

/** Writes a run's CSV files as it goes: the channels, the events, and any tables of the vehicle's own. */
public final class RunTables implements RunObserver, Closeable {
    private final Period period;
    private final Field[] fields;
    private final boolean eager;
    private final long everyCycles;
    private final CsvFile telemetry;
    private final CsvFile events;
    private final List<RunTable> own;

    /** If {@code eager}, each cycle's rows go out at once, for whoever follows the files. */
    public RunTables(Path folder, Scenario scenario, boolean eager) {
        this(
                folder,
                scenario,
                eager,
                Vehicle.of(scenario).presentation(scenario).openTables(folder));
    }

    /** The same with other tables than the vehicle's. */
    public RunTables(Path folder, Scenario scenario, boolean eager, List<RunTable> own) {
        this.eager = eager;
        this.own = own;
        period = scenario.period();
        everyCycles = Math.max(1, scenario.get(OutputKeys.TELEMETRY_EVERY).cycles(scenario.units()));
        fields = scenario.dictionary().channels().stream().map(Channel::field).toArray(Field[]::new);
        telemetry = CsvFile.create(
                folder.resolve(RunFolder.TELEMETRY),
                Stream.concat(Stream.of("cycle", "t_s"), Stream.of(fields).map(Field::name))
                        .toList());
        events = CsvFile.create(
                folder.resolve(RunFolder.EVENTS), List.of("cycle", "t_s", "source", "event", "level", "detail"));
    }

    @Override
    public void cycle(CycleData cycle) {
        if (cycle.cycle() % everyCycles == 0) {
            double[] values = cycle.channels();
            telemetry.whole(cycle.cycle()).number(period.startS(cycle.cycle()));
            for (int channel = 0; channel < fields.length; channel++) {
                telemetry.field(fields[channel], values[channel]);
            }
            telemetry.endRow();
        }
        for (RunTable table : own) {
            table.cycle(cycle);
        }
        if (eager) {
            telemetry.flush();
            events.flush();
            own.forEach(RunTable::flush);
        }
    }

    @Override
    public void attachment(Attachment attachment) {
        own.forEach(table -> table.attachment(attachment));
    }

    @Override
    public void event(RunEvent event) {
        events.whole(event.cycle())
                .number(period.startS(event.cycle()))
                .text(Field.label(event.source()))
                .text(event.name())
                .text(Field.label(event.level()))
                .text(event.detail())
                .endRow();
    }

    @Override
    public void close() {
        telemetry.close();
        events.close();
        own.forEach(RunTable::close);
    }
}
