package org.hiprig.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hosts.internal.BuiltInSoftware;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.proof.internal.campaign.Workers;
import org.hiprig.proof.internal.trial.BaselineCache;
import org.hiprig.proof.internal.validation.StaticStage;
import org.hiprig.proof.internal.validation.Validation;
import org.hiprig.proof.internal.validation.Verdict;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.scenario.internal.patch.PatchFile;

/**
 * How far a verdict can be trusted. "mutants [N [SEED]]" validates N harmful one-site mutants, and "false-alarms [SETS [SEED]]"
 * two harmless patches on each of so many fresh seed sets. Each core takes one patch at a time.
 */
public final class ValidationBenchmark {
    private final Path folder;
    private final Optional<Path> cache = Optional.of(BaselineCache.usualFolder());

    private ValidationBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        ValidationBenchmark benchmark = new ValidationBenchmark(Files.createTempDirectory("hiprig-validation"));
        boolean mutants = args.length == 0 || args[0].equals("mutants");
        int count = args.length > 1 ? Integer.parseInt(args[1]) : mutants ? 40 : 10;
        long seed = args.length > 2 ? Long.parseLong(args[2]) : mutants ? 1 : 40_001;
        System.out.println("The patches and verdicts are in " + benchmark.folder);
        if (mutants) {
            benchmark.mutants(count, seed);
        } else {
            benchmark.falseAlarms(count, seed);
        }
    }

    private void mutants(int wanted, long seed) {
        Random random = new Random(seed);
        List<Mutant> parents = Mutant.parents();
        Map<String, String> sound = new HashMap<>();
        List<Iterator<Mutant>> ofEach = new ArrayList<>();
        for (Mutant parent : parents) {
            sound.put(parent.parent(), parent.writeTo(folder.resolve(Words.fileStem(parent.parent()))));
            List<Mutant> all = parent.mutants();
            Collections.shuffle(all, random);
            ofEach.add(all.iterator());
        }
        HarmCampaign campaign = new HarmCampaign();
        List<Verdict> verdicts = Collections.synchronizedList(new ArrayList<>());
        int tried = 0;
        while (verdicts.size() < wanted && ofEach.stream().anyMatch(Iterator::hasNext)) {
            // Two of each patch in turn, so that the largest does not stand for all.
            List<Mutant> batch = Stream.concat(ofEach.stream(), ofEach.stream())
                    .filter(Iterator::hasNext)
                    .map(Iterator::next)
                    .toList();
            int first = tried;
            tried += batch.size();
            inParallel(batch.size(), i -> {
                Mutant mutant = batch.get(i);
                String patch = mutant.writeTo(folder.resolve("mutant-" + (first + i)));
                if (isWellFormed(patch)) {
                    campaign.harm(patch, Objects.requireNonNull(sound.get(mutant.parent())))
                            .ifPresent(harm -> {
                                Verdict verdict = validate(patch, Optional.empty());
                                verdicts.add(verdict);
                                System.out.println((verdict.passed() ? "SURVIVED " : "refused  ") + mutant.parent()
                                        + ", " + mutant.change() + "\n    harm: " + harm + "\n    " + verdict.line());
                            });
                }
            });
        }
        System.out.println("Of " + tried + " mutants " + verdicts.size() + " were harmful, and validation refused "
                + verdicts.stream().filter(verdict -> !verdict.passed()).count());
    }

    /** One that does not compile, or breaks a static rule, would flatter the figure. */
    private static boolean isWellFormed(String patch) {
        try {
            return StaticStage.of(PatchFile.read(Node.of(patch, Place.of("mutant")), "the mutant"))
                    .passed();
        } catch (InputException e) {
            return false;
        }
    }

    private void falseAlarms(int sets, long firstSeed) {
        List<Mutant> harmless = new ArrayList<>(Mutant.parents());
        harmless.add(new Mutant(
                "a slightly narrower band",
                "unchanged",
                Map.of(PatchFile.IN_FOLDER, "parameters: {band_arcmin: 9.9}")));
        AtomicInteger alarms = new AtomicInteger();
        inParallel(sets, set -> {
            for (int number = 2 * set; number < 2 * set + 2; number++) {
                Mutant patch = harmless.get(number % harmless.size());
                long seed = firstSeed + 1000L * set;
                Verdict verdict = validate(patch.writeTo(folder.resolve("harmless-" + number)), Optional.of(seed));
                alarms.addAndGet(verdict.passed() ? 0 : 1);
                System.out.println(patch.parent() + ", seeds from " + seed + ": " + verdict.line());
            }
        });
        System.out.println(alarms + " false alarms in " + 2 * sets + " validations");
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

    private Verdict validate(String patch, Optional<Long> seed) {
        try (RunFolder verdict = new RunFolder(Path.of(patch, "verdict"))) {
            return new Validation(
                            BuiltInSoftware.FACTORY,
                            patch,
                            new Validation.Options(
                                    List.of(),
                                    Optional.empty(),
                                    Optional.empty(),
                                    seed,
                                    Optional.empty(),
                                    false,
                                    List.of(),
                                    cache))
                    .run(verdict, new Workers(1), stage -> {}, flown -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
