package org.hiprig.campaign.internal;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hiprig.scenario.internal.Scenario;

/** Flies runs on so many threads. The first that throws ends the work, and its exception is thrown to the caller. */
public record Workers(int workers) implements Fleet {
    @Override
    public <T extends Serializable> void fly(
            List<Scenario> scenarios, Job<T> job, List<Integer> numbers, BooleanSupplier stopped, Consumer<T> done) {
        run(numbers.size(), index -> {
            if (!stopped.getAsBoolean()) {
                done.accept(job.fly(scenarios, numbers.get(index)));
            }
        });
    }

    private void run(int jobs, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        Runnable work = () -> {
            try {
                for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
                    job.accept(index);
                }
            } finally {
                next.set(jobs);
            }
        };
        try {
            CompletableFuture.allOf(IntStream.range(0, workers)
                            .mapToObj(worker -> CompletableFuture.runAsync(work, pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (java.util.concurrent.CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
