package org.hiprig.loop.internal.events;

import java.util.function.Predicate;
import org.hiprig.drivers.internal.samples.MapperSample;

/** A state of the world whose start and end are events, and which the report shades. */
public enum Condition {
    OCCULTATION(
            BenchEvent.OCCULTATION_START,
            BenchEvent.OCCULTATION_END,
            record -> record.truth().mapper() == MapperSample.Status.SHUTTERED,
            "the Earth or the Moon closes the shutters"),
    MAPPER_BLIND(
            BenchEvent.MAPPER_BLIND_START,
            BenchEvent.MAPPER_BLIND_END,
            record -> record.truth().mapper() == MapperSample.Status.BLINDED,
            "the star mapper is blinded"),
    ECLIPSE(
            BenchEvent.ECLIPSE_START,
            BenchEvent.ECLIPSE_END,
            record -> record.truth().sunlight() < 0.5,
            "in the Earth's shadow"),
    NO_GROUND_COVER(
            BenchEvent.NO_GROUND_COVER_START,
            BenchEvent.NO_GROUND_COVER_END,
            record -> !record.covered(),
            "out of the ground's reach");

    private final BenchEvent start;
    private final BenchEvent end;
    private final Predicate<CycleRecord> test;
    private final String meaning;

    Condition(BenchEvent start, BenchEvent end, Predicate<CycleRecord> test, String meaning) {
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
