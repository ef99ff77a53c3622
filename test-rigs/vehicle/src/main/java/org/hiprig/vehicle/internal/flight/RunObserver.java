package org.hiprig.vehicle.internal.flight;

import java.util.function.Consumer;

/** Follows a run, on the run's own thread. It must keep its memory flat however long the run is. */
public interface RunObserver {
    /** One that looks at the cycles alone. */
    static RunObserver ofCycles(Consumer<CycleData> each) {
        return new RunObserver() {
            @Override
            public void cycle(CycleData cycle) {
                each.accept(cycle);
            }
        };
    }

    /** One that looks at the events alone. */
    static RunObserver ofEvents(Consumer<RunEvent> each) {
        return new RunObserver() {
            @Override
            public void event(RunEvent event) {
                each.accept(event);
            }
        };
    }

    default void cycle(CycleData cycle) {}

    /** Something of the vehicle's own that belongs before the cycle to come. */
    default void attachment(Attachment attachment) {}

    default void event(RunEvent event) {}

    /** The run stands before a cycle at which the scenario asks for a checkpoint. */
    default void checkpoint(long cycle, String outputsSha256) {}
}
