package org.hiprig.bench.internal.output;

import java.util.List;
import org.hiprig.bench.internal.report.RunHistory;
import org.hiprig.bench.internal.report.RunReport;
import org.hiprig.bench.internal.run.ClosedLoop;
import org.hiprig.bench.internal.run.RunObserver;
import org.hiprig.bench.internal.run.RunResult;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.bridge.internal.Pace;

/** Flies a scenario and fills its folder. */
public final class FiledRun {
    private FiledRun() {}

    /** The folder is touched only once the links are open, so a run that cannot start costs no earlier one. */
    public static RunResult fly(
            Scenario scenario, Pace pace, RunFolder folder, boolean summaryOnly, RunObserver progress) {
        try (ClosedLoop loop = new ClosedLoop(scenario, pace)) {
            folder.prepare();
            RunResult result =
                    summaryOnly ? loop.run(List.of(progress)) : withAllFiles(loop, scenario, pace, folder, progress);
            folder.write(RunFolder.SUMMARY, Summary.json(result));
            return result;
        }
    }

    private static RunResult withAllFiles(
            ClosedLoop loop, Scenario scenario, Pace pace, RunFolder folder, RunObserver progress) {
        folder.write(RunFolder.SCENARIO, scenario.toYaml());
        RunHistory history = new RunHistory(scenario.cycles());
        RunResult result;
        try (RunTables tables = new RunTables(folder.path(), pace.isPaced())) {
            result = loop.run(List.of(tables, history, progress));
        }
        folder.write(RunFolder.JUNIT, JunitXml.of(result));
        folder.write(RunFolder.REPORT, RunReport.html(result, history));
        return result;
    }
}
