package org.hiprig.drivers.internal.frames;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.drivers.internal.samples.Message;
import org.hiprig.drivers.internal.samples.ThrusterEcho;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.jspecify.annotations.Nullable;

/** The flight software's end of a link that speaks the hiprig protocol, for any of the devices. */
public final class FrameDriver {
    private final Device[] sensors;
    private final @Nullable Message[] samples;
    private final FrameCounts counts = new FrameCounts();
    private final FrameReader reader = new FrameReader(counts);
    private final FrameWriter writer = new FrameWriter();
    private long cycle;
    private boolean echoed;

    private @Nullable CountsSample raw;

    public FrameDriver(Set<Device> devices) {
        sensors = Device.sensors(devices);
        samples = new Message[sensors.length];
    }

    /** Moves on to a cycle. From now on a message for any other is stale, and is dropped. */
    public void begin(long next) {
        cycle = next;
        echoed = false;
        Arrays.fill(samples, null);
        raw = null;
    }

    /** The frame of a poll or a thruster command. */
    public byte[] request(Message message) {
        return writer.write(message);
    }

    public void receive(byte[] bytes) {
        reader.read(bytes, this::take);
    }

    /** Takes a message that came by no wire. */
    public void receive(Message message) {
        counts.countGood();
        take(message);
    }

    private void take(Message message) {
        if (message.cycle() != cycle) {
            return;
        }
        for (int i = 0; i < sensors.length; i++) {
            if (sensors[i].codec().type() == message.getClass()) {
                samples[i] = message;
            }
        }
        if (message instanceof CountsSample sample) {
            raw = sample;
        } else if (message instanceof ThrusterEcho) {
            echoed = true;
        }
    }

    /** Whether every sensor on the link has answered. */
    public boolean hasSamples() {
        for (Message sample : samples) {
            if (sample == null) {
                return false;
            }
        }
        return true;
    }

    /** The star mapper's raw counts, if they were asked for and have come. */
    public @Nullable CountsSample rawCounts() {
        return raw;
    }

    public boolean hasEcho() {
        return echoed;
    }

    /** Puts this cycle's samples of a device outside this process through their checks, once, before they are handed over. */
    public void check(PolledGyros gyros, Predicate<double[]> isStaleAttitude) {
        for (int i = 0; i < samples.length; i++) {
            if (samples[i] instanceof GyroSample sample) {
                samples[i] = gyros.checked(sample, reader.gyroSequence());
            } else if (samples[i] instanceof TrackerSample sample
                    && sample.valid()
                    && isStaleAttitude.test(sample.values())) {
                samples[i] = TrackerSample.none(cycle);
            }
        }
    }

    /** Hands over what has come. What has not stays marked as missing. */
    public void deliver(SensorInputs inputs) {
        deliverExcept(null, inputs);
    }

    /** The same but for one sensor, such as a star mapper whose transits come from its counts instead. */
    public void deliverExcept(@Nullable Device excepted, SensorInputs inputs) {
        for (int i = 0; i < sensors.length; i++) {
            Message sample = samples[i];
            if (sample != null && sensors[i] != excepted) {
                sensors[i].codec().deliver(sample, inputs);
            }
        }
    }

    public FrameCounts counts() {
        return counts;
    }
}
