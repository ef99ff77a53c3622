package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.sky.internal.OrbitFile;

/** What must hold between keys. */
public final class ScenarioRules {
    private static final int MOST_OCCURRENCES = 200_000;
    private static final int MOST_CHECKPOINTS = 100;

    private ScenarioRules() {}

    /** Refuses a scenario that cannot be flown many times over, on other seeds, and returns any other. */
    public static Scenario repeatable(Scenario scenario) {
        scenario.kind().checkBeforeFlight(scenario);
        if (!scenario.resumptions().isEmpty()) {
            throw scenario.node(OutputKeys.RESUME)
                    .place()
                    .error("a checkpoint holds for one seed alone", "Name the scenario that it came from");
        }
        if (scenario.find(RunKeys.SOFTWARE).orElse(null) instanceof SoftwareChoice.OnLink) {
            throw scenario.node(RunKeys.SOFTWARE)
                    .place()
                    .error("many runs cannot share one board", "Name a .wasm or .elf file, or exec:COMMAND");
        }
        if (scenario.kind().connections(scenario).live()) {
            throw Place.of(scenario.name())
                    .error(
                            "many runs cannot share a real device",
                            "Leave its link out, or give a capture as file:PATH");
        }
        return scenario;
    }

    static void checkTimelineLength(Scenario scenario) {
        double orbits = 1
                + scenario.period().startS(scenario.cycles()) / scenario.orbit().periodS();
        if (scenario.get(TimelineKeys.TIMELINE).stream()
                        .mapToDouble(entry -> entry.everyOrbit() ? orbits : 1)
                        .sum()
                > MOST_OCCURRENCES) {
            throw blame(scenario, TimelineKeys.TIMELINE)
                    .error(
                            "with its repeats the timeline has over " + MOST_OCCURRENCES + " entries",
                            "Repeat fewer, or shorten the run");
        }
        if (scenario.get(OutputKeys.CHECKPOINTS).size() > MOST_CHECKPOINTS
                || scenario.resumptions().size() > MOST_CHECKPOINTS) {
            throw blame(scenario, OutputKeys.CHECKPOINTS, OutputKeys.RESUME)
                    .error("there are over " + MOST_CHECKPOINTS + " checkpoints", "Ask for fewer");
        }
    }

    static void checkCheckpoints(Scenario scenario) {

        for (Moment moment : scenario.get(OutputKeys.CHECKPOINTS)) {
            if (moment.timesS(scenario.units(), scenario.period().startS(scenario.cycles()))
                    .isEmpty()) {
                throw blame(scenario, OutputKeys.CHECKPOINTS)
                        .error("a checkpoint lies after the run's end", "Choose an earlier time or a longer duration");
            }
        }
        for (Resumption resumption : scenario.resumptions()) {
            if (resumption.cycle() >= scenario.cycles()) {
                throw blame(scenario, RunKeys.DURATION)
                        .error(
                                "the run ends before it leaves its checkpoint at cycle " + resumption.cycle(),
                                "Give a longer duration; it counts from the start");
            }
        }
    }

    /** A new entry that lies wholly before a checkpoint could never happen, and is surely a mistake. */
    static void checkTimelineFrom(long cycle, Scenario before, Scenario after) {
        Set<String> flown = before.node(TimelineKeys.TIMELINE).oneOrMore().stream()
                .map(YamlText::flow)
                .collect(Collectors.toSet());
        List<Node> written = after.node(TimelineKeys.TIMELINE).oneOrMore();
        for (int i = 0; i < written.size(); i++) {
            List<Long> cycles = after.get(TimelineKeys.TIMELINE).get(i).cycles(after.units(), after.cycles());
            if (!flown.contains(YamlText.flow(written.get(i)))
                    && !cycles.isEmpty()
                    && cycles.get(cycles.size() - 1) < cycle) {
                throw written.get(i)
                        .place()
                        .error(
                                "a new timeline entry lies before the checkpoint at cycle " + cycle,
                                "Give a later time; it counts from the start of the run");
            }
        }
    }

    static void checkStretches(Scenario scenario) {
        List<Check> checks = scenario.get(TimelineKeys.CHECKS);
        for (int i = 0; i < checks.size(); i++) {
            if (checks.get(i).metric() instanceof Excerpt excerpt
                    && excerpt.endCycle(scenario.units()) <= excerpt.firstCycle(scenario.units())) {
                throw scenario.node(TimelineKeys.CHECKS)
                        .list("checks")
                        .get(i)
                        .place()
                        .error(
                                "the check's stretch holds no cycle",
                                "Give a 'to' that is later than its 'from'; both count from the start");
            }
        }
    }

    static void checkWorld(Scenario scenario) {
        if (scenario.get(RunKeys.WORLD) != WorldKind.IDEAL && !scenario.kind().hasWorlds()) {
            throw blame(scenario, RunKeys.WORLD)
                    .error(scenario.kind().name() + " has only the ideal world", "Leave this key out");
        }
    }

    static void checkOrbit(Scenario scenario) {
        List<Key<OrbitFile>> files = OrbitKeys.FILES.stream()
                .filter(key -> scenario.find(key).isPresent())
                .toList();
        if (files.size() > 1) {
            throw blame(scenario, files.get(1))
                    .error(
                            "both " + files.get(0).path() + " and "
                                    + files.get(1).path() + " are given",
                            "Keep one");
        }
        if (scenario.get(OrbitKeys.PERIGEE_KM) > scenario.get(OrbitKeys.APOGEE_KM)) {
            throw blame(scenario, OrbitKeys.PERIGEE_KM, OrbitKeys.APOGEE_KM)
                    .error(
                            "the perigee, " + Words.plain(scenario.get(OrbitKeys.PERIGEE_KM))
                                    + " km, is above the apogee, " + Words.plain(scenario.get(OrbitKeys.APOGEE_KM))
                                    + " km",
                            "Lower orbit.perigee_km or raise orbit.apogee_km");
        }
    }

    /** The place of the first of these keys that the user wrote. */
    public static Place blame(Scenario scenario, Key<?>... keys) {
        return Arrays.stream(keys)
                .map(key -> scenario.node(key).place())
                .min(Comparator.comparing(place ->
                        place.source().startsWith("the default") || ShippedScenarios.NAMES.contains(place.source())))
                .orElseThrow();
    }
}
