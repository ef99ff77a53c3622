package org.hiprig.loop.internal.events;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.scenario.internal.text.Sha256;

/** Keeps a run's digest and finds its events as the cycles pass, and hands everything on to the observers. */
public final class RunFeed implements RunObserver {
    private final List<RunObserver> observers = new ArrayList<>();
    private final MessageDigest digest = Sha256.start();
    private final EventWatch watch = new EventWatch(this::event);

    private long cycles;

    public RunFeed alsoTo(List<? extends RunObserver> more) {
        observers.addAll(more);
        return this;
    }

    @Override
    public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
        digest.update(telemetry.bytes().array(), 0, telemetry.totalBytes());
        for (RunObserver observer : observers) {
            observer.exchanged(inputs, uplink, telemetry);
        }
    }

    @Override
    public void cycle(CycleRecord record) {
        cycles++;
        watch.inspect(record);
        for (RunObserver observer : observers) {
            observer.cycle(record);
        }
    }

    @Override
    public void event(RunEvent event) {
        observers.forEach(observer -> observer.event(event));
    }

    @Override
    public void counts(CountsSample counts) {
        observers.forEach(observer -> observer.counts(counts));
    }

    @Override
    public void deviceBytes(Set<Device> devices, int unit, double timeS, byte[] bytes) {
        observers.forEach(observer -> observer.deviceBytes(devices, unit, timeS, bytes));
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
