package org.hiprig.hipparcos.internal.cycle;

import java.util.function.Predicate;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.vehicle.internal.flight.RunEvent;

/** A state of the world whose start and end are events, and which the report shades. */
public enum Condition {
    OCCULTATION(
            HipparcosEvent.OCCULTATION_START,
            HipparcosEvent.OCCULTATION_END,
            record -> record.truth().mapper() == MapperSample.Status.SHUTTERED,
            "the Earth or the Moon closes the shutters"),
    MAPPER_BLIND(
            HipparcosEvent.MAPPER_BLIND_START,
            HipparcosEvent.MAPPER_BLIND_END,
            record -> record.truth().mapper() == MapperSample.Status.BLINDED,
            "the star mapper is blinded"),
    ECLIPSE(
            HipparcosEvent.ECLIPSE_START,
            HipparcosEvent.ECLIPSE_END,
            record -> record.truth().sunlight() < 0.5,
            "in the Earth's shadow"),
    NO_GROUND_COVER(
            HipparcosEvent.NO_GROUND_COVER_START,
            HipparcosEvent.NO_GROUND_COVER_END,
            record -> !record.covered(),
            "out of the ground's reach");

    private final HipparcosEvent start;
    private final HipparcosEvent end;
    private final Predicate<CycleRecord> test;
    private final String meaning;

    Condition(HipparcosEvent start, HipparcosEvent end, Predicate<CycleRecord> test, String meaning) {
        this.start = start;
        this.end = end;
        this.test = test;
        this.meaning = meaning;
    }

    public boolean holds(CycleRecord record) {
        return test.test(record);
    }

    RunEvent change(long cycle, boolean holds) {
        return holds ? start.at(cycle, meaning) : end.at(cycle, "");
    }
}
