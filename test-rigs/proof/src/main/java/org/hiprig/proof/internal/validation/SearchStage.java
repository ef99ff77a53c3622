package org.hiprig.proof.internal.validation;

import java.util.List;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.proof.internal.search.Search;

/** Looks for a scenario in which the patch does harm, and writes it down if there is one. */
final class SearchStage {
    static final String NAME = "search";
    static final String FILE = "harm.yaml";

    private SearchStage() {}

    /** {@code baseline} names the packed patches that are on board. */
    static Stage of(Search.Result result, Repeats repeats, List<String> baseline) {
        result.harm()
                .ifPresent(harm -> repeats.folder()
                        .write(
                                FILE,
                                harm.yaml()
                                        + (baseline.isEmpty()
                                                ? ""
                                                : "onboard.baseline: "
                                                        + YamlText.flow(Node.of(
                                                                baseline.stream()
                                                                        .map(file -> Node.of(file, Place.of(FILE)))
                                                                        .toList(),
                                                                Place.of(FILE)))
                                                        + "\n")));
        return Stage.of(
                NAME,
                result
                        .harm()
                        .map(harm -> "in " + FILE + ", " + harm.finding() + "\n  "
                                + repeats.parting().explain(harm.pair()) + "\n  " + repeats.command(FILE, List.of()))
                        .stream()
                        .toList(),
                List.of(result.tries() + " scenarios tried"
                        + (result.newCode() == 0
                                ? ""
                                : ", of which " + result.newCode() + " reached code that no case had")
                        + "; "
                        + (result.hints() == 0
                                ? "none hinted at harm"
                                : "fresh seeds confirmed none of the " + result.hints() + " worst hints of harm")));
    }
}
