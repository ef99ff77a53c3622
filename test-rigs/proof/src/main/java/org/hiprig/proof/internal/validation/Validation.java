package org.hiprig.proof.internal.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.campaign.ShellQuoting;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.text.Node;
import org.jspecify.annotations.Nullable;

/** Takes a patch through the five stages, as far as the first that fails. */
public final class Validation {
    private static final List<String> STAGES =
            List.of(StaticStage.NAME, RehearsalStage.NAME, ShadowStage.NAME, PairedFlights.NAME, BudgetStage.NAME);

    private final Flights bench;
    private final String reference;
    private final Suite suite;
    private final Map<String, Recording> given = new LinkedHashMap<>();
    private final Map<String, Recording> recordings = new LinkedHashMap<>();
    private final List<Stage> stages = new ArrayList<>();
    private final @Nullable Patch patch;
    private final List<String> unreadable = new ArrayList<>();
    private @Nullable PairedFlights flights;

    /** Reads all the inputs. A fault in the patch is a finding; any other is thrown. */
    public Validation(
            FlightSoftware.Factory software,
            String reference,
            @Nullable String suiteName,
            @Nullable Integer runs,
            List<Path> runFolders) {
        bench = new Flights(software);
        Node named = Node.of(reference, Place.of("PATCH"));
        this.reference =
                PatchFile.locate(named).isPresent() ? named.file("PATCH").toString() : reference;
        Patch read = null;
        try {
            read = PatchFile.read(named, "the patch");
        } catch (InputException e) {
            unreadable.add(String.valueOf(e.getMessage()));
        }
        patch = read;
        Node own = suiteName == null && read != null ? read.suite() : null;
        Suite chosen = Suite.read(
                own != null
                        ? own
                        : Node.of(Objects.requireNonNullElse(suiteName, Suite.NAMES.get(0)), Place.of("--suite")));
        suite = runs == null ? chosen : chosen.withRuns(runs);
        runFolders.forEach(path -> given.put("recording " + path, new Recording(path)));
    }

    public String name() {
        return patch == null ? String.valueOf(Path.of(reference).getFileName()) : patch.name();
    }

    /** How many pairs the closed loop flies. */
    public int pairs() {
        return suite.cases().size() * suite.runs();
    }

    /** Runs it and fills the folder. {@code ended} is told of each stage, and {@code progress} of the pairs flown. */
    public VerdictFiles run(RunFolder folder, Fleet fleet, Consumer<Stage> ended, LongConsumer progress)
            throws IOException {
        long startNanos = System.nanoTime();
        folder.prepare();
        suite.cases().forEach(one -> folder.write(one.fileName(), one.scenario().toYaml()));
        try {
            for (String name : STAGES) {
                stages.add(
                        stages.stream().allMatch(Stage::passed)
                                ? stage(name, folder, fleet, progress)
                                : new Stage(name, Stage.Status.NOT_RUN, List.of()));
                ended.accept(stages.get(stages.size() - 1));
            }
        } finally {
            for (Suite.Case one : suite.cases()) {
                Files.deleteIfExists(scratch(folder, one));
            }
        }
        VerdictFiles verdict = new VerdictFiles(
                name(), patch, suite, stages, flights, (double) (System.nanoTime() - startNanos) / 1e9);
        verdict.write(folder, bench.software().identity());
        return verdict;
    }

    private static Path scratch(RunFolder folder, Suite.Case one) {
        return folder.path().resolve(one.fileName() + ".bin");
    }

    private Stage stage(String name, RunFolder folder, Fleet fleet, LongConsumer progress) {
        if (patch == null) {
            return Stage.of(name, unreadable, List.of());
        }
        try {
            return switch (name) {
                case StaticStage.NAME -> StaticStage.of(patch);
                case RehearsalStage.NAME -> RehearsalStage.of(bench, reference, patch, suite);
                case ShadowStage.NAME -> {
                    suite.cases().stream()
                            .filter(Suite.Case::shadow)
                            .forEach(one -> recordings.put(
                                    one.name(), ShadowStage.record(bench, one.scenario(), scratch(folder, one))));
                    recordings.putAll(given);
                    yield ShadowStage.of(bench.software(), reference, recordings);
                }
                case PairedFlights.NAME -> closedLoop(folder, fleet, progress);
                default ->
                    BudgetStage.of(
                            bench,
                            reference,
                            suite,
                            Objects.requireNonNull(flights),
                            recordings.values().iterator().next());
            };
        } catch (InputException e) {
            return Stage.of(name, List.of(String.valueOf(e.getMessage())), List.of());
        }
    }

    private Stage closedLoop(RunFolder folder, Fleet fleet, LongConsumer progress) {
        long[] flown = new long[1];
        flights = new PairedFlights(
                bench,
                reference,
                suite,
                fleet,
                (one, seed) -> ShellQuoting.line(List.of(
                        "hiprig",
                        "run",
                        folder.path().toAbsolutePath().resolve(one.fileName()).toString(),
                        "--seed",
                        "" + seed,
                        "--patch",
                        reference)),
                () -> {
                    synchronized (flown) {
                        progress.accept(++flown[0]);
                    }
                });
        return flights.stage();
    }
}
