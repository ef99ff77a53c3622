package org.hiprig.cluster.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.scenario.internal.Scenario;
import scala.concurrent.Await;
import scala.concurrent.duration.FiniteDuration;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** One Spark job for each set of runs. Spark flies a lost task again, and reports each task once. */
record SparkFleet(JavaSparkContext spark) implements Fleet {
    /** Enough that a task's overhead is small, and few enough that little is lost with a worker. */
    private static final int RUNS_IN_A_TASK = 4;

    private static final FiniteDuration LOOK_EVERY = FiniteDuration.create(200, TimeUnit.MILLISECONDS);

    @Override
    public <T extends Serializable> void fly(
            List<Scenario> scenarios, Job<T> job, List<Integer> numbers, BooleanSupplier stopped, Consumer<T> done) {
        int tasks = (numbers.size() + RUNS_IN_A_TASK - 1) / RUNS_IN_A_TASK;
        if (tasks == 0) {
            return;
        }
        FutureAction<BoxedUnit> flying = submit(new ScenarioBroadcast(scenarios), job, numbers, tasks, done);
        boolean ended = false;
        while (!ended && !stopped.getAsBoolean()) {
            ended = hasEnded(flying, stopped);
        }
        if (!ended) {
            flying.cancel();
        }
    }

    private <T extends Serializable> FutureAction<BoxedUnit> submit(
            ScenarioBroadcast packed, Job<T> job, List<Integer> numbers, int tasks, Consumer<T> done) {
        try {
            return spark.sc()
                    .submitJob(
                            spark.parallelize(numbers, tasks).rdd(),
                            new Task<>(spark.broadcast(packed), job),
                            CollectionConverters.asScala(IntStream.range(0, tasks)
                                            .<Object>mapToObj(task -> task)
                                            .toList())
                                    .toList(),
                            (task, results) -> {
                                results.forEach(done);
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
        } catch (IllegalStateException stopped) {
            // When no master answers, Spark waits for a minute, starts as if all were well, and stops itself.
            throw new LinkException(spark.master(), "Spark has stopped", "Check the address, and that the master runs");
        }
    }

    /** Ctrl-C stops Spark too, and the failure that follows is no news. */
    private boolean hasEnded(FutureAction<BoxedUnit> flying, BooleanSupplier stopped) {
        try {
            Await.result(flying, LOOK_EVERY);
            return true;
        } catch (TimeoutException stillFlying) {
            return false;
        } catch (Exception e) {
            if (stopped.getAsBoolean()) {
                return true;
            }
            throw new LinkException(
                    spark.master(),
                    SparkCluster.reason(e),
                    "Check the workers; a campaign goes on if you repeat it with the same --out");
        }
    }

    @Override
    public void close() {
        spark.stop();
    }

    private static final class Task<T extends Serializable>
            extends AbstractFunction1<scala.collection.Iterator<Integer>, List<T>> implements Serializable {
        private static final long serialVersionUID = 1;

        private final Broadcast<ScenarioBroadcast> packed;
        private final Job<T> job;

        Task(Broadcast<ScenarioBroadcast> packed, Job<T> job) {
            this.packed = packed;
            this.job = job;
        }

        @Override
        public List<T> apply(scala.collection.Iterator<Integer> numbers) {
            List<T> results = new ArrayList<>();
            while (numbers.hasNext()) {
                results.add(job.fly(packed.value().scenarios(), numbers.next()));
            }
            return results;
        }
    }
}
