package org.hiprig.validation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.validation.internal.suite.Case;
import org.hiprig.validation.internal.suite.Requirement;
import org.hiprig.validation.internal.suite.Suite;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.Waiver;

/**
 * What a change must pass, and every way in which that departs from the standard validation.
 *
 * @param waivedCases the names of the cases that are left out
 * @param faults the mistakes in the waivers
 */
public record ValidationPlan(
        Suite suite, List<Waiver> waivers, List<String> waivedCases, List<Caveat> departures, List<String> faults) {
    /** Of the search's tries, about so many fly in a second on two cores. */
    private static final int TRIES_PER_SECOND = 12;

    /** A change's own suite adds to the standard one; only the user can replace that. */
    static ValidationPlan of(Validation.Options options, Submission submission) {
        List<Caveat> departures = new ArrayList<>();
        Suite asked = asked(options, departures);
        AuthorRequests requests = submission.requests().plus(options.requests());
        Suite whole = asked;
        for (Node own : requests.suites()) {
            if (!List.of(Suite.STANDARD, asked.name()).contains(own.text("suite"))) {
                whole = whole.plus(Suite.read(own));
            }
        }
        whole = whole.without(ofCase -> !submission.canFly(ofCase));
        List<Waiver> waivers = requests.waivers();
        Predicate<Case> waived = ofCase -> leavesOut(waivers, Waiver.Kind.CASE, ofCase.name());
        List<String> waivedCases = whole.all().filter(waived).map(Case::name).toList();
        if (!waivers.isEmpty()) {
            String extent = waivedCases.isEmpty()
                    ? ""
                    : " that leave out " + waivedCases.size() + " of "
                            + whole.all().count() + " cases";
            departures.add(new Caveat(
                    "with WAIVERS" + extent + ": "
                            + waivers.stream().map(Waiver::text).collect(Collectors.joining(", ")),
                    ""));
            waivers.stream()
                    .collect(Collectors.groupingBy(Waiver::reason, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(alike -> departures.add(new Caveat("", sentence(alike))));
        }
        Suite suite = whole.without(waived)
                .map(ofCase ->
                        adjusted(ofCase, options).waiving(waivedMeasures(waivers, Waiver.Kind.CASE, ofCase.name())));
        List<String> unjudged = Stream.concat(
                        whole.all().filter(waived).flatMap(ofCase -> ofCase.criteria().requirements().stream()),
                        suite.all()
                                .flatMap(ofCase -> ofCase.criteria().requirements().stream()
                                        .filter(requirement ->
                                                !ofCase.criteria().held().contains(requirement))))
                .map(Requirement::id)
                .distinct()
                .sorted()
                .toList();
        if (!unjudged.isEmpty()) {
            departures.add(new Caveat(
                    "",
                    "The waivers leave these requirements unjudged in one case or more: " + String.join(", ", unjudged)
                            + "."));
        }
        List<String> faults = mistakes(
                waivers,
                Vehicle.of(asked.example()).judging(),
                asked.name().equals(Suite.STANDARD) ? Optional.of(whole) : Optional.empty());
        if (suite.cases().isEmpty()) {
            faults.add(
                    waivedCases.isEmpty()
                            ? "every case acts on a patch, and so a build has none to fly"
                            : "the waivers leave no case to fly");
        }
        return new ValidationPlan(suite, waivers, waivedCases, departures, faults);
    }

    /** For waivers that give one reason. */
    private static String sentence(List<Waiver> alike) {
        String targets = Caveat.some(alike.stream()
                .map(waiver -> Field.label(waiver.kind()) + " " + waiver.target())
                .toList());
        String measures = alike.stream().anyMatch(waiver -> waiver.measures().isEmpty())
                ? ""
                : alike.stream()
                        .flatMap(waiver -> waiver.measures().stream())
                        .distinct()
                        .collect(Collectors.joining(", ", "", " in "));
        return "Waived: " + measures + targets + ". " + alike.get(0).reason();
    }

    private static Suite asked(Validation.Options options, List<Caveat> departures) {
        Suite suite = options.suite();
        if (!suite.name().equals(Suite.STANDARD)) {
            String lacks = (suite.longFlight().isEmpty() ? ", with no long flight" : "")
                    + (suite.searchTries() == 0 && options.searchS().isEmpty() ? ", with no search" : "");
            departures.add(new Caveat(
                    "IN PLACE OF the standard suite" + lacks,
                    "The standard suite was not flown. " + suite.name() + " took its place" + lacks + "."));
        }
        int tries = options.searchS()
                .map(seconds -> (int) Math.min(1e6, Math.ceil(TRIES_PER_SECOND * seconds)))
                .orElse(suite.searchTries());
        if (tries < suite.searchTries()) {
            String share = " to " + tries + " of " + suite.searchTries() + " tries";
            departures.add(new Caveat("with the search CUT" + share, "The search was cut" + share + "."));
        }
        return suite.withSearch(tries);
    }

    private static Case adjusted(Case suiteCase, Validation.Options options) {
        Case seeded = options.seed()
                .map(seed -> suiteCase.with(scenario -> scenario.withSeed(seed)))
                .orElse(suiteCase);
        return options.runs()
                .map(runs -> seeded.withRuns(
                        suiteCase.firstRuns() == suiteCase.runs() ? runs : Math.min(runs, suiteCase.firstRuns()), runs))
                .orElse(seeded);
    }

    /** Whether a waiver leaves that case, or that part of the search, out whole. */
    static boolean leavesOut(List<Waiver> waivers, Waiver.Kind kind, String name) {
        return waivers.stream().anyMatch(waiver -> waiver.measures().isEmpty() && waiver.covers(kind, name));
    }

    /** The keys of the measures that are not judged there. */
    public static Set<String> waivedMeasures(List<Waiver> waivers, Waiver.Kind kind, String name) {
        return waivers.stream()
                .filter(waiver -> waiver.covers(kind, name))
                .flatMap(waiver -> waiver.measures().stream())
                .collect(Collectors.toSet());
    }

    /** Waivers that name nothing are mistakes, unless the suite that they were written for has been replaced. */
    private static List<String> mistakes(List<Waiver> waivers, Judging judging, Optional<Suite> standard) {
        List<String> faults = new ArrayList<>();
        List<String> measures = judging.measures().stream().map(Measure::key).toList();
        for (Waiver waiver : waivers) {
            waiver.measures().stream()
                    .filter(key -> !measures.contains(key))
                    .forEach(key -> faults.add(waiver.place() + ": unknown measure " + Words.quote(key) + ". "
                            + Words.suggest(key, measures)));
            boolean namesNothing = switch (waiver.kind()) {
                case CASE ->
                    standard.isPresent()
                            && standard.get().all().noneMatch(ofCase -> waiver.covers(Waiver.Kind.CASE, ofCase.name()));
                case SEARCH ->
                    judging.search().stream()
                            .flatMap(space -> space.traits().stream())
                            .noneMatch(name -> waiver.covers(Waiver.Kind.SEARCH, name));
                case LINES, SETTING -> false;
            };
            if (namesNothing) {
                faults.add(waiver.place() + ": the waiver of " + waiver.text()
                        + " names nothing. 'hiprig patch list standard' shows the cases, faults and filters");
            }
        }
        return faults;
    }

    /** About how many flights it takes. */
    long flights() {
        return 2L * suite.searchTries()
                + suite.cases().stream()
                        .mapToLong(ofCase -> 2L * ofCase.firstRuns() + 1)
                        .sum();
    }
}
