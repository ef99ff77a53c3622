package org.hiprig.ground.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.StarCatalogue;

/** Sends the planned commands and the routine uplink, whenever telemetry shows that the spacecraft is in reach. */
public final class GroundStation {
    /** Leaves room in the on-board queue for the oscillator's refreshes. */
    private static final int MAX_PLANNED_ON_BOARD = 40;

    private final RoutineUplink routine;
    private final long uplinkCycles;
    private final Deque<CommandRequest> planned;
    private final Deque<Long> waitingOnBoard = new ArrayDeque<>();
    /**
     * A station with a plan.
     *
     * @param plan time-tagged commands in the order of their cycles
     * @param uplinkCycles how long a command takes to reach the spacecraft
     */
    public GroundStation(
            StarCatalogue catalogue,
            ScanningLaw law,
            double faintestVtMag,
            double omega0Deg,
            List<CommandRequest> plan,
            long uplinkCycles) {
        routine = new RoutineUplink(catalogue, law, faintestVtMag, omega0Deg);
        planned = new ArrayDeque<>(plan);
        this.uplinkCycles = uplinkCycles;
    }

    /** What is already on board when the run starts. */
    public void preload(Consumer<CommandRequest> uplink) {
        send(0, uplink);
    }

    /** One cycle's work, on the telemetry that came down in it. */
    public void work(long cycle, List<TelemetryPacket> telemetry, Consumer<CommandRequest> uplink) {
        boolean inReach = false;
        for (TelemetryPacket packet : telemetry) {
            if (packet.type() == TelemetryType.HOUSEKEEPING) {
                inReach = true;
                routine.followOmega0(packet.get(Housekeeping.OMEGA0), uplink);
            }
        }
        if (inReach) {
            send(cycle + uplinkCycles, uplink);
        }
    }

    private void send(long arrival, Consumer<CommandRequest> uplink) {
        routine.topUp(arrival, uplink);
        while (!waitingOnBoard.isEmpty() && waitingOnBoard.getFirst() < arrival) {
            waitingOnBoard.removeFirst();
        }
        while (!planned.isEmpty()
                && planned.getFirst().cycle() < arrival + RoutineUplink.LOOK_AHEAD_CYCLES
                && waitingOnBoard.size() < MAX_PLANNED_ON_BOARD) {
            // One that could not be sent in time goes up all the same, so that its refusal is on record.
            waitingOnBoard.add(planned.getFirst().cycle());
            uplink.accept(planned.removeFirst());
        }
    }
}
