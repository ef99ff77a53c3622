package org.hiprig.proof.internal.validation;

import com.github.difflib.DiffUtils;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.hosts.internal.coverage.CoveredLine;
import org.hiprig.hosts.internal.coverage.Probes;
import org.hiprig.hosts.internal.foreign.CoverageModule;
import org.hiprig.proof.internal.trial.Change;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.scenario.internal.SoftwareChoice.Image;

/**
 * Measures the coverage of a build's C. The module that is proved has no counters, so its flights are repeated on the one that
 * has: the first seed of each case, and then the others for as long as a changed line has a gap.
 */
final class BuildCoverage {
    private static final int BATCH = 128;

    private final Examination examination;
    private final Image counting;
    private final CoverageModule module;
    private final Optional<CoverageModule> baseline;
    private final Map<Long, boolean[]> taken = new HashMap<>();
    private final Map<String, Set<Integer>> changedByFile = new HashMap<>();

    BuildCoverage(Examination examination, Image counting, CoverageModule module, Optional<CoverageModule> baseline) {
        this.examination = examination;
        this.counting = counting;
        this.module = module;
        this.baseline = baseline;
        baseline.ifPresent(old -> module.sources()
                .forEach((file, text) ->
                        changedByFile.put(file, changedLines(old.sources().getOrDefault(file, ""), text))));
    }

    /** The numbers of the lines that are new or differ in more than their indentation. */
    static Set<Integer> changedLines(String before, String after) {
        return DiffUtils.diff(
                        before.lines().map(String::strip).toList(),
                        after.lines().map(String::strip).toList())
                .getDeltas()
                .stream()
                .flatMap(delta -> IntStream.rangeClosed(1, delta.getTarget().size())
                        .mapToObj(line -> delta.getTarget().getPosition() + line))
                .collect(Collectors.toSet());
    }

    /** A file that the module does not carry cannot be shown to be as it was. */
    private boolean hasChanged(CoveredLine line) {
        return baseline.isPresent()
                && Optional.ofNullable(changedByFile.get(line.file()))
                        .map(lines -> lines.contains(line.number()))
                        .orElse(true);
    }

    private CoverageStage soFar() {
        return new CoverageStage(
                module.lines(taken),
                this::hasChanged,
                module.sources(),
                List.of(),
                examination.exam().waivers());
    }

    Stage stage() {
        Change change = Change.ofBuild(Build.copy(counting, examination.scratch()));
        List<Pair> batch = examination.firstPairs();
        Set<Pair> first = Collections.newSetFromMap(new IdentityHashMap<>());
        first.addAll(batch);
        // The long flight costs as much as all the rest, and so comes last.
        Iterator<Pair> others = examination.trials().pairs().stream()
                .filter(pair -> !first.contains(pair))
                .sorted(Comparator.comparing(pair -> pair.patched().days().size() > 1))
                .iterator();
        while (!batch.isEmpty()) {
            List<Trial> flown = examination.trials().again(batch, change);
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
        return soFar().judge(examination.evidence());
    }
}
