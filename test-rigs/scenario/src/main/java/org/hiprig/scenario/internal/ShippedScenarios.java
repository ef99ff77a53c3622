package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Objects;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;

/** The scenarios that are packed into the jar. */
public final class ShippedScenarios {
    public static final List<String> NAMES = List.of(
            "three-gyro-apogee",
            "two-gyro-apogee",
            "perigee-spin-up",
            "parallel-test",
            "gyro-failure",
            "occultation-firing",
            "kvh-bench",
            "on-time-survey",
            "runaway-z-gyro",
            "futile-firings",
            "perigee-recovery",
            "perigee-autonomy",
            "two-gyro-week",
            "two-gyro-1992",
            "occultation-season",
            "gyroless-tracker",
            "gyroless-instrument",
            "zero-gyro",
            "perigee-tracker",
            "spin-stabilised",
            "loss-of-signal",
            "sun-pointing-start",
            "degraded-gyro-4");

    private ShippedScenarios() {}

    /** Its file, comments and all. */
    public static String text(String name, Place askedAt) {
        String known = NAMES.get(Words.choose(name, NAMES, "scenario", askedAt));
        return Objects.requireNonNull(TextFile.resource(ShippedScenarios.class, known + ".yaml"), known);
    }
}
