package org.hiprig.cli.internal;

import java.util.Optional;
import java.util.ServiceLoader;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the runs fly, and how many at once. */
final class WorkerOptions {
    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Threads. Default: one for each core. Results do not depend on it.")
    @Nullable
    String workers;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Fly them on Spark instead, as at spark://HOST:7077. Needs hiprig-cluster.")
    @Nullable
    String master;

    Fleet open() {
        if (workers != null && master != null) {
            throw Place.of("--workers").error("a cluster has its own number of cores", "Leave it out, or --master");
        }
        if (workers != null) {
            return new Workers(Node.of(workers, Place.of("--workers")).whole("the count", 1, 1024));
        }
        Optional<Fleet> cluster =
                ServiceLoader.load(Fleet.Cluster.class).findFirst().flatMap(found -> found.connect(master));
        if (cluster.isEmpty() && master != null) {
            throw Place.of("--master")
                    .error("this jar has no Spark", "Run the same command with test-rigs/cluster/hiprig-cluster");
        }
        return cluster.orElseGet(() -> new Workers(Runtime.getRuntime().availableProcessors()));
    }
}
