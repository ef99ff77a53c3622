package org.hiprig.hipparcos.internal.cycle;

import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** What Hipparcos's world and bench report. Flight software and ground declare their own events. */
public enum HipparcosEvent implements EventKind {
    OCCULTATION_START(Source.WORLD, RunEvent.Level.NOTICE),
    OCCULTATION_END(Source.WORLD, RunEvent.Level.NOTICE),
    MAPPER_BLIND_START(Source.WORLD, RunEvent.Level.NOTICE),
    MAPPER_BLIND_END(Source.WORLD, RunEvent.Level.NOTICE),
    ECLIPSE_START(Source.WORLD, RunEvent.Level.NOTICE),
    ECLIPSE_END(Source.WORLD, RunEvent.Level.NOTICE),
    NO_GROUND_COVER_START(Source.WORLD, RunEvent.Level.NOTICE),
    NO_GROUND_COVER_END(Source.WORLD, RunEvent.Level.NOTICE),
    PERIGEE(Source.WORLD, RunEvent.Level.NOTICE),
    LOCK_LOST(Source.WORLD, RunEvent.Level.WARNING),
    LOCK_REGAINED(Source.WORLD, RunEvent.Level.NOTICE),
    CALIBRATION(Source.BENCH, RunEvent.Level.NOTICE),
    CALIBRATION_FAILED(Source.BENCH, RunEvent.Level.WARNING),
    CATALOGUE(Source.BENCH, RunEvent.Level.NOTICE),
    TRACKER_REFERENCE(Source.BENCH, RunEvent.Level.NOTICE),
    FIRING_UNCONFIRMED(Source.BENCH, RunEvent.Level.WARNING),
    GYRO_OFFSET(Source.BENCH, RunEvent.Level.NOTICE),
    NO_ORBIT(Source.BENCH, RunEvent.Level.WARNING),
    CODE_REFUSED(Source.BENCH, RunEvent.Level.WARNING);

    private final Source source;
    private final RunEvent.Level level;

    HipparcosEvent(Source source, RunEvent.Level level) {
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

    @Override
    public boolean isAlwaysPrinted() {
        return this == CALIBRATION_FAILED || this == CATALOGUE;
    }

    @Override
    public Mark mark() {
        return this == PERIGEE
                ? Mark.MILESTONE
                : this == LOCK_LOST || this == LOCK_REGAINED ? Mark.DETAILED : EventKind.super.mark();
    }
}
