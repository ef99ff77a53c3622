package org.hiprig.cli.internal;

import org.hiprig.bench.internal.scenario.Node;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many runs fly at once. */
final class WorkerOptions {
    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Default: one for each core. Results do not depend on it.")
    @Nullable
    String workers;

    int count() {
        if (workers == null) {
            return Runtime.getRuntime().availableProcessors();
        }
        return Node.of(workers, Place.of("--workers")).whole("the count", 1, 1024);
    }
}
