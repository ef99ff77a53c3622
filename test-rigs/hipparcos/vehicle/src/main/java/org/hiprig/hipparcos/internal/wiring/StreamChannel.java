package org.hiprig.hipparcos.internal.wiring;

import java.nio.file.Path;
import java.util.Set;
import org.hiprig.bridge.internal.CaptureFile;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.LinkKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.SensorMode;
import org.hiprig.hipparcos.internal.keys.TrackerKeys;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.LinkHealth;
import org.jspecify.annotations.Nullable;

/** A link on which one sensor streams. Where the bytes come from is up to the subclass. */
abstract class StreamChannel extends DeviceChannel {
    /** Time to find the frames and the device's clock before cycle 0. */
    private static final double SETTLING_S = 1;

    /** Each measurement of a device's clock takes this long, and at a faster pace half as long by the wall's. */
    private static final double RATE_WINDOW_S = 0.5;

    final Device device;
    final StreamDriver driver;
    private final @Nullable GyroFeed gyros;
    private final @Nullable TrackerOverlay overlay;

    /** The number of a single gyro unit, and else 0. */
    final int unit;

    private final double latencyS;
    private double cycleS;

    StreamChannel(LinkContext context, DeviceSetup setup, Protocol protocol) {
        super(
                context,
                Set.of(setup.device()),
                setup.link(),
                setup.unit() == null ? setup.device().key() : setup.unit().name());
        Scenario scenario = context.scenario();
        device = setup.device();
        unit = setup.unit() == null ? 0 : setup.unit().gyro() + 1;
        latencyS = isEmulated() ? 0 : setup.latencyS(scenario);
        StreamDriver.Setup reading = new StreamDriver.Setup(
                device,
                latencyS,
                context.gyroRange(),
                scenario.get(LinkKeys.SUSPECTS),
                !(address instanceof LinkAddress.Capture),
                setup.isLive()
                        ? Math.max(RATE_WINDOW_S, context.pacer().pace().speed() * RATE_WINDOW_S / 2)
                        : Double.POSITIVE_INFINITY);
        driver = new StreamDriver(
                protocol.decoder(setup.settings()),
                isEmulated() ? Parts.of(scenario).emulatedStream(reading) : reading,
                this,
                seconds -> {
                    if (context.isPaced()) {
                        latencyNanos.recordValue(context.pacer().pace().nanos(seconds));
                    }
                });
        gyros = device == Device.GYROS ? new GyroFeed(context, setup, name, driver) : null;
        overlay = device == Device.STAR_TRACKER && scenario.get(TrackerKeys.MODE) == SensorMode.OVERLAY
                ? new TrackerOverlay(context, name)
                : null;
    }

    @Override
    double leadS() {
        return SETTLING_S + calibrationS();
    }

    final double calibrationS() {
        return gyros == null ? 0 : gyros.calibrationS();
    }

    @Override
    void begin(long cycle) {
        cycleS = Cycle.startS(cycle);
    }

    @Override
    boolean hasSamples() {
        return driver.hasReached(address.isLive() ? cycleS - latencyS : cycleS);
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        if (!isEmulated()) {
            context.tap(devices, unit, bytes, nanos);
        }
        driver.receive(
                bytes, address instanceof LinkAddress.Udp, context.pacer().timeS(nanos));
    }

    @Override
    public final void connection(boolean up) {
        super.connection(up);
        driver.rejoin();
    }

    @Override
    final void deliver(SensorInputs inputs) {
        driver.settle();
        if (gyros != null) {
            heard(gyros.deliver(cycleS, inputs), () -> driver.trouble().isEmpty() ? gyros.trouble() : driver.trouble());
        } else if (overlay != null) {
            SensorInputs atRest = new SensorInputs();
            heard(driver.deliverSightings(cycleS, atRest), driver::trouble);
            overlay.deliver(atRest, cycleS, inputs);
        } else {
            heard(driver.deliverSightings(cycleS, inputs), driver::trouble);
        }
    }

    @Override
    final LinkHealth health() {
        return health(
                driver.counts(),
                new FrameCounts(),
                driver.clock().offsetS(),
                driver.clock().driftPpm());
    }

    /** From a real device, as it sends. */
    static final class Live extends StreamChannel {
        Live(LinkContext context, DeviceSetup setup, Protocol protocol) {
            super(context, setup, protocol);
            context.links().stream(address, faults.impairArrivals(this));
        }
    }

    /** From a file, read as far as each cycle needs. */
    static final class Captured extends StreamChannel {
        private final CaptureFile file;
        private final Link through;
        private final double startS;

        Captured(LinkContext context, DeviceSetup setup, Protocol protocol, Path capture) {
            super(context, setup, protocol);
            if (!holdsAFrame(capture, protocol.decoder(setup.settings()), device)) {
                throw new LinkException(
                        address,
                        "no frame of the protocol " + protocol.name() + " is in it",
                        "'hiprig probe' on the file says what to try");
            }
            file = new CaptureFile(capture);
            startS = calibrationS() == 0 ? 0 : -super.leadS();
            through = faults.impair(bytes -> driver.replay(bytes, startS));
        }

        private static boolean holdsAFrame(Path capture, Protocol.Decoder decoder, Device device) {
            StreamDriver trial =
                    new StreamDriver(decoder, StreamDriver.Setup.usual(device), (finding, text) -> {}, latencyS -> {});
            try (CaptureFile file = new CaptureFile(capture)) {
                for (byte[] bytes = file.next();
                        bytes.length > 0 && trial.counts().good() == 0;
                        bytes = file.next()) {
                    trial.replay(bytes, 0);
                }
            }
            return trial.counts().good() > 0;
        }

        @Override
        double leadS() {
            return 0;
        }

        @Override
        void begin(long cycle) {
            super.begin(cycle);
            while (!faults.isCut() && !super.hasSamples()) {
                byte[] bytes = file.next();
                if (bytes.length == 0) {
                    driver.replay(bytes, startS);
                    return;
                }
                through.send(bytes);
            }
        }

        @Override
        boolean hasSamples() {
            return true;
        }

        @Override
        void close() {
            file.close();
        }
    }
}
