package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.trial.MeasureComparison;
import org.hiprig.validation.internal.trial.TelemetryComparison;
import org.hiprig.validation.internal.trial.TrialPair;
import org.hiprig.validation.internal.trial.Trials;
import org.hiprig.vehicle.internal.judging.Measure;

/** Finds what a validation's flights say less of than they seem to. */
final class FlightCaveats {
    private final Trials trials;
    private final List<MeasureComparison> comparisons;
    private final List<Compliance> compliance;
    private final List<Caveat> caveats = new ArrayList<>();

    FlightCaveats(Trials trials, List<MeasureComparison> comparisons, List<Compliance> compliance) {
        this.trials = trials;
        this.comparisons = comparisons;
        this.compliance = compliance;
    }

    /** Unless the validation was {@code finished}, what no flight has done so far says nothing. */
    List<Caveat> all(boolean finished) {
        String noun = trials.change().noun();
        if (finished && trials.pairs().stream().noneMatch(TrialPair::differs)) {
            caveats.add(new Caveat(
                    "but the " + noun + " CHANGED NO FLIGHT of the suite",
                    "The " + noun + " changed no estimate and no firing in any flight in closed loop."));
        }
        addRequirements(
                Compliance.Status.NOT_MET_BY_BASELINE,
                "NOT JUDGED, for the baseline's own failure",
                "is broken by the baseline too");
        addRequirements(
                Compliance.Status.BROKEN_BY_LUCK,
                "BROKEN, but no more often than by luck",
                "was broken, but no more often than luck explains");
        addRequirements(Compliance.Status.NOT_JUDGED, "NOT JUDGED, for want of data", "had no data");
        addMeasures();
        addStandIns();
        addTelemetry(trials.telemetry());
        if (finished) {
            addCommands(trials.telemetry());
        }
        return caveats;
    }

    private void addRequirements(Compliance.Status status, String brief, String predicate) {
        Map<String, List<String>> cases = compliance.stream()
                .filter(limit -> limit.status() == status)
                .collect(Collectors.groupingBy(
                        limit -> limit.requirement().id(),
                        TreeMap::new,
                        Collectors.mapping(limit -> limit.worst().ofCase().name(), Collectors.toList())));
        if (!cases.isEmpty()) {
            caveats.add(new Caveat("with " + String.join(", ", cases.keySet()) + " " + brief, ""));
        }
        cases.forEach(
                (id, names) -> caveats.add(new Caveat("", id + " " + predicate + ", in " + Caveat.some(names) + ".")));
    }

    private void addMeasures() {
        Map<Measure, List<String>> cases = comparisons.stream()
                .filter(compared -> compared.outcome() == MeasureComparison.Outcome.NOT_JUDGED)
                .collect(Collectors.groupingBy(
                        MeasureComparison::measure,
                        () -> new TreeMap<>(
                                Comparator.comparingInt(anyCase().judging().measures()::indexOf)),
                        Collectors.mapping(compared -> compared.ofCase().name(), Collectors.toList())));
        cases.keySet().stream()
                .filter(measure -> comparisons.stream()
                        .noneMatch(compared -> compared.measure().equals(measure) && compared.runs() > 0))
                .map(Measure::words)
                .reduce((first, second) -> first + ", " + second)
                .ifPresent(words -> caveats.add(new Caveat("with " + words + " NOT JUDGED in any case", "")));
        cases.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue,
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.getKey().words(), Collectors.joining(", "))))
                .forEach((names, measures) -> caveats.add(new Caveat(
                        "",
                        "Not judged in " + Caveat.some(names) + ", where no time counted for them: " + measures
                                + ".")));
    }

    private Case anyCase() {
        return trials.pairs().get(0).ofCase();
    }

    private void addStandIns() {
        List<TrialPair> failed = trials.pairs().stream()
                .filter(pair -> !pair.baselineFailure().isEmpty())
                .toList();
        if (!failed.isEmpty()) {
            caveats.add(new Caveat(
                    "with the built-in software STANDING IN where the baseline failed",
                    "The baseline did not finish " + failed.size()
                            + " flights, and the built-in software stood in for it there. In "
                            + failed.get(0).ofCase().name() + " it broke down "
                            + failed.get(0).baselineFailure() + "."));
        }
    }

    private void addTelemetry(TelemetryComparison telemetry) {
        if (anyCase().judging().audit(anyCase().scenario()).isEmpty()) {
            caveats.add(new Caveat(
                    "with its telemetry NOT CHECKED", "The telemetry was not held against what really happened."));
        }
        if (!telemetry.untrueInBoth().isEmpty()) {
            caveats.add(new Caveat(
                    "with telemetry that is UNTRUE in the baseline too",
                    "This telemetry is untrue with the change and without it: "
                            + String.join(", ", telemetry.untrueInBoth()) + "."));
        }
        Set<String> differing = telemetry.differences().keySet();
        if (!differing.isEmpty()) {
            caveats.add(new Caveat(
                    "with OTHER TELEMETRY in " + Caveat.some(differing),
                    "This telemetry differs between flights with the same estimates and firings: "
                            + String.join(", ", differing) + "."));
        }
    }

    private void addCommands(TelemetryComparison telemetry) {
        if (!telemetry.neverExecuted().isEmpty()) {
            caveats.add(new Caveat(
                    "",
                    telemetry.neverExecuted().stream()
                            .collect(Collectors.joining(
                                    ", ", "No flight executed these telecommands after its start: ", "."))));
        }
    }
}
