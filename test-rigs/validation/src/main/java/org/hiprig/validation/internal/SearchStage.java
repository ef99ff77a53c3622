package org.hiprig.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.input.internal.YamlText;
import org.hiprig.validation.internal.search.Search;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.judging.SearchSpace;
import org.hiprig.vehicle.internal.judging.Waiver;

/** Looks for a scenario in which the change does harm, and writes it down if there is one. */
final class SearchStage {
    static final String NAME = "search";
    static final String FILE = "harm.yaml";

    private SearchStage() {}

    static Stage of(StageContext context, long seed) {
        List<Waiver> waivers = context.plan().waivers();
        Optional<SearchSpace> space =
                Vehicle.of(context.suite().example()).judging().search();
        if (space.isEmpty()) {
            return Stage.unlessInDoubt(NAME, List.of("no search is defined for this vehicle"), List.of());
        }
        Search.Result result = new Search(
                        space.get(),
                        context.trials(),
                        context.copies().onBaseline(),
                        trait -> ValidationPlan.leavesOut(waivers, Waiver.Kind.SEARCH, trait),
                        trait -> ValidationPlan.waivedMeasures(waivers, Waiver.Kind.SEARCH, trait),
                        seed)
                .run(context.suite().searchTries());
        if (result.harm().isPresent()) {
            return Stage.of(NAME, List.of(writtenDown(result.harm().get(), context)), List.of());
        }
        return Stage.unlessInDoubt(
                NAME,
                result.tries() == 0 ? List.of("the waivers leave no scenario to try") : List.of(),
                List.of(result.tries() + " scenarios tried"
                        + (result.newCode() == 0
                                ? ""
                                : ", of which " + result.newCode() + " reached code that no case had")
                        + "; "
                        + (result.hints() == 0
                                ? "none hinted at harm"
                                : "fresh seeds confirmed none of the " + result.hints() + " worst hints of harm")));
    }

    private static String writtenDown(Search.Harm harm, StageContext context) {
        RepeatCommands repeats = context.repeats();
        repeats.folder()
                .write(
                        FILE,
                        harm.yaml()
                                + context.copies().baselineKeys().entrySet().stream()
                                        .map(key -> key.getKey() + ": " + YamlText.flow(key.getValue()) + "\n")
                                        .collect(Collectors.joining()));
        return "in " + FILE + ", " + harm.finding() + "\n  "
                + repeats.firstDifference().explain(harm.pair()) + "\n  "
                + repeats.command(harm.pair().ofCase(), FILE, List.of());
    }
}
