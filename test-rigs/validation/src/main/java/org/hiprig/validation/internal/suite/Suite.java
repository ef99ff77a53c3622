package org.hiprig.validation.internal.suite;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioKinds;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.judging.Judging;

/**
 * The scenarios through which baseline and patch fly.
 *
 * @param longFlight one that is flown once, and judged day by day
 * @param searchTries how many scenarios the search may try
 */
public record Suite(String name, List<Case> cases, Optional<Case> longFlight, int searchTries) {
    public static final String STANDARD = "standard";
    public static final List<String> NAMES =
            judgings().flatMap(judging -> judging.suites().stream()).distinct().toList();

    private static final int MAX_RUNS = 100_000;

    public Suite {
        if (Stream.concat(cases.stream(), longFlight.stream())
                        .map(ofCase -> ofCase.scenario().kind())
                        .distinct()
                        .count()
                > 1) {
            throw Place.of(name).error("its cases fly different vehicles", "Give each vehicle a suite of its own");
        }
    }

    /** A shipped name or a file. A scenario stands for a suite of one case. */
    public static Suite read(Node reference) {
        return SuiteFile.read(reference);
    }

    /** A shipped suite's file. */
    public static String text(String name) {
        return judgings()
                .filter(judging -> judging.suites().contains(name))
                .findFirst()
                .orElseThrow()
                .suiteText(name);
    }

    private static Stream<Judging> judgings() {
        return ScenarioKinds.all().stream()
                .map(Vehicle.class::cast)
                .filter(Vehicle::canBeValidated)
                .map(Vehicle::judging);
    }

    /** That of its first case, which stands for the vehicle of them all. */
    public Scenario example() {
        return cases.get(0).scenario();
    }

    /** A number of runs. */
    public static int runs(Node node, String what) {
        return node.whole(what, 1, MAX_RUNS);
    }

    /** The most seeds that a case may fly. */
    public int runs() {
        return cases.stream().mapToInt(Case::runs).max().orElse(0);
    }

    /** With another's cases after its own. They are named after that suite, so none can take the place of one here. */
    public Suite plus(Suite other) {
        String prefix = Words.fileStem(other.name.replaceAll(".*[/\\\\]", "")) + ".";
        if (other.longFlight.isPresent()) {
            throw Place.of(other.name)
                    .error(
                            "a suite that adds to the standard one cannot have a long flight of its own",
                            "Give that scenario as a case");
        }
        return new Suite(
                name + " and " + other.name,
                Stream.concat(cases.stream(), other.cases.stream().map(ofCase -> ofCase.named(prefix + ofCase.name())))
                        .toList(),
                longFlight,
                Math.max(searchTries, other.searchTries));
    }

    /** The long flight comes last. */
    public Stream<Case> all() {
        return Stream.concat(cases.stream(), longFlight.stream());
    }

    public Suite map(UnaryOperator<Case> change) {
        return new Suite(name, cases.stream().map(change).toList(), longFlight.map(change), searchTries);
    }

    public Suite without(Predicate<Case> waived) {
        return new Suite(
                name, cases.stream().filter(waived.negate()).toList(), longFlight.filter(waived.negate()), searchTries);
    }

    public Suite withSearch(int tries) {
        return new Suite(name, cases, longFlight, tries);
    }

    public String sha256() {
        return Sha256.of(searchTries + all().map(Case::text).collect(Collectors.joining()));
    }
}
