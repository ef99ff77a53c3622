package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.described.internal.units.UnitFault;
import org.hiprig.described.internal.units.UnitKind;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Finds the faults of a timeline that began and changed nothing. A run that passes with one has not shown that it can be survived. */
final class IdleFaults {
    private final Set<String> begun = new HashSet<>();
    private final Set<String> acted = new HashSet<>();

    void event(RunEvent event) {
        if (event.is(BenchEvent.FAULT_START)) {
            begun.add(event.detail());
        } else if (event.is(DescribedEvent.FAULT_ACTS)) {
            acted.add(event.detail());
        }
    }

    /** For the scenario that was in force at the end. */
    List<Shortfall> shortfalls(Scenario scenario) {
        List<Shortfall> idle = new ArrayList<>();
        int number = 0;
        for (TimelineEntry entry : scenario.get(TimelineKeys.TIMELINE)) {
            number++;
            if (entry.action() instanceof UnitFault fault && begun.contains(entry.text())) {
                String what = "timeline entry " + number + " (" + entry.text() + ") had no effect";
                whyIdle(fault, scenario).ifPresent(why -> idle.add(new Shortfall(Shortfall.Kind.TIMELINE, what, why)));
            }
        }
        return idle;
    }

    private Optional<String> whyIdle(UnitFault fault, Scenario scenario) {
        UnitKind kind = scenario.get(VehicleKeys.UNITS).stream()
                .filter(unit -> unit.name().equals(fault.unit()))
                .findFirst()
                .orElseThrow()
                .kind();
        if (kind.name().equals("gnss")) {
            return Optional.of("the built-in software does not read a gnss");
        } else if (acted.contains(fault.words())) {
            return Optional.empty();
        }
        return Optional.of(
                kind.signals().stream().anyMatch(Signal::written)
                        ? "while it held, " + fault.unit()
                                + " did what a sound one would have done. Let it hold while that unit is in use"
                        : "while it held, " + fault.unit()
                                + " gave what a sound one would have given. Let it hold for longer, or while that unit is valid");
    }
}
