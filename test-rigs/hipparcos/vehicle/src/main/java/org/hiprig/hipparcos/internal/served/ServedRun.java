package org.hiprig.hipparcos.internal.served;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.metrics.HipparcosAccount;
import org.hiprig.hipparcos.internal.setup.Schedule;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.hipparcos.internal.wiring.DeviceServer;
import org.hiprig.hipparcos.internal.wiring.World;
import org.hiprig.input.internal.Node;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.RunFeed;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.RunTables;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.report.RunHistory;
import org.hiprig.results.internal.report.RunReport;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.results.internal.score.Scorer;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Scores a spacecraft whose devices are served to flight software elsewhere. That sends no telemetry, so only the motion and the firings are known. */
public final class ServedRun implements AutoCloseable {
    private static final Set<Metric> KNOWN = Set.of(
            HipparcosMetric.POINTING_MAX_ARCMIN,
            HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT,
            HipparcosMetric.SPIN_CHANGE_ARCSEC_S,
            HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S,
            HipparcosMetric.SOLAR_ASPECT_ERROR_MAX_DEG,
            HipparcosMetric.OCCULTATIONS,
            HipparcosMetric.Z_FIRINGS_IN_OCCULTATION,
            HipparcosMetric.FIRINGS,
            HipparcosMetric.THRUSTER_TOTAL_RTC,
            HipparcosMetric.THRUSTER_PLUS_Z_RTC,
            HipparcosMetric.THRUSTER_MINUS_Z_RTC,
            HipparcosMetric.PERIGEE_NET_Z_MAX_RTC,
            HipparcosMetric.APOGEE_NET_Z_MAX_RTC,
            BenchMetric.FRAMES_LOST,
            BenchMetric.FRAMES_CORRUPT,
            BenchMetric.FRAMES_FOREIGN);

    private final Scenario scenario;
    private final Optional<RunFolder> folder;
    private final RunFeed feed;
    private final World world;
    private final Scorer scorer;
    private final RunHistory history;
    private final Telemetry telemetry = new Telemetry();
    private final Packets packets = new CycleOutputs().telemetry();
    private final HipparcosCycle data = new HipparcosCycle(packets);
    private final Packets noUplink = new Packets(0, 0);
    private final SensorInputs noInputs = new SensorInputs();
    private Optional<RunTables> tables = Optional.empty();
    private Truth truth;
    private Vec3 angles;

    /** {@code worldEvents} is told of the timeline's faults. */
    public ServedRun(Scenario scenario, Optional<RunFolder> folder, Consumer<RunEvent> worldEvents) {
        this.scenario = scenario;
        this.folder = folder;
        feed = new RunFeed(scenario);
        world = new World(scenario, new Schedule(scenario), worldEvents.andThen(feed::event));
        scorer = new Scorer(scenario, true);
        history = new RunHistory(scenario, scenario.cycles());
        feed.alsoTo(List.of(scorer, history));
        truth = world.spacecraft().truth();
        angles = world.errorAnglesArcsec(scenario.get(SkyKeys.OMEGA0_DEG));
    }

    public World world() {
        return world;
    }

    /** Scores the cycle that has just ended. Call it after each step of the world, and once more at the end. */
    public void cycleEnded() {
        if (truth.cycle() == 0) {
            // Only now is it sure that the run has begun, and may replace an earlier one's files.
            folder.ifPresent(RunFolder::prepare);
            tables = folder.map(home -> new RunTables(home.path(), scenario, true, List.of()));
            feed.alsoTo(tables.stream().toList());
        }
        double[] housekeeping = Housekeeping.blank();
        ThrusterCommand fired = world.commandFor(truth.cycle());
        housekeeping[Housekeeping.ON_X.ordinal()] = fired.xRtc();
        housekeeping[Housekeeping.ON_Y.ordinal()] = fired.yRtc();
        housekeeping[Housekeeping.ON_Z.ordinal()] = fired.zRtc();
        housekeeping[Housekeeping.OMEGA0.ordinal()] = scenario.get(SkyKeys.OMEGA0_DEG);
        telemetry.open(truth.cycle(), packets);
        telemetry.write(TelemetryType.HOUSEKEEPING, housekeeping);
        feed.cycle(data.set(noInputs, noUplink, new CycleRecord(truth, angles, true, TelemetryPacket.decode(packets))));
        truth = world.spacecraft().truth();
        angles = world.errorAnglesArcsec(scenario.get(SkyKeys.OMEGA0_DEG));
    }

    /** Judges the checks that it can, and writes the files. */
    public RunResult finish(DeviceServer.Served served, boolean strict) {
        cycleEnded();
        RunResult all = scorer.result(scenario, feed, true, BenchHealth.none());
        Metrics known = new Metrics();
        KNOWN.forEach(metric -> known.put(metric, all.metrics().get(metric)));
        known.put(BenchMetric.FRAMES_LOST, (double) served.frames().lost());
        known.put(BenchMetric.FRAMES_CORRUPT, (double) served.frames().corrupt());
        known.put(BenchMetric.FRAMES_FOREIGN, (double) served.strangers());
        Node written = scenario.node(TimelineKeys.CHECKS);
        List<Node> judged = IntStream.range(0, all.checks().size())
                .filter(i -> KNOWN.contains(all.checks().get(i).metric()))
                .mapToObj(written.list("checks")::get)
                .toList();
        String unjudged = all.checks().stream()
                .map(Check::metric)
                .filter(metric -> !KNOWN.contains(metric))
                .map(Metric::key)
                .collect(Collectors.joining(", "));
        RunResult result = new RunResult(
                scenario.with(Map.of(TimelineKeys.CHECKS.path(), Node.of(judged, written.place()))),
                all.cycles(),
                all.cycles() == scenario.cycles(),
                all.wallS(),
                all.outputsSha256(),
                known,
                all.health(),
                new HipparcosAccount(
                        scenario,
                        "",
                        List.of(),
                        List.of(),
                        ((HipparcosAccount) all.account()).apsides(),
                        Optional.empty()),
                "The flight software ran elsewhere and sent no telemetry, so its estimate is not known.",
                unjudged.isEmpty()
                        ? List.of()
                        : List.of(new Shortfall(
                                Shortfall.Kind.CHECK,
                                "some checks were not judged",
                                unjudged + " need telemetry, which 'hiprig run --software' takes")),
                strict);
        folder.ifPresent(home -> {
            home.write(RunFolder.SCENARIO, ScenarioText.of(scenario));
            home.write(RunFolder.JUNIT, Summary.junitXml(result));
            home.write(RunFolder.REPORT, RunReport.html(result, history.upTo(result.cycles()), null));
            home.write(RunFolder.SUMMARY, Summary.json(result));
        });
        return result;
    }

    @Override
    public void close() {
        tables.ifPresent(RunTables::close);
    }
}
