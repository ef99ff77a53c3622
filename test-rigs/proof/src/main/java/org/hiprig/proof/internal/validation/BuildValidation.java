package org.hiprig.proof.internal.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.proof.internal.campaign.Fleet;
import org.hiprig.proof.internal.search.Search;
import org.hiprig.proof.internal.suite.Suite;
import org.hiprig.proof.internal.trial.BaselineCache;
import org.hiprig.proof.internal.trial.Change;
import org.hiprig.proof.internal.trial.Parting;
import org.hiprig.proof.internal.trial.Trials;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.SoftwareChoice;

/** Proves a new build of flight software against the one that flies. */
public final class BuildValidation implements Validator {
    private final Flights flights;
    private final Validation.Options options;
    private final Exam exam;
    private final Build candidate;
    private final Build baseline;
    private final FlightSoftware.Identity candidateIdentity;
    private final FlightSoftware.Identity baselineIdentity;

    /**
     * One version of the flight software.
     *
     * @param fast names its WebAssembly file, or the built-in software
     * @param target names its LEON3 binary
     */
    public record Build(String fast, Optional<String> target) {
        /** From a .wasm or .elf file. Its twin is looked for beside it, unless a target is given or is {@code none}. */
        public static Build of(String name, Optional<String> target) {
            if (name.equals(SoftwareChoice.BUILT_IN)) {
                return new Build(name, Optional.empty());
            }
            String stem = Path.of(name).toAbsolutePath().normalize().toString().replaceFirst("\\.(wasm|elf)$", "");
            return new Build(
                    stem + ".wasm",
                    target.map(file -> file.equals("none")
                                    ? Optional.<String>empty()
                                    : Optional.of(Path.of(file).toAbsolutePath().toString()))
                            .orElse(Optional.of(stem + ".elf")
                                    .filter(file -> name.endsWith(".elf") || Files.exists(Path.of(file)))));
        }

        public static boolean isNamedBy(String name) {
            return name.endsWith(".wasm") || name.endsWith(".elf");
        }
    }

    /** Reads all the inputs, and starts each build once. */
    public BuildValidation(FlightSoftware.Factory usual, Build candidate, Build baseline, Validation.Options options) {
        flights = new Flights(usual);
        this.candidate = candidate;
        this.baseline = baseline;
        this.options = options;
        Exam asked = Exam.of(options, null);
        // A case that acts on a patch has nothing to act on here.
        exam = new Exam(
                asked.suite().without(one -> !one.scenario().equals(one.underPatch())),
                List.of(),
                List.of(),
                asked.departures());
        candidateIdentity = started(candidate.fast);
        baselineIdentity = started(baseline.fast);
        Stream.of(candidate, baseline).flatMap(build -> build.target.stream()).forEach(this::started);
    }

    private FlightSoftware.Identity started(String software) {
        FlightSoftware.Factory factory = flights.softwareFor(
                ScenarioBuilder.load("three-gyro-apogee").build().withSoftware(software));
        factory.start().close();
        return factory.identity();
    }

    @Override
    public String name() {
        return candidateIdentity.name();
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
        Change change = new Change(candidate.fast, true);
        Trials trials =
                new Trials(flights, fleet, new BaselineCache(options.cache(), baselineIdentity), change, progress);
        Repeats repeats = new Repeats(folder, change, new Parting(trials, Optional.empty(), List.of()));
        UnaryOperator<Scenario> onBaseline = scenario -> scenario.withSoftware(baseline.fast);
        Suite suite = exam.suite().map(one -> one.with(onBaseline));
        suite.all().forEach(one -> folder.write(one.fileName(), one.scenario().toYaml()));

        Evidence evidence = new Evidence(ended);
        evidence.caveat("against " + baselineIdentity.name() + " ("
                + baselineIdentity.sha256().substring(0, 12) + "), with coverage of the C NOT MEASURED");
        evidence.add(BootStage.NAME, () -> BootStage.of(flights, suite.cases(), repeats, evidence::caveat));
        evidence.add(
                ClosedLoopStage.NAME,
                () -> evidence.keep(new ClosedLoopStage(trials, repeats, suite.cases()), repeats)
                        .run(options.quick()));
        Map<String, Supplier<Stage>> later = new LinkedHashMap<>();
        suite.longFlight()
                .ifPresent(flight -> later.put(
                        LongFlightStage.NAME,
                        () -> evidence.keep(new LongFlightStage(trials, repeats, flight))
                                .stage()));
        if (suite.searchTries() > 0) {
            later.put(
                    SearchStage.NAME,
                    () -> SearchStage.of(
                            new Search(
                                            trials,
                                            onBaseline,
                                            name -> false,
                                            options.seed().orElse(1L))
                                    .run(suite.searchTries()),
                            repeats,
                            List.of()));
        }
        if (candidate.target.isPresent()) {
            later.put(
                    TargetStage.NAME,
                    () -> new TargetStage(flights, suite.cases(), candidate, baseline).run(evidence::caveat));
        } else {
            evidence.caveat("and the target binary NOT TRIED");
        }
        later.forEach((name, stage) -> {
            if (options.quick()) {
                evidence.skip(name);
            } else {
                evidence.add(name, stage);
            }
        });
        Verdict verdict = new Verdict(
                name(),
                candidateIdentity.sha256(),
                null,
                List.of(),
                baselineIdentity,
                exam,
                options.quick(),
                evidence,
                (double) (System.nanoTime() - startNanos) / 1e9);
        verdict.write(folder);
        return verdict;
    }
}
