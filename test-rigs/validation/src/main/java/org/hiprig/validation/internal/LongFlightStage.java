package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Words;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.validation.internal.trial.FalseAlarmShare;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.Trial;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.judging.Measure;

/**
 * A flight of weeks, for what only time brings out, such as a counter that wraps. The two runs soon meet different luck, and
 * either can have a bad day. So a sign of harm counts only if it comes again each time that both are flown on fresh noise.
 */
final class LongFlightStage {
    static final String NAME = "long-flight";

    /** The most often that luck is taken to give a sign of harm in one flight. */
    private static final double LUCK = 0.2;

    private static final int FLIGHTS = (int) Math.ceil(Math.log(FalseAlarmShare.LONG_FLIGHT.chance()) / Math.log(LUCK));

    /** Harm is lasting if it holds this many days, and passes the baseline's worst day near them. */
    private static final int LASTING_DAYS = 3;

    private static final int NEAR_DAYS = 3;

    private LongFlightStage() {}

    static Stage of(StageContext context) {
        Case flight = context.suite().longFlight().orElseThrow();
        RepeatCommands repeats = context.repeats();
        List<TrialPair> pairs = new ArrayList<>();
        Map<String, String> recurring = new LinkedHashMap<>();
        do {
            TrialPair pair = context.trials()
                    .fly(List.of(new Trials.Wanted(flight, flight.seed(pairs.size()))))
                    .get(0);
            Optional<String> fault = context.trials().fault(pair).or(pair::overBudget);
            if (fault.isPresent()) {
                context.evidence().keepLongFlight(pair, List.of());
                return Stage.of(NAME, List.of(repeats.repeated(flight.name() + ": " + fault.get(), pair)), List.of());
            }
            if (pairs.isEmpty()) {
                recurring.putAll(signsOfHarm(pair));
            }
            recurring.keySet().retainAll(signsOfHarm(pair).keySet());
            pairs.add(pair);
        } while (!recurring.isEmpty() && pairs.size() < FLIGHTS);

        TrialPair first = pairs.get(0);
        List<Compliance> compliance = flight.criteria().held().stream()
                .map(requirement -> compliance(requirement, first, isConfirmed(requirement, first, recurring.keySet())))
                .toList();
        context.evidence().keepLongFlight(first, compliance);
        if (!recurring.isEmpty()) {
            String finding = recurring.values().iterator().next() + "\n  The same came in each of " + FLIGHTS
                    + " flights, on fresh noise.";
            return Stage.of(NAME, List.of(repeats.explained(finding, first)), List.of());
        }
        flight.compared().stream()
                .filter(measure -> !measure.equals(Measure.CHECKS_PERCENT)
                        && Double.isNaN(first.patched().get(measure)))
                .forEach(measure -> context.evidence()
                        .add(new Caveat("", "In " + flight.name() + " no time counted for " + measure.words() + ".")));
        List<String> evidence = new ArrayList<>(List.of(first.patched().days().size() + " days on "
                + (pairs.size() == 1 ? "one seed" : pairs.size() + " seeds") + ", with no lasting harm"));
        signsOfHarm(first)
                .values()
                .forEach(sign -> evidence.add(
                        repeats.repeated("on seed " + first.seed() + " but not on each fresh one, " + sign, first)));
        compliance.stream()
                .filter(limit -> limit.status() == Compliance.Status.NOT_MET_BY_BASELINE)
                .forEach(limit -> evidence.add("not judged, " + limit.finding()));
        return Stage.unlessInDoubt(
                NAME,
                compliance.stream()
                        .filter(limit -> limit.status() == Compliance.Status.NOT_JUDGED)
                        .map(Compliance::finding)
                        .toList(),
                evidence);
    }

    /** In words, by what each is about. The same key in another flight is the same sign. */
    private static Map<String, String> signsOfHarm(TrialPair pair) {
        Map<String, String> signs = new LinkedHashMap<>();
        for (Requirement requirement : pair.ofCase().criteria().held()) {
            int[] days = ownBreaches(requirement, pair);
            String finding = compliance(requirement, pair, true).finding();
            if (days.length > 0 && !requirement.isMetBy(daily(pair.patched(), requirement.measure()))) {
                signs.put(requirement.id(), finding + "; it is first broken on day " + (days[0] + 1));
            }
            // A requirement may allow a few bad days, but luck does not choose the same one in every flight.
            IntStream.of(days)
                    .forEach(day ->
                            signs.put(onDay(requirement, day), finding + "; the limit is passed on day " + (day + 1)));
        }
        for (Measure measure : pair.ofCase().compared()) {
            lastingHarm(pair, measure)
                    .or(() -> harmOnAverage(pair, measure))
                    .ifPresent(sign -> signs.put(
                            "the measure " + measure.key(), pair.ofCase().name() + ": " + sign));
        }
        return signs;
    }

    private static String onDay(Requirement requirement, int day) {
        return requirement.id() + " on day " + day;
    }

    /** A day on which the baseline breaks it too is left out. The baseline's other bad days excuse nothing. */
    private static int[] ownBreaches(Requirement requirement, TrialPair pair) {
        return IntStream.range(0, pair.patched().days().size())
                .filter(day -> pair.patched().onDay(day, requirement.measure()) > requirement.max()
                        && !(pair.baseline().onDay(day, requirement.measure()) > requirement.max()))
                .toArray();
    }

    private static boolean isConfirmed(Requirement requirement, TrialPair pair, Set<String> signs) {
        return signs.contains(requirement.id())
                || IntStream.of(ownBreaches(requirement, pair))
                        .anyMatch(day -> signs.contains(onDay(requirement, day)));
    }

    private static Compliance compliance(Requirement requirement, TrialPair pair, boolean confirmed) {
        double[] baseline = daily(pair.baseline(), requirement.measure());
        double[] patched = daily(pair.patched(), requirement.measure());
        Compliance.Status status;
        if (confirmed) {
            status = Compliance.Status.BROKEN;
        } else if (requirement.isMetBy(patched)) {
            status = Arrays.stream(patched).allMatch(Double::isNaN)
                    ? Compliance.Status.NOT_JUDGED
                    : Compliance.Status.MET;
        } else {
            status = requirement.isMetBy(baseline)
                    ? Compliance.Status.BROKEN_BY_LUCK
                    : Compliance.Status.NOT_MET_BY_BASELINE;
        }
        return Compliance.of(requirement, pair, baseline, patched, status);
    }

    private static double[] daily(Trial trial, Measure measure) {
        return IntStream.range(0, trial.days().size())
                .mapToDouble(day -> trial.onDay(day, measure))
                .toArray();
    }

    /** A day with no data is NaN, and so is never among those that show harm. */
    private static Optional<String> lastingHarm(TrialPair pair, Measure measure) {
        double[] patchedDays = daily(pair.patched(), measure);
        double[] baselineDays = daily(pair.baseline(), measure);

        for (int first = 0; first + LASTING_DAYS <= patchedDays.length; first++) {
            double patched = Arrays.stream(patchedDays, first, first + LASTING_DAYS)
                    .min()
                    .orElseThrow();
            double baseline = Arrays.stream(
                            baselineDays,
                            Math.max(0, first - NEAR_DAYS),
                            Math.min(baselineDays.length, first + LASTING_DAYS + NEAR_DAYS))
                    .filter(value -> !Double.isNaN(value))
                    .max()
                    .orElse(Double.NaN);
            if (patched
                    > baseline
                            + pair.ofCase().criteria().margin(measure) * (measure.isRelative() ? baseline / 100 : 1)) {
                return Optional.of("from day " + (first + 1) + " " + measure.words() + " is at least "
                        + Words.rounded(patched, 3) + " " + measure.unitOfFlight()
                        + " each day, against the baseline's " + Words.rounded(baseline, 3) + " at most");
            }
        }
        return Optional.empty();
    }

    /** Harm that comes and goes shows in the mean of the days, each paired with the baseline's. */
    private static Optional<String> harmOnAverage(TrialPair pair, Measure measure) {
        MeasureComparison days = MeasureComparison.of(
                pair.ofCase(),
                measure,
                daily(pair.baseline(), measure),
                daily(pair.patched(), measure),
                MeasureComparison.INTERVAL_RISK);
        return Optional.of(days)
                .filter(MeasureComparison::isClearlyWorse)
                .map(worse -> "over " + days.runs() + " days " + measure.words() + " is worse by "
                        + Words.rounded(days.difference(), 3) + " " + measure.unit() + " (" + days.interval()
                        + "); the margin is " + Words.rounded(days.margin(), 3));
    }
}
