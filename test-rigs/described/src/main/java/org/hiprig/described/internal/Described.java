package org.hiprig.described.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.described.internal.cycle.ChannelWatch;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.described.internal.flight.DescribedFlight;
import org.hiprig.described.internal.flight.DescribedPlayback;
import org.hiprig.described.internal.flight.Housekeeping;
import org.hiprig.described.internal.flight.Onboard;
import org.hiprig.described.internal.keys.CommandVerb;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.keys.VehicleRules;
import org.hiprig.described.internal.report.DescribedMetric;
import org.hiprig.described.internal.report.DescribedPresentation;
import org.hiprig.described.internal.report.DescribedScoring;
import org.hiprig.described.internal.units.UnitFault;
import org.hiprig.described.internal.units.UnitKinds;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.Verb;
import org.hiprig.sky.internal.Igrf;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.Flight;
import org.hiprig.vehicle.internal.flight.Playback;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.Scoring;

/** The spacecraft that a scenario describes under the key {@code vehicle}, as the bench flies it. */
public final class Described implements Vehicle {
    @Override
    public String name() {
        return "a described spacecraft";
    }

    @Override
    public String section() {
        return VehicleKeys.SECTION;
    }

    @Override
    public List<Key<?>> keys() {
        return VehicleKeys.all();
    }

    @Override
    public Dictionary dictionary(KeyValues values) {
        Columns columns = new Columns(values);
        return new Dictionary(
                VehicleKeys.period(values),
                columns.channels(),
                List.of(DescribedMetric.values()),
                possibleFaults(values).stream()
                        .filter(fault -> !fault.arguments().get(0).labels().isEmpty())
                        .toList(),
                List.copyOf(values.get(VehicleKeys.COMMANDS)),
                List.of(new Housekeeping(columns)),
                List.of());
    }

    @Override
    public List<FaultType> possibleFaults(KeyValues values) {
        List<UnitSpec> units = values.get(VehicleKeys.UNITS);
        return UnitKinds.ALL.stream()
                .flatMap(kind -> UnitFault.types(
                        kind,
                        units.stream()
                                .filter(unit -> unit.kind().equals(kind))
                                .map(UnitSpec::name)
                                .toList()))
                .toList();
    }

    @Override
    public List<Verb> verbs() {
        return List.of(new CommandVerb());
    }

    @Override
    public List<String> shippedScenarios() {
        return List.of("cubesat-detumble", "cubesat-nadir", "cubesat-wheel-failure", "smallsat-thrusters");
    }

    @Override
    public void check(Scenario scenario) {
        VehicleRules.check(scenario);
    }

    @Override
    public void checkBeforeFlight(Scenario scenario) {
        VehicleRules.checkHull(scenario);
    }

    /** Only the targets may change, and any key that may not is refused before this is asked. */
    @Override
    public void checkChange(long cycle, Scenario before, Scenario after) {}

    @Override
    public int firstYear() {
        return Igrf.FIRST_YEAR;
    }

    @Override
    public boolean hasWorlds() {
        return true;
    }

    @Override
    public boolean scoresStretches() {
        return true;
    }

    @Override
    public FlightSoftware.Factory builtIn(Scenario scenario) {
        return Onboard.builtIn(scenario);
    }

    @Override
    public Flight open(Scenario scenario, FlightSoftware software, Pace pace, RunObserver observer) {
        return new DescribedFlight(scenario, software, observer);
    }

    @Override
    public Playback playback(Scenario recorded, String scenarioYaml, ByteBuffer header) {
        return new DescribedPlayback(recorded, header);
    }

    @Override
    public Scoring scoring(Scenario scenario, boolean recorded) {
        return new DescribedScoring(scenario);
    }

    @Override
    public boolean canBeValidated() {
        return false;
    }

    @Override
    public Judging judging() {
        throw Place.of("the suite")
                .error(
                        "a described spacecraft flies only the built-in software, so there is no change to validate",
                        "Use 'hiprig campaign' with checks");
    }

    @Override
    public Presentation presentation(Scenario scenario) {
        return new DescribedPresentation(scenario);
    }

    @Override
    public Consumer<CycleData> eventWatch(Scenario scenario, Consumer<RunEvent> events) {
        return new ChannelWatch(new Columns(scenario), events);
    }

    @Override
    public List<EventKind> storedEvents() {
        return List.of(DescribedEvent.values());
    }

    @Override
    public Optional<Scenario> warmUp() {
        return Optional.of(
                ScenarioBuilder.load("cubesat-nadir").set("duration=2m").build());
    }
}
