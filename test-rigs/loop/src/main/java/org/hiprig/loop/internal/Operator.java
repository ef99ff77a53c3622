package org.hiprig.loop.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.Order;
import org.hiprig.scenario.internal.Scenario;
import org.jspecify.annotations.Nullable;

/** The way into a flying run, for a console or a ground system. Any thread may use it. */
public final class Operator {
    /** Orders that may wait for their cycle. */
    public static final int MOST_WAITING = 1024;

    /** How the run is to go on. */
    public record Tempo(Pace pace, boolean paused) {
        boolean isLike(Tempo other) {
            return paused == other.paused && pace.speed() == other.pace.speed();
        }
    }

    private final boolean steers;
    private final Queue<Order> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final AtomicInteger steps = new AtomicInteger();
    private volatile Tempo tempo;
    private volatile boolean stopped;
    private volatile Runnable wake = () -> {};

    private Operator(Pace pace, boolean steers) {
        this.steers = steers;
        tempo = new Tempo(pace, false);
    }

    /** For a run whose pace is fixed, and whose links work against the clock if it is paced. */
    public static Operator atFixed(Pace pace) {
        return new Operator(pace, false);
    }

    /** For a run that can be paused, stepped and hurried, unless something outside this process follows its clock. */
    public static Operator steering(Scenario scenario, Pace pace) {

        return new Operator(pace, !(scenario.kind().connections(scenario).live() && pace.isPaced()));
    }

    public boolean steers() {
        return steers;
    }

    public Tempo tempo() {
        return tempo;
    }

    public synchronized void pause(boolean paused) {
        steps.set(0);
        steer(new Tempo(tempo.pace, paused));
    }

    public synchronized void pace(Pace pace) {
        steer(new Tempo(pace, tempo.paused));
    }

    /** Lets one more cycle run, and pauses. */
    public synchronized void step() {
        steer(new Tempo(tempo.pace, true));
        steps.incrementAndGet();
        wake.run();
    }

    private void steer(Tempo next) {
        if (!steers) {
            throw Place.of("the run")
                    .error(
                            "a device outside this process follows its clock",
                            "Emulate the devices to pause it or change its pace");
        }
        tempo = next;
        wake.run();
    }

    /** Has the orders carried out before the next cycle: all of them or, if there is no room, none. */
    public synchronized boolean give(List<? extends Order> orders) {
        return waiting.size() + orders.size() <= MOST_WAITING && waiting.addAll(orders);
    }

    /** Ends the run after the present cycle. */
    public void stop() {
        stopped = true;
        wake.run();
    }

    boolean isStopped() {
        return stopped;
    }

    boolean hasStep() {
        return steps.get() > 0;
    }

    boolean takeStep() {
        return steps.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
    }

    @Nullable
    Order nextOrder() {
        return waiting.isEmpty() ? null : waiting.poll();
    }

    void wakeBy(Runnable waker) {
        wake = waker;
    }
}
