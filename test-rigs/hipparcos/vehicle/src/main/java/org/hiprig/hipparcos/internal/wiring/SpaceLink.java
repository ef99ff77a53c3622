package org.hiprig.hipparcos.internal.wiring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Order;
import org.jspecify.annotations.Nullable;

/** The radio link: half the ground's delay each way, and nothing while the spacecraft is out of cover. */
public final class SpaceLink {
    /** What goes down in a cycle: the packets and, if they are switched on, the star mapper's raw counts. */
    public record Pass(
            List<TelemetryPacket> telemetry, @Nullable CountsSample counts) {}

    private record InFlight<T>(long arrival, T load) {}

    private static final Pass SILENCE = new Pass(List.of(), null);

    private final long downCycles;
    private final long upCycles;
    private final Deque<InFlight<Pass>> down = new ArrayDeque<>();
    private final Deque<InFlight<Supplier<byte[]>>> up = new ArrayDeque<>();
    private final Deque<Supplier<byte[]>> preloaded = new ArrayDeque<>();
    private int sequence;
    private int room = Packets.MAX_UPLINK;

    public SpaceLink(double delayS) {
        long cycles = Math.max(1, Cycle.atOrAfter(delayS));
        downCycles = cycles / 2;
        upCycles = cycles - downCycles;
    }

    public long upCycles() {
        return upCycles;
    }

    public long downCycles() {
        return downCycles;
    }

    /** Puts a command on board in the next cycle, with no delay and no need of cover. */
    public void preload(CommandRequest command) {
        preloaded.add(numbered(command));
    }

    /** Lets the next cycle take so many more commands than a cycle otherwise does. */
    public void widenNextCycle(int commands) {
        room += commands;
    }

    /** Lets all that is on its way up arrive with the next cycle. */
    public void hasten() {
        while (!up.isEmpty()) {
            preloaded.add(up.removeFirst().load);
        }
    }

    public void sendUp(long cycle, CommandRequest command) {
        up.add(new InFlight<>(cycle + upCycles, numbered(command)));
    }

    /** Sends someone else's packet as it is. */
    public void pass(long cycle, Order.Packet packet) {
        if (packet.byRadio()) {
            up.add(new InFlight<>(cycle + upCycles, packet::bytes));
        } else {
            preloaded.add(packet::bytes);
        }
    }

    /** How many packets are on their way up, or wait for cover. */
    public int backlog() {
        return up.size();
    }

    /** The sequence count is given on arrival, so that it rises whichever way the commands came. */
    private Supplier<byte[]> numbered(CommandRequest command) {
        return () -> command.encode(sequence++);
    }

    /** Fills a cycle's uplink. A command that finds the spacecraft out of cover waits at the station. */
    public void receiveOnBoard(long cycle, boolean covered, Packets uplink) {
        uplink.clear();
        while (!preloaded.isEmpty() && uplink.count() < room) {
            uplink.add(preloaded.removeFirst().get());
        }
        while (covered && !up.isEmpty() && uplink.count() < room && up.getFirst().arrival <= cycle) {
            uplink.add(up.removeFirst().load.get());
        }
        room = Packets.MAX_UPLINK;
    }

    /** Sends a cycle's telemetry down, and returns what reaches the ground in that cycle. */
    public Pass relayDown(long cycle, boolean covered, Pass sent) {
        if (covered) {
            down.add(new InFlight<>(cycle + downCycles, sent));
        }
        return !down.isEmpty() && down.getFirst().arrival <= cycle ? down.removeFirst().load : SILENCE;
    }
}
