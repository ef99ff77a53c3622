package org.hiprig.loop.internal;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.Attachment;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** Keeps a run's digest and finds its events as the cycles pass, and hands everything on to the observers. */
public final class RunFeed implements RunObserver {
    private final List<RunObserver> observers = new ArrayList<>();
    private final MessageDigest digest = Sha256.start();
    private final Consumer<CycleData> watch;
    private final int channels;
    private long cycles;

    public RunFeed(Scenario scenario) {
        channels = scenario.dictionary().channels().size();
        watch = Vehicle.of(scenario).eventWatch(scenario, this::event);
    }

    public RunFeed alsoTo(List<? extends RunObserver> more) {
        observers.addAll(more);
        return this;
    }

    @Override
    public void cycle(CycleData cycle) {
        if (cycles == 0 && cycle.channels().length != channels) {
            throw new IllegalStateException(
                    "a cycle has " + cycle.channels().length + " values for " + channels + " channels");
        }
        digest.update(cycle.telemetry().bytes().array(), 0, cycle.telemetry().totalBytes());
        cycles++;
        watch.accept(cycle);
        for (RunObserver observer : observers) {
            observer.cycle(cycle);
        }
    }

    @Override
    public void event(RunEvent event) {
        observers.forEach(observer -> observer.event(event));
    }

    @Override
    public void attachment(Attachment attachment) {
        observers.forEach(observer -> observer.attachment(attachment));
    }

    @Override
    public void checkpoint(long cycle, String outputsSha256) {
        observers.forEach(observer -> observer.checkpoint(cycle, outputsSha256));
    }

    public long cycles() {
        return cycles;
    }

    /** Of the cycles so far. */
    public String outputsSha256() {
        return Sha256.soFar(digest);
    }
}
