package org.hiprig.hipparcos.internal.shortfalls;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Counts the refused telecommands by kind and reason. */
final class Refusals {
    private record Cause(Optional<Telecommand> command, Refusal refusal) {}

    private record Tally(long count, long firstCycle) {}

    private final Map<Cause, Tally> tallies = new LinkedHashMap<>();

    void add(Optional<Telecommand> command, Refusal refusal, long cycle) {
        tallies.merge(
                new Cause(command, refusal),
                new Tally(1, cycle),
                (old, tally) -> new Tally(old.count + 1, old.firstCycle));
    }

    Stream<Shortfall> shortfalls() {
        return tallies.entrySet().stream().map(entry -> shortfall(entry.getKey(), entry.getValue()));
    }

    private static Shortfall shortfall(Cause cause, Tally tally) {
        return new Shortfall(
                Shortfall.Kind.COMMAND_REFUSED,
                cause.command
                                .map(command -> "the telecommand " + Field.label(command))
                                .orElse("a telecommand") + " was refused",
                cause.refusal.reason() + " (" + (tally.count == 1 ? "" : tally.count + " times, first ") + "at "
                        + Clock.text(tally.firstCycle) + ")");
    }
}
