package org.hiprig.results.internal.metrics;

import java.util.List;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;

/**
 * How a run came out.
 *
 * @param complete false if the run was stopped before its end
 * @param outputsSha256 a digest of every telemetry packet, and so of every on-time
 * @param story what happened, in a few sentences
 */
public record RunResult(
        Scenario scenario,
        long cycles,
        boolean complete,
        double wallS,
        String outputsSha256,
        Metrics metrics,
        BenchHealth health,
        List<ApsisOnTime> apsisOnTimes,
        String story) {

    /** The name of the world in which it flew. */
    public String world() {
        return Field.label(scenario.get(RunKeys.WORLD));
    }

    public List<Check> checks() {
        return scenario.get(TimelineKeys.CHECKS);
    }

    public boolean holds(Check check) {
        return check.holds(metrics.get(check.metric()));
    }

    public boolean passed() {
        return complete && checks().stream().allMatch(this::holds);
    }

    /** The verdict in a few words. */
    public String verdict() {
        long failed = checks().stream().filter(check -> !holds(check)).count();
        if (!complete) {
            return "STOPPED after " + cycles + " of " + scenario.cycles() + " cycles";
        }
        if (checks().isEmpty()) {
            return "DONE: the scenario has no checks";
        }
        return failed == 0
                ? "PASSED: " + checks().size() + " of " + checks().size() + " checks hold" + Check.caveat(checks())
                : "FAILED: " + failed + " of " + checks().size() + " checks";
    }
}
