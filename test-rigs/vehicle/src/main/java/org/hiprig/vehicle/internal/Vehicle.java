package org.hiprig.vehicle.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioKind;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.Scoring;
import org.hiprig.vehicle.internal.software.HostedSoftware;
import org.hiprig.vehicle.internal.software.Processor;

/**
 * A spacecraft as the bench knows it. This is all that loop, recording, pages, campaigns, validation and console see of one. An
 * implementation keeps no state, and any thread may call it.
 */
public interface Vehicle extends ScenarioKind {
    /** The one that a scenario flies. */
    static Vehicle of(Scenario scenario) {
        return (Vehicle) scenario.kind();
    }

    /** The flight software that flies where a scenario names none. */
    FlightSoftware.Factory builtIn(Scenario scenario);

    /** Makes flight software of a user's build, which exchanges this vehicle's bytes on a processor. */
    default FlightSoftware hosted(Processor processor, Scenario scenario) {
        return new HostedSoftware(processor);
    }

    /**
     * Builds the world of one run around software that came from {@link #builtIn} or {@link #hosted}, and opens its links.
     *
     * @param pace that against which its links work
     * @param observer takes its events and attachments
     */
    Flight open(Scenario scenario, FlightSoftware software, Pace pace, RunObserver observer);

    /** Reads the cycles of a recording, given its scenario, that scenario's text, and what {@link Flight#writeHeader} wrote. */
    Playback playback(Scenario recorded, String scenarioYaml, ByteBuffer header);

    /** Works out the metrics of one run, which is {@code recorded} if its cycles come from a recording. */
    Scoring scoring(Scenario scenario, boolean recorded);

    /** What a validation compares. */
    Judging judging();

    /** If not, {@link #judging} refuses with the reason. */
    default boolean canBeValidated() {
        return true;
    }

    /**
     * Whether it reports for itself the timeline entries that did not happen, and the outputs that its software lacks. If not, the
     * bench warns of each fault that never started, and fails a run in which an estimate or an actuation is not a number.
     */
    default boolean watchesItself() {
        return false;
    }

    /** How runs are shown. By default each channel has a plot, and each metric is a headline. */
    default Presentation presentation(Scenario scenario) {
        return new Presentation(scenario);
    }

    /** Its part of the console of one run. */
    default Panel panel(Scenario scenario, FlightSoftware software) {
        return new Panel(presentation(scenario));
    }

    /** Follows the cycles of one run, and reports the events that can be found in them. A recording leaves those out. */
    default Consumer<CycleData> eventWatch(Scenario scenario, Consumer<RunEvent> events) {
        return cycle -> {};
    }

    /** Its own kinds of event that a recording may name. */
    default List<EventKind> storedEvents() {
        return List.of();
    }

    /** A short scenario that loads the classes of a run, so that the first cycles of a paced one are not late. */
    default Optional<Scenario> warmUp() {
        return Optional.empty();
    }
}
