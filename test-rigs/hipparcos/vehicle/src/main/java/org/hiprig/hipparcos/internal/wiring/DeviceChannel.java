package org.hiprig.hipparcos.internal.wiring;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;
import org.hiprig.bridge.internal.Impairments;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.hiprig.vehicle.internal.flight.Throttle;

/** One link with its driver, as the cycle uses it. It watches for silence, and keeps the link's faults and figures. */
abstract class DeviceChannel implements Receiver, Finding.Listener {
    final LinkContext context;
    final Set<Device> devices;
    final LinkAddress address;
    final Impairments faults;
    final Histogram latencyNanos = new Histogram(2);

    final String name;
    private final Throttle silences = new Throttle();
    private final Throttle strangers = new Throttle();
    private final Map<Finding, Throttle> findings = new EnumMap<>(Finding.class);
    private String knownCause = "";
    private boolean silent;
    private boolean down;
    private boolean wasDown;
    private boolean silenceReported;
    private long missedCycles;

    DeviceChannel(LinkContext context, Set<Device> devices, LinkAddress address) {
        this(
                context,
                devices,
                address,
                devices.stream().sorted().map(Device::key).collect(Collectors.joining(", ")));
    }

    DeviceChannel(LinkContext context, Set<Device> devices, LinkAddress address, String names) {
        this.context = context;
        this.devices = devices;
        this.address = address;

        name = names + " on " + address;
        faults = context.impairments(names);
    }

    /** How long before cycle 0 it must begin to listen. */
    double leadS() {
        return 0;
    }

    /** Starts a cycle. */
    abstract void begin(long cycle);

    /** Asks for the cycle's samples if they have not come; it may be called again and again. */
    void request() {}

    abstract boolean hasSamples();

    /** Hands over what has come. */
    abstract void deliver(SensorInputs inputs);

    /** The world has flown on to the next cycle, or stands ready for the first. */
    void worldAdvanced() {}

    abstract LinkHealth health();

    void close() {}

    final boolean isEmulated() {
        return address instanceof LinkAddress.Emulated;
    }

    /** Notes whether the devices gave what a cycle needed. {@code cause} says why not, if that is known. */
    final void heard(boolean heard, Supplier<String> cause) {
        missedCycles += heard ? 0 : 1;
        String why = heard ? "" : wasDown ? "its link went down" : cause.get();
        wasDown = down;
        if (!heard && (!silent || (knownCause.isEmpty() && !why.isEmpty()))) {
            silenceReported = silences.admit();
            knownCause = why;
            if (silenceReported) {
                context.report(
                        BenchEvent.DEVICE_SILENT,
                        name + ": " + (why.isEmpty() ? "no sample in time" : why) + soFar(silences));
            }
        } else if (heard && silent && silenceReported) {
            context.report(BenchEvent.DEVICE_BACK, name + ": samples come again");
        }
        silent = !heard;
    }

    private static String soFar(Throttle throttle) {
        return throttle.count() > 1 ? " (" + throttle.count() + " times so far)" : "";
    }

    @Override
    public final void found(Finding finding, String text) {
        Throttle throttle = findings.computeIfAbsent(finding, first -> new Throttle());
        if (throttle.admit()) {
            context.report(
                    switch (finding) {
                        case RESTART -> BenchEvent.DEVICE_RESTART;
                        case BAD_SAMPLES -> BenchEvent.BAD_SAMPLES;
                        case CLOCK -> BenchEvent.DEVICE_CLOCK;
                        case ASSUMPTION -> BenchEvent.DEVICE_ASSUMPTION;
                    },
                    name + ": "
                            + (finding == Finding.RESTART
                                    ? "it has restarted, since " + text + "; the run goes on from there"
                                    : text)
                            + soFar(throttle));
        }
    }

    @Override
    public final void warning(String text) {
        context.report(BenchEvent.LINK_WARNING, name + ": " + text);
    }

    final boolean isSilent() {
        return silent;
    }

    @Override
    public void connection(boolean up) {
        down = !up;
        wasDown |= down;
        context.report(
                up ? BenchEvent.LINK_UP : BenchEvent.LINK_DOWN,
                name + (up ? ": open again" : ": the port has gone; trying to open it again"));
    }

    @Override
    public final void stranger() {
        if (strangers.admit()) {
            context.report(
                    BenchEvent.STRANGER,
                    name + ": dropped a datagram from someone other than the peer (" + strangers.count() + " so far)");
        }
    }

    final LinkHealth health(FrameCounts in, FrameCounts out, double clockOffsetS, double clockDriftPpm) {
        return new LinkHealth(
                name,
                silent,
                in.good(),
                in.invalid(),
                in.corrupt() + out.corrupt(),
                in.lost() + out.lost(),
                strangers.count(),
                missedCycles,
                latencyNanos,
                clockOffsetS,
                clockDriftPpm);
    }
}
