package org.hiprig.hipparcos.internal.patchvalidation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hipparcos.internal.judging.Measures;
import org.hiprig.hipparcos.internal.judging.PatchWatch;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.ScoredRun;
import org.hiprig.results.internal.recording.Recorder;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.validation.internal.Caveat;
import org.hiprig.validation.internal.Stage;
import org.hiprig.validation.internal.StageContext;
import org.hiprig.validation.internal.ValidationPlan;
import org.hiprig.validation.internal.trial.TrialWatch;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.Waiver;

/** Gives the patch the inputs that the baseline had, and compares both estimates with the recorded truth. */
final class ShadowStage {
    static final String NAME = "shadow";
    /** Wide, since a recording is a single run; the closed loop draws the fine line. */
    private static final Map<Measure, Double> MARGINS =
            Map.of(Measures.ACCURACY_ARCSEC, 1.0, Measures.LOCK_PERCENT, 10.0);

    private ShadowStage() {}

    /** Flies the baseline of a case, for its recording. The ground sends the orbit if the patch will need it. */
    static Recording record(Flights flights, Scenario baseline, Patch patch, Path file) {
        Scenario scenario = patch.code().asksForOrbit()
                ? baseline.with(Map.of(GroundKeys.UPLINK_ORBIT.path(), Node.of("true", Place.of(patch.name()))))
                : baseline;
        try (ScoredRun run = flights.open(scenario, Operator.atFixed(Pace.FAST));
                Recorder recorder = new Recorder(file, scenario, run.loop().flight(), false)) {
            run.fly(List.of(recorder));
            recorder.finish();
        }
        return new Recording(file);
    }

    static Stage of(StageContext context, int spareBytes, Map<String, Recording> recordings) {
        List<String> faults = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        recordings.forEach((name, recording) -> {
            TrialWatch baseline = new TrialWatch(recording.recorded());
            recording.play(baseline);
            TrialWatch patched = new TrialWatch(recording.recorded());
            PatchWatch code = new PatchWatch();
            boolean roomy = recording.recorded().get(OnboardKeys.SPARE_MEMORY) >= spareBytes;
            Replay replay = new Replay(
                    context.trials().flights().softwareFor(recording.recorded()),
                    recording,
                    roomy || spareBytes == Memory.SPARE_BYTES
                            ? List.of()
                            : List.of(OnboardKeys.SPARE_MEMORY.path() + "=" + spareBytes),
                    List.of(context.trials().change().file()));
            replay.run(List.of(patched, code));
            code.drops().values().forEach(drop -> faults.add(name + ": the code was dropped " + drop));
            Set<String> waived = ValidationPlan.waivedMeasures(context.plan().waivers(), Waiver.Kind.CASE, name);
            List<String> figures = new ArrayList<>();
            Measures.ALL.stream().filter(MARGINS::containsKey).forEach(measure -> {
                double margin = MARGINS.getOrDefault(measure, 0.0);
                if (Double.isNaN(baseline.get(measure))) {
                    figures.add(measure.words() + " not judged");
                    context.evidence()
                            .add(new Caveat(
                                    "", "In the shadow of " + name + " no time counted for " + measure.words() + "."));
                    return;
                }
                String both = measure.words() + " " + Words.rounded(patched.get(measure), 3) + " " + measure.unit()
                        + " against " + Words.rounded(baseline.get(measure), 3);
                figures.add(both);
                if (patched.get(measure) > baseline.get(measure) + margin && !waived.contains(measure.key())) {
                    faults.add(name + ": on the same inputs the patch has " + both + "; the margin is "
                            + Words.plain(margin));
                }
            });
            evidence.add(name + ": " + String.join(", ", figures) + "; "
                    + replay.divergence()
                            .firstActuation()
                            .map(point -> "the firings part in cycle " + point.cycle())
                            .orElse("the same firings"));
        });
        return Stage.of(NAME, faults, evidence);
    }
}
