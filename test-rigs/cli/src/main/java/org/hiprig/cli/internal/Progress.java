package org.hiprig.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hiprig.scenario.internal.Period;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It shows only on a terminal, and only for work that takes a while. */
final class Progress implements RunObserver, AutoCloseable {
    private static final long SHOWN_AFTER_NANOS = 2_000_000_000L;

    private final String task;
    private final long total;
    private final long startNanos = System.nanoTime();
    private final boolean onTerminal = isTerminal();
    private @Nullable ProgressBar bar;

    private Consumer<RunEvent> warnings = event -> {};

    private boolean watched;

    /** Also prints the warnings that must not be missed or, for a run that someone is watching, all of them. */
    Progress warningsTo(PrintWriter err, Period period, boolean all) {
        watched = all;
        warnings = event -> err.println((bar == null ? "" : "\r\033[K") + event.line(period));
        return this;
    }

    @Override
    public void event(RunEvent event) {
        boolean notable = event.level() == RunEvent.Level.WARNING || event.source() == EventKind.Source.BENCH;
        if ((watched && notable) || event.kind().isAlwaysPrinted()) {
            warnings.accept(event);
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
    public void cycle(CycleData cycle) {
        reached(cycle.cycle() + 1);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
