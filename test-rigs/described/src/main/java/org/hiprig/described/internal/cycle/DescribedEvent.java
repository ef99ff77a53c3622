package org.hiprig.described.internal.cycle;

import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** What happens to a described spacecraft. */
public enum DescribedEvent implements EventKind {
    MODE(Source.FLIGHT, RunEvent.Level.NOTICE),
    ATTITUDE_FOUND(Source.FLIGHT, RunEvent.Level.NOTICE),
    ATTITUDE_LOST(Source.FLIGHT, RunEvent.Level.WARNING),
    WHEEL_GIVEN_UP(Source.FLIGHT, RunEvent.Level.WARNING),
    WHEEL_FULL(Source.WORLD, RunEvent.Level.WARNING),
    TARGET(Source.GROUND, RunEvent.Level.NOTICE),
    TANK_EMPTY(Source.BENCH, RunEvent.Level.WARNING),
    TOO_FAST(Source.BENCH, RunEvent.Level.WARNING),
    /** A fault changes for the first time what the software reads, or what an actuator does. */
    FAULT_ACTS(Source.BENCH, RunEvent.Level.ROUTINE);

    private final Source source;
    private final RunEvent.Level level;

    DescribedEvent(Source source, RunEvent.Level level) {
        this.source = source;
        this.level = level;
    }

    public RunEvent at(long cycle, String detail) {
        return new RunEvent(cycle, this, level, detail);
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public String label() {
        return Field.label(this);
    }
}
