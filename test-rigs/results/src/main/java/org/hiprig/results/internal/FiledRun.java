package org.hiprig.results.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Json;
import org.hiprig.results.internal.recording.Recorder;
import org.hiprig.results.internal.report.FlownRun;
import org.hiprig.results.internal.report.RunHistory;
import org.hiprig.results.internal.report.RunReport;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.jspecify.annotations.Nullable;

/** A run that fills a folder. The folder is touched only once the links are open, so a run that cannot start costs no earlier one. */
public final class FiledRun implements AutoCloseable {
    private final Scenario scenario;
    private final boolean eager;
    private final RunFolder folder;
    private final Flights flights;
    private final ScoredRun run;
    private final ClosedLoop loop;

    public FiledRun(Flights flights, Scenario scenario, Operator operator, RunFolder folder) {
        this.scenario = scenario;
        this.folder = folder;
        eager = operator.steers() || operator.tempo().pace().isPaced();
        this.flights = flights;
        run = flights.open(scenario, operator);
        loop = run.loop();
    }

    public ClosedLoop loop() {
        return loop;
    }

    /** If {@code strict}, anything that was asked for and did not happen fails the run. */
    public RunResult fly(boolean summaryOnly, boolean strict, List<RunObserver> watchers) {
        folder.prepare();
        RunObserver checkpoints = new RunObserver() {
            @Override
            public void checkpoint(long cycle, String outputsSha256) {
                folder.write(
                        checkpointName(cycle), ScenarioText.ofCheckpoint(loop.scenarioAsFlown(), cycle, outputsSha256));
            }
        };
        List<RunObserver> observers =
                Stream.concat(watchers.stream(), Stream.of(checkpoints)).toList();
        RunResult result = summaryOnly ? judged(strict, observers) : withAllFiles(strict, observers);
        folder.write(RunFolder.SUMMARY, Summary.json(result, software()));
        return result;
    }

    private Map<String, Object> software() {
        FlightSoftware.Identity identity = flights.softwareFor(scenario).identity();
        return scenario.find(RunKeys.SOFTWARE).isEmpty()
                ? Map.of()
                : Map.of("software", Json.object("name", identity.name()).with("sha256", identity.sha256()));
    }

    public static String checkpointName(long cycle) {
        return "checkpoint-" + cycle + ".yaml";
    }

    private RunResult judged(boolean strict, List<RunObserver> observers) {
        RunResult result = run.fly(observers);
        return strict ? result.strictly() : result;
    }

    private RunResult withAllFiles(boolean strict, List<RunObserver> observers) {
        folder.write(RunFolder.SCENARIO, ScenarioText.of(scenario));
        RunHistory history = new RunHistory(scenario, scenario.cycles());
        RunResult result;
        try (Recorder recorder = scenario.get(OutputKeys.RECORDING)
                        ? new Recorder(folder.path().resolve(RunFolder.RECORDING), scenario, loop.flight(), eager)
                        : null;
                RunTables tables = new RunTables(folder.path(), scenario, eager)) {
            result = judged(
                    strict,
                    Stream.concat(
                                    Stream.<@Nullable RunObserver>of(recorder, tables, history)
                                            .flatMap(Stream::ofNullable),
                                    observers.stream())
                            .toList());
            if (recorder != null) {
                recorder.finish();
            }
        }
        if (result.scenario().differs(OutputKeys.OPERATED, scenario)) {
            folder.write(RunFolder.SCENARIO, ScenarioText.of(result.scenario()));
        }
        result.account().write(folder);
        folder.write(RunFolder.JUNIT, Summary.junitXml(result));
        folder.write(
                RunFolder.REPORT,
                RunReport.html(
                        result,
                        history.upTo(result.cycles()),
                        scenario.beside()
                                .filter(other -> result.complete()
                                        && !(other.find(RunKeys.SOFTWARE).orElse(null)
                                                instanceof SoftwareChoice.OnLink))
                                .map(this::flyBeside)
                                .orElse(null)));
        return result;
    }

    private FlownRun flyBeside(Scenario other) {
        RunHistory history = new RunHistory(other, scenario.cycles());
        return new FlownRun(flights.fly(other, history), history);
    }

    @Override
    public void close() {
        try (folder) {
            run.close();
        }
    }
}
