package org.hiprig.drivers.internal.frames;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Receiver;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.CountsPoll;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.Poll;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.jspecify.annotations.Nullable;

/** The devices' end of a link that speaks the hiprig protocol. */
public final class FrameResponder implements Receiver {
    /** The devices behind it. */
    public interface Backend {
        /** A sensor's sample for a cycle; null if it has none to give, or none yet. */
        @Nullable
        Message sample(Device device, long cycle);

        /** The star mapper's raw counts for a cycle; null if it has none yet. */
        @Nullable
        CountsSample counts(long cycle);

        /** Takes a command, which may be a repeat. False if it cannot be carried out. */
        boolean fire(ThrusterCommand command);
    }

    private final List<Device> sensors;
    private final boolean hasThrusters;
    private final Backend backend;
    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final FrameWriter writer = new FrameWriter();
    private Link link = bytes -> {};

    public FrameResponder(Set<Device> devices, Backend backend) {
        sensors = List.of(Device.sensors(devices));
        hasThrusters = devices.contains(Device.THRUSTERS);
        this.backend = backend;
    }

    public void answerOn(Link chosen) {
        link = chosen;
    }

    @Override
    public void received(byte[] bytes, long nanos) {
        reader.read(bytes, message -> {
            if (message instanceof Poll) {
                sendSamples(message.cycle());
            } else if (message instanceof CountsPoll && sensors.contains(Device.STAR_MAPPER)) {
                Optional.ofNullable(backend.counts(message.cycle()))
                        .ifPresent(sample -> link.send(writer.write(sample)));
            } else if (message instanceof ThrusterCommand command && hasThrusters && backend.fire(command)) {
                link.send(writer.write(new ThrusterEcho(command.cycle())));
            }
        });
    }

    public void sendSamples(long cycle) {
        for (Device sensor : sensors) {
            Message sample = backend.sample(sensor, cycle);
            if (sample != null) {
                link.send(writer.write(sample));
            }
        }
    }

    public FrameCounts counts() {
        return counts;
    }
}
