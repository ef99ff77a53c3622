package org.hiprig.hipparcos.internal.patchvalidation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.Faults;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialWatch;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.judging.Judging;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The standard suite must be as wide as the software. */
class StandardCoverageTest {
    private static final Suite STANDARD = Suite.read(Node.of(Suite.STANDARD, Place.of("test")));

    private static Stream<Scenario> scenarios() {
        return STANDARD.all().map(Case::underPatch);
    }

    private static Stream<TimelineEntry> entries() {
        return scenarios().flatMap(scenario -> scenario.get(TimelineKeys.TIMELINE).stream());
    }

    @Test
    void everyFaultTypeStrikesAndEachThrusterIsStuckWeakAndDead() {
        assertThat(entries().map(entry -> entry.text().split(",", -1)[0]))
                .containsAll(Faults.ALL.stream().map(FaultType::name).toList())
                .contains("roll-back-patch");
        for (String unit : GasThrusters.names()) {
            assertThat(entries().map(TimelineEntry::text))
                    .contains(
                            "thruster-stuck, unit " + unit,
                            "thruster-weak, unit " + unit + ", thrust_fraction 0.5",
                            "thruster-weak, unit " + unit + ", thrust_fraction 0");
        }
    }

    @Test
    void everyEstimatorGyroSelectionAndWorldFlies() {
        assertThat(scenarios().map(scenario -> scenario.get(OnboardKeys.ESTIMATOR)))
                .containsAll(EnumSet.complementOf(EnumSet.of(Filter.NONE)));
        assertThat(scenarios()
                        .map(scenario ->
                                scenario.get(OnboardKeys.GYRO_SELECTION).intValue()))
                .containsAll(IntStream.range(0, 32)
                        .filter(GyroSelection::hasTransversePair)
                        .boxed()
                        .toList());
        assertThat(scenarios().map(scenario -> scenario.get(RunKeys.WORLD))).contains(WorldKind.values());
    }

    /** The cases that send a patch up, and roll it back, have the other commands. */
    @Test
    void everyCommandIsExecutedInFlightUnderEachFilterAndThenTheSumsRestart() {
        Flights flights = Flights.USUAL;
        for (Filter filter : EnumSet.complementOf(EnumSet.of(Filter.NONE))) {
            Set<String> executed = new HashSet<>();
            for (Case one : STANDARD.cases()) {
                if (one.name().startsWith("command-") && one.scenario().get(OnboardKeys.ESTIMATOR) == filter) {
                    List<RunEvent> events = new ArrayList<>();
                    Judging.Audit telemetry =
                            one.judging().audit(one.scenario()).orElseThrow();
                    flights.fly(one.scenario(), telemetry, RunObserver.ofEvents(events::add));
                    executed.addAll(telemetry.notes().executed());
                    assertThat(events)
                            .as(one.name())
                            .noneMatch(event -> event.cycle() > 0 && Events.is(event, FlightEvent.COMMAND_REFUSED));
                    assertThat(telemetry.notes().untruths()).as(one.name()).isEmpty();
                    assertThat(events.stream()
                                    .dropWhile(
                                            event -> !event.is(BenchEvent.FAULT_START) && !event.is(BenchEvent.GROUND)))
                            .as(one.name())
                            .anyMatch(event -> Events.is(event, FlightEvent.ON_TIME_SUMS_RESET));
                }
            }
            assertThat(Telecommand.ALL)
                    .as(filter.name())
                    .filteredOn(command -> !executed.contains(command.label())
                            && !(filter == Filter.GYROLESS && command == Telecommand.SET_GAINS))
                    .containsExactly(
                            Telecommand.BEGIN_PATCH,
                            Telecommand.LOAD_PATCH,
                            Telecommand.VERIFY_PATCH,
                            Telecommand.ACTIVATE_PATCH,
                            Telecommand.ROLL_BACK_PATCH);
        }
    }

    @Tag("campaign")
    @Test
    void theBuiltInSoftwareMeetsEveryRequirementOfEveryCase() {
        Flights flights = Flights.USUAL;
        STANDARD.cases().parallelStream()
                .filter(ofCase -> !ofCase.criteria().requirements().isEmpty())
                .forEach(ofCase -> {
                    List<Trial> trials = LongStream.range(7001, 7011)
                            .mapToObj(seed ->
                                    TrialWatch.fly(flights, ofCase.scenario().withSeed(seed)))
                            .toList();
                    for (Requirement requirement : ofCase.criteria().requirements()) {
                        double[] values = trials.stream()
                                .mapToDouble(trial -> trial.get(requirement.measure()))
                                .toArray();
                        assertThat(Arrays.stream(values).noneMatch(Double::isNaN) && requirement.isMetBy(values))
                                .as("%s in %s: %s", requirement.id(), ofCase.name(), Arrays.toString(values))
                                .isTrue();
                    }
                });
    }

    @Test
    void theLongFlightPassesTheWrapOfUnsignedMilliseconds() {
        assertThat(Cycle.startS(STANDARD.longFlight().orElseThrow().scenario().cycles()))
                .isGreaterThan(Math.pow(2, 32) / 1000 + 7 * 86_400);
    }

    @Test
    void theEclipseCasesGoIntoTheShadow() {
        Case eclipse = STANDARD.cases().stream()
                .filter(ofCase -> ofCase.name().equals("eclipse-three-gyro"))
                .findFirst()
                .orElseThrow();
        List<RunEvent> events = new ArrayList<>();
        Flights.USUAL.fly(eclipse.scenario(), RunObserver.ofEvents(events::add));
        assertThat(events).anyMatch(event -> event.is(HipparcosEvent.ECLIPSE_START));
    }

    @Test
    void aPatchsOwnSuiteAddsToItWhateverItsName() {
        assertThat(STANDARD.plus(new Suite("standard.yaml", STANDARD.cases().subList(0, 1), Optional.empty(), 0))
                        .cases())
                .containsAll(STANDARD.cases())
                .hasSize(STANDARD.cases().size() + 1)
                .extracting(Case::fileName)
                .doesNotHaveDuplicates();
    }

    /** Half its value, or the nearest that its range allows, must change some flight. */
    @Tag("campaign")
    @Test
    void everyParameterBearsOnSomeCase() {
        Flights flights = Flights.USUAL;
        Map<Case, Long> usual = new ConcurrentHashMap<>();
        assertThat(Parameter.ALL.parallelStream().filter(parameter -> {
                    Field field = parameter.field();
                    Map<String, Node> change = Map.of(
                            OnboardKeys.parameter(parameter).path(),
                            Node.of(Words.plain(field.fallback() == 0 ? 1 : field.fallback() / 2), Place.of("test")));
                    return STANDARD.cases().stream()
                            .filter(ofCase ->
                                    ofCase.scenario().get(OnboardKeys.parameter(parameter)) == field.fallback())
                            .allMatch(ofCase ->
                                    TrialWatch.fly(flights, ofCase.scenario().with(change))
                                                    .behaviour()
                                            == usual.computeIfAbsent(
                                                    ofCase,
                                                    first -> TrialWatch.fly(flights, ofCase.scenario())
                                                            .behaviour()));
                }))
                .isEmpty();
    }
}
