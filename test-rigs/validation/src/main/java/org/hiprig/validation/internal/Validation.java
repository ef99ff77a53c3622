package org.hiprig.validation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.files.ScratchFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.validation.internal.trial.BaselineCache;
import org.hiprig.validation.internal.trial.FirstDifference;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.Vehicle;

/** Takes a patch or a build through the stages, as far as the first that fails. */
public final class Validation {
    /**
     * What the user asks for.
     *
     * @param suite the standard one, or one in its place
     * @param runs the most seeds for each case
     * @param seed the first seed of each case, and that of the search
     * @param searchS about how long the search may take
     * @param requests those beside a patch's own
     * @param cache where the baseline's runs are kept
     */
    public record Options(
            Suite suite,
            Optional<Integer> runs,
            Optional<Long> seed,
            Optional<Double> searchS,
            boolean quick,
            AuthorRequests requests,
            Optional<Path> cache) {}

    private final Flights flights;
    private final Submission submission;
    private final Options options;
    private final ValidationPlan plan;

    public Validation(Flights flights, Submission submission, Options options) {
        this.flights = flights;
        this.submission = submission;
        this.options = options;
        plan = ValidationPlan.of(options, submission);
    }

    public String name() {
        return submission.description().name();
    }

    /** About how many flights it makes. */
    public long flights() {
        return plan.flights();
    }

    /** Runs it and fills the folder. {@code ended} is told of each stage, and {@code progress} of the flights made. */
    public Verdict run(RunFolder folder, Fleet fleet, Consumer<Stage> ended, LongConsumer progress) throws IOException {
        long startNanos = System.nanoTime();
        prepare(folder);
        Evidence evidence = new Evidence(ended);
        plan.departures().forEach(evidence::add);
        BaselineCache cache = new BaselineCache(options.cache, flights.builtIn(options.suite.example()));
        cache.prune();
        try (ScratchFolder scratch = ScratchFolder.make()) {
            Submission.Copies copies =
                    submission.copy(scratch.path(), folder.path().toAbsolutePath());
            SuiteCopy copy = new SuiteCopy(plan.suite(), scratch.path());
            plan.suite()
                    .all()
                    .forEach(ofCase -> folder.write(
                            ofCase.fileName(),
                            ScenarioText.of(copies.onBaseline().apply(ofCase.underPatch()))));
            Trials trials = new Trials(flights, fleet, cache, copies.flown(), progress);
            StageContext context = new StageContext(
                    plan,
                    copy.suite().map(ofCase -> ofCase.with(copies.onBaseline())),
                    copies,
                    trials,
                    new RepeatCommands(folder, copies.original(), new FirstDifference(trials, copies.patch())),
                    evidence,
                    fleet,
                    scratch.path());
            firstSteps()
                    .forEach(step -> evidence.run(step.name(), () -> step.run().apply(context)));
            for (Submission.Step step : laterSteps()) {
                if (options.quick) {
                    evidence.skip(step.name());
                } else {
                    evidence.run(step.name(), () -> step.run().apply(context));
                }
            }
            submission.caveats().forEach(evidence::add);
            evidence.conclude(trials);
            Verdict verdict = new Verdict(
                    submission.description(),
                    plan,
                    copy.sha256(),
                    options.quick,
                    evidence,
                    (double) (System.nanoTime() - startNanos) / 1e9,
                    Vehicle.of(options.suite.example())
                            .presentation(options.suite.example())
                            .glossary());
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
        steps.add(
                new Submission.Step(ClosedLoopStage.NAME, context -> new ClosedLoopStage(context).run(options.quick)));
        return steps;
    }

    private List<Submission.Step> laterSteps() {
        List<Submission.Step> steps = new ArrayList<>(submission.middleSteps());
        if (plan.suite().longFlight().isPresent()) {
            steps.add(new Submission.Step(LongFlightStage.NAME, LongFlightStage::of));
        }
        if (plan.suite().searchTries() > 0) {
            steps.add(
                    new Submission.Step(SearchStage.NAME, context -> SearchStage.of(context, options.seed.orElse(1L))));
        }
        steps.addAll(submission.lastSteps());
        return steps;
    }
}
