package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Dates;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.FlightSoftware;

/** The part of a vehicle that says what its scenarios may hold. An implementation is named as a service, and keeps no state. */
public interface ScenarioKind {
    /** The vehicle's name, as it stands in a sentence. */
    String name();

    /** The key at the top of a scenario that chooses this vehicle; empty for the one that flies where none is chosen. */
    String section();

    /** Its own keys. Those of the run, the orbit, the timeline and the output are the bench's. */
    List<Key<?>> keys();

    /** What the vehicle declares. Of {@code values} it may read the keys above the timeline. */
    Dictionary dictionary(KeyValues values);

    /** What its timeline entries can do, besides faults. */
    default List<Verb> verbs() {
        return List.of();
    }

    /** The names of its shipped scenarios. Each lies beside the implementing class, as NAME.yaml. */
    default List<String> shippedScenarios() {
        return List.of();
    }

    /** Refuses keys that do not fit together. */
    default void check(Scenario scenario) {}

    /** Refuses a scenario that is to fly, for lack of what a recording's scenario may lack. */
    default void checkBeforeFlight(Scenario scenario) {}

    /** Whether its truth follows the key {@code world}. If not, any world but the ideal one is refused. */
    default boolean hasWorlds() {
        return false;
    }

    /** The earliest year in which a run of it may start. */
    default int firstYear() {
        return Dates.FIRST_YEAR;
    }

    /** Whether its metrics can be worked out from the cycles of any stretch of a run, as a check with 'from' or 'to' asks. */
    default boolean scoresStretches() {
        return false;
    }

    /** For the schema: every fault that some scenario of it may name. {@code defaults} has no key given. */
    default List<FaultType> possibleFaults(KeyValues defaults) {
        return defaults.dictionary().faults();
    }

    /** Refuses a change that cannot be made at the checkpoint in that cycle. By default only the timeline may change. */
    default void checkChange(long cycle, Scenario before, Scenario after) {
        for (Key<?> key : keys()) {
            if (before.differs(key, after)) {
                throw ScenarioRules.blame(after, key)
                        .error(
                                key.path() + " cannot change at a checkpoint",
                                "Run the scenario from its start with that value");
            }
        }
    }

    /** Keys that a checkpoint must hold beside the scenario's, to be reached again in a later release. */
    default Map<Key<?>, Node> checkpointKeys(Scenario scenario) {
        return Map.of();
    }

    /** The keys that {@code --link} sets, one for each device. */
    default List<Key<LinkAddress>> linkKeys() {
        return List.of();
    }

    /** How a run reaches beyond this process. */
    default Connections connections(Scenario scenario) {
        return new Connections(false, false, false);
    }

    /** The list to which {@code --patch} adds; empty if its software takes no patches. */
    default Optional<Key<?>> patchesKey() {
        return Optional.empty();
    }

    /** Every patch that a scenario names. */
    default List<FlightSoftware.Identity> patches(Scenario scenario) {
        return List.of();
    }

    /**
     * How a run reaches beyond this process.
     *
     * @param real whether a device is not emulated, and so is a real one or a capture
     * @param live whether something outside this process follows the run
     * @param needsPacing whether a device sends by its own clock
     */
    record Connections(boolean real, boolean live, boolean needsPacing) {}
}
