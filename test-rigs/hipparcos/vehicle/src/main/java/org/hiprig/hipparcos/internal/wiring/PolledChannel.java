package org.hiprig.hipparcos.internal.wiring;

import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.LockStep;
import org.hiprig.bridge.internal.Transport;
import org.hiprig.drivers.internal.AttitudeWatch;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.drivers.internal.frames.CountsToTransits;
import org.hiprig.drivers.internal.frames.FrameDriver;
import org.hiprig.drivers.internal.frames.FrameResponder;
import org.hiprig.drivers.internal.frames.PolledGyros;
import org.hiprig.drivers.internal.samples.CountsPoll;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.LinkKeys;
import org.hiprig.hipparcos.internal.keys.MapperKeys;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.jspecify.annotations.Nullable;

/** A link that speaks the hiprig protocol, to devices emulated here or served from elsewhere. */
final class PolledChannel extends DeviceChannel {
    /** A poll and every answer to it, with start and stop bits. */
    private static final long EXCHANGE_BITS = 2000;

    private final FrameDriver driver;
    private final FrameCounts atDevices;
    private final Link link;
    private final boolean timed;
    private final boolean direct;
    private final Device[] sensors;
    private long cycle = -1;
    private long askedNanos;
    private boolean answered;
    private boolean countsWanted;
    private final @Nullable CountsToTransits detector;
    private final PolledGyros gyros;
    private final Predicate<double[]> isStaleAttitude;

    PolledChannel(LinkContext context, Set<Device> devices, LinkAddress address) {
        super(context, devices, address);
        driver = new FrameDriver(devices);
        Suspects suspects = context.scenario().get(LinkKeys.SUSPECTS);
        gyros = new PolledGyros(context.gyroRange(), suspects, this);
        AttitudeWatch attitudes = new AttitudeWatch(this);
        isStaleAttitude = quaternion -> attitudes.isRepeat(quaternion) && suspects == Suspects.REFUSE;
        timed = context.isPaced();
        direct = !timed && address instanceof LinkAddress.Emulated inside && inside.transport() == Transport.DIRECT;
        sensors = Device.sensors(devices);
        detector = devices.contains(Device.STAR_MAPPER) && context.scenario().get(MapperKeys.FROM_COUNTS)
                ? new CountsToTransits()
                : null;
        if (address instanceof LinkAddress.Emulated emulated) {
            FrameResponder responder = new FrameResponder(devices, context.world());
            Links.Pair pair = context.links().pair(emulated.transport(), this, responder);
            responder.answerOn(faults.impair(pair.deviceEnd()));
            atDevices = responder.counts();
            link = faults.impair(pair.flightEnd());
        } else {
            atDevices = new FrameCounts();
            link = faults.impair(context.links().connect(address, faults.impairArrivals(this)));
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
        if (needsNoFrames()) {
            for (Device sensor : sensors) {
                driver.receive(Objects.requireNonNull(context.world().sample(sensor, cycle)));
            }
            if (lacksCounts()) {
                driver.receive(Objects.requireNonNull(context.world().counts(cycle)));
            }
            return;
        }
        if (!driver.hasSamples()) {
            link.send(driver.request(new Poll(cycle)));
        }
        if (lacksCounts()) {
            link.send(driver.request(new CountsPoll(cycle)));
        }
    }

    /** A frame carries its message exactly, so a direct link makes frames only once a fault could strike them. */
    private boolean needsNoFrames() {
        return direct && faults.isPristine();
    }

    /** Says whether the coming cycles should also bring the star mapper's raw counts, if it is on this link. */
    void wantCounts(boolean wanted) {
        countsWanted = (wanted || detector != null) && devices.contains(Device.STAR_MAPPER);
    }

    private boolean lacksCounts() {
        return countsWanted && driver.rawCounts() == null;
    }

    @Nullable
    CountsSample rawCounts() {
        return driver.rawCounts();
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        if (!isEmulated()) {
            context.tap(devices, 0, bytes, nanos);
        }
        driver.receive(bytes);
        if (timed && !answered && (hasSensors() ? driver.hasSamples() : driver.hasEcho())) {
            answered = true;
            latencyNanos.recordValue(Math.max(0, nanos - askedNanos));
        }
    }

    @Override
    boolean hasSamples() {
        return driver.hasSamples() && !lacksCounts();
    }

    @Override
    void deliver(SensorInputs inputs) {
        if (!isEmulated()) {
            driver.check(gyros, isStaleAttitude);
        }
        CountsSample raw = driver.rawCounts();
        if (detector == null) {
            driver.deliver(inputs);
        } else {
            driver.deliverExcept(Device.STAR_MAPPER, inputs);
            if (raw != null) {
                detector.deliver(raw, inputs);
            }
        }
        if (hasSensors()) {
            heard(driver.hasSamples(), () -> "");
        }
    }

    void beginFiring() {
        if (timed && !hasSensors()) {
            answered = false;
            askedNanos = System.nanoTime();
        }
    }

    void fire(ThrusterCommand command) {
        if (!needsNoFrames()) {
            link.send(driver.request(command));
        } else if (context.world().fire(command)) {
            driver.receive(new ThrusterEcho(cycle));
        }
    }

    boolean hasEcho() {
        return driver.hasEcho();
    }

    void endFiring(ThrusterCommand command) {
        if (!hasSensors()) {
            heard(driver.hasEcho(), () -> "");
        }
        if (!driver.hasEcho() && !command.isNone()) {
            context.report(HipparcosEvent.FIRING_UNCONFIRMED, "the thrusters did not echo this cycle's firing");
        }
    }

    private boolean hasSensors() {
        return sensors.length > 0;
    }

    @Override
    LinkHealth health() {
        return health(driver.counts(), atDevices, Double.NaN, Double.NaN);
    }
}
