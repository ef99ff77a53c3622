package org.hiprig.validation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.hosts.internal.CoverageModule;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.scenario.internal.SoftwareChoice.Image;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.vehicle.internal.Vehicle;

/** A new build of flight software, to be proved against the one that flies. */
public final class BuildSubmission implements Submission {
    private final FlightSoftware.Identity builtIn;
    private final Build candidate;
    private final Build baseline;
    private final Optional<SanitisedProgram> sanitised;
    private final boolean sanitisedBelongs;
    private final Optional<CoverageModule> coverage;
    private final Optional<CoverageModule> baselineCoverage;

    /** Starts each build once, so that one which cannot run is refused before anything flies. {@code any} is a scenario of the suite. */
    public BuildSubmission(Scenario any, Build candidate, Build baseline, Optional<Path> sanitised) {
        builtIn = Vehicle.of(any).builtIn(any).identity();
        this.candidate = candidate;
        this.baseline = baseline;
        this.sanitised = sanitised.map(SanitisedProgram::read);
        sanitisedBelongs = this.sanitised.stream()
                .anyMatch(program -> program.wasBuiltWith(candidate.module().orElseThrow()));

        Stream.of(candidate.module(), baseline.module(), candidate.target(), baseline.target())
                .flatMap(Optional::stream)
                .forEach(image -> Hosts.of(image, any).start().close());
        coverage = candidate.coverage();
        baselineCoverage = coverage.isPresent() ? baseline.coverage() : Optional.empty();
    }

    private Image module() {
        return candidate.module().orElseThrow();
    }

    private Input baselineInput() {
        return baseline.module()
                .map(image -> input("Baseline", image))
                .orElse(new Input("Baseline", builtIn.name(), builtIn.sha256()));
    }

    private static Input input(String role, Image image) {
        return new Input(role, image.file().toString(), image.sha256());
    }

    @Override
    public Description description() {
        List<Input> inputs = new ArrayList<>(List.of(input("New build", module()), baselineInput()));
        candidate.target().ifPresent(image -> inputs.add(input("Target binary", image)));
        baseline.target().ifPresent(image -> inputs.add(input("Baseline's target binary", image)));
        coverage.flatMap(present -> candidate.counting())
                .ifPresent(image -> inputs.add(input("Module with counters", image)));
        sanitised.ifPresent(program ->
                inputs.add(new Input("Sanitised program", program.file().toString(), Sha256.of(program.bytes()))));
        return new Description(
                module().name(),
                "Against " + baselineInput().name() + ".",
                baselineInput().sha256(),
                List.of(),
                inputs);
    }

    @Override
    public AuthorRequests requests() {
        return AuthorRequests.NONE;
    }

    @Override
    public boolean canFly(Case ofCase) {
        return !ofCase.actsOnPatch();
    }

    @Override
    public Copies copy(Path scratch, Path folder) {
        String old = baseline.module().map(image -> Build.copy(image, folder)).orElse(SoftwareChoice.BUILT_IN);
        return new Copies(
                Change.ofBuild(Build.copy(module(), scratch)),
                Change.ofBuild(candidate.name()),
                scenario -> scenario.withSoftware(old),
                Map.of(RunKeys.SOFTWARE.path(), Node.of(old, Place.of("--baseline"))),
                Optional.empty());
    }

    @Override
    public List<Step> firstSteps() {
        return List.of(new Step(BootStage.NAME, BootStage::of));
    }

    @Override
    public List<Step> middleSteps() {
        return List.of();
    }

    @Override
    public List<Step> lastSteps() {
        List<Step> steps = new ArrayList<>();
        sanitised.ifPresent(
                program -> steps.add(new Step(SanitiserStage.NAME, context -> SanitiserStage.of(context, program))));
        if (candidate.target().isPresent()) {
            steps.add(new Step(TargetStage.NAME, context -> new TargetStage(context).run(candidate, baseline)));
        }
        coverage.ifPresent(module -> steps.add(new Step(
                CoverageStage.NAME,
                context -> new BuildCoverage(context, candidate.counting().orElseThrow(), module, baselineCoverage)
                        .stage())));
        return steps;
    }

    @Override
    public List<Caveat> caveats() {
        List<Caveat> caveats = new ArrayList<>();
        caveats.add(new Caveat(
                "against " + baselineInput().name() + " ("
                        + baselineInput().sha256().substring(0, 12) + ")",
                ""));
        if (coverage.isEmpty()) {
            caveats.add(new Caveat(
                    "with coverage of the C NOT MEASURED",
                    "Coverage of the C was NOT MEASURED: " + candidate.whyNoCoverage() + "."));
        } else if (baselineCoverage.isEmpty()) {
            caveats.add(new Caveat(
                    "with gaps in the coverage NOT JUDGED",
                    "Gaps in the coverage were not judged, since it is not known which lines have changed: "
                            + baseline.whyNoCoverage() + "."));
        }
        if (sanitised.isEmpty()) {
            caveats.add(new Caveat(
                    "with memory errors NOT LOOKED FOR",
                    "Memory errors were not looked for, since --sanitised names no program."));
        } else if (!sanitisedBelongs) {
            caveats.add(
                    new Caveat(
                            "",
                            "The sanitised program carries no copy of the module, so only their equal outputs say that they have one source."));
        }
        if (candidate.target().isEmpty()) {
            caveats.add(new Caveat("and the target binary NOT TRIED", "No target binary was tried."));
        }
        if (hasChanged(module())) {
            caveats.add(
                    new Caveat(
                            "but the file has CHANGED SINCE it was read",
                            candidate.name()
                                    + " changed during the validation. The verdict is that of the earlier file, whose digest it bears."));
        }
        return caveats;
    }

    private static boolean hasChanged(Image image) {
        try {
            return !Arrays.equals(Files.readAllBytes(image.file()), image.bytes());
        } catch (IOException gone) {
            return true;
        }
    }
}
