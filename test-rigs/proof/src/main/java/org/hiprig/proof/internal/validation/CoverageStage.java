package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hiprig.hosts.internal.CodeCoverage;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Setting;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.proof.internal.trial.Trials;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.Waiver;

/** What never ran is not proved: every line and branch of the code must have run, and every changed setting have made a difference. */
final class CoverageStage {
    static final String NAME = "coverage";

    private static final int BATCH = 8;
    private static final int LONGEST_CYCLES = 100_000;
    private static final int MOST_TRIES = 400;

    /** A changed setting, and a case in which it made a difference. */
    record Effect(String setting, Optional<String> inCase) {}

    private final Patch patch;
    private final List<CodeCoverage.Line> lines;
    private final List<Effect> effects;

    CoverageStage(Trials trials, Patch patch, List<Setting> settings) {
        this.patch = patch;
        lines = CodeCoverage.lines(patch.code(), trials.coverage());
        effects = settings.stream()
                .map(setting -> new Effect(setting.name(), effect(trials, setting)))
                .toList();
    }

    /** A setting was in effect where the patch without it flies otherwise. Merely being read is not enough. */
    private static Optional<String> effect(Trials trials, Setting setting) {
        List<Pair> changed = trials.pairs().stream()
                .filter(pair -> pair.differs() && pair.patched().cycles() <= LONGEST_CYCLES)
                .limit(MOST_TRIES)
                .toList();
        for (int from = 0; from < changed.size(); from += BATCH) {
            List<Pair> batch = changed.subList(from, Math.min(changed.size(), from + BATCH));
            List<Trial> without = trials.again(batch, setting.without());
            for (int i = 0; i < batch.size(); i++) {
                if (without.get(i).behaviour() != batch.get(i).patched().behaviour()) {
                    return Optional.of(batch.get(i).ofCase().name());
                }
            }
        }
        return Optional.empty();
    }

    Stage stage() {
        List<String> faults = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        lines.stream()
                .filter(line -> !line.isProved() && waiver(line).isEmpty())
                .forEach(line -> faults.add(line.place() + " " + gap(line)
                        + source(line).map(text -> "\n  " + text.strip()).orElse("")));
        effects.forEach(effect -> {
            if (effect.inCase.isPresent()) {
                evidence.add(effect.setting + " was in effect, first in " + effect.inCase.get());
            } else if (patch.waivers().stream()
                    .noneMatch(waiver -> waiver.covers(Waiver.Kind.SETTING, effect.setting))) {
                faults.add(effect.setting + " was never in effect: without it every flight is the same");
            }
        });
        if (!faults.isEmpty()) {
            faults.add(
                    "Add a case that reaches each, with the patch's 'suite'; or remove it; or waive it with a reason");
        }
        if (!lines.isEmpty()) {
            evidence.add(lines.stream().filter(CodeCoverage.Line::ran).count() + " of " + lines.size()
                    + " lines ran, and "
                    + lines.stream().mapToInt(CodeCoverage.Line::branchesTaken).sum() + " of "
                    + lines.stream().mapToInt(CodeCoverage.Line::branches).sum() + " branches were taken");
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

    static String gap(CodeCoverage.Line line) {
        return !line.ran()
                ? "never ran"
                : line.branchesTaken() < line.branches()
                        ? "took only " + line.branchesTaken() + " of its " + line.branches() + " branches"
                        : "ran only in part";
    }

    Optional<Waiver> waiver(CodeCoverage.Line line) {
        return patch.waivers().stream()
                .filter(waiver -> waiver.coversLine(line.file(), line.number()))
                .findFirst();
    }

    private Optional<String> source(CodeCoverage.Line line) {
        return patch.sources()
                .getOrDefault(line.file(), "")
                .lines()
                .skip(Math.max(0, line.number() - 1))
                .findFirst();
    }

    List<CodeCoverage.Line> lines() {
        return lines;
    }

    List<Effect> effects() {
        return effects;
    }
}
