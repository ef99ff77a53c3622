package org.hiprig.results.internal.score;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Figures;
import org.hiprig.vehicle.internal.report.Shortfall;

/**
 * How a run came out.
 *
 * @param complete false if the run was stopped before its end
 * @param outputsSha256 a digest of every telemetry packet, and so of every command to an actuator
 * @param story what happened, in a few sentences
 * @param shortfalls what was asked for and did not happen
 * @param strict whether any of those fails the run
 */
public record RunResult(
        Scenario scenario,
        long cycles,
        boolean complete,
        double wallS,
        String outputsSha256,
        Metrics metrics,
        BenchHealth health,
        Account account,
        String story,
        List<Shortfall> shortfalls,
        boolean strict) {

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

    /** The same run, failed by anything that did not happen. */
    public RunResult strictly() {
        return new RunResult(
                scenario, cycles, complete, wallS, outputsSha256, metrics, health, account, story, shortfalls, true);
    }

    /** The same for a run that was killed, and is known from its recording alone. */
    public RunResult salvaged() {
        return new RunResult(
                scenario,
                cycles,
                false,
                Double.NaN,
                outputsSha256,
                metrics,
                health,
                account,
                "This run is incomplete: it was cut off, and these results were made afterwards from its recording. "
                        + story,
                shortfalls,
                strict);
    }

    public boolean checksHold() {
        return checks().stream().allMatch(this::holds);
    }

    public boolean passed() {
        return complete && checksHold() && shortfalls.stream().noneMatch(shortfall -> shortfall.fails(strict));
    }

    /** The verdict in a few words. */
    public String verdict() {
        if (!shortfalls.isEmpty() && shortfalls.get(0).kind() == Shortfall.Kind.SOFTWARE_FAILED) {
            return "FAILED: " + shortfalls.get(0).text();
        }
        if (!complete) {
            return "STOPPED after " + cycles + " of " + scenario.cycles() + " cycles";
        }
        String unmet = shortfalls.stream()
                .filter(shortfall -> shortfall.fails(false))
                .map(Shortfall::what)
                .findFirst()
                .orElse(
                        shortfalls.size() == 1
                                        || (!shortfalls.isEmpty()
                                                && List.of(Shortfall.Kind.DEVICE, Shortfall.Kind.SOFTWARE)
                                                        .contains(shortfalls
                                                                .get(0)
                                                                .kind()))
                                ? shortfalls.get(0).what()
                                : "not all that was asked for happened");
        if (!checksHold()) {
            return "FAILED: " + checks().stream().filter(check -> !holds(check)).count() + " of " + checks().size()
                    + " checks" + (shortfalls.isEmpty() ? "" : ", and " + unmet);
        }
        String word = checks().isEmpty() ? "DONE" : "PASSED";
        String held = checks().isEmpty()
                ? "the scenario has no checks"
                : checks().size() + " of " + checks().size() + " checks hold" + Check.caveat(checks());
        if (shortfalls.isEmpty()) {
            return word + ": " + held;
        }
        return (passed() ? word + " WITH WARNINGS" : "FAILED") + ": " + unmet + "; " + held;
    }

    /** The figures at the top of its summary and its report. */
    public List<KeyFigure> figures() {
        return Stream.concat(
                        Vehicle.of(scenario).presentation(scenario).figures(metrics).stream(),
                        Figures.ofBench(metrics).stream())
                .toList();
    }
}
