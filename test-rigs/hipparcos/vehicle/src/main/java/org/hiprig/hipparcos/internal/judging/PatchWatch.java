package org.hiprig.hipparcos.internal.judging;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Follows the patches of one flight or replay by its events. */
public final class PatchWatch implements RunObserver {
    /** The software names the layer of a drop only where there are several, and a lone one is the first. */
    private static final String ONLY_LAYER =
            FlightEvent.PATCH_LAYER_FAILED.text().replace("{}", "1");

    private final Map<String, String> drops = new LinkedHashMap<>();
    /** What the code that is about to be dropped threw, in the order of the drops. */
    private final Deque<String> causes = new ArrayDeque<>();
    /** The slot of the last drop, until the next event has told whose code it was. */
    private String droppedSlot = "";

    private int activations;

    @Override
    public void event(RunEvent event) {

        activations += Events.is(event, FlightEvent.PATCH_ACTIVE) ? 1 : 0;
        if (event.is(BenchEvent.PATCH_CODE_FAILED)) {
            causes.add(event.detail());
        } else if (Events.isCodeDrop(event)) {
            droppedSlot = event.detail();
            String cause = Events.is(event, FlightEvent.PATCH_CODE_THREW) && !causes.isEmpty()
                    ? causes.remove()
                    : event.detail();
            drops.put(ONLY_LAYER + droppedSlot, "in cycle " + event.cycle() + ": " + cause);
        } else if (Events.is(event, FlightEvent.PATCH_LAYER_FAILED)) {
            Optional.ofNullable(drops.remove(ONLY_LAYER + droppedSlot))
                    .ifPresent(drop -> drops.put(event.detail() + droppedSlot, drop));
        }
    }

    /** By layer and slot, when and why the code of a patch was dropped. */
    public Map<String, String> drops() {
        return drops;
    }

    int activations() {
        return activations;
    }
}
