package org.hiprig.cluster.internal;

import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.input.internal.ClassPath;
import org.jspecify.annotations.Nullable;

/** Connects to the master that the user named, or that spark-submit did. */
public final class SparkCluster implements Fleet.Cluster {
    @Override
    public Optional<Fleet> connect(@Nullable String master) {
        SparkConf settings =
                new SparkConf().setIfMissing("spark.app.name", "hiprig").setIfMissing("spark.ui.enabled", "false");
        if (master != null) {
            settings.setMaster(master)
                    .setIfMissing(
                            "spark.jars",
                            ClassPath.homeOf(SparkCluster.class).toUri().toString());
        }
        String chosen = settings.get("spark.master", "");
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        if (chosen.matches("local.*|spark://(localhost|127\\.[\\d.]+):\\d+")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        try {
            return Optional.of(new SparkFleet(new JavaSparkContext(settings)));
        } catch (Exception e) {
            throw new LinkException(
                    chosen,
                    "Spark did not start (" + reason(e) + ")",
                    "Check the address, as in spark://HOST:7077, and that the master runs");
        }
    }

    /** Spark's messages go on with a stack trace. */
    static String reason(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
