package org.hiprig.hipparcos.internal.ground;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.hipparcos.internal.ground.attitude.StarFileCopy;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.StarCatalogue;
import org.jspecify.annotations.Nullable;

/** Sends the planned commands and the routine uplink, whenever telemetry shows that the spacecraft is in reach. */
public final class GroundStation {
    /** How far ahead of their cycle commands may go up. */
    public static final long LOOK_AHEAD_CYCLES = RoutineUplink.LOOK_AHEAD_CYCLES;

    private final StarCatalogue catalogue;
    private final RoutineUplink routine;
    private final long uplinkCycles;
    private final CommandPlan plan;
    private final BiConsumer<GroundEvent, String> log;
    private final StarFileCopy stars = new StarFileCopy();
    private final MonitorReset monitorReset = new MonitorReset();
    private KnownDynamics known;
    private @Nullable LockWatch watch;
    private @Nullable Recovery recovery;
    private @Nullable TorqueRecalibration recalibration;
    private @Nullable InitialAttitude initial;
    private @Nullable OrbitUplink orbit;
    private int signalLosses;

    /**
     * A station with a plan.
     *
     * @param commands time-tagged, in the order of their cycles
     * @param uplinkCycles how long a command takes to reach the spacecraft
     * @param log takes each step of its work, with the details
     */
    public GroundStation(
            StarCatalogue catalogue,
            KnownDynamics known,
            double faintestVtMag,
            double omega0Deg,
            List<CommandRequest> commands,
            long uplinkCycles,
            BiConsumer<GroundEvent, String> log) {
        this.catalogue = catalogue;
        this.known = known;
        this.uplinkCycles = uplinkCycles;
        this.log = log;
        routine = new RoutineUplink(catalogue, known.sky(), faintestVtMag, omega0Deg);
        plan = new CommandPlan(commands);
    }

    /** From now on it restarts a filter that has lost lock. */
    public void enableRecovery(Procedure procedure, Recovery.Method method) {
        recovery = method.start(catalogue, known, procedure, threeAxisWatch(), log);
        watch = recovery.watch();
    }

    /** It is to find the attitude with no phase known, and then to start this filter, and band control if asked. */
    public void startFromStars(Filter filter, boolean control) {
        initial = new InitialAttitude(catalogue, known, filter, control, threeAxisWatch(), log);
    }

    /** Starts or stops the uplink of the orbit. While that runs, a patch on board is taken to bring the filter through perigee. */
    public void uplinkOrbit(boolean wanted, Epoch epoch) {
        orbit = wanted ? new OrbitUplink(known.position(), epoch) : null;
    }

    /** False during a loss of signal. */
    public boolean hasSignal() {
        return signalLosses == 0;
    }

    private LockWatch threeAxisWatch() {
        return new ThreeAxisWatch(stars, known.sky().starErrorArcsec());
    }

    /** Takes raw counts that came down, before the telemetry of their cycle. */
    public void receive(CountsBlock counts) {
        if (initial != null) {
            initial.follow(counts);
        } else if (recovery != null) {
            recovery.follow(counts);
        }
    }

    /** What is already on board when the run starts. */
    public void preload(Consumer<CommandRequest> uplink) {
        routine.topUp(0, uplink.andThen(stars::follow));
        plan.send(0, uplink);
        if (orbit != null) {
            orbit.topUp(0, uplink);
        }
    }

    /** Changes to another plan from a cycle on; what it sends must arrive in that very cycle. */
    public void replan(
            long cycle, List<CommandRequest> before, List<CommandRequest> after, Consumer<CommandRequest> uplink) {
        plan.replace(cycle, before, after, uplink);
    }

    public void perform(GroundAction action) {
        switch (action) {
            case LOSE_SIGNAL -> signalLosses++;
            case REGAIN_SIGNAL -> signalLosses = Math.max(0, signalLosses - 1);
            case RESET_MONITOR -> monitorReset.request();
            case CALIBRATE_TORQUE_MODEL -> {
                watch = watch == null ? threeAxisWatch() : watch;
                recalibration = new TorqueRecalibration(known);
                log.accept(GroundEvent.CALIBRATION_START, "waiting for one turn in lock, far from the Earth");
            }
        }
    }

    /** One cycle's work, on the telemetry that came down in it. */
    public void work(long cycle, List<TelemetryPacket> telemetry, Consumer<CommandRequest> uplink) {
        for (TelemetryPacket packet : telemetry) {
            if (watch != null) {
                watch.follow(packet);
            }
            if (initial != null) {
                initial.follow(packet);
            }
            if (packet.type() == TelemetryType.HOUSEKEEPING) {
                work(new Contact(packet, cycle + uplinkCycles, uplink));
            }
        }
    }

    private void work(Contact contact) {
        Consumer<CommandRequest> copied = contact.uplink().andThen(stars::follow);
        stars.forgetBefore(Cycle.startS(contact.cycle()));
        routine.followOmega0(contact.get(Housekeeping.OMEGA0), copied);
        routine.topUp(contact.arrival(), copied);
        plan.send(contact.arrival(), contact.uplink());
        if (orbit != null) {
            orbit.topUp(contact.cycle(), contact.uplink());
        }
        monitorReset.follow(contact.latest(), contact.arrival(), contact.uplink());
        if (initial != null) {
            initial = initial.work(contact) ? null : initial;
        } else if (recovery != null) {
            recovery.follow(contact, orbit != null);
        }
        if (recalibration != null && watch != null) {
            recalibration.follow(contact, watch).ifPresent(found -> adopt(contact, found));
        }
    }

    private void adopt(Contact contact, Calibration found) {
        recalibration = null;
        known = known.with(found);
        if (recovery != null) {
            recovery.recalibrate(known);
        }
        contact.send(Telecommand.SET_TORQUE_MODEL, found.adArcsec(), found.bdArcsec());
        log.accept(
                GroundEvent.CALIBRATION_UPLINK,
                "Ad is " + Words.rounded(found.adArcsec(), 4) + " and Bd " + Words.rounded(found.bdArcsec(), 4)
                        + " arcsec");
    }
}
