package org.hiprig.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.EventKind;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It shows only on a terminal, and only for work that takes a while. */
final class Progress implements RunObserver, AutoCloseable {
    private static final long SHOWN_AFTER_NANOS = 2_000_000_000L;

    private final String task;
    private final long total;
    private final long startNanos = System.nanoTime();
    private final boolean onTerminal = isTerminal();
    private @Nullable ProgressBar bar;

    private @Nullable PrintWriter warnings;

    private boolean watched;

    /** Also prints the warnings that must not be missed or, for a run that someone is watching, all of them. */
    Progress warningsTo(PrintWriter err, boolean all) {
        watched = all;
        warnings = err;
        return this;
    }

    @Override
    public void event(RunEvent event) {
        boolean notable = event.level() == RunEvent.Level.WARNING || event.source() == EventKind.Source.BENCH;
        if (warnings != null
                && ((watched && notable)
                        || event.isPatchFailure()
                        || event.is(BenchEvent.CHECKPOINT_DIFFERS)
                        || event.is(BenchEvent.CALIBRATION_FAILED)
                        || event.is(BenchEvent.VERDICT_DOES_NOT_APPLY)
                        || event.is(BenchEvent.OLD_MODELS)
                        || event.is(BenchEvent.CATALOGUE))) {
            warnings.println((bar == null ? "" : "\r\033[K") + event.line());
        }
    }

    Progress(String task, long total) {
        this.task = task;
        this.total = total;
    }

    /** From Java 22 to 24 there is a console even without a terminal, and a new method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    void reached(long done) {
        if (bar != null) {
            bar.stepTo(done);
        } else if (onTerminal && System.nanoTime() - startNanos > SHOWN_AFTER_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .startsFrom(done, Duration.ofNanos(System.nanoTime() - startNanos))
                    .clearDisplayOnFinish()
                    .build();
        }
    }

    @Override
    public void cycle(CycleRecord record) {
        reached(record.cycle() + 1);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
