package org.hiprig.bench.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bench.internal.scenario.Span;
import org.hiprig.bench.internal.scenario.TimelineEntry;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Gate;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;

/** A scenario's timeline laid out in cycles. */
public final class Schedule {
    /** A fault starts or ends at the start of a cycle. */
    public record Change(long cycle, TimelineEntry entry, boolean starts) {}

    private final List<CommandRequest> commands = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    public Schedule(Scenario scenario) {
        for (Filter filter : BootLoad.running(scenario)) {
            long cycle = scenario.get(Keys.NARROW_AFTER).cycles(scenario.orbit());
            if (cycle < scenario.cycles()) {
                commands.add(new CommandRequest(Telecommand.SET_GATE, cycle, filter.ordinal(), Gate.NARROW.ordinal()));
            }
        }
        for (TimelineEntry entry : scenario.get(Keys.TIMELINE)) {
            for (long cycle : entry.cycles(scenario.orbit(), scenario.cycles())) {
                if (entry.action() instanceof TimelineEntry.Command command) {
                    commands.add(command.request().at(cycle));
                    continue;
                }
                changes.add(new Change(cycle, entry, true));
                Span lasting = entry.lasting();
                if (lasting != null) {
                    changes.add(new Change(cycle + lasting.cycles(scenario.orbit()), entry, false));
                }
            }
        }
        commands.sort(Comparator.comparingLong(CommandRequest::cycle));
        changes.sort(Comparator.comparingLong(Change::cycle));
    }

    /** Time-tagged, in the order of their cycles. */
    public List<CommandRequest> commands() {
        return commands;
    }

    /** In the order of their cycles. */
    public List<Change> faultChanges() {
        return changes;
    }
}
