package org.hiprig.hipparcos.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.console.HipparcosPanel;
import org.hiprig.hipparcos.internal.cycle.Channels;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.EventWatch;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.flight.HipparcosFlight;
import org.hiprig.hipparcos.internal.flight.HipparcosPlayback;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.judging.HipparcosJudging;
import org.hiprig.hipparcos.internal.keys.CarriedPatches;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.Faults;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.HipparcosRules;
import org.hiprig.hipparcos.internal.keys.LinkKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.PatchPlan;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.Verbs;
import org.hiprig.hipparcos.internal.metrics.HipparcosScoring;
import org.hiprig.hipparcos.internal.oldrevisions.Revisions;
import org.hiprig.hipparcos.internal.report.HipparcosPresentation;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.hipparcos.internal.software.ForeignSoftware;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.scenario.internal.Dictionary;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.Verb;
import org.hiprig.vehicle.internal.Vehicle;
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
import org.hiprig.vehicle.internal.software.Processor;

/** The Hipparcos satellite, with its ground segment, as the bench flies it. */
public final class Hipparcos implements Vehicle, Parts.Chooser {
    private static final List<String> SCENARIOS = List.of(
            "three-gyro-apogee",
            "two-gyro-apogee",
            "perigee-spin-up",
            "parallel-test",
            "gyro-failure",
            "occultation-firing",
            "kvh-bench",
            "on-time-survey",
            "runaway-z-gyro",
            "futile-firings",
            "perigee-recovery",
            "perigee-autonomy",
            "two-gyro-week",
            "two-gyro-1992",
            "occultation-season",
            "gyroless-tracker",
            "gyroless-instrument",
            "zero-gyro",
            "perigee-tracker",
            "spin-stabilised",
            "loss-of-signal",
            "sun-pointing-start",
            "degraded-gyro-4");

    @Override
    public String name() {
        return "Hipparcos";
    }

    @Override
    public String section() {
        return "";
    }

    @Override
    public List<Key<?>> keys() {
        return HipparcosKeys.all();
    }

    @Override
    public Dictionary dictionary(KeyValues values) {
        return new Dictionary(
                Clock.PERIOD,
                Channels.ALL,
                HipparcosMetric.withTheBenchs(),
                Faults.ALL,
                List.of(Telecommand.values()),
                List.of(TelemetryType.values()),
                Parameter.ALL.stream().map(Parameter::field).toList());
    }

    @Override
    public List<Verb> verbs() {
        return List.of(Verbs.values());
    }

    @Override
    public List<String> shippedScenarios() {
        return SCENARIOS;
    }

    @Override
    public Parts partsFor(KeyValues scenario) {
        return Revisions.choose(scenario);
    }

    @Override
    public void check(Scenario scenario) {
        HipparcosRules.check(scenario);
    }

    @Override
    public boolean hasWorlds() {
        return true;
    }

    @Override
    public boolean watchesItself() {
        return true;
    }

    @Override
    public void checkChange(long cycle, Scenario before, Scenario after) {
        PatchPlan.checkChangeAt(cycle, before, after);
    }

    @Override
    public Map<Key<?>, Node> checkpointKeys(Scenario scenario) {
        return CarriedPatches.of(scenario);
    }

    @Override
    public List<Key<LinkAddress>> linkKeys() {
        return Stream.of(Device.values())
                .map(device -> HipparcosKeys.of(device).link())
                .toList();
    }

    @Override
    public Connections connections(Scenario scenario) {
        List<DeviceSetup> devices = DeviceSetup.of(scenario);
        return new Connections(
                devices.stream().anyMatch(setup -> !(setup.link() instanceof LinkAddress.Emulated)),
                scenario.find(LinkKeys.RATE_TABLE).isPresent()
                        || devices.stream().anyMatch(DeviceSetup::isLive),
                devices.stream().anyMatch(DeviceSetup::needsPacing));
    }

    @Override
    public Optional<Key<?>> patchesKey() {
        return Optional.of(OnboardKeys.PATCHES);
    }

    @Override
    public List<FlightSoftware.Identity> patches(Scenario scenario) {
        return ScenarioPatches.all(scenario)
                .map(patch -> new FlightSoftware.Identity(patch.name(), patch.sha256()))
                .toList();
    }

    @Override
    public FlightSoftware.Factory builtIn(Scenario scenario) {
        return BuiltInSoftware.following(partsFor(scenario)::patchRules);
    }

    @Override
    public FlightSoftware hosted(Processor processor, Scenario scenario) {
        return new ForeignSoftware(processor, scenario.get(SkyKeys.OMEGA0_DEG));
    }

    @Override
    public Flight open(Scenario scenario, FlightSoftware software, Pace pace, RunObserver observer) {
        return new HipparcosFlight(scenario, (HipparcosSoftware) software, pace, observer);
    }

    @Override
    public Playback playback(Scenario recorded, String scenarioYaml, ByteBuffer header) {
        return new HipparcosPlayback(recorded, scenarioYaml, header);
    }

    @Override
    public Scoring scoring(Scenario scenario, boolean recorded) {
        return new HipparcosScoring(scenario, recorded);
    }

    @Override
    public Judging judging() {
        return new HipparcosJudging();
    }

    @Override
    public Presentation presentation(Scenario scenario) {
        return new HipparcosPresentation(scenario);
    }

    @Override
    public Panel panel(Scenario scenario, FlightSoftware software) {
        return new HipparcosPanel(scenario, software);
    }

    @Override
    public Consumer<CycleData> eventWatch(Scenario scenario, Consumer<RunEvent> events) {
        return new EventWatch(events);
    }

    @Override
    public List<EventKind> storedEvents() {
        return Stream.<EventKind>concat(
                        Stream.of(HipparcosEvent.values()),
                        Stream.of(GroundEvent.values()).map(Events.OfGround::new))
                .toList();
    }

    @Override
    public Optional<Scenario> warmUp() {
        return Optional.of(
                ScenarioBuilder.load("parallel-test").set("duration=15m").build());
    }
}
