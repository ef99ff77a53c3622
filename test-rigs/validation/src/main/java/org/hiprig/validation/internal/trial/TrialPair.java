package org.hiprig.validation.internal.trial;

import java.util.Optional;
import java.util.Set;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/**
 * One case on one seed, without the patch and with it; or else with the old build and the new.
 *
 * @param baselineFailure why the old build did not reach the flight's end, so that the built-in software stood in; else empty
 */
public record TrialPair(Case ofCase, long seed, Trial baseline, Trial patched, Change change, String baselineFailure) {
    public static final long MAX_STEPS = 100_000;

    public boolean differs() {
        return baseline.behaviour() != patched.behaviour();
    }

    /** What is wrong with the changed run whatever the measures say. */
    public Optional<String> breakdown() {
        if (!patched.failure().isEmpty()) {
            return Optional.of("the " + change.noun() + " broke down " + patched.failure());
        }
        if (!change.isBuild()
                && patched.telemetry().activations() <= baseline.telemetry().activations()) {
            return Optional.of("the patch never came into force");
        }
        return droppedCode().or(this::ignoredCommand);
    }

    /** A patch on board that is dropped in the baseline's run too is no fault of the new one, and no excuse for it. */
    private Optional<String> droppedCode() {
        Set<String> known = baseline.telemetry().drops().keySet();
        return patched.telemetry().drops().entrySet().stream()
                .filter(drop -> !known.contains(drop.getKey()))
                .map(drop -> "the code was dropped " + drop.getValue())
                .findFirst();
    }

    private Optional<String> ignoredCommand() {
        TelemetryNotes notes = patched.telemetry();
        return baseline.telemetry().executed().stream()
                .filter(command ->
                        !notes.executed().contains(command) && notes.owed().containsKey(command))
                .map(command -> "the baseline executes " + command + ", and the " + change.noun()
                        + Optional.ofNullable(notes.owed().get(command))
                                .filter(reason -> !reason.isEmpty())
                                .map(reason -> " refuses it: " + reason)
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
