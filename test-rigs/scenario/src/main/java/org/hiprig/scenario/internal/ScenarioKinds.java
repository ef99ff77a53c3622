package org.hiprig.scenario.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The vehicles on the class path. */
public final class ScenarioKinds {
    private static final List<ScenarioKind> ALL =
            ServiceLoader.load(ScenarioKind.class, ScenarioKind.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(ScenarioKind::section))
                    .toList();

    private ScenarioKinds() {}

    public static List<ScenarioKind> all() {
        return ALL;
    }

    /** The one that flies where a scenario chooses none. */
    public static ScenarioKind usual() {
        return ALL.get(0);
    }

    /** The one that a key's path chooses, if it lies in a vehicle's section. */
    static Optional<ScenarioKind> chosenBy(String path) {
        return ALL.stream()
                .filter(kind -> !kind.section().isEmpty() && (path + ".").startsWith(kind.section() + "."))
                .findFirst();
    }
}
