package org.hiprig.bench.internal.run;

import java.util.function.Predicate;
import org.hiprig.drivers.internal.samples.MapperSample;

/** A state of the world whose start and end are events, and which the report shades. */
public enum Condition {
    OCCULTATION(
            record -> record.truth().mapper() == MapperSample.Status.SHUTTERED,
            "the Earth or the Moon closes the shutters"),
    MAPPER_BLIND(record -> record.truth().mapper() == MapperSample.Status.BLINDED, "the star mapper is blinded"),
    ECLIPSE(record -> record.truth().sunlight() < 0.5, "in the Earth's shadow"),
    NO_GROUND_COVER(record -> !record.covered(), "out of the ground's reach");

    private final Predicate<CycleRecord> test;
    private final String meaning;

    Condition(Predicate<CycleRecord> test, String meaning) {
        this.test = test;
        this.meaning = meaning;
    }

    public boolean holds(CycleRecord record) {
        return test.test(record);
    }

    String meaning() {
        return meaning;
    }
}
