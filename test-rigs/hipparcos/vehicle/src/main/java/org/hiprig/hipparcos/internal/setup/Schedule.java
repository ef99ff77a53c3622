package org.hiprig.hipparcos.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hiprig.hipparcos.internal.ground.GroundStation;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.TimelineEntry;

/** A scenario's timeline laid out in cycles. */
public final class Schedule {

    /** The longest ground delay, with room to spare. */
    private static final long DELAY_CYCLES = 600;

    private final List<CommandRequest> commands = new ArrayList<>();
    private final List<Occurrence> ofWorld = new ArrayList<>();

    /** It reaches as far past the end as the ground looks ahead, so that a run's length never shapes its beginning. */
    public Schedule(Scenario scenario) {
        long horizon = scenario.cycles() + GroundStation.LOOK_AHEAD_CYCLES + DELAY_CYCLES;
        if (scenario.get(SkyKeys.PHASE_KNOWN)) {
            BootLoad.running(scenario).forEach(filter -> commands.add(narrowGate(scenario, filter)));
        }
        for (Occurrence occurrence : Parts.of(scenario).occurrences(horizon, scenario)) {
            if (!occurrence.lapses()) {
                add(occurrence, scenario);
            }
        }
        commands.sort(Comparator.comparingLong(CommandRequest::cycle));
    }

    private void add(Occurrence occurrence, Scenario scenario) {
        TimelineEntry entry = occurrence.entry();
        long cycle = occurrence.cycle();
        if (entry.action() instanceof Actions.Command command) {
            commands.add(command.request().at(cycle));
        } else if (entry.action() instanceof Actions.Uplink uplink) {
            add(uplink, cycle, scenario);
        } else {
            ofWorld.add(occurrence);
        }
    }

    private void add(Actions.Uplink uplink, long start, Scenario scenario) {
        Span monitorFor = uplink.monitorFor();
        // A tag of 0 would mean "at once".
        long cycle = Math.max(1, start);
        for (CommandRequest command : uplink.patch().uplink(monitorFor != null)) {
            commands.add(command.at(cycle++));
        }
        if (monitorFor != null) {
            commands.add(uplink.patch().image().activation(false).at(cycle + monitorFor.cycles(scenario.units())));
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
                scenario.get(GroundKeys.NARROW_AFTER).cycles(scenario.units()),
                filter.ordinal(),
                Gate.NARROW.ordinal());
    }

    /** Time-tagged, in the order of their cycles. */
    public List<CommandRequest> commands() {
        return commands;
    }

    /** The faults, and what the ground is to do by itself. */
    public List<Occurrence> ofWorld() {
        return ofWorld;
    }
}
