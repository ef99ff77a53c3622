package org.hiprig.obsw.internal.hipparcos.commanding;

import java.nio.ByteBuffer;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Receives telecommands, holds the time-tagged ones until their cycle, and answers each with an event. */
public final class CommandQueue {
    private static final int SLOTS = 64;

    private final CommandReader reader = new CommandReader();
    private final CommandDispatch dispatch;
    private final PatchLoader patches;
    private final Telemetry telemetry;
    /** The waiting packets, one to a slot, in the order in which they came. */
    private final ByteBuffer slots = ByteBuffer.allocate(SLOTS * SpacePacket.MAX_BYTES);

    private final boolean[] cancelled = new boolean[SLOTS];
    private int waiting;
    private long nextDue = Long.MAX_VALUE;

    public CommandQueue(CommandDispatch dispatch, PatchLoader patches, Telemetry telemetry) {
        this.patches = patches;
        this.dispatch = dispatch;
        this.telemetry = telemetry;
    }

    /** Takes the new commands in order, then executes the waiting ones whose cycle has come. */
    public void executeDue(Packets uplink, long cycle) {
        for (int packet = 0; packet < uplink.count(); packet++) {
            receive(uplink.bytes(), uplink.start(packet), uplink.length(packet), cycle);
        }
        if (cycle == nextDue) {
            executeWaiting(cycle);
        }
    }

    private void receive(ByteBuffer bytes, int start, int length, long cycle) {
        Refusal refusal = reader.read(bytes, start, length);
        FlightEvent outcome = FlightEvent.COMMAND_EXECUTED;
        if (refusal == Refusal.NONE) {
            long due = SpacePacket.cycle(bytes, start);
            if (due == CommandRequest.AT_ONCE) {
                refusal = execute(cycle);
            } else if (due < cycle) {
                refusal = Refusal.TOO_LATE;
            } else if (waiting == SLOTS) {
                refusal = Refusal.QUEUE_FULL;
            } else {
                keep(bytes, start, waiting++);
                outcome = FlightEvent.COMMAND_QUEUED;
            }
        }
        answer(outcome, length < SpacePacket.HEADER_BYTES ? -1 : SpacePacket.sequence(bytes, start), refusal);
    }

    private void executeWaiting(long cycle) {
        for (int slot = 0; slot < waiting; slot++) {
            int start = slot * SpacePacket.MAX_BYTES;
            if (!cancelled[slot] && SpacePacket.cycle(slots, start) == cycle) {
                reader.read(slots, start, SpacePacket.length(slots, start));
                answer(FlightEvent.COMMAND_EXECUTED, SpacePacket.sequence(slots, start), execute(cycle));
            }
        }
        int kept = 0;
        nextDue = Long.MAX_VALUE;
        for (int slot = 0; slot < waiting; slot++) {
            if (!cancelled[slot] && SpacePacket.cycle(slots, slot * SpacePacket.MAX_BYTES) != cycle) {
                keep(slots, slot * SpacePacket.MAX_BYTES, kept++);
            }
        }
        waiting = kept;
    }

    private Refusal execute(long cycle) {
        if (reader.command().group() == Telecommand.Group.PATCH) {
            return patches.execute(reader, cycle);
        }
        return reader.command() == Telecommand.CANCEL_COMMANDS
                ? cancel((long) reader.number(), reader.whole())
                : dispatch.execute(reader, cycle);
    }

    /** The slots become free when the next waiting command is due. */
    private Refusal cancel(long cycle, int opcode) {
        Refusal refusal = Refusal.NOT_WAITING;
        for (int slot = 0; slot < waiting; slot++) {
            int start = slot * SpacePacket.MAX_BYTES;
            if (SpacePacket.cycle(slots, start) == cycle
                    && slots.get(start + SpacePacket.HEADER_BYTES) == (byte) opcode) {
                cancelled[slot] = true;
                refusal = Refusal.NONE;
            }
        }
        return refusal;
    }

    private void keep(ByteBuffer bytes, int start, int slot) {
        nextDue = Math.min(nextDue, SpacePacket.cycle(bytes, start));
        cancelled[slot] = false;
        slots.put(slot * SpacePacket.MAX_BYTES, bytes, start, SpacePacket.length(bytes, start));
    }

    private void answer(FlightEvent outcome, int sequence, Refusal refusal) {
        telemetry.event(
                refusal == Refusal.NONE ? outcome : FlightEvent.COMMAND_REFUSED, sequence, reader.opcode(), refusal);
    }
}
