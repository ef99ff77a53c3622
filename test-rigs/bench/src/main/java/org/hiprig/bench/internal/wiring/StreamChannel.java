package org.hiprig.bench.internal.wiring;

import java.nio.file.Path;
import java.util.Set;
import org.hiprig.bench.internal.probe.Probe;
import org.hiprig.bench.internal.scenario.DeviceSetup;
import org.hiprig.bridge.internal.CaptureFile;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** A link on which one sensor streams. Where the bytes come from is up to the subclass. */
abstract class StreamChannel extends Channel {
    /** Time to find the frames and the device's clock before cycle 0. */
    private static final double SETTLING_S = 1;

    final Device device;
    final StreamDriver driver;
    private final @Nullable GyroFeed gyros;
    private double cycleS;

    StreamChannel(Rack rack, DeviceSetup setup, Protocol protocol) {
        super(rack, Set.of(setup.device()), setup.link());
        device = setup.device();
        gyros = device == Device.GYROS ? new GyroFeed(rack) : null;
        driver = new StreamDriver(protocol.decoder(setup.settings()), seconds -> {
            if (rack.isPaced()) {
                latencyNanos.recordValue(rack.pacer().pace().nanos(seconds));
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
            rack.tap(devices, bytes, nanos);
        }
        driver.receive(bytes, rack.pacer().timeS(nanos));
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
        Live(Rack rack, DeviceSetup setup, Protocol protocol) {
            super(rack, setup, protocol);
            rack.links().listen(address, faults.impairArrivals(this));
        }
    }

    /** From a file, read as far as each cycle needs. */
    static final class Captured extends StreamChannel {
        private final CaptureFile file;
        private final Link through;

        Captured(Rack rack, DeviceSetup setup, Protocol protocol, Path capture) {
            super(rack, setup, protocol);
            if (Probe.run(setup, 1, null).frames().good() == 0) {
                throw new LinkException(
                        address,
                        "no frame of the protocol " + protocol.name() + " is in it",
                        "'hiprig probe' on the file says what to try");
            }
            file = new CaptureFile(capture);
            double startS = calibrationS() == 0 ? 0 : -super.leadS();
            through = faults.impair(bytes -> driver.replay(bytes, startS));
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
