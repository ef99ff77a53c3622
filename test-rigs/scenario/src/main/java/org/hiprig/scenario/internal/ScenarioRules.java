package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.GyroSelection;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.sky.internal.OrbitFile;

/** What must hold between keys. */
final class ScenarioRules {
    private static final int MOST_OCCURRENCES = 200_000;
    private static final int MOST_CHECKPOINTS = 100;

    private ScenarioRules() {}

    static void checkTimelineLength(Scenario scenario) {
        double orbits = 1 + Cycle.startS(scenario.cycles()) / scenario.orbit().periodS();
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
        Key<?> asking = scenario.resumptions().isEmpty() ? OutputKeys.CHECKPOINTS : OutputKeys.RESUME;
        if (!scenario.node(asking).oneOrMore().isEmpty()
                && scenario.devices().stream().anyMatch(DeviceSetup::isLive)) {
            throw blame(scenario, asking)
                    .error(
                            "a run with a real device has no checkpoints",
                            "Replay its recording, or emulate the device");
        }
        for (Moment moment : scenario.get(OutputKeys.CHECKPOINTS)) {
            if (moment.timesS(scenario.orbit(), Cycle.startS(scenario.cycles())).isEmpty()) {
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
            List<Long> cycles = after.get(TimelineKeys.TIMELINE).get(i).cycles(after.orbit(), after.cycles());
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

    private static void checkPatches(Scenario scenario) {
        Filter estimator = scenario.get(OnboardKeys.ESTIMATOR);
        int gyros = scenario.get(OnboardKeys.GYRO_SELECTION).intValue();
        for (PatchPlan.Layer layer : PatchPlan.atBoot(scenario)) {
            estimator = layer.patch().estimator().orElse(estimator);
            gyros = layer.patch().sets(Telecommand.SELECT_GYROS).orElse(gyros);
            if (estimator == Filter.THREE_GYRO && !GyroSelection.hasZGyro(gyros)) {
                throw layer.written()
                        .place()
                        .error(Refusal.NEEDS_Z_GYRO.reason(), "Give the patch both 'estimator' and 'gyros'");
            }
        }
    }

    static void checkOnboard(Scenario scenario) {
        checkPatches(scenario);
        Filter estimator = scenario.get(OnboardKeys.ESTIMATOR);
        if (estimator != Filter.NONE && estimator == scenario.get(OnboardKeys.MONITOR)) {
            throw blame(scenario, OnboardKeys.MONITOR, OnboardKeys.ESTIMATOR)
                    .error(Refusal.MONITOR_IN_CONTROL.reason(), "Set onboard.monitor to another filter, or to none");
        }
        int gyros = scenario.get(OnboardKeys.GYRO_SELECTION).intValue();
        if (!GyroSelection.hasTransversePair(gyros)) {
            throw blame(scenario, OnboardKeys.GYRO_SELECTION)
                    .error(Refusal.NEEDS_TWO_TRANSVERSE_GYROS.reason(), "Add one to onboard.gyros");
        }
        if (estimator == Filter.THREE_GYRO && !GyroSelection.hasZGyro(gyros)) {
            throw blame(scenario, OnboardKeys.GYRO_SELECTION)
                    .error(Refusal.NEEDS_Z_GYRO.reason(), "Add one to onboard.gyros, or use the two-gyro estimator");
        }
        inOrder(scenario, GyroKeys.MIN_DRIFT, GyroKeys.MAX_DRIFT);
        inOrder(
                scenario,
                OnboardKeys.parameter(Parameter.MIN_ON_TIME_RTC),
                OnboardKeys.parameter(Parameter.MAX_ON_TIME_RTC));
        for (Key<List<GainTable>> key : List.of(OnboardKeys.EXTENDED_GAINS, OnboardKeys.NARROW_GAINS)) {
            for (GainTable table : scenario.find(key).orElse(List.of())) {
                if (table.filter() != estimator
                        && table.filter() != scenario.get(OnboardKeys.MONITOR)
                        && scenario.get(TimelineKeys.TIMELINE).isEmpty()) {
                    throw blame(scenario, key)
                            .error(
                                    "the table is for the " + Field.label(table.filter())
                                            + " filter, which does not run",
                                    "Design one with --filter " + Field.label(estimator));
                }
            }
        }
    }

    static void checkUnknownPhase(Scenario scenario) {
        if (!scenario.get(SkyKeys.PHASE_KNOWN)
                && (!List.of(Filter.THREE_GYRO, Filter.TWO_GYRO).contains(scenario.get(OnboardKeys.ESTIMATOR))
                        || scenario.get(OnboardKeys.MONITOR) != Filter.NONE
                        || !scenario.bootPatches().isEmpty())) {
            throw blame(scenario, SkyKeys.PHASE_KNOWN, OnboardKeys.ESTIMATOR, OnboardKeys.MONITOR)
                    .error(
                            "with no phase known the ground starts only a three-gyro or two-gyro filter, with no monitor and no patch",
                            "Choose one of those, and bring in the rest on the timeline");
        }
    }

    static void checkRateTable(Scenario scenario) {
        if (scenario.find(LinkKeys.RATE_TABLE).filter(link -> !link.isLive()).isPresent()) {
            throw scenario.node(LinkKeys.RATE_TABLE)
                    .wrong(LinkKeys.RATE_TABLE.path(), "Give udp:HOST:PORT, tcp:HOST:PORT or serial:PORT?baud=N");
        }
    }

    private static void inOrder(Scenario scenario, Key<Double> low, Key<Double> high) {
        if (scenario.get(low) > scenario.get(high)) {
            throw blame(scenario, low, high).error(low.path() + " is above " + high.path(), "Set both, in order");
        }
    }

    /** The place of the first of these keys that the user wrote. */
    private static Place blame(Scenario scenario, Key<?>... keys) {
        return Arrays.stream(keys)
                .map(key -> scenario.node(key).place())
                .min(Comparator.comparing(place ->
                        place.source().startsWith("the default") || ShippedScenarios.NAMES.contains(place.source())))
                .orElseThrow();
    }
}
