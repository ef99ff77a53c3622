package org.hiprig.loop.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hiprig.ground.internal.GroundStation;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Gate;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.TimelineEntry;

/** A scenario's timeline laid out in cycles. */
public final class Schedule {
    /** A fault or a ground action starts at the start of a cycle, or a fault that began at {@code began} ends. */
    public record Change(long cycle, long began, TimelineEntry entry, boolean starts) {}

    /** The longest ground delay, with room to spare. */
    private static final long DELAY_CYCLES = 600;

    private final List<CommandRequest> commands = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** It reaches as far past the end as the ground looks ahead, so that a run's length never shapes its beginning. */
    public Schedule(Scenario scenario) {
        long horizon = scenario.cycles() + GroundStation.LOOK_AHEAD_CYCLES + DELAY_CYCLES;
        if (scenario.get(SkyKeys.PHASE_KNOWN)) {
            BootLoad.running(scenario).forEach(filter -> commands.add(narrowGate(scenario, filter)));
        }
        for (Occurrence occurrence : Occurrence.before(horizon, scenario)) {
            if (!occurrence.lapses(scenario)) {
                add(occurrence, scenario);
            }
        }
        commands.sort(Comparator.comparingLong(CommandRequest::cycle));
        changes.sort(Comparator.comparingLong(Change::cycle));
    }

    private void add(Occurrence occurrence, Scenario scenario) {
        TimelineEntry entry = occurrence.entry();
        long cycle = occurrence.cycle();
        if (entry.action() instanceof TimelineEntry.Command command) {
            commands.add(command.request().at(cycle));
        } else if (entry.action() instanceof TimelineEntry.Uplink uplink) {
            add(uplink, cycle, scenario);
        } else {
            changes.add(new Change(cycle, cycle, entry, true));
            Span lasting = entry.lasting();
            if (lasting != null) {
                long end = occurrence.countsFrom(scenario) + lasting.cycles(scenario.orbit());
                changes.add(new Change(end, cycle, entry.ending(), false));
            }
        }
    }

    private void add(TimelineEntry.Uplink uplink, long start, Scenario scenario) {
        Span monitorFor = uplink.monitorFor();
        // A tag of 0 would mean "at once".
        long cycle = Math.max(1, start);
        for (CommandRequest command : uplink.patch().uplink(monitorFor != null)) {
            commands.add(command.at(cycle++));
        }
        if (monitorFor != null) {
            commands.add(uplink.patch().image().activation(false).at(cycle + monitorFor.cycles(scenario.orbit())));
        }
        for (Filter filter : uplink.patch().estimator().stream().toList()) {
            commands.add(narrowGate(scenario, filter)
                    .at(cycle + narrowGate(scenario, filter).cycle()));
        }
    }

    /** The command that ends a filter's first minutes in the extended gate. */
    public static CommandRequest narrowGate(Scenario scenario, Filter filter) {
        return new CommandRequest(
                Telecommand.SET_GATE,
                scenario.get(GroundKeys.NARROW_AFTER).cycles(scenario.orbit()),
                filter.ordinal(),
                Gate.NARROW.ordinal());
    }

    /** Time-tagged, in the order of their cycles. */
    public List<CommandRequest> commands() {
        return commands;
    }

    /** In the order of their cycles. */
    public List<Change> changes() {
        return changes;
    }
}
