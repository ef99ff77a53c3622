package org.hiprig.yamcs.internal;

import java.nio.ByteBuffer;
import org.yamcs.TmPacket;
import org.yamcs.YConfiguration;
import org.yamcs.tctm.GenericPacketPreprocessor;
import org.yamcs.utils.TimeEncoding;

/** Dates each packet by its cycle, counted from the scenario's epoch, so that Yamcs archives it in simulated time. */
public final class SimulatedTime extends GenericPacketPreprocessor {
    private static final int CYCLE_AT = 6;
    private static final double CYCLE_MS = 16_000.0 / 15;

    private final long epochMs;

    public SimulatedTime(String instance, YConfiguration config) {
        super(instance, config);
        epochMs = TimeEncoding.parse(config.getString("epoch"));
    }

    @Override
    public TmPacket process(TmPacket packet) {
        TmPacket checked = super.process(packet);
        if (checked.isInvalid() || checked.length() < CYCLE_AT + Integer.BYTES) {
            checked.setInvalid();
            checked.setGenerationTime(timeService.getMissionTime());
        } else {
            long cycle =
                    Integer.toUnsignedLong(ByteBuffer.wrap(checked.getPacket()).getInt(CYCLE_AT));
            checked.setGenerationTime(epochMs + Math.round(cycle * CYCLE_MS));
        }
        return checked;
    }
}
