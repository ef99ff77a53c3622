package org.hiprig.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While open, lets Ctrl-C stop a piece of work, and holds the process until that work has closed this. */
final class CtrlC implements AutoCloseable {
    private static final long PATIENCE_S = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook;
    private volatile boolean pressed;

    CtrlC(Runnable stop) {
        hook = new Thread(() -> {
            pressed = true;
            stop.run();
            try {
                finished.await(PATIENCE_S, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        finished.countDown();
        if (!pressed) {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException justPressed) {
                pressed = true;
            }
        }
    }
}
