package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hiprig.validation.internal.trial.Change;
import org.hiprig.validation.internal.trial.PatchParts;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.judging.Waiver;
import org.hiprig.vehicle.internal.software.CoveredLine;

/**
 * What never ran is not proved: every new line and branch of the code must have run, and every changed setting have made a difference.
 *
 * @param isNew says which lines the change has brought
 * @param sources the text of each file, by the name that its lines give
 */
public record CoverageStage(
        List<CoveredLine> lines,
        Predicate<CoveredLine> isNew,
        Map<String, String> sources,
        List<Effect> effects,
        List<Waiver> waivers) {
    public static final String NAME = "coverage";

    private static final int BATCH = 8;
    private static final int LONGEST_CYCLES = 100_000;
    private static final int MOST_TRIES = 400;

    /** A changed setting, and a case in which it made a difference. */
    record Effect(String setting, Optional<String> inCase) {}

    public static Stage ofPatch(StageContext context) {
        PatchParts patch = context.copies().patch().orElseThrow();
        Trials trials = context.trials();
        List<Effect> effects = patch.settings().stream()
                .map(setting -> new Effect(setting.name(), effect(trials, setting)))
                .toList();
        return new CoverageStage(
                        patch.lines().apply(trials.coverage()),
                        line -> true,
                        patch.sources(),
                        effects,
                        context.plan().waivers())
                .judge(context.evidence());
    }

    /** A setting was in effect where the patch without it flies otherwise. Merely being read is not enough. */
    private static Optional<String> effect(Trials trials, PatchParts.Setting setting) {
        List<TrialPair> changed = trials.pairs().stream()
                .filter(pair -> pair.differs() && pair.patched().cycles() <= LONGEST_CYCLES)
                .limit(MOST_TRIES)
                .toList();
        for (int from = 0; from < changed.size(); from += BATCH) {
            List<TrialPair> batch = changed.subList(from, Math.min(changed.size(), from + BATCH));
            List<Trial> without = trials.again(batch, Change.ofPatch(setting.without()));
            for (int i = 0; i < batch.size(); i++) {
                if (without.get(i).behaviour() != batch.get(i).patched().behaviour()) {
                    return Optional.of(batch.get(i).ofCase().name());
                }
            }
        }
        return Optional.empty();
    }

    /** The new lines that are neither proved nor waived. */
    List<CoveredLine> gaps() {
        return lines.stream()
                .filter(line -> !line.isProved() && isNew.test(line) && !isWaived(line))
                .toList();
    }

    boolean isWaived(CoveredLine line) {
        return waivers.stream().anyMatch(waiver -> waiver.coversLine(line.file(), line.number()));
    }

    Stage judge(Evidence record) {
        record.keep(this);
        List<String> faults = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        gaps().forEach(line -> faults.add(line.place() + " " + line.gap()
                + source(line).map(text -> "\n  " + text.strip()).orElse("")));
        effects.forEach(effect -> {
            if (effect.inCase.isPresent()) {
                evidence.add(effect.setting + " was in effect, first in " + effect.inCase.get());
            } else if (waivers.stream().noneMatch(waiver -> waiver.covers(Waiver.Kind.SETTING, effect.setting))) {
                faults.add(effect.setting + " was never in effect: without it every flight is the same");
            }
        });
        if (!faults.isEmpty()) {
            faults.add(
                    "Add a case that reaches each, with the key 'suite' of the patch or of the --waivers file; or remove it; or waive it with a reason");
        }
        if (!lines.isEmpty()) {
            evidence.add(lines.stream().filter(CoveredLine::ran).count() + " of " + lines.size() + " lines ran, and "
                    + lines.stream().mapToInt(CoveredLine::branchesTaken).sum() + " of "
                    + lines.stream().mapToInt(CoveredLine::branches).sum() + " branches were taken");
        }
        long oldGaps = lines.stream()
                .filter(line -> !line.isProved() && !isNew.test(line))
                .count();
        if (oldGaps > 0) {
            evidence.add(lines.stream().filter(isNew).count() + " lines with code are known to have changed");
            record.add(new Caveat(
                    "",
                    oldGaps + " of " + lines.size()
                            + " lines have gaps in their coverage, and are not among those known to have changed."));
        }
        return Stage.of(
                NAME,
                faults,
                evidence.isEmpty()
                        ? List.of(
                                effects.isEmpty()
                                        ? "the patch has no code, and changes no parameter or gain table"
                                        : "no changed setting was in effect; all are waived")
                        : evidence);
    }

    private Optional<String> source(CoveredLine line) {
        return sources.getOrDefault(line.file(), "")
                .lines()
                .skip(Math.max(0, line.number() - 1))
                .findFirst();
    }
}
