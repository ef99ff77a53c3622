package org.hiprig.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patchvalidation.PatchSubmission;
import org.hiprig.hipparcos.internal.patchvalidation.StaticStage;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.validation.internal.AuthorRequests;
import org.hiprig.validation.internal.Build;
import org.hiprig.validation.internal.BuildSubmission;
import org.hiprig.validation.internal.Submission;
import org.hiprig.validation.internal.Validation;
import org.hiprig.validation.internal.Verdict;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.validation.internal.trial.BaselineCache;

/**
 * How far a verdict can be trusted. "mutants [N [SEED]]" validates N harmful one-site mutants, a third of them in the C starter.
 * "false-alarms [SETS [SEED]]" validates four harmless changes on each of so many fresh sets of seeds. Each core takes one change
 * at a time. It needs make, clang and lld.
 */
public final class ValidationBenchmark {
    private static final int CHANGES_IN_A_SET = 4;
    private static final double NUDGE = 0.001;

    /** Parameters that bear on many flights, and that no calibration sets. */
    private static final List<Parameter> NUDGED = List.of(
            Parameter.BAND_ARCMIN,
            Parameter.BRIGHT_LIMIT_MAG,
            Parameter.RETURN_TIME_S,
            Parameter.NARROW_GATE_ARCSEC,
            Parameter.TRIGGER_FRACTION,
            Parameter.MAGNITUDE_GATE_MAG,
            Parameter.THRUSTER_XY_ARCSEC_S2,
            Parameter.RATE_LIMIT_ARCSEC_S,
            Parameter.EXTENDED_GATE_ARCSEC);

    private final Path folder;
    private final String starter;

    private ValidationBenchmark(Path folder) {
        this.folder = folder;
        starter = Mutant.starter().writeTo(folder.resolve("starter"));
        if (!make(starter, "flight.coverage.wasm")) {
            throw new IllegalStateException("The C starter cannot be built");
        }
    }

    public static void main(String[] args) throws IOException {
        ValidationBenchmark benchmark = new ValidationBenchmark(Files.createTempDirectory("hiprig-validation"));
        boolean mutants = args.length == 0 || args[0].equals("mutants");
        int count = args.length > 1 ? Integer.parseInt(args[1]) : mutants ? 60 : 10;
        long seed = args.length > 2 ? Long.parseLong(args[2]) : mutants ? 1 : 40_001;
        System.out.println("The changes and verdicts are in " + benchmark.folder);
        if (mutants) {
            int inC = (count + 2) / 3;
            benchmark.mutants(List.of(Mutant.starter()), inC, new Random(seed));
            benchmark.mutants(Mutant.parents(), count - inC, new Random(seed));
        } else {
            benchmark.falseAlarms(count, seed);
        }
    }

    private void mutants(List<Mutant> parents, int wanted, Random random) {
        Map<String, String> sound = new HashMap<>();
        List<Iterator<Mutant>> ofEach = new ArrayList<>();
        for (Mutant parent : parents) {
            sound.put(
                    parent.parent(),
                    parent.isBuild() ? starter : parent.writeTo(folder.resolve(Words.fileStem(parent.parent()))));
            List<Mutant> all = parent.mutants();
            Collections.shuffle(all, random);
            ofEach.add(all.iterator());
        }
        HarmCampaign campaign = new HarmCampaign();
        List<Verdict.Outcome> outcomes = Collections.synchronizedList(new ArrayList<>());
        int tried = 0;
        while (outcomes.size() < wanted && ofEach.stream().anyMatch(Iterator::hasNext)) {
            // As many of each parent in turn, so that the largest does not stand for all.
            List<Mutant> batch = Collections.nCopies(10 / parents.size(), ofEach).stream()
                    .flatMap(List::stream)
                    .filter(Iterator::hasNext)
                    .map(Iterator::next)
                    .toList();
            int first = tried;
            tried += batch.size();
            inParallel(batch.size(), i -> {
                Mutant mutant = batch.get(i);
                String name =
                        mutant.writeTo(folder.resolve((mutant.isBuild() ? "c-mutant-" : "mutant-") + (first + i)));
                if (isWellFormed(name)) {
                    campaign.harm(name, Objects.requireNonNull(sound.get(mutant.parent())))
                            .ifPresent(harm -> {
                                Verdict verdict = validate(name, Optional.empty());
                                outcomes.add(verdict.outcome());
                                System.out.println((verdict.passed() ? "SURVIVED " : "refused  ") + mutant.parent()
                                        + ", " + mutant.change() + "\n    harm: " + harm + "\n    " + verdict.line());
                            });
                }
            });
        }
        System.out.println("Of " + tried + " mutants " + outcomes.size() + " were harmful: " + tally(outcomes));
    }

    private static String tally(List<Verdict.Outcome> outcomes) {
        return Arrays.stream(Verdict.Outcome.values())
                .map(outcome -> Collections.frequency(outcomes, outcome) + " " + Field.label(outcome))
                .collect(Collectors.joining(", "));
    }

    /** One that does not compile, or breaks a static rule, would flatter the figure. */
    private static boolean isWellFormed(String name) {
        try {
            return Build.isNamedBy(name)
                    ? make(name, "flight.wasm")
                    : StaticStage.of(PatchFile.read(Node.of(name, Place.of("mutant")), "the mutant"))
                            .passed();
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean make(String module, String target) {
        try {
            return new ProcessBuilder(
                                    "make",
                                    "-C",
                                    Path.of(module).resolveSibling("").toString(),
                                    target)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each moves one figure by a thousandth. */
    private static List<Mutant> harmless() {
        List<Mutant> changes = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            for (Parameter parameter : NUDGED) {
                Field field = parameter.field();
                String setting = field.name() + ": " + Words.rounded(field.fallback() * (1 + sign * NUDGE), 6);
                changes.add(
                        new Mutant("a patch", setting, Map.of(PatchFile.IN_FOLDER, "parameters: {" + setting + "}")));
            }
        }
        changes.add(Mutant.starter().with("control.c", "RETURN_RATE_SHARE 0.6", "RETURN_RATE_SHARE 0.6006"));
        return changes;
    }

    private void falseAlarms(int sets, long firstSeed) {
        List<Mutant> harmless = harmless();
        List<Verdict.Outcome> outcomes = Collections.synchronizedList(new ArrayList<>());
        inParallel(sets, set -> {
            for (int number = CHANGES_IN_A_SET * set; number < CHANGES_IN_A_SET * (set + 1); number++) {
                Mutant change = harmless.get(number % harmless.size());
                long seed = firstSeed + 1000L * set;
                Verdict verdict = validate(change.writeTo(folder.resolve("harmless-" + number)), Optional.of(seed));
                outcomes.add(verdict.outcome());
                System.out.println(change.change() + ", seeds from " + seed + ": " + verdict.line());
            }
        });
        System.out.println("Of " + outcomes.size() + " validations of harmless changes: " + tally(outcomes));
    }

    private static void inParallel(int jobs, IntConsumer job) {
        new Workers(Runtime.getRuntime().availableProcessors())
                .fly(
                        List.of(),
                        (none, number) -> {
                            job.accept(number);
                            return number;
                        },
                        IntStream.range(0, jobs).boxed().toList(),
                        () -> false,
                        done -> {});
    }

    private Verdict validate(String name, Optional<Long> seed) {
        Suite suite = Suite.read(Node.of(Suite.STANDARD, Place.of("the suite")));
        Submission submission;
        if (Build.isNamedBy(name)) {
            if (!make(name, "flight.coverage.wasm")) {
                throw new IllegalStateException(name + " cannot be built");
            }
            submission = new BuildSubmission(
                    suite.example(),
                    Build.read(name, Optional.empty()),
                    Build.read(starter, Optional.empty()),
                    Optional.empty());
        } else {
            submission = new PatchSubmission(name, List.of(), List.of());
        }
        Validation.Options options = new Validation.Options(
                suite,
                Optional.empty(),
                seed,
                Optional.empty(),
                false,
                AuthorRequests.NONE,
                Optional.of(BaselineCache.usualFolder()));
        try (RunFolder verdict = new RunFolder(Path.of(name + "-verdict"))) {
            return new Validation(Flights.USUAL, submission, options)
                    .run(verdict, new Workers(1), stage -> {}, flown -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
