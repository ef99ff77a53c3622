package org.hiprig.bench.internal.wiring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.Packets;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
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
    private final Deque<InFlight<CommandRequest>> up = new ArrayDeque<>();
    private final Deque<CommandRequest> preloaded = new ArrayDeque<>();
    private int sequence;

    public SpaceLink(double delayS) {
        long cycles = Math.max(1, Cycle.atOrAfter(delayS));
        downCycles = cycles / 2;
        upCycles = cycles - downCycles;
    }

    public long upCycles() {
        return upCycles;
    }

    /** Puts a command on board in the next cycle, with no delay and no need of cover. */
    public void preload(CommandRequest command) {
        preloaded.add(command);
    }

    /** Lets all that is on its way up arrive with the next cycle. */
    public void hasten() {
        while (!up.isEmpty()) {
            preloaded.add(up.removeFirst().load);
        }
    }

    public void sendUp(long cycle, CommandRequest command) {
        up.add(new InFlight<>(cycle + upCycles, command));
    }

    /** Fills a cycle's uplink. A command that finds the spacecraft out of cover waits at the station. */
    public void receiveOnBoard(long cycle, boolean covered, Packets uplink) {
        uplink.clear();
        while (!preloaded.isEmpty() && !uplink.isFull()) {
            uplink.add(preloaded.removeFirst().encode(sequence++));
        }
        while (covered && !up.isEmpty() && !uplink.isFull() && up.getFirst().arrival <= cycle) {
            uplink.add(up.removeFirst().load.encode(sequence++));
        }
    }

    /** Sends a cycle's telemetry down, and returns what reaches the ground in that cycle. */
    public Pass relayDown(long cycle, boolean covered, Pass sent) {
        if (covered) {
            down.add(new InFlight<>(cycle + downCycles, sent));
        }
        return !down.isEmpty() && down.getFirst().arrival <= cycle ? down.removeFirst().load : SILENCE;
    }
}
