package org.hiprig.cli.internal;

import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A command that serves or streams, on a thread of the test's own process. */
record Background(StringWriter printed, CompletableFuture<Integer> done) {
    static Background start(Object... arguments) {
        StringWriter printed = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        return new Background(
                printed,
                CompletableFuture.supplyAsync(
                        () -> Main.commandLine()
                                .setOut(new PrintWriter(printed, true))
                                .setErr(new PrintWriter(Writer.nullWriter()))
                                .execute(words),
                        work -> new Thread(work).start()));
    }

    /** The link that it prints first. */
    String link() {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> printed.toString().contains("\n"));
        return printed.toString().lines().findFirst().orElseThrow();
    }

    int exit() {
        return done.orTimeout(2, TimeUnit.MINUTES).join();
    }
}
