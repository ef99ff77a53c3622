package org.hiprig.vehicle.internal.flight;

import org.hiprig.obsw.internal.contract.Field;

/** The events that the bench itself reports. A vehicle declares its own. */
public enum BenchEvent implements EventKind {
    FAULT_START(Source.TIMELINE, RunEvent.Level.WARNING),
    FAULT_END(Source.TIMELINE, RunEvent.Level.NOTICE),
    GROUND(Source.TIMELINE, RunEvent.Level.NOTICE),
    ORDER(Source.OPERATOR, RunEvent.Level.NOTICE),
    PACE(Source.OPERATOR, RunEvent.Level.NOTICE),
    OLD_MODELS(Source.BENCH, RunEvent.Level.NOTICE),
    CHECKPOINT(Source.BENCH, RunEvent.Level.NOTICE),
    CHECKPOINT_DIFFERS(Source.BENCH, RunEvent.Level.WARNING),
    PATCH_CODE_FAILED(Source.BENCH, RunEvent.Level.WARNING),
    ORDERS_NOT_LISTED(Source.BENCH, RunEvent.Level.WARNING),
    TELECOMMAND_DROPPED(Source.BENCH, RunEvent.Level.WARNING),
    OVERRUN(Source.BENCH, RunEvent.Level.WARNING),
    DEVICE_SILENT(Source.BENCH, RunEvent.Level.WARNING),
    DEVICE_BACK(Source.BENCH, RunEvent.Level.NOTICE),
    DEVICE_RESTART(Source.BENCH, RunEvent.Level.WARNING),
    BAD_SAMPLES(Source.BENCH, RunEvent.Level.WARNING),
    DEVICE_CLOCK(Source.BENCH, RunEvent.Level.WARNING),
    DEVICE_ASSUMPTION(Source.BENCH, RunEvent.Level.WARNING),
    NOT_AT_REST(Source.BENCH, RunEvent.Level.WARNING),
    LINK_WARNING(Source.BENCH, RunEvent.Level.WARNING),
    LINK_UP(Source.BENCH, RunEvent.Level.NOTICE),
    LINK_DOWN(Source.BENCH, RunEvent.Level.WARNING),
    STRANGER(Source.BENCH, RunEvent.Level.WARNING),
    WORLD(Source.BENCH, RunEvent.Level.NOTICE),
    VERDICT_DOES_NOT_APPLY(Source.BENCH, RunEvent.Level.WARNING),
    STALE_ELEMENTS(Source.BENCH, RunEvent.Level.WARNING),
    SOFTWARE(Source.BENCH, RunEvent.Level.NOTICE),
    SOFTWARE_FAILED(Source.BENCH, RunEvent.Level.WARNING),
    SOFTWARE_RESTART(Source.BENCH, RunEvent.Level.WARNING),
    IMPOSSIBLE_ON_TIME(Source.BENCH, RunEvent.Level.WARNING),
    ESTIMATE_MISSING(Source.BENCH, RunEvent.Level.WARNING),
    COMMAND_UNANSWERED(Source.BENCH, RunEvent.Level.WARNING);

    private final Source source;
    private final RunEvent.Level level;

    BenchEvent(Source source, RunEvent.Level level) {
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
        return this == PATCH_CODE_FAILED
                || this == CHECKPOINT_DIFFERS
                || this == VERDICT_DOES_NOT_APPLY
                || this == OLD_MODELS;
    }
}
