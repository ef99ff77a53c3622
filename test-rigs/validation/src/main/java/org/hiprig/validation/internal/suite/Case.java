package org.hiprig.validation.internal.suite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;

/**
 * One scenario of a suite.
 *
 * @param underPatch the scenario as the patch flies it, but without the patch; it differs where the case acts on the patch
 * @param uplinkAt when the patch goes up; without it the patch is on board from the start
 * @param firstRuns the seeds that it always flies; more follow, up to {@code runs}, while a difference is undecided
 * @param shadow whether the shadow stage replays it too
 */
public record Case(
        String name,
        Scenario scenario,
        Scenario underPatch,
        Optional<String> uplinkAt,
        Criteria criteria,
        int firstRuns,
        int runs,
        boolean shadow) {
    /** One that baseline and patch fly alike. */
    public static Case plain(String name, Scenario scenario, Criteria criteria, int firstRuns, int runs) {
        return new Case(name, scenario, scenario, Optional.empty(), criteria, firstRuns, runs, false);
    }

    /** Its scenario's file in a validation's folder. */
    public String fileName() {
        return "case-" + Words.fileStem(name) + ".yaml";
    }

    public long seed(int run) {
        return scenario.get(RunKeys.SEED) + run;
    }

    /** Whether it loads or removes the patch in flight, which cannot be done with a whole build. */
    public boolean actsOnPatch() {
        return uplinkAt.isPresent() || !scenario.equals(underPatch);
    }

    public Case with(UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(scenario);
        Scenario changedUnderPatch = scenario.equals(underPatch) ? changed : change.apply(underPatch);
        return new Case(name, changed, changedUnderPatch, uplinkAt, criteria, firstRuns, runs, shadow);
    }

    public Case withRuns(int first, int most) {
        return new Case(name, scenario, underPatch, uplinkAt, criteria, first, most, shadow);
    }

    /** The same with the measures of these keys not judged. */
    public Case waiving(Set<String> keys) {
        List<Measure> waived = judging().measures().stream()
                .filter(measure -> keys.contains(measure.key()))
                .toList();
        return new Case(
                name,
                scenario,
                underPatch,
                uplinkAt,
                new Criteria(criteria.margins(), criteria.scatter(), criteria.requirements(), waived),
                firstRuns,
                runs,
                shadow);
    }

    public Judging judging() {
        return Vehicle.of(scenario).judging();
    }

    /** The measures in which baseline and change are compared. */
    public List<Measure> compared() {
        return judging().measures().stream()
                .filter(measure ->
                        !Double.isNaN(measure.margin()) && !criteria.waived().contains(measure))
                .toList();
    }

    Case named(String other) {
        return new Case(other, scenario, underPatch, uplinkAt, criteria, firstRuns, runs, shadow);
    }

    String text() {
        return name + ScenarioText.of(scenario) + ScenarioText.of(underPatch) + uplinkAt + criteria + firstRuns + " "
                + runs + shadow;
    }
}
