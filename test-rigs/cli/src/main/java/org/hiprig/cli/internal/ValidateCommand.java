package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.hipparcos.internal.patchvalidation.PatchSubmission;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.validation.internal.AuthorRequests;
import org.hiprig.validation.internal.Build;
import org.hiprig.validation.internal.BuildSubmission;
import org.hiprig.validation.internal.Submission;
import org.hiprig.validation.internal.Validation;
import org.hiprig.validation.internal.Verdict;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.validation.internal.trial.BaselineCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig patch validate}. */
@Command(
        name = "validate",
        sortOptions = false,
        description =
                "Proves a patch, or a new build in a .wasm file, against the baseline, stage by stage, as far as the first failure. Exits 1 if it fails or is inconclusive.")
final class ValidateCommand extends PatchCommand.OfPatch {
    @Option(
            names = "--baseline",
            paramLabel = "PATCH",
            description =
                    "A patch that is on board already. Repeat it for several, the earliest first. For a .wasm file: the build that flies now.")
    List<String> baseline = new ArrayList<>();

    @Option(
            names = "--target",
            paramLabel = "FILE.elf|none",
            description = "For a .wasm file: its LEON3 binary. Default: the .elf file beside it, if there is one.")
    @Nullable
    String target;

    @Option(
            names = "--baseline-target",
            paramLabel = "FILE.elf",
            description = "The baseline's LEON3 binary. Default: the .elf file beside it.")
    @Nullable
    String baselineTarget;

    @Option(
            names = "--sanitised",
            paramLabel = "PROGRAM",
            description = "For a .wasm file: its native build with sanitisers, which is run only if it is named here.")
    @Nullable
    Path sanitised;

    @Option(
            names = "--waivers",
            paramLabel = "FILE",
            description = "A file with the keys 'waivers' and 'suite' of a patch, which a build cannot carry itself.")
    @Nullable
    Path waivers;

    @Option(names = "--quick", description = "Give a provisional answer from a few seeds. It is never a pass.")
    boolean quick;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The first seed of each case, and the seed of the search.")
    @Nullable
    String seed;

    @Option(names = "--runs", paramLabel = "N", description = "The most seeds for each case. Default: the suite's.")
    @Nullable
    String runs;

    @Option(
            names = "--search",
            paramLabel = "TIME",
            description =
                    "About how long the search may take on two cores. It becomes a number of tries, so that it repeats.")
    @Nullable
    String search;

    @Option(
            names = "--suite",
            paramLabel = "SUITE",
            description = "A shipped suite, a suite file or a scenario, in place of the standard suite.")
    @Nullable
    String suite;

    @Option(names = "--recording", paramLabel = "RUN_DIR", description = "A run of your own for the shadow stage.")
    List<Path> recordings = new ArrayList<>();

    @Option(
            names = "--cache",
            paramLabel = "DIR|none",
            description = "Where the baseline's runs are kept. Default: hiprig, in your folder of caches.")
    @Nullable
    Path cache;

    @Mixin
    WorkerOptions workers = new WorkerOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        Suite asked = Suite.read(Node.of(Objects.requireNonNullElse(suite, Suite.STANDARD), Place.of("--suite")));
        Validation validation = new Validation(
                Flights.USUAL,
                submission(asked.example()),
                new Validation.Options(
                        asked,
                        Optional.ofNullable(runs)
                                .map(text -> Suite.runs(Node.of(text, Place.of("--runs")), "the count")),
                        Optional.ofNullable(seed)
                                .map(text -> Node.of(text, Place.of("--seed")).whole("the seed")),
                        Optional.ofNullable(search).map(text -> SensorOptions.seconds(text, "--search")),
                        quick,
                        waivers == null ? AuthorRequests.NONE : AuthorRequests.read(waivers),
                        Optional.of(Objects.requireNonNullElseGet(cache, BaselineCache::usualFolder))
                                .filter(folder -> !folder.equals(Path.of("none")))));
        RunFolder folder = output.folder(validation.name() + "-validation");
        recordings.forEach(folder::apartFrom);
        Verdict verdict;
        try (Fleet fleet = workers.open();
                Progress progress = new Progress("flights", validation.flights())) {
            verdict = validation.run(
                    folder,
                    fleet,
                    stage -> {
                        progress.close();
                        out().println(stage.text());
                    },
                    progress::reached);
        }
        if (verdict.outcome() != Verdict.Outcome.FAILED && !verdict.notProved().isEmpty()) {
            out().println("Not proved:");
            verdict.notProved().forEach(sentence -> out().println("        " + Words.oneLine(sentence)));
        }
        out().println(Words.oneLine(verdict.line()));
        out().println(folder.path().resolve(RunFolder.REPORT));
        return verdict.passed() ? 0 : Main.CHECK_FAILED;
    }

    private Submission submission(Scenario example) {
        if (!Build.isNamedBy(patch)) {
            if (target != null
                    || baselineTarget != null
                    || sanitised != null
                    || baseline.stream().anyMatch(Build::isNamedBy)) {
                throw Place.of("PATCH")
                        .error(
                                "a patch is proved on the built-in software alone",
                                "To prove a build of your own, name its .wasm file");
            }
            if (example.kind().patchesKey().isEmpty()) {
                throw Place.of("PATCH")
                        .error(
                                "the software of " + example.kind().name() + " takes no patches",
                                "Name the .wasm file of a build");
            }
            return new PatchSubmission(patch, baseline, recordings);
        }
        String old = baseline.isEmpty() ? SoftwareChoice.BUILT_IN : baseline.get(0);
        if (baseline.size() > 1 || !(Build.isNamedBy(old) || old.equals(SoftwareChoice.BUILT_IN))) {
            throw Place.of("--baseline")
                    .error(
                            "a build is proved against one other build",
                            "Name the .wasm file that flies now; its LEON3 binary is --baseline-target");
        }
        if (!recordings.isEmpty()) {
            throw Place.of("--recording")
                    .error("a build has no shadow stage", "Use 'hiprig replay RUN --software FILE'");
        }
        return new BuildSubmission(
                example,
                Build.read(patch, Optional.ofNullable(target)),
                Build.read(old, Optional.ofNullable("none".equals(target) ? target : baselineTarget)),
                Optional.ofNullable(sanitised));
    }
}
