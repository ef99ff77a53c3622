package org.hiprig.proof.internal.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.obsw.internal.dictionary.Memory;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.search.Search;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Suite;
import org.hiprig.proof.internal.trial.BaselineCache;
import org.hiprig.proof.internal.trial.Change;
import org.hiprig.proof.internal.trial.Parting;
import org.hiprig.proof.internal.trial.Setting;
import org.hiprig.proof.internal.trial.Trials;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.OnboardKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.patch.PackedPatch;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.patch.Waiver;
import org.jspecify.annotations.Nullable;

/** Takes a patch through the stages, as far as the first that fails. */
public final class Validation implements Validator {
    /**
     * What the user asks for.
     *
     * @param baseline the patches that are on board, the lowest first
     * @param suite one in place of the standard suite
     * @param runs the most seeds for each case
     * @param seed the first seed of each case, and that of the search
     * @param searchS about how long the search may take
     * @param cache where the baseline's runs are kept
     */
    public record Options(
            List<String> baseline,
            Optional<String> suite,
            Optional<Integer> runs,
            Optional<Long> seed,
            Optional<Double> searchS,
            boolean quick,
            List<Path> recordings,
            Optional<Path> cache) {}

    private final Flights flights;
    private final String reference;
    private final Options options;
    private final List<Patch> baseline;
    private final Exam exam;
    private final Map<String, Recording> given = new LinkedHashMap<>();
    private final List<String> unreadable = new ArrayList<>();
    private final @Nullable Patch patch;

    /** Reads all the inputs. A fault in the patch is a finding; any other is thrown. */
    public Validation(FlightSoftware.Factory software, String reference, Options options) {
        flights = new Flights(software);
        this.options = options;
        Node named = Node.of(reference, Place.of("PATCH"));
        this.reference =
                PatchFile.locate(named).isPresent() ? named.file("PATCH").toString() : reference;
        baseline = options.baseline.stream()
                .map(one -> PatchFile.read(Node.of(one, Place.of("--baseline")), "the patch"))
                .toList();
        Patch read = null;
        try {
            read = PatchFile.read(named, "the patch");
        } catch (InputException e) {
            unreadable.add(String.valueOf(e.getMessage()));
        }
        patch = read;
        exam = Exam.of(options, read);
        options.recordings.forEach(path -> given.put("recording " + path, new Recording(path)));
    }

    @Override
    public String name() {
        return patch == null ? String.valueOf(Path.of(reference).getFileName()) : patch.name();
    }

    @Override
    public long flights() {
        return exam.flights();
    }

    @Override
    public Verdict run(RunFolder folder, Fleet fleet, Consumer<Stage> ended, LongConsumer progress) throws IOException {
        long startNanos = System.nanoTime();
        folder.prepare();
        Files.deleteIfExists(folder.path().resolve(SearchStage.FILE));
        Evidence evidence = new Evidence(ended);
        Path scratch = Files.createTempDirectory(folder.path(), "scratch").toAbsolutePath();
        try {
            evidence.add(StaticStage.NAME, this::staticStage);
            if (patch != null && evidence.allPassed()) {

                Trials trials = new Trials(
                        flights,
                        fleet,
                        new BaselineCache(options.cache, flights.software().identity()),
                        Change.ofPatch(pack(patch, scratch.resolve("patch"))),
                        progress);
                fly(patch, trials, folder, scratch, evidence);
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        stageNames().stream().skip(evidence.stages().size()).forEach(evidence::skip);
        Verdict verdict = new Verdict(
                name(),
                patch == null ? "" : patch.sha256(),
                patch,
                baseline,
                flights.software().identity(),
                exam,
                options.quick,
                evidence,
                (double) (System.nanoTime() - startNanos) / 1e9);
        verdict.write(folder);
        return verdict;
    }

    private List<String> stageNames() {
        List<String> names = new ArrayList<>(List.of(
                StaticStage.NAME, RehearsalStage.NAME, ShadowStage.NAME, ClosedLoopStage.NAME, BudgetStage.NAME));
        exam.suite().longFlight().ifPresent(flight -> names.add(LongFlightStage.NAME));
        if (exam.suite().searchTries() > 0) {
            names.add(SearchStage.NAME);
        }
        names.add(CoverageStage.NAME);
        return names;
    }

    private Stage staticStage() {
        List<String> faults = patch == null
                ? unreadable
                : exam.faults(options.suite.orElse(Suite.STANDARD).equals(Suite.STANDARD));
        return patch == null || !faults.isEmpty()
                ? Stage.of(StaticStage.NAME, faults, List.of())
                : StaticStage.of(
                        patch,
                        baseline,
                        exam.suite()
                                .all()
                                .mapToInt(one -> withRoom(one.scenario()).get(OnboardKeys.SPARE_MEMORY))
                                .min()
                                .orElseThrow());
    }

    private int spareBytes() {
        return Patch.spareBytesFor(
                Stream.concat(baseline.stream(), Stream.ofNullable(patch)).toList());
    }

    /** A case that keeps the usual spare memory gets what the patches say that they need. */
    private Scenario withRoom(Scenario scenario) {
        return scenario.get(OnboardKeys.SPARE_MEMORY) != Memory.SPARE_BYTES || spareBytes() == Memory.SPARE_BYTES
                ? scenario
                : scenario.with(Map.of(
                        OnboardKeys.SPARE_MEMORY.path(), Node.of(Integer.toString(spareBytes()), Place.of(reference))));
    }

    private void fly(Patch candidate, Trials trials, RunFolder folder, Path scratch, Evidence evidence)
            throws IOException {
        List<String> packed = new ArrayList<>();
        for (Patch flying : baseline) {
            packed.add(pack(flying, folder.path().toAbsolutePath().resolve("baseline-" + (packed.size() + 1))));
        }
        UnaryOperator<Scenario> onBaseline = scenario -> withRoom(scenario).onBaseline(packed);
        if (spareBytes() > Memory.SPARE_BYTES) {
            evidence.caveat("with the spare memory RAISED to " + spareBytes() + " bytes");
        }
        Suite suite = exam.suite().map(one -> one.with(onBaseline));
        suite.all().forEach(one -> folder.write(one.fileName(), one.underPatch().toYaml()));
        List<Setting> settings = Setting.of(candidate, baseline, scratch);
        Repeats repeats =
                new Repeats(folder, Change.ofPatch(reference), new Parting(trials, Optional.of(candidate), settings));
        Map<String, Recording> recordings = new LinkedHashMap<>();
        Case first = suite.cases().get(0);

        evidence.add(
                RehearsalStage.NAME,
                () -> RehearsalStage.of(flights, trials.change().file(), candidate, first.scenario(), onBaseline));
        evidence.add(ShadowStage.NAME, () -> {
            suite.cases().stream()
                    .filter(one -> one.shadow() || one.equals(first))
                    .forEach(one -> recordings.put(
                            one.name(),
                            ShadowStage.record(
                                    flights, one.scenario(), candidate, scratch.resolve(one.fileName() + ".bin"))));
            recordings.putAll(given);
            return ShadowStage.of(flights.software(), trials.change().file(), spareBytes(), recordings);
        });
        evidence.add(
                ClosedLoopStage.NAME,
                () -> evidence.keep(new ClosedLoopStage(trials, repeats, suite.cases()), repeats)
                        .run(options.quick));
        if (options.quick) {
            return;
        }
        evidence.add(
                BudgetStage.NAME,
                () -> BudgetStage.of(
                        trials, repeats, recordings.values().iterator().next()));
        suite.longFlight()
                .ifPresent(flight -> evidence.add(
                        LongFlightStage.NAME,
                        () -> evidence.keep(new LongFlightStage(trials, repeats, flight))
                                .stage()));
        if (suite.searchTries() > 0) {
            Predicate<String> waived =
                    name -> exam.waivers().stream().anyMatch(waiver -> waiver.covers(Waiver.Kind.SEARCH, name));
            evidence.add(
                    SearchStage.NAME,
                    () -> SearchStage.of(
                            new Search(trials, onBaseline, waived, options.seed.orElse(1L)).run(suite.searchTries()),
                            repeats,
                            packed));
        }
        evidence.add(
                CoverageStage.NAME,
                () -> evidence.keep(new CoverageStage(trials, candidate, settings))
                        .stage());
    }

    /** What flies is what would be packed, and so is compiled once. */
    private static String pack(Patch patch, Path stem) throws IOException {
        return Files.writeString(Path.of(stem + PackedPatch.ENDING), PackedPatch.text(patch, false))
                .toString();
    }
}
