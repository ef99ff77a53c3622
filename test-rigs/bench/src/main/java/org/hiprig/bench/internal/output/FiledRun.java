package org.hiprig.bench.internal.output;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.bench.internal.recording.Recorder;
import org.hiprig.bench.internal.report.FlownRun;
import org.hiprig.bench.internal.report.RunHistory;
import org.hiprig.bench.internal.report.RunReport;
import org.hiprig.bench.internal.run.ClosedLoop;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.run.RunResult;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bridge.internal.Pace;
import org.jspecify.annotations.Nullable;

/** A run that fills a folder. The folder is touched only once the links are open, so a run that cannot start costs no earlier one. */
public final class FiledRun implements AutoCloseable {
    private final Scenario scenario;
    private final Pace pace;
    private final RunFolder folder;
    private final ClosedLoop loop;

    public FiledRun(Scenario scenario, Pace pace, RunFolder folder) {
        this.scenario = scenario;
        this.pace = pace;
        this.folder = folder;
        loop = new ClosedLoop(scenario, pace);
    }

    public RunResult fly(boolean summaryOnly, RunObserver progress) {
        folder.prepare();
        RunObserver checkpoints = new RunObserver() {
            @Override
            public void checkpoint(long cycle, String outputsSha256) {
                folder.write(checkpointName(cycle), scenario.checkpointYaml(cycle, outputsSha256));
            }
        };
        RunResult result = summaryOnly ? loop.run(List.of(progress, checkpoints)) : withAllFiles(progress, checkpoints);
        folder.write(RunFolder.SUMMARY, Summary.json(result));
        return result;
    }

    public static String checkpointName(long cycle) {
        return "checkpoint-" + cycle + ".yaml";
    }

    private RunResult withAllFiles(RunObserver progress, RunObserver checkpoints) {
        folder.write(RunFolder.SCENARIO, scenario.toYaml());
        RunHistory history = new RunHistory(scenario.cycles());
        RunResult result;
        try (Recorder recorder = scenario.get(Keys.RECORDING)
                        ? new Recorder(
                                folder.path().resolve(RunFolder.RECORDING),
                                scenario,
                                loop.knownGyroDrift(),
                                pace.isPaced())
                        : null;
                CountsTable counts = scenario.get(Keys.COUNTS) ? new CountsTable(folder.path()) : null;
                RunTables tables = new RunTables(
                        folder.path(),
                        pace.isPaced(),
                        scenario.get(Keys.TELEMETRY_EVERY).cycles(scenario.orbit()))) {
            result = loop.run(Stream.<@Nullable RunObserver>of(recorder, counts, tables, history, progress, checkpoints)
                    .flatMap(Stream::ofNullable)
                    .toList());
            if (recorder != null) {
                recorder.finish();
            }
        }
        loop.spinSurvey().ifPresent(survey -> survey.write(folder, scenario.name()));
        folder.write(RunFolder.JUNIT, JunitXml.of(result));
        folder.write(
                RunFolder.REPORT,
                RunReport.html(
                        result,
                        history.upTo(result.cycles()),
                        scenario.beside()
                                .filter(other -> result.complete())
                                .map(this::flyBeside)
                                .orElse(null)));
        return result;
    }

    private FlownRun flyBeside(Scenario other) {
        RunHistory history = new RunHistory(scenario.cycles());
        return new FlownRun(ClosedLoop.fly(other, history), history);
    }

    /** Ends the run after the present cycle, with all its files whole. Any thread may call it. */
    public void stop() {
        loop.stop();
    }

    @Override
    public void close() {
        loop.close();
    }
}
