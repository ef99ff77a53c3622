package org.hiprig.yamcs.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yamcs.cmdhistory.CommandHistoryPublisher;
import org.yamcs.commanding.PreparedCommand;
import org.yamcs.tctm.CcsdsSeqCountFiller;
import org.yamcs.tctm.CommandPostprocessor;
import org.yamcs.tctm.ccsds.error.CrcCciitCalculator;

/** Finishes a telecommand where XTCE leaves off: its length, its sequence count and its CRC. */
public final class PacketSealer implements CommandPostprocessor {
    private static final int CRC_BYTES = 2;
    private static final int LENGTH_AT = 4;
    private static final int UNCOUNTED_BYTES = 7;

    private final CcsdsSeqCountFiller counts = new CcsdsSeqCountFiller();
    private @Nullable CommandHistoryPublisher history;

    @Override
    public byte[] process(PreparedCommand command) {
        byte[] packet = Arrays.copyOf(command.getBinary(), getBinaryLength(command));
        int crcAt = packet.length - CRC_BYTES;
        ByteBuffer bytes = ByteBuffer.wrap(packet).putShort(LENGTH_AT, (short) (packet.length - UNCOUNTED_BYTES));
        int count = counts.fill(packet);
        bytes.putShort(crcAt, (short) new CrcCciitCalculator().compute(packet, 0, crcAt));
        if (history != null) {
            history.publish(command.getCommandId(), CommandHistoryPublisher.CcsdsSeq_KEY, count);
            history.publish(command.getCommandId(), PreparedCommand.CNAME_BINARY, packet);
        }
        return packet;
    }

    @Override
    public int getBinaryLength(PreparedCommand command) {
        return command.getBinary().length + CRC_BYTES;
    }

    @Override
    public void setCommandHistoryPublisher(CommandHistoryPublisher publisher) {
        history = publisher;
    }
}
