package org.hiprig.proof.internal.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.trial.BaselineCache;
import org.hiprig.proof.internal.trial.Parting;
import org.hiprig.proof.internal.trial.Trials;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.results.internal.files.ScratchFolder;

/** Takes a patch or a build through the stages, as far as the first that fails. */
public final class Validation {
    /**
     * What the user asks for.
     *
     * @param suite one in place of the standard suite
     * @param runs the most seeds for each case
     * @param seed the first seed of each case, and that of the search
     * @param searchS about how long the search may take
     * @param requests those beside a patch's own
     * @param cache where the baseline's runs are kept
     */
    public record Options(
            Optional<String> suite,
            Optional<Integer> runs,
            Optional<Long> seed,
            Optional<Double> searchS,
            boolean quick,
            Requests requests,
            Optional<Path> cache) {}

    private final Flights flights;
    private final Submission submission;
    private final Options options;
    private final Exam exam;

    /** {@code software} flies wherever a scenario names none. */
    public Validation(FlightSoftware.Factory software, Submission submission, Options options) {
        flights = new Flights(software);
        this.submission = submission;
        this.options = options;
        exam = Exam.of(options, submission);
    }

    public String name() {
        return submission.description().name();
    }

    /** About how many flights it makes. */
    public long flights() {
        return exam.flights();
    }

    /** Runs it and fills the folder. {@code ended} is told of each stage, and {@code progress} of the flights made. */
    public Verdict run(RunFolder folder, Fleet fleet, Consumer<Stage> ended, LongConsumer progress) throws IOException {
        long startNanos = System.nanoTime();
        prepare(folder);
        Evidence evidence = new Evidence(ended);
        exam.departures().forEach(evidence::add);
        BaselineCache cache =
                new BaselineCache(options.cache, flights.software().identity());
        cache.prune();
        try (ScratchFolder scratch = ScratchFolder.make()) {
            Submission.Copies copies =
                    submission.copy(scratch.path(), folder.path().toAbsolutePath());
            SuiteCopy copy = new SuiteCopy(exam.suite(), scratch.path());
            exam.suite()
                    .all()
                    .forEach(one -> folder.write(
                            one.fileName(),
                            copies.onBaseline().apply(one.underPatch()).toYaml()));
            Trials trials = new Trials(flights, fleet, cache, copies.flown(), progress);
            Examination examination = new Examination(
                    exam,
                    copy.suite().map(one -> one.with(copies.onBaseline())),
                    copies,
                    trials,
                    new Repeats(folder, copies.original(), new Parting(trials, copies.patch(), copies.settings())),
                    evidence,
                    fleet,
                    scratch.path());
            firstSteps()
                    .forEach(step -> evidence.run(step.name(), () -> step.run().apply(examination)));
            for (Submission.Step step : laterSteps()) {
                if (options.quick) {
                    evidence.skip(step.name());
                } else {
                    evidence.run(step.name(), () -> step.run().apply(examination));
                }
            }
            submission.caveats().forEach(evidence::add);
            evidence.conclude(trials);
            Verdict verdict = new Verdict(
                    submission.description(),
                    exam,
                    copy.sha256(),
                    options.quick,
                    evidence,
                    (double) (System.nanoTime() - startNanos) / 1e9);
            verdict.write(folder);
            return verdict;
        }
    }

    /** An earlier release kept its scratch folder here, and left it behind if it was killed. */
    private static void prepare(RunFolder folder) throws IOException {
        folder.prepare();
        Files.deleteIfExists(folder.path().resolve(SearchStage.FILE));
        try (Stream<Path> files = Files.list(folder.path())) {
            for (Path left : files.filter(
                            file -> String.valueOf(file.getFileName()).matches("scratch\\d{12,20}"))
                    .toList()) {
                ScratchFolder.remove(left);
            }
        }
    }

    /** Those of a quick look too. */
    private List<Submission.Step> firstSteps() {
        List<Submission.Step> steps = new ArrayList<>(submission.firstSteps());
        steps.add(new Submission.Step(
                ClosedLoopStage.NAME, examination -> new ClosedLoopStage(examination).run(options.quick)));
        return steps;
    }

    private List<Submission.Step> laterSteps() {
        List<Submission.Step> steps = new ArrayList<>(submission.middleSteps());
        if (exam.suite().longFlight().isPresent()) {
            steps.add(new Submission.Step(LongFlightStage.NAME, LongFlightStage::of));
        }
        if (exam.suite().searchTries() > 0) {
            steps.add(new Submission.Step(
                    SearchStage.NAME, examination -> SearchStage.of(examination, options.seed.orElse(1L))));
        }
        steps.addAll(submission.lastSteps());
        return steps;
    }
}
