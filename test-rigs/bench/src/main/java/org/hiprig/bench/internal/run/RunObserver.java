package org.hiprig.bench.internal.run;

/** Follows a run, on the run's own thread. It must keep its memory flat however long the run is. */
public interface RunObserver {
    default void cycle(CycleRecord record) {}

    default void event(RunEvent event) {}
}
