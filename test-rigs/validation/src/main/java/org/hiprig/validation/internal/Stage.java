package org.hiprig.validation.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;

/** What one stage of a validation found. */
public record Stage(String name, Status status, List<String> findings) {
    private static final int SHOWN = 10;

    /** A stage after one that failed is not run. */
    public enum Status {
        PASSED("ok    "),
        FAILED("FAIL  "),
        /** It found no fault, and lacks the evidence for a pass. */
        INCONCLUSIVE("??    "),
        NOT_RUN("--    ");

        private final String mark;

        Status(String mark) {
            this.mark = mark;
        }
    }

    /** Failed, with the faults as its findings, if there are any. */
    public static Stage of(String name, List<String> faults, List<String> evidence) {
        return faults.isEmpty() ? new Stage(name, Status.PASSED, evidence) : new Stage(name, Status.FAILED, faults);
    }

    /** Inconclusive, with the doubts as its findings, if there are any. */
    static Stage unlessInDoubt(String name, List<String> doubts, List<String> evidence) {
        return doubts.isEmpty()
                ? new Stage(name, Status.PASSED, evidence)
                : new Stage(name, Status.INCONCLUSIVE, doubts);
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    /** The stage and its findings as text for a terminal. */
    public String text() {
        return status.mark
                + name
                + (status == Status.NOT_RUN ? " was not run" : "")
                + Stream.concat(
                                findings.stream().limit(SHOWN),
                                findings.size() > SHOWN
                                        ? Stream.of("and " + (findings.size() - SHOWN) + " more, in the report")
                                        : Stream.empty())
                        .flatMap(String::lines)
                        .map(line -> "\n        " + Words.oneLine(line))
                        .collect(Collectors.joining());
    }
}
