package org.hiprig.proof.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.proof.internal.search.Search;
import org.hiprig.proof.internal.suite.Case;
import org.hiprig.proof.internal.suite.Suite;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * What a patch must pass, and every way in which that departs from the standard validation.
 *
 * @param waivedCases the names of the cases that are left out
 * @param departures in words, for the verdict's first line
 */
record Exam(Suite suite, List<Waiver> waivers, List<String> waivedCases, List<String> departures) {
    /** Of the search's tries, about so many fly in a second on two cores. */
    private static final int TRIES_PER_SECOND = 12;

    /** A patch's own suite adds to the standard one; only the user can replace that. */
    static Exam of(Validation.Options options, @Nullable Patch patch) {
        Suite suite = Suite.read(Node.of(options.suite().orElse(Suite.STANDARD), Place.of("--suite")));
        List<String> departures = new ArrayList<>();
        if (!suite.name().equals(Suite.STANDARD)) {
            departures.add(
                    "IN PLACE OF the standard suite" + (suite.longFlight().isEmpty() ? ", with no long flight" : "")
                            + (suite.searchTries() == 0 && options.searchS().isEmpty() ? ", with no search" : ""));
        }
        int usualTries = suite.searchTries();
        if (options.searchS().isPresent()) {
            suite = suite.withSearch((int)
                    Math.min(1e6, Math.ceil(TRIES_PER_SECOND * options.searchS().get())));
        }
        if (suite.searchTries() < usualTries) {
            departures.add("with the search CUT to " + suite.searchTries() + " of " + usualTries + " tries");
        }
        List<Waiver> waivers = patch == null ? List.of() : patch.waivers();
        Node own = patch == null ? null : patch.suite();
        if (own != null
                && !own.text("suite").equals(Suite.STANDARD)
                && !own.text("suite").equals(suite.name())) {
            suite = suite.plus(Suite.read(own));
        }
        Predicate<Case> waived =
                one -> waivers.stream().anyMatch(waiver -> waiver.covers(Waiver.Kind.CASE, one.name()));
        List<String> waivedCases = suite.all().filter(waived).map(Case::name).toList();
        if (!waivers.isEmpty()) {
            departures.add("with WAIVERS"
                    + (waivedCases.isEmpty()
                            ? ""
                            : " that leave out " + waivedCases.size() + " of "
                                    + suite.all().count() + " cases")
                    + ": " + waivers.stream().map(Waiver::text).collect(Collectors.joining(", ")));
        }
        return new Exam(suite.without(waived).map(one -> adjusted(one, options)), waivers, waivedCases, departures);
    }

    private static Case adjusted(Case one, Validation.Options options) {
        Case seeded = options.seed()
                .map(seed -> one.with(scenario -> scenario.withSeed(seed)))
                .orElse(one);
        return options.runs()
                .map(runs ->
                        seeded.withRuns(one.firstRuns() == one.runs() ? runs : Math.min(runs, one.firstRuns()), runs))
                .orElse(seeded);
    }

    /** Waivers that name nothing are mistakes, unless the suite that they were written for has been replaced. */
    List<String> faults(boolean standard) {
        List<String> faults = new ArrayList<>();
        if (suite.cases().isEmpty()) {
            faults.add("the waivers leave no case to fly");
        }
        for (Waiver waiver : waivers) {
            if ((standard
                            && waiver.kind() == Waiver.Kind.CASE
                            && waivedCases.stream().noneMatch(name -> waiver.covers(Waiver.Kind.CASE, name)))
                    || (waiver.kind() == Waiver.Kind.SEARCH
                            && Search.traits().noneMatch(name -> waiver.covers(Waiver.Kind.SEARCH, name)))) {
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
                        .mapToLong(one -> 2L * one.firstRuns() + 1)
                        .sum();
    }
}
