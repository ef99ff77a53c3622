package org.hiprig.proof.internal.trial;

import java.util.Optional;
import java.util.Set;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;

/**
 * One case on one seed, without the patch and with it; or else with the old build and the new.
 *
 * @param baselineFailure why the old build did not reach the flight's end, so that the built-in software stood in; else empty
 */
public record Pair(Case ofCase, long seed, Trial baseline, Trial patched, Change change, String baselineFailure) {
    public static final long MAX_STEPS = 100_000;

    public boolean differs() {
        return baseline.behaviour() != patched.behaviour();
    }

    /** What is wrong with the changed run whatever the measures say. */
    public Optional<String> breakdown() {
        if (!patched.failure().isEmpty()) {
            return Optional.of("the " + change.noun() + " broke down " + patched.failure());
        }
        if (!change.isBuild() && patched.code().activations() <= baseline.code().activations()) {
            return Optional.of("the patch never came into force");
        }
        return droppedCode().or(this::ignoredCommand);
    }

    /** A patch on board that is dropped in the baseline's run too is no fault of the new one, and no excuse for it. */
    private Optional<String> droppedCode() {
        Set<String> known = baseline.code().drops().keySet();
        return patched.code().drops().entrySet().stream()
                .filter(drop -> !known.contains(drop.getKey()))
                .map(drop -> "the code was dropped " + drop.getValue())
                .findFirst();
    }

    /** What the ground sends to recover a lock differs by luck, so only the timeline and the ground's routine are compared. */
    private Optional<String> ignoredCommand() {
        TelemetryNotes notes = patched.telemetry();
        return baseline.telemetry().executed().stream()
                .filter(command -> !notes.executed().contains(command))
                .filter(command -> command.group() == Telecommand.Group.ROUTINE
                        ? notes.refused().containsKey(command)
                        : ofCase.underPatch().get(TimelineKeys.TIMELINE).stream()
                                .anyMatch(entry -> entry.action() instanceof TimelineEntry.Command sent
                                        && sent.request().command() == command))
                .map(command -> "the baseline executes " + Field.label(command) + ", and the " + change.noun()
                        + Optional.ofNullable(notes.refused().get(command))
                                .map(refusal -> " refuses it: " + refusal.reason())
                                .orElse(" does not say that it does"))
                .findFirst();
    }

    /** How the code overran what flight code may take. */
    public Optional<String> overBudget() {
        if (patched.code().mostSteps() > MAX_STEPS) {
            return Optional.of(
                    "one call of the code takes " + patched.code().mostSteps() + " steps of " + MAX_STEPS + " allowed");
        }
        return patched.code().allocations() == 0
                ? Optional.empty()
                : Optional.of(
                        "the code allocates: " + patched.code().allocations()
                                + " objects or arrays in one run. Make them once, in fields, and give each collection its room when you make it");
    }
}
