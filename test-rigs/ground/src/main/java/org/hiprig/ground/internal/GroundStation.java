package org.hiprig.ground.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hiprig.ground.internal.attitude.KnownDynamics;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.photometry.internal.CountsBlock;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.StarCatalogue;
import org.jspecify.annotations.Nullable;

/** Sends the planned commands and the routine uplink, whenever telemetry shows that the spacecraft is in reach. */
public final class GroundStation {
    /** How far ahead of their cycle commands may go up. */
    public static final long LOOK_AHEAD_CYCLES = RoutineUplink.LOOK_AHEAD_CYCLES;

    private final RoutineUplink routine;
    private final long uplinkCycles;
    private final CommandPlan plan;
    private final MonitorReset monitorReset = new MonitorReset();
    private @Nullable Recovery recovery;

    /**
     * A station with a plan.
     *
     * @param commands time-tagged, in the order of their cycles
     * @param uplinkCycles how long a command takes to reach the spacecraft
     */
    public GroundStation(
            StarCatalogue catalogue,
            ScanningLaw law,
            double faintestVtMag,
            double omega0Deg,
            List<CommandRequest> commands,
            long uplinkCycles) {
        routine = new RoutineUplink(catalogue, law, faintestVtMag, omega0Deg);
        plan = new CommandPlan(commands);
        this.uplinkCycles = uplinkCycles;
    }

    /** From now on it restarts a filter that has lost lock. {@code log} takes each step and its details. */
    public void enableRecovery(StarCatalogue catalogue, KnownDynamics known, BiConsumer<GroundEvent, String> log) {
        recovery = new Recovery(catalogue, known, log);
    }

    /** Takes raw counts that came down, before the telemetry of their cycle. */
    public void receive(CountsBlock counts) {
        if (recovery != null) {
            recovery.follow(counts);
        }
    }

    /** What is already on board when the run starts. */
    public void preload(Consumer<CommandRequest> uplink) {
        routine.topUp(0, uplink);
        plan.send(0, uplink);
    }

    /** Changes to another plan from a cycle on; what it sends must arrive in that very cycle. */
    public void replan(
            long cycle, List<CommandRequest> before, List<CommandRequest> after, Consumer<CommandRequest> uplink) {
        plan.replace(cycle, before, after, uplink);
    }

    public void perform(GroundAction action) {
        switch (action) {
            case RESET_MONITOR -> monitorReset.request();
        }
    }

    /** One cycle's work, on the telemetry that came down in it. */
    public void work(long cycle, List<TelemetryPacket> telemetry, Consumer<CommandRequest> uplink) {
        long arrival = cycle + uplinkCycles;
        for (TelemetryPacket packet : telemetry) {
            if (packet.type() == TelemetryType.HOUSEKEEPING) {
                routine.followOmega0(packet.get(Housekeeping.OMEGA0), uplink);
                routine.topUp(arrival, uplink);
                plan.send(arrival, uplink);
                monitorReset.follow(packet, arrival, uplink);
            }
            if (recovery != null) {
                recovery.follow(packet, arrival, uplink);
            }
        }
    }
}
