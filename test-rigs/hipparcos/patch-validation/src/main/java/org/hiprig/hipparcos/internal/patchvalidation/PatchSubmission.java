package org.hiprig.hipparcos.internal.patchvalidation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.HipparcosRules;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.linking.CodeCoverage;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.AuthorRequests;
import org.hiprig.validation.internal.Caveat;
import org.hiprig.validation.internal.CoverageStage;
import org.hiprig.validation.internal.Stage;
import org.hiprig.validation.internal.StageContext;
import org.hiprig.validation.internal.Submission;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.PatchParts;

/** A patch, to be proved on the built-in software and the patches that are on board. */
public final class PatchSubmission implements Submission {
    private final FlightSoftware.Identity software = BuiltInSoftware.FACTORY.identity();
    private final String reference;
    private final List<Patch> onBoard;
    private final List<String> unreadable = new ArrayList<>();
    private final Patch patch;
    private final List<Recording> given;
    /** By name, the copies of the user's recordings. */
    private final Map<String, Recording> copies = new LinkedHashMap<>();
    /** All that the shadow stage replays. The first is of the suite's first case, and the budget stage times that one. */
    private final Map<String, Recording> recordings = new LinkedHashMap<>();

    /**
     * Reads all the inputs. A fault in the patch is a finding; any other is thrown.
     *
     * @param baseline the patches that are on board, the lowest first
     */
    public PatchSubmission(String reference, List<String> baseline, List<Path> recordings) {

        Node named = Node.of(reference, Place.of("PATCH"));
        this.reference =
                PatchFile.locate(named).isPresent() ? named.file("PATCH").toString() : reference;
        onBoard = baseline.stream()
                .map(name -> PatchFile.read(Node.of(name, Place.of("--baseline")), "the patch"))
                .toList();
        patch = readOrEmpty(named);
        given = recordings.stream().map(Recording::new).toList();
        given.forEach(recording -> HipparcosRules.require(recording.recorded().kind(), recording.file()));
    }

    private Patch readOrEmpty(Node named) {
        try {
            return PatchFile.read(named, "the patch");
        } catch (InputException e) {
            unreadable.add(String.valueOf(e.getMessage()));
            return new Patch(
                    String.valueOf(Path.of(reference).getFileName()),
                    "",
                    List.of(),
                    List.of(),
                    new SlotCode(Map.of()),
                    null);
        }
    }

    @Override
    public Description description() {
        return new Description(
                patch.name(),
                patch.description(),
                software.sha256(),
                onBoard.stream()
                        .map(flying -> new FlightSoftware.Identity(flying.name(), flying.sha256()))
                        .toList(),
                Stream.concat(
                                Stream.of(
                                        new Input("Patch", reference, unreadable.isEmpty() ? patch.sha256() : ""),
                                        new Input("Baseline", software.name(), software.sha256())),
                                onBoard.stream().map(flying -> new Input("On board", flying.name(), flying.sha256())))
                        .toList());
    }

    @Override
    public AuthorRequests requests() {
        return new AuthorRequests(
                patch.waivers(), Stream.ofNullable(patch.suite()).toList());
    }

    @Override
    public boolean canFly(Case ofCase) {
        return true;
    }

    @Override
    public Copies copy(Path scratch, Path folder) throws IOException {
        List<String> packed = new ArrayList<>();
        for (Patch flying : onBoard) {
            packed.add(pack(flying, folder.resolve("baseline-" + (packed.size() + 1))));
        }
        for (Recording recording : given) {
            Path copy = Files.copy(recording.file(), scratch.resolve("recording-" + UUID.randomUUID() + ".bin"));
            copies.put("recording " + recording.file(), new Recording(copy));
        }
        Place place = Place.of("--baseline");
        return new Copies(
                Change.ofPatch(pack(patch, scratch.resolve("patch"))),
                Change.ofPatch(reference),
                scenario -> ScenarioPatches.onBaseline(withRoom(scenario), packed),
                packed.isEmpty()
                        ? Map.of()
                        : Map.of(
                                OnboardKeys.BASELINE.path(),
                                Node.of(
                                        packed.stream()
                                                .map(file -> Node.of(file, place))
                                                .toList(),
                                        place)),
                Optional.of(new PatchParts(
                        ChangedSettings.of(patch, onBoard, scratch),
                        probes -> CodeCoverage.lines(patch.code(), probes),
                        patch.sources(),
                        patch.code().classes().isEmpty()
                                ? "the patch's choice of filter and gyros"
                                : "code that runs in every cycle")));
    }

    /** What flies is what would be packed, and so is compiled once. */
    private static String pack(Patch patch, Path stem) throws IOException {
        return Files.writeString(Path.of(stem + PackedPatch.ENDING), PackedPatch.text(patch, false))
                .toString();
    }

    private int spareBytes() {
        return Patch.spareBytesFor(
                Stream.concat(onBoard.stream(), Stream.of(patch)).toList());
    }

    /** A case that keeps the usual spare memory gets what the patches say that they need. */
    private Scenario withRoom(Scenario scenario) {
        return scenario.get(OnboardKeys.SPARE_MEMORY) != Memory.SPARE_BYTES || spareBytes() == Memory.SPARE_BYTES
                ? scenario
                : scenario.with(Map.of(
                        OnboardKeys.SPARE_MEMORY.path(), Node.of(Integer.toString(spareBytes()), Place.of(reference))));
    }

    @Override
    public List<Step> firstSteps() {
        return List.of(
                new Step(StaticStage.NAME, this::staticStage),
                new Step(RehearsalStage.NAME, context -> RehearsalStage.of(context, patch)),
                new Step(ShadowStage.NAME, this::shadowStage));
    }

    private Stage staticStage(StageContext context) {
        List<String> faults = unreadable.isEmpty() ? context.plan().faults() : unreadable;
        return faults.isEmpty()
                ? StaticStage.of(
                        patch,
                        onBoard,
                        context.suite()
                                .all()
                                .mapToInt(ofCase -> ofCase.scenario().get(OnboardKeys.SPARE_MEMORY))
                                .min()
                                .orElseThrow())
                : Stage.of(StaticStage.NAME, faults, List.of());
    }

    private Stage shadowStage(StageContext context) {

        List<Case> cases = context.suite().cases();
        cases.stream()
                .filter(ofCase -> ofCase.shadow() || ofCase.equals(cases.get(0)))
                .forEach(ofCase -> recordings.put(
                        ofCase.name(),
                        ShadowStage.record(
                                context.trials().flights(),
                                ofCase.scenario(),
                                patch,
                                context.scratch().resolve(ofCase.fileName() + ".bin"))));
        recordings.putAll(copies);
        return ShadowStage.of(context, spareBytes(), recordings);
    }

    @Override
    public List<Step> middleSteps() {
        return List.of(new Step(
                BudgetStage.NAME,
                context ->
                        BudgetStage.of(context, recordings.values().iterator().next())));
    }

    @Override
    public List<Step> lastSteps() {
        return List.of(new Step(CoverageStage.NAME, CoverageStage::ofPatch));
    }

    @Override
    public List<Caveat> caveats() {
        return spareBytes() > Memory.SPARE_BYTES
                ? List.of(new Caveat(
                        "with the spare memory RAISED to " + spareBytes() + " bytes",
                        "It flew with " + spareBytes() + " bytes of spare memory, and not the usual "
                                + Memory.SPARE_BYTES + "."))
                : List.of();
    }
}
