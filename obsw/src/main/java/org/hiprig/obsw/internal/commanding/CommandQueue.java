package org.hiprig.obsw.internal.commanding;

import java.nio.ByteBuffer;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.telemetry.Telemetry;

/** Receives telecommands, holds the time-tagged ones until their cycle, and answers each with an event. */
public final class CommandQueue {
    private static final int SLOTS = 64;

    private final CommandReader reader = new CommandReader();
    private final CommandDispatch dispatch;
    private final Telemetry telemetry;
    /** The waiting packets, one to a slot, in the order in which they came. */
    private final ByteBuffer slots = ByteBuffer.allocate(SLOTS * SpacePacket.MAX_BYTES);

    private int waiting;
    private long nextDue = Long.MAX_VALUE;

    public CommandQueue(CommandDispatch dispatch, Telemetry telemetry) {
        this.dispatch = dispatch;
        this.telemetry = telemetry;
    }

    /** Executes the queued commands whose cycle has come, then takes the new ones in order. */
    public void executeDue(Packets uplink, long cycle) {
        if (cycle == nextDue) {
            executeQueued(cycle);
        }
        for (int packet = 0; packet < uplink.count(); packet++) {
            receive(uplink.bytes(), uplink.start(packet), uplink.length(packet), cycle);
        }
    }

    private void executeQueued(long cycle) {
        int kept = 0;
        nextDue = Long.MAX_VALUE;
        for (int slot = 0; slot < waiting; slot++) {
            int start = slot * SpacePacket.MAX_BYTES;
            int length = SpacePacket.length(slots, start);
            if (SpacePacket.cycle(slots, start) == cycle) {
                receive(slots, start, length, cycle);
            } else {
                keep(slots, start, length, kept++);
            }
        }
        waiting = kept;
    }

    private void receive(ByteBuffer bytes, int start, int length, long cycle) {
        Refusal refusal = reader.read(bytes, start, length);
        FlightEvent outcome = FlightEvent.COMMAND_EXECUTED;
        if (refusal == Refusal.NONE) {
            long due = SpacePacket.cycle(bytes, start);
            if (due == CommandRequest.AT_ONCE || due == cycle) {
                refusal = dispatch.execute(reader, cycle);
            } else if (due < cycle) {
                refusal = Refusal.TOO_LATE;
            } else if (waiting == SLOTS) {
                refusal = Refusal.QUEUE_FULL;
            } else {
                keep(bytes, start, length, waiting++);
                outcome = FlightEvent.COMMAND_QUEUED;
            }
        }
        int sequence = length < SpacePacket.HEADER_BYTES ? -1 : SpacePacket.sequence(bytes, start);
        telemetry.event(
                refusal == Refusal.NONE ? outcome : FlightEvent.COMMAND_REFUSED, sequence, reader.opcode(), refusal);
    }

    private void keep(ByteBuffer bytes, int start, int length, int slot) {
        nextDue = Math.min(nextDue, SpacePacket.cycle(bytes, start));
        slots.put(slot * SpacePacket.MAX_BYTES, bytes, start, length);
    }
}
