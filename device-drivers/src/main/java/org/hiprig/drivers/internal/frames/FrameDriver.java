package org.hiprig.drivers.internal.frames;

import java.util.EnumSet;
import java.util.Set;
import org.hiprig.bridge.internal.Link;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Driver;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.jspecify.annotations.Nullable;

/** The flight software's end of a link that speaks the hiprig protocol, for any of the devices. */
public final class FrameDriver implements Driver {
    private static final double MICROARCSEC = Cycle.ARCSEC / 1e6;

    private final Set<Device> devices;
    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final FrameWriter writer = new FrameWriter();
    private long wanted = -1;
    private long echoed = -1;
    private @Nullable GyroSample gyros;
    private @Nullable MapperSample mapper;
    private @Nullable TrackerSample tracker;

    public FrameDriver(Set<Device> devices) {
        this.devices = EnumSet.copyOf(devices);
    }

    @Override
    public void request(long cycle, Link link) {
        if (cycle != wanted) {
            wanted = cycle;
            gyros = null;
            mapper = null;
            tracker = null;
        }
        if (!hasSamples(cycle)) {
            link.send(writer.write(new Poll(cycle)));
        }
    }

    public void command(ThrusterCommand command, Link link) {
        link.send(writer.write(command));
    }

    public boolean hasEcho(long cycle) {
        return echoed == cycle;
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        reader.read(bytes, this::take);
    }

    /** A message for any other cycle is stale, and is dropped. */
    private void take(Message message) {
        if (message.cycle() != wanted) {
            return;
        }
        if (message instanceof GyroSample sample && devices.contains(Device.GYROS)) {
            gyros = sample;
        } else if (message instanceof MapperSample sample && devices.contains(Device.STAR_MAPPER)) {
            mapper = sample;
        } else if (message instanceof TrackerSample sample && devices.contains(Device.STAR_TRACKER)) {
            tracker = sample;
        } else if (message instanceof ThrusterEcho) {
            echoed = wanted;
        }
    }

    @Override
    public boolean hasSamples(long cycle) {
        return (gyros != null || !devices.contains(Device.GYROS))
                && (mapper != null || !devices.contains(Device.STAR_MAPPER))
                && (tracker != null || !devices.contains(Device.STAR_TRACKER));
    }

    @Override
    public void deliver(long cycle, SensorInputs inputs) {
        for (int gyro = 0; gyros != null && gyro < GyroSample.GYROS; gyro++) {
            if ((gyros.valid() & (1 << gyro)) != 0) {
                inputs.setGyro(gyro, (double) gyros.microarcsec()[gyro] * MICROARCSEC);
            }
        }
        if (mapper != null && mapper.status() == MapperSample.Status.OBSERVING) {
            inputs.setMapperObserving();
            for (MapperSample.Transit transit : mapper.transits()) {
                inputs.addTransit(transit.ageUs() / 1e6, transit.vtMillimag() / 1e3, transit.btMillimag() / 1e3);
            }
        }
        if (tracker != null && tracker.valid()) {
            inputs.setTracker(tracker.ageUs() / 1e6, tracker.x(), tracker.y(), tracker.z(), tracker.w());
        }
    }

    @Override
    public FrameCounts counts() {
        return counts;
    }
}
