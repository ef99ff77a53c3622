package org.hiprig.validation.internal;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hiprig.hosts.internal.CoverageModule;
import org.hiprig.scenario.internal.SoftwareChoice.Image;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.vehicle.internal.software.CoveredLine;
import org.hiprig.vehicle.internal.software.Probes;

/**
 * Measures the coverage of a build's C. The module that is proved has no counters, so its flights are repeated on the one that
 * has: the first seed of each case, and then the others for as long as a changed line has a gap.
 */
final class BuildCoverage {
    private static final int BATCH = 128;

    private final StageContext context;
    private final Image counting;
    private final CoverageModule module;
    private final Optional<CoverageModule> baseline;
    private final Map<Long, boolean[]> taken = new HashMap<>();
    private final Map<String, List<Chunk<String>>> editsByFile = new TreeMap<>();

    BuildCoverage(StageContext context, Image counting, CoverageModule module, Optional<CoverageModule> baseline) {
        this.context = context;
        this.counting = counting;
        this.module = module;
        this.baseline = baseline;
        baseline.ifPresent(old -> module.sources()
                .forEach((file, text) ->
                        editsByFile.put(file, edits(old.sources().getOrDefault(file, ""), text))));
    }

    /** The stretches of the new text that differ in more than their indentation. Where lines were only deleted, the stretch is empty. */
    private static List<Chunk<String>> edits(String before, String after) {
        return DiffUtils.diff(
                        before.lines().map(String::strip).toList(),
                        after.lines().map(String::strip).toList())
                .getDeltas()
                .stream()
                .map(delta -> delta.getTarget())
                .toList();
    }

    private static boolean holds(Chunk<String> edit, CoveredLine line) {
        return line.number() > edit.getPosition() && line.number() <= edit.getPosition() + edit.size();
    }

    /** A file that the module does not carry cannot be shown to be as it was. */
    private boolean hasChanged(CoveredLine line) {
        return baseline.isPresent()
                && Optional.ofNullable(editsByFile.get(line.file()))
                        .map(edits -> edits.stream().anyMatch(edit -> holds(edit, line)))
                        .orElse(true);
    }

    private void noteEditsWithoutCode() {
        List<CoveredLine> lines = module.lines(taken);
        List<String> places = editsByFile.entrySet().stream()
                .flatMap(file -> file.getValue().stream()
                        .filter(edit -> lines.stream()
                                .noneMatch(line -> line.file().equals(file.getKey()) && holds(edit, line)))
                        .map(edit -> file.getKey() + ":" + (edit.getPosition() + 1)))
                .toList();
        if (!places.isEmpty()) {
            context.evidence()
                    .add(new Caveat(
                            "",
                            "Coverage cannot judge edits that leave no code of their own, such as a constant, a comment or a deletion: "
                                    + Caveat.some(places) + "."));
        }
    }

    private CoverageStage soFar() {
        return new CoverageStage(
                module.lines(taken),
                this::hasChanged,
                module.sources(),
                List.of(),
                context.plan().waivers());
    }

    Stage stage() {
        Change change = Change.ofBuild(Build.copy(counting, context.scratch()));
        List<TrialPair> batch = context.firstPairs();
        Set<TrialPair> first = Collections.newSetFromMap(new IdentityHashMap<>());
        first.addAll(batch);
        // The long flight costs as much as all the rest, and so comes last.
        Iterator<TrialPair> others = context.trials().pairs().stream()
                .filter(pair -> !first.contains(pair))
                .sorted(Comparator.comparing(pair -> pair.patched().days().size() > 1))
                .iterator();
        while (!batch.isEmpty()) {
            List<Trial> flown = context.trials().again(batch, change);
            for (int i = 0; i < batch.size(); i++) {
                if (!flown.get(i).outputsSha256().equals(batch.get(i).patched().outputsSha256())) {
                    String fault = batch.get(i).ofCase().name() + ": " + counting.file()
                            + " gives other outputs than the module without counters. Look for undefined behaviour, as with --sanitised";
                    return Stage.of(CoverageStage.NAME, List.of(fault), List.of());
                }
                Probes.merge(taken, flown.get(i).code().coverage());
            }
            batch = new ArrayList<>();
            while (others.hasNext()
                    && batch.size() < BATCH
                    && (!batch.isEmpty() || !soFar().gaps().isEmpty())) {
                batch.add(others.next());
            }
        }
        noteEditsWithoutCode();
        return soFar().judge(context.evidence());
    }
}
