package org.hiprig.validation.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hiprig.input.internal.Node;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.PatchParts;

/** What is handed in for validation, with the baseline that it must not be worse than. A patch and a build differ in this alone. */
public interface Submission {
    /** A file or a shipped name as the user gave it, with the digest of what was read there. */
    record Input(String role, String name, String sha256) {}

    /**
     * How the reports name it.
     *
     * @param name a short one, for a folder
     * @param baselineSha256 of the flight software without any patch
     * @param inputs the candidate first, and then all that it is flown with
     */
    record Description(
            String name,
            String text,
            String baselineSha256,
            List<FlightSoftware.Identity> onBoard,
            List<Input> inputs) {
        /** The digest of the patch or build that is being judged. */
        String sha256() {
            return inputs.get(0).sha256();
        }
    }

    /**
     * The copies that are flown, so that an edit during the validation changes nothing.
     *
     * @param original what the commands in the findings name
     * @param onBaseline turns a scenario into that of the baseline
     * @param baselineKeys the same as keys of a scenario file
     */
    record Copies(
            Change flown,
            Change original,
            UnaryOperator<Scenario> onBaseline,
            Map<String, Node> baselineKeys,
            Optional<PatchParts> patch) {}

    /** A stage that has yet to be run. */
    record Step(String name, Function<StageContext, Stage> run) {}

    /** How the reports name it. */
    Description description();

    /** The waivers and the cases that come with it. */
    AuthorRequests requests();

    /** False for a case that makes no sense for it, which is then left out. */
    boolean canFly(Case ofCase);

    /** The baseline's copy goes into the verdict's folder, since the files of the cases name it. */
    Copies copy(Path scratch, Path folder) throws IOException;

    /** The stages before the closed loop. */
    List<Step> firstSteps();

    /** Those between the closed loop and the long flight. */
    List<Step> middleSteps();

    /** The steps that come after the search. */
    List<Step> lastSteps();

    /** What cannot be proved of it, as it was handed in. Asked when all the flights are over. */
    List<Caveat> caveats();
}
