package org.hiprig.proof.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;

/**
 * One scenario of a suite.
 *
 * @param underPatch the scenario as the patch flies it, but without the patch; it differs where the case acts on the patch
 * @param scatter whether each margin grows to the baseline's own scatter, since the runs part by chance
 * @param firstRuns the seeds that it always flies; more follow, up to {@code runs}, while a difference is undecided
 * @param shadow whether the shadow stage replays it too
 */
public record Case(
        String name,
        Scenario scenario,
        Scenario underPatch,
        Map<Measure, Double> margins,
        boolean scatter,
        int firstRuns,
        int runs,
        List<Requirement> requirements,
        boolean shadow) {
    /** Its scenario's file in a validation's folder. */
    public String fileName() {
        return "case-" + Words.fileStem(name) + ".yaml";
    }

    public long seed(int run) {
        return scenario.get(RunKeys.SEED) + run;
    }

    public double margin(Measure measure) {
        return margins.getOrDefault(measure, measure.margin());
    }

    public Case with(UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(scenario);
        return new Case(
                name,
                changed,
                scenario.equals(underPatch) ? changed : change.apply(underPatch),
                margins,
                scatter,
                firstRuns,
                runs,
                requirements,
                shadow);
    }

    public Case withRuns(int first, int most) {
        return new Case(name, scenario, underPatch, margins, scatter, first, most, requirements, shadow);
    }

    Case named(String other) {
        return new Case(other, scenario, underPatch, margins, scatter, firstRuns, runs, requirements, shadow);
    }

    String text() {
        return name + scenario.toYaml() + underPatch.toYaml() + margins + scatter + firstRuns + " " + runs
                + requirements + shadow;
    }
}
