package org.hiprig.loop.internal;

import java.util.List;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Period;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.Throttle;

/** Holds a run to its pace and its pauses, and keeps the record of how well that went. In lock-step it does nothing. */
final class Timekeeper {
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final Period period;
    private final Operator operator;
    private final Consumer<RunEvent> events;
    private final Histogram lateness = new Histogram(2);
    private final Histogram cycleTime = new Histogram(2);
    private final Throttle overruns = new Throttle();
    private final long firstPaced;
    private Pacer pacer;
    private Operator.Tempo tempo;
    private boolean timed;
    private long beganNanos;

    /** The cycles before {@code firstPaced} only lead up to a checkpoint, and go at full speed. */
    Timekeeper(Period period, Pacer ofLinks, Operator operator, Consumer<RunEvent> events, long firstPaced) {
        this.period = period;
        this.firstPaced = firstPaced;
        this.operator = operator;
        this.events = events;
        tempo = operator.tempo();
        pacer = operator.steers() ? ofLinks.at(tempo.pace()) : ofLinks;
        operator.wakeBy(ofLinks.inbox()::wake);
    }

    /** Waits for a cycle's start. A cycle that is overdue begins at once, so none is skipped. */
    void awaitStart(long cycle) {
        timed = false;
        if (cycle == firstPaced && (cycle > 0 || operator.steers())) {
            pacer.startAt(period.startS(cycle));
        }
        while (cycle >= firstPaced && !operator.isStopped()) {
            follow(cycle);
            if (tempo.paused() ? awaitStep() : !tempo.pace().isPaced() || awaitDeadline(cycle)) {
                return;
            }
        }
    }

    private void follow(long cycle) {
        Operator.Tempo wanted = operator.tempo();
        if (!wanted.isLike(tempo)) {
            tempo = wanted;
            pacer = pacer.at(wanted.pace());
            pacer.startAt(period.startS(cycle));
            events.accept(BenchEvent.PACE.at(
                    cycle, wanted.paused() ? "paused" : wanted.pace().text()));
        }
    }

    private boolean awaitStep() {
        pacer.inbox().workUntil(() -> isDisturbed() || operator.hasStep(), System.nanoTime() + PAUSE_NANOS);
        return operator.takeStep();
    }

    private boolean awaitDeadline(long cycle) {
        long late = pacer.await(period.startS(cycle), this::isDisturbed);
        timed = !isDisturbed();
        if (timed) {
            beganNanos = System.nanoTime();
            lateness.recordValue(late);
        }
        return timed;
    }

    private boolean isDisturbed() {
        return operator.isStopped() || !operator.tempo().isLike(tempo);
    }

    void ended(long cycle) {
        if (timed) {
            long now = System.nanoTime();
            cycleTime.recordValue(now - beganNanos);
            long over = now - pacer.nanosAt(period.startS(cycle + 1));
            if (over > 0 && overruns.admit()) {
                events.accept(BenchEvent.OVERRUN.at(
                        cycle,
                        "the cycle ended " + Words.rounded(over / 1e6, 3) + " ms after the next was due ("
                                + overruns.count() + " overruns so far)"));
            }
        }
    }

    BenchHealth health(List<LinkHealth> links) {
        return new BenchHealth(overruns.count(), lateness, cycleTime, links);
    }
}
