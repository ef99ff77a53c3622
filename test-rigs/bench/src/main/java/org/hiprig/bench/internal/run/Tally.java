package org.hiprig.bench.internal.run;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hiprig.bench.internal.metrics.Metrics;
import org.hiprig.bench.internal.metrics.Scorer;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.packets.Packets;

/** Keeps the digest, the events and the score of a run as its cycles pass, and hands everything on to its observers. */
public final class Tally implements RunObserver {
    private final List<RunObserver> observers = new ArrayList<>();
    private final MessageDigest digest = Sha256.start();
    private final EventWatch watch = new EventWatch(this::event);
    private final Scorer scorer = new Scorer();
    private final long startNanos = System.nanoTime();
    private long cycles;

    public Tally() {
        observers.add(scorer);
    }

    public Tally alsoTo(List<? extends RunObserver> more) {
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
    public void deviceBytes(Set<Device> devices, double timeS, byte[] bytes) {
        observers.forEach(observer -> observer.deviceBytes(devices, timeS, bytes));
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

    public RunResult result(Scenario scenario, boolean complete, BenchHealth health) {
        Metrics metrics = scorer.metrics();
        health.report(metrics);
        return new RunResult(
                scenario,
                cycles,
                complete,
                (System.nanoTime() - startNanos) / 1e9,
                outputsSha256(),
                metrics,
                health,
                scorer.apsisOnTimes());
    }
}
