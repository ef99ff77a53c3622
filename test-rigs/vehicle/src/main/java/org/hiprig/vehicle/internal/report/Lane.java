package org.hiprig.vehicle.internal.report;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;

/**
 * A state that has a lane in a report's timeline.
 *
 * @param shaded whether it is also drawn behind every plot
 * @param colour as CSS has it; empty for the usual grey
 * @param events is told of the run's events, for a state that the cycles do not show
 */
public record Lane(String name, boolean shaded, String colour, Predicate<CycleData> holds, Consumer<RunEvent> events) {
    public Lane(String name, boolean shaded, String colour, Predicate<CycleData> holds) {
        this(name, shaded, colour, holds, event -> {});
    }
}
