package org.hiprig.bench.internal.wiring;

import java.util.Set;
import org.hiprig.bench.internal.run.RunEvent;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.frames.FrameDriver;
import org.hiprig.drivers.internal.frames.FrameResponder;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.obsw.internal.SensorInputs;

/** A link that speaks the hiprig protocol, to devices emulated here or served from elsewhere. */
final class PolledChannel extends Channel {
    /** A poll and every answer to it, with start and stop bits. */
    private static final long EXCHANGE_BITS = 2000;

    private final FrameDriver driver;
    private final FrameCounts atDevices;
    private final Link link;
    private final boolean timed;
    private long cycle = -1;
    private long askedNanos;
    private boolean answered;

    PolledChannel(Rack rack, Set<Device> devices, LinkAddress address) {
        super(rack, devices, address);
        driver = new FrameDriver(devices);
        timed = rack.isPaced();
        if (address instanceof LinkAddress.Emulated emulated) {
            FrameResponder responder = new FrameResponder(devices, rack.world());
            Links.Pair pair = rack.links().pair(emulated.transport(), this, responder);
            responder.answerOn(faults.impair(pair.deviceEnd()));
            atDevices = responder.counts();
            link = faults.impair(pair.flightEnd());
        } else {
            atDevices = new FrameCounts();
            link = faults.impair(rack.links().connect(address, faults.impairArrivals(this)));
        }
    }

    /** How long to wait before asking again. */
    long retryNanos() {
        return LockStep.FIRST_RETRY_NANOS
                + (address instanceof LinkAddress.Serial serial ? EXCHANGE_BITS * 1_000_000_000 / serial.baud() : 0);
    }

    @Override
    void begin(long next) {
        if (next != cycle) {
            cycle = next;
            driver.begin(next);
        }
        answered = driver.hasSamples();
        askedNanos = timed ? System.nanoTime() : 0;
    }

    @Override
    void request() {
        if (!driver.hasSamples()) {
            link.send(driver.request(new Poll(cycle)));
        }
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        if (!isEmulated()) {
            rack.tap(devices, bytes, nanos);
        }
        driver.receive(bytes);
        if (timed && !answered && (hasSensors() ? driver.hasSamples() : driver.hasEcho())) {
            answered = true;
            latencyNanos.recordValue(Math.max(0, nanos - askedNanos));
        }
    }

    @Override
    boolean hasSamples() {
        return driver.hasSamples();
    }

    @Override
    void deliver(SensorInputs inputs) {
        driver.deliver(inputs);
        if (hasSensors()) {
            heard(driver.hasSamples());
        }
    }

    void beginFiring() {
        if (timed && !hasSensors()) {
            answered = false;
            askedNanos = System.nanoTime();
        }
    }

    void fire(ThrusterCommand command) {
        link.send(driver.request(command));
    }

    boolean hasEcho() {
        return driver.hasEcho();
    }

    void endFiring(ThrusterCommand command) {
        if (!hasSensors()) {
            heard(driver.hasEcho());
        }
        if (!driver.hasEcho() && !command.equals(ThrusterCommand.none(cycle))) {
            rack.report("firing-unconfirmed", RunEvent.Level.WARNING, "the thrusters did not echo this cycle's firing");
        }
    }

    private boolean hasSensors() {
        return devices.size() > 1 || !devices.contains(Device.THRUSTERS);
    }

    @Override
    LinkHealth health() {
        return health(driver.counts(), atDevices, Double.NaN, Double.NaN);
    }
}
