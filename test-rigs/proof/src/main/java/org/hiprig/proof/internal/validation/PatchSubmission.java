package org.hiprig.proof.internal.validation;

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
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Memory;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.trial.Change;
import org.hiprig.proof.internal.trial.Setting;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.OnboardKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.code.SlotCode;
import org.hiprig.scenario.internal.patch.PackedPatch;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;

/** A patch, to be proved on the built-in software and the patches that are on board. */
public final class PatchSubmission implements Submission {
    private final FlightSoftware.Identity software;
    private final String reference;
    private final List<Patch> onBoard;
    private final List<String> unreadable = new ArrayList<>();
    private final Patch patch;
    private final List<Recording> given;
    /** By name, what the shadow stage replays: the copies of the user's recordings, and then those that it makes. */
    private final Map<String, Recording> recordings = new LinkedHashMap<>();

    /**
     * Reads all the inputs. A fault in the patch is a finding; any other is thrown.
     *
     * @param baseline the patches that are on board, the lowest first
     */
    public PatchSubmission(
            FlightSoftware.Identity software, String reference, List<String> baseline, List<Path> recordings) {
        this.software = software;
        Node named = Node.of(reference, Place.of("PATCH"));
        this.reference =
                PatchFile.locate(named).isPresent() ? named.file("PATCH").toString() : reference;
        onBoard = baseline.stream()
                .map(one -> PatchFile.read(Node.of(one, Place.of("--baseline")), "the patch"))
                .toList();
        patch = readOrEmpty(named);
        given = recordings.stream().map(Recording::new).toList();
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
                onBoard,
                Stream.concat(
                                Stream.of(
                                        new Input("Patch", reference, unreadable.isEmpty() ? patch.sha256() : ""),
                                        new Input("Baseline", software.name(), software.sha256())),
                                onBoard.stream().map(flying -> new Input("On board", flying.name(), flying.sha256())))
                        .toList());
    }

    @Override
    public Requests requests() {
        return new Requests(patch.waivers(), Stream.ofNullable(patch.suite()).toList());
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
            recordings.put("recording " + recording.file(), new Recording(copy));
        }
        Place place = Place.of("--baseline");
        return new Copies(
                Change.ofPatch(pack(patch, scratch.resolve("patch"))),
                Change.ofPatch(reference),
                scenario -> withRoom(scenario).onBaseline(packed),
                packed.isEmpty()
                        ? Map.of()
                        : Map.of(
                                OnboardKeys.BASELINE.path(),
                                Node.of(
                                        packed.stream()
                                                .map(file -> Node.of(file, place))
                                                .toList(),
                                        place)),
                Optional.of(patch),
                Setting.of(patch, onBoard, scratch));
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
                new Step(RehearsalStage.NAME, examination -> RehearsalStage.of(examination, patch)),
                new Step(ShadowStage.NAME, this::shadowStage));
    }

    private Stage staticStage(Examination examination) {
        List<String> faults = unreadable.isEmpty() ? examination.exam().faults() : unreadable;
        return faults.isEmpty()
                ? StaticStage.of(
                        patch,
                        onBoard,
                        examination
                                .suite()
                                .all()
                                .mapToInt(one -> one.scenario().get(OnboardKeys.SPARE_MEMORY))
                                .min()
                                .orElseThrow())
                : Stage.of(StaticStage.NAME, faults, List.of());
    }

    private Stage shadowStage(Examination examination) {
        Map<String, Recording> users = new LinkedHashMap<>(recordings);
        recordings.clear();
        List<Case> cases = examination.suite().cases();
        cases.stream()
                .filter(one -> one.shadow() || one.equals(cases.get(0)))
                .forEach(one -> recordings.put(
                        one.name(),
                        ShadowStage.record(
                                examination.trials().flights(),
                                one.scenario(),
                                patch,
                                examination.scratch().resolve(one.fileName() + ".bin"))));
        recordings.putAll(users);
        return ShadowStage.of(examination, spareBytes(), recordings);
    }

    @Override
    public List<Step> middleSteps() {
        return List.of(new Step(
                BudgetStage.NAME,
                examination -> BudgetStage.of(
                        examination, recordings.values().iterator().next())));
    }

    @Override
    public List<Step> lastSteps() {
        return List.of(new Step(CoverageStage.NAME, examination -> CoverageStage.ofPatch(examination, patch)));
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
