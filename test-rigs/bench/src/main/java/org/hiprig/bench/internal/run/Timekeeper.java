package org.hiprig.bench.internal.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.hiprig.bench.internal.wiring.LinkHealth;
import org.hiprig.bench.internal.wiring.Throttle;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;

/** Holds a paced run to its deadlines, and keeps the record of how well that went. In lock-step it does nothing. */
final class Timekeeper {
    private final Pacer pacer;
    private final Consumer<RunEvent> events;
    private final Histogram lateness = new Histogram(2);
    private final Histogram cycleTime = new Histogram(2);
    private final Throttle overruns = new Throttle();
    private long beganNanos;

    private final long firstPaced;

    /** The cycles before {@code firstPaced} only lead up to a checkpoint, and go at full speed. */
    Timekeeper(Pacer pacer, Consumer<RunEvent> events, long firstPaced) {
        this.firstPaced = pacer.pace().isPaced() ? firstPaced : Long.MAX_VALUE;
        this.pacer = pacer;
        this.events = events;
    }

    /** Waits for a cycle's start. A cycle that is overdue begins at once, so none is skipped. */
    void awaitStart(long cycle, BooleanSupplier stopped) {
        if (cycle == firstPaced && cycle > 0) {
            pacer.startAt(Cycle.startS(cycle));
        }
        if (cycle >= firstPaced) {
            long late = pacer.await(Cycle.startS(cycle), stopped);
            beganNanos = System.nanoTime();
            lateness.recordValue(late);
        }
    }

    void ended(long cycle) {
        if (cycle >= firstPaced) {
            long now = System.nanoTime();
            cycleTime.recordValue(now - beganNanos);
            long over = now - pacer.nanosAt(Cycle.startS(cycle + 1));
            if (over > 0 && overruns.admit()) {
                events.accept(new RunEvent(
                        cycle,
                        "bench",
                        "overrun",
                        RunEvent.Level.WARNING,
                        "the cycle ended " + Words.rounded(over / 1e6, 3) + " ms after the next was due ("
                                + overruns.count() + " overruns so far)"));
            }
        }
    }

    BenchHealth health(List<LinkHealth> links) {
        return new BenchHealth(overruns.count(), lateness, cycleTime, links);
    }
}
