package org.hiprig.campaign.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;

/** What flies the numbered runs of a campaign or a validation: threads here, or a cluster. */
public interface Fleet extends AutoCloseable {
    /** The run function. Its result depends on the scenarios and the number alone, so a run may be flown anywhere, and again. */
    interface Job<T extends Serializable> extends Serializable {
        T fly(List<Scenario> scenarios, int number);
    }

    /** A kind of cluster; a jar that has one names it as a service. */
    interface Cluster {
        /** Empty if no master is named, and nothing else says that this process is to use the cluster. */
        Optional<Fleet> connect(@Nullable String master);
    }

    /** Returns when all are flown or {@code stopped} says so. {@code done} is told of each once, in any order and on any thread. */
    <T extends Serializable> void fly(
            List<Scenario> scenarios, Job<T> job, List<Integer> numbers, BooleanSupplier stopped, Consumer<T> done);

    @Override
    default void close() {}
}
