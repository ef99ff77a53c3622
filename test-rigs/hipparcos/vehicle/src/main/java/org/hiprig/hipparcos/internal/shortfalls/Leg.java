package org.hiprig.hipparcos.internal.shortfalls;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Resumption;
import org.hiprig.scenario.internal.Scenario;

/** The part of a run in which one set of keys holds: from the start or a checkpoint, to before the next or the end. */
record Leg(Scenario scenario, long from, long to) {
    static List<Leg> of(Scenario run) {
        List<Leg> legs = new ArrayList<>();
        long from = 0;
        for (Resumption checkpoint : run.resumptions()) {
            legs.add(new Leg(run.inForceAt(from), from, checkpoint.cycle()));
            from = checkpoint.cycle();
        }
        legs.add(new Leg(run.inForceAt(from), from, run.cycles()));
        return legs;
    }

    /** What its timeline has due in it; in the first leg, also what is due before the start. */
    List<Occurrence> occurrences() {
        return Parts.of(scenario).occurrences(to, scenario).stream()
                .filter(occurrence -> occurrence.cycle() >= from)
                .toList();
    }
}
