package org.hiprig.results.internal.score;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Finds the timeline entries that did not happen, for a vehicle that does not watch its own. */
final class MissedEntries {
    private final Set<String> started = new HashSet<>();

    void event(RunEvent event) {
        if (event.is(BenchEvent.FAULT_START)) {
            started.add(event.detail());
        }
    }

    /** For a run that flew so many cycles. */
    List<Shortfall> after(long cycles, Scenario scenario) {
        Scenario last = scenario.inForceAt(cycles);
        Set<Integer> due = Occurrence.before(cycles, last).stream()
                .filter(occurrence -> !occurrence.lapses())
                .map(Occurrence::number)
                .collect(Collectors.toSet());
        List<Shortfall> missed = new ArrayList<>();
        int number = 0;
        for (TimelineEntry entry : last.get(TimelineKeys.TIMELINE)) {
            boolean wasDue = due.contains(++number);
            if (!wasDue || (entry.action().isFault() && !started.contains(entry.text()))) {
                missed.add(new Shortfall(
                        Shortfall.Kind.TIMELINE,
                        "timeline entry " + number + " (" + entry.text() + ") did not happen",
                        wasDue
                                ? last.kind().name() + " did not start it"
                                : "its time does not lie in the run, which ended at "
                                        + last.period().clock(cycles)));
            }
        }
        return missed;
    }
}
