package org.hiprig.hipparcos.internal.cycle;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.StoredBytes;
import org.jspecify.annotations.Nullable;

/** The cycle that a run of Hipparcos is in. One instance serves them all, and its channels are filled only if someone asks. */
public final class HipparcosCycle implements CycleData {
    private final double[] channels = new double[Channels.ALL.size()];
    private final Packets telemetry;
    private SensorInputs inputs = new SensorInputs();
    private Packets uplink = new Packets(0, 0);
    private @Nullable CycleRecord record;
    private boolean filled;

    /** {@code telemetry} is the buffer that the flight software fills. */
    public HipparcosCycle(Packets telemetry) {
        this.telemetry = telemetry;
    }

    /** The truth and the packets of any cycle of a run of Hipparcos. */
    public static CycleRecord recordOf(CycleData cycle) {
        return ((HipparcosCycle) cycle).record();
    }

    /** Moves on to another cycle, in which the software was given these samples and telecommands. */
    public HipparcosCycle set(SensorInputs sampled, Packets commands, CycleRecord next) {
        inputs = sampled;
        uplink = commands;
        record = next;
        filled = false;
        return this;
    }

    public SensorInputs inputs() {
        return inputs;
    }

    public Packets uplink() {
        return uplink;
    }

    public CycleRecord record() {
        return Objects.requireNonNull(record);
    }

    @Override
    public long cycle() {
        return record().cycle();
    }

    @Override
    public double[] channels() {
        if (!filled) {
            Channels.fill(record(), channels);
            filled = true;
        }
        return channels;
    }

    @Override
    public Packets telemetry() {
        return telemetry;
    }

    @Override
    public boolean covered() {
        return record().covered();
    }

    @Override
    public void write(ByteBuffer bytes) {
        CycleCodec.putInputs(bytes, inputs);
        StoredBytes.putPackets(bytes, uplink);
        StoredBytes.putPackets(bytes, telemetry);
        CycleCodec.putTruth(bytes, record());
    }
}
