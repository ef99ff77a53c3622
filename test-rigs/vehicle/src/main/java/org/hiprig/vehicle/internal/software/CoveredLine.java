package org.hiprig.vehicle.internal.software;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line with code on it. A class without line numbers counts as the one line 0.
 *
 * @param whole whether all of its code ran
 */
public record CoveredLine(String file, int number, boolean ran, boolean whole, int branches, int branchesTaken) {
    /** Makes one of all the pieces of each line, in the order of files and lines. */
    public static List<CoveredLine> merged(Stream<CoveredLine> pieces) {
        return pieces.collect(Collectors.toMap(CoveredLine::place, line -> line, CoveredLine::plus)).values().stream()
                .sorted(Comparator.comparing(CoveredLine::file).thenComparingInt(CoveredLine::number))
                .toList();
    }

    private CoveredLine plus(CoveredLine other) {
        return new CoveredLine(
                file,
                number,
                ran || other.ran,
                whole && other.whole,
                branches + other.branches,
                branchesTaken + other.branchesTaken);
    }

    public boolean isProved() {
        return whole && branchesTaken == branches;
    }

    public String place() {
        return file + ":" + number;
    }

    /** What is missing from a line that is not proved. */
    public String gap() {
        return !ran
                ? "never ran"
                : branchesTaken < branches
                        ? "took only " + branchesTaken + " of its " + branches + " branches"
                        : "ran only in part";
    }
}
