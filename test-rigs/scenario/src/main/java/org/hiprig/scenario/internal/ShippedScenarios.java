package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Objects;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;

/** The scenarios that are packed into the jar. */
public final class ShippedScenarios {
    public static final List<String> NAMES = ScenarioKinds.all().stream()
            .flatMap(kind -> kind.shippedScenarios().stream())
            .toList();

    private ShippedScenarios() {}

    /** Its file, comments and all. */
    public static String text(String name, Place askedAt) {
        String known = NAMES.get(Words.choose(name, NAMES, "scenario", askedAt));
        ScenarioKind owner = ScenarioKinds.all().stream()
                .filter(kind -> kind.shippedScenarios().contains(known))
                .findFirst()
                .orElseThrow();
        return Objects.requireNonNull(TextFile.resource(owner.getClass(), known + ".yaml"), known);
    }
}
