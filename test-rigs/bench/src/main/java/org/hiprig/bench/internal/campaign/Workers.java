package org.hiprig.bench.internal.campaign;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Does numbered jobs on several threads. */
public final class Workers {
    private Workers() {}

    /** Returns when all are done. The first job that throws ends the work, and its exception is thrown here. */
    public static void run(int jobs, int workers, IntConsumer job) {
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
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }
}
