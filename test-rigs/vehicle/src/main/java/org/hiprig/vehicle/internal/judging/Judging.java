package org.hiprig.vehicle.internal.judging;

import java.util.List;
import java.util.Optional;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** What a validation compares, and with what, for one vehicle. */
public interface Judging {
    /** In the order of a verdict. */
    List<Measure> measures();

    /** Takes those measures of one flight. */
    Meter meter();

    /** A suite in which none of these has data has not tried the software at its work. */
    default List<Measure> essential() {
        return measures().stream()
                .filter(measure -> !measure.equals(Measure.CHECKS_PERCENT))
                .toList();
    }

    /** What to say of such a suite. */
    default String nothingJudged() {
        return "the suite judged nothing: no measure had data, or all were waived";
    }

    /** Those that a verdict's page plots for each day of the long flight. */
    default List<Measure> plottedDaily() {
        return essential();
    }

    /** The names of its shipped suites. */
    default List<String> suites() {
        return List.of();
    }

    /** The file of one of those. */
    default String suiteText(String name) {
        throw new IllegalArgumentException(name);
    }

    /** The cases that are flown on the target processor first, where a suite has them. */
    default List<String> targetCases() {
        return List.of();
    }

    /** Reads the telemetry of one flight. Without it the verdict says that the telemetry was not checked. */
    default Optional<Audit> audit(Scenario scenario) {
        return Optional.empty();
    }

    /** The name of each digest that an audit keeps. */
    default List<String> auditedNames() {
        return List.of();
    }

    /** The scenarios among which the search looks for harm. */
    default Optional<SearchSpace> search() {
        return Optional.empty();
    }

    /** Follows a flight, and is shown each cycle before its stretches are. It goes by truth and the timeline, never by what the software says of itself. */
    interface Meter extends RunObserver {
        /** Starts a stretch, such as the whole flight or one day of it. */
        Stretch begin();
    }

    /** The measures of some cycles. */
    interface Stretch {
        /** Takes the cycle that the meter has just seen. */
        void add(CycleData cycle);

        /** NaN if no time counted for that measure. */
        double get(Measure measure);
    }

    /** Holds a flight's telemetry against what really happened. */
    interface Audit extends RunObserver {
        /** What it has found so far. */
        TelemetryNotes notes();
    }
}
