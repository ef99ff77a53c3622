package org.hiprig.proof.internal.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.hiprig.input.internal.YamlText;
import org.hiprig.proof.internal.search.Search;
import org.hiprig.scenario.internal.patch.Waiver;

/** Looks for a scenario in which the change does harm, and writes it down if there is one. */
final class SearchStage {
    static final String NAME = "search";
    static final String FILE = "harm.yaml";

    private SearchStage() {}

    static Stage of(Examination examination, long seed) {
        List<Waiver> waivers = examination.exam().waivers();
        Search.Result result = new Search(
                        examination.trials(),
                        examination.copies().onBaseline(),
                        trait -> Exam.leavesOut(waivers, Waiver.Kind.SEARCH, trait),
                        trait -> Exam.waivedMeasures(waivers, Waiver.Kind.SEARCH, trait),
                        seed)
                .run(examination.suite().searchTries());
        if (result.harm().isPresent()) {
            return Stage.of(NAME, List.of(writtenDown(result.harm().get(), examination)), List.of());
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

    private static String writtenDown(Search.Harm harm, Examination examination) {
        Repeats repeats = examination.repeats();
        repeats.folder()
                .write(
                        FILE,
                        harm.yaml()
                                + examination.copies().baselineKeys().entrySet().stream()
                                        .map(key -> key.getKey() + ": " + YamlText.flow(key.getValue()) + "\n")
                                        .collect(Collectors.joining()));
        return "in " + FILE + ", " + harm.finding() + "\n  " + repeats.parting().explain(harm.pair()) + "\n  "
                + repeats.command(harm.pair().ofCase(), FILE, List.of());
    }
}
