package org.hiprig.proof.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.proof.internal.suite.Requirement;
import org.hiprig.proof.internal.trial.Pair;
import org.hiprig.proof.internal.trial.Trial;
import org.hiprig.proof.internal.trial.Trials;

/** One flight of weeks, for what only time brings out, such as a counter that wraps. It is judged day by day. */
final class LongFlightStage {
    static final String NAME = "long-flight";

    /** The two runs soon meet different luck, so harm must last this many days, and pass the baseline's worst day near them. */
    private static final int LASTING_DAYS = 3;

    private static final int NEAR_DAYS = 3;

    /** On two gyros a rare bad recovery takes a sound patch past a limit, but not to this many times the limit. */
    private static final double GROSS = 3;

    private final List<Compliance> unconfirmed;
    private final Pair pair;
    private final Repeats repeats;

    /** Flies it, and again on the next seed if it breaks a requirement by little. */
    LongFlightStage(Trials trials, Repeats repeats, Case flight) {
        this.repeats = repeats;
        Pair first = fly(trials, flight, flight.seed(0));
        List<Compliance> broken = broken(first).toList();
        boolean doubtful = !broken.isEmpty()
                && first.breakdown().or(first::overBudget).isEmpty()
                && broken.stream()
                        .allMatch(
                                one -> one.patched() < GROSS * one.requirement().max());
        pair = doubtful ? fly(trials, flight, flight.seed(1)) : first;
        unconfirmed = doubtful && broken(pair).findAny().isEmpty() ? broken : List.of();
    }

    /** The patch's flight ends with the first day that breaks a requirement which the baseline meets. */
    private static Pair fly(Trials trials, Case flight, long seed) {
        List<Trials.Wanted> wanted = List.of(new Trials.Wanted(flight, seed));
        Pair first = trials.fly(wanted, limits(flight.requirements().stream())).get(0);
        // The two fly side by side, so only afterwards is it known that a limit was none of the patch's business.
        return first.patched().cycles() < first.baseline().cycles()
                        && broken(first).findAny().isEmpty()
                ? trials.fly(
                                wanted,
                                limits(compliance(first)
                                        .filter(one -> one.baseline()
                                                <= one.requirement().max())
                                        .map(Compliance::requirement)))
                        .get(0)
                : first;
    }

    private static Stream<Compliance> broken(Pair flown) {
        return compliance(flown).filter(one -> one.status() == Compliance.Status.BROKEN);
    }

    /** The requirements that the first seed broke, where the second broke none. */
    List<Compliance> unconfirmed() {
        return unconfirmed;
    }

    private static Map<Measure, Double> limits(Stream<Requirement> requirements) {
        return requirements.collect(Collectors.toMap(Requirement::measure, Requirement::max, Math::min));
    }

    Stage stage() {
        String name = pair.ofCase().name();
        int days = pair.patched().days().size();
        Optional<String> fault = pair.breakdown()
                .or(pair::overBudget)
                .map(why -> repeats.repeated(name + ": " + why, pair))
                .or(() -> broken(pair)
                        .findFirst()
                        .map(one -> one.finding() + "; it is first broken on day " + firstDayBeyond(one.requirement()))
                        .or(this::lastingHarm)
                        .map(finding -> repeats.explained(finding, pair)));
        return Stage.of(
                NAME,
                fault.stream().toList(),
                Stream.concat(
                                Stream.concat(
                                        Stream.of(days + " days on one seed, with no lasting harm"),
                                        unconfirmed.stream()
                                                .map(one -> repeats.repeated(
                                                        "on seed " + one.worst().seed() + " but not on the next, "
                                                                + one.finding(),
                                                        one.worst()))),
                                compliance()
                                        .filter(one -> one.status() == Compliance.Status.NOT_MET_BY_BASELINE)
                                        .map(one -> "not judged, " + one.finding()))
                        .toList());
    }

    private int firstDayBeyond(Requirement requirement) {
        int days = pair.patched().days().size();
        return IntStream.rangeClosed(1, days)
                .filter(day -> pair.patched().onDay(day - 1, requirement.measure()) > requirement.max())
                .findFirst()
                .orElse(days);
    }

    private Optional<String> lastingHarm() {
        int days = Math.min(pair.patched().days().size(), pair.baseline().days().size());
        for (int first = 0; first + LASTING_DAYS <= days; first++) {
            for (Measure measure : Measure.compared()) {
                double patched = over(pair.patched(), measure, first, first + LASTING_DAYS)
                        .min()
                        .orElseThrow();
                double baseline = over(
                                pair.baseline(),
                                measure,
                                Math.max(0, first - NEAR_DAYS),
                                Math.min(days, first + LASTING_DAYS + NEAR_DAYS))
                        .max()
                        .orElseThrow();
                boolean gas = measure == Measure.GAS_PERCENT;
                if (patched > baseline + pair.ofCase().margin(measure) * (gas ? baseline / 100 : 1)) {
                    return Optional.of(pair.ofCase().name() + ": from day " + (first + 1) + " " + measure.words()
                            + " is at least " + Words.rounded(patched, 3) + " " + (gas ? "rtc" : measure.unit())
                            + " each day, against the baseline's " + Words.rounded(baseline, 3) + " at most");
                }
            }
        }
        return Optional.empty();
    }

    private static DoubleStream over(Trial trial, Measure measure, int fromDay, int toDay) {
        return IntStream.range(fromDay, toDay).mapToDouble(day -> trial.onDay(day, measure));
    }

    Stream<Compliance> compliance() {
        return compliance(pair);
    }

    private static Stream<Compliance> compliance(Pair flown) {
        return Compliance.of(
                List.of(flown),
                (trial, measure) ->
                        over(trial, measure, 0, trial.days().size()).max().orElseThrow());
    }

    Pair pair() {
        return pair;
    }
}
