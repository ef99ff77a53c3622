package org.hiprig.loop.internal.wiring;

import java.nio.file.Path;
import java.util.Set;
import org.hiprig.bridge.internal.CaptureFile;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.scenario.internal.DeviceSetup;
import org.jspecify.annotations.Nullable;

/** A link on which one sensor streams. Where the bytes come from is up to the subclass. */
abstract class StreamChannel extends Channel {
    /** Time to find the frames and the device's clock before cycle 0. */
    private static final double SETTLING_S = 1;

    final Device device;
    final StreamDriver driver;
    private final @Nullable GyroFeed gyros;
    private double cycleS;

    StreamChannel(LinkContext context, DeviceSetup setup, Protocol protocol) {
        super(context, Set.of(setup.device()), setup.link());
        device = setup.device();
        gyros = device == Device.GYROS ? new GyroFeed(context) : null;
        driver = new StreamDriver(protocol.decoder(setup.settings()), seconds -> {
            if (context.isPaced()) {
                latencyNanos.recordValue(context.pacer().pace().nanos(seconds));
            }
        });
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
        return driver.hasReached(cycleS);
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        if (!isEmulated()) {
            context.tap(devices, bytes, nanos);
        }
        driver.receive(bytes, context.pacer().timeS(nanos));
    }

    @Override
    final void deliver(SensorInputs inputs) {
        boolean anyFrame = driver.settle();
        if (gyros == null) {
            driver.deliverSightings(device, cycleS, inputs);
            heard(anyFrame);
        } else {
            heard(gyros.deliver(driver, cycleS, inputs));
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
            context.links().listen(address, faults.impairArrivals(this));
        }
    }

    /** From a file, read as far as each cycle needs. */
    static final class Captured extends StreamChannel {
        private final CaptureFile file;
        private final Link through;

        Captured(LinkContext context, DeviceSetup setup, Protocol protocol, Path capture) {
            super(context, setup, protocol);
            if (!holdsAFrame(capture, protocol.decoder(setup.settings()))) {
                throw new LinkException(
                        address,
                        "no frame of the protocol " + protocol.name() + " is in it",
                        "'hiprig probe' on the file says what to try");
            }
            file = new CaptureFile(capture);
            double startS = calibrationS() == 0 ? 0 : -super.leadS();
            through = faults.impair(bytes -> driver.replay(bytes, startS));
        }

        private static boolean holdsAFrame(Path capture, Protocol.Decoder decoder) {
            StreamDriver trial = new StreamDriver(decoder, latencyS -> {});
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
