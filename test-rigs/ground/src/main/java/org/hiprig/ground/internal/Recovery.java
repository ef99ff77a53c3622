package org.hiprig.ground.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hiprig.ground.internal.attitude.AttitudeFilter;
import org.hiprig.ground.internal.attitude.AttitudeSolver;
import org.hiprig.ground.internal.attitude.AttitudeTrack;
import org.hiprig.ground.internal.attitude.GyroFrame;
import org.hiprig.ground.internal.attitude.KnownDynamics;
import org.hiprig.ground.internal.attitude.PhaseFinder;
import org.hiprig.ground.internal.attitude.ScanRate;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Gate;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.photometry.internal.CountsBlock;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/**
 * Brings a lost filter back to lock with no operator: measure the scan rate, correct it, find the phase, converge, reset
 * Omega0, uplink a state, and narrow the gate once the stars confirm it. It starts again whenever a step fails.
 */
final class Recovery {
    private enum Step {
        WATCHING,
        MEASURING_RATE,
        FIRING,
        SOLVING,
        /** Control is going off, so that no firing can spoil the state on its way up. */
        QUIETING,
        CONFIRMING,
        SETTLING
    }

    private static final double NOMINAL_RATE = 168.75;
    /** A smaller rate error is left to the spacecraft's own controller. */
    private static final double RATE_TOLERANCE = 3;
    /** A larger psi is taken out by a new Omega0, not by gas. */
    private static final double PSI_TOLERANCE = 300;
    /** After a silence this long a filter with no z gyro is taken to be lost. */
    private static final long PERIGEE_GAP_CYCLES = 900;

    private static final int SOLVE_EVERY_CYCLES = 15;
    private static final long STEP_TIMEOUT_CYCLES = 280;
    /** The drifts of a filter that is losing lock are suspect, so those of this long before are kept. */
    private static final long DRIFT_AGE_CYCLES = 300;

    private final AttitudeSolver solver;
    private final KnownDynamics known;
    private final BiConsumer<GroundEvent, String> log;
    private final LockWatch watch = new LockWatch();
    private final StarWindow window = new StarWindow();
    private final Deque<Vec3> drifts = new ArrayDeque<>();
    private Step step = Step.WATCHING;
    private long stepSince;
    private long lastCycle = -1;
    private boolean phaseReported;
    private boolean controlWasOn;

    /** {@code log} takes each step and its details. */
    Recovery(StarCatalogue catalogue, KnownDynamics known, BiConsumer<GroundEvent, String> log) {
        solver = new AttitudeSolver(catalogue, known);
        this.known = known;
        this.log = log;
    }

    void follow(CountsBlock counts) {
        window.add(counts);
    }

    /** Takes a packet; what it sends will arrive in the given cycle. */
    void follow(TelemetryPacket packet, long arrival, Consumer<CommandRequest> uplink) {
        watch.follow(packet);
        if (packet.type() != TelemetryType.HOUSEKEEPING
                || packet.get(Housekeeping.ESTIMATOR) == Filter.NONE.ordinal()
                || packet.get(Housekeeping.ESTIMATOR) == Filter.GYROLESS.ordinal()) {
            return;
        }
        Turn turn = new Turn(packet, arrival, uplink);
        boolean afterPerigee = lastCycle >= 0 && packet.cycle() - lastCycle > PERIGEE_GAP_CYCLES && !turn.hasZGyro();
        lastCycle = packet.cycle();
        if (step != Step.WATCHING) {
            window.add(GyroFrame.of(packet, turn.hasZGyro()), step.compareTo(Step.QUIETING) < 0);
        }
        if (afterPerigee
                || (step.compareTo(Step.QUIETING) > 0 && packet.cycle() > stepSince && watch.isLost())
                || (step == Step.WATCHING && watch.isLost())) {
            turn.begin(afterPerigee ? "back from perigee with no z gyro" : "the filter has stopped using transits");
        }
        turn.take();
    }

    /** One cycle's work. */
    private final class Turn {
        private final TelemetryPacket latest;
        private final long arrival;
        private final Consumer<CommandRequest> uplink;

        Turn(TelemetryPacket latest, long arrival, Consumer<CommandRequest> uplink) {
            this.latest = latest;
            this.arrival = arrival;
            this.uplink = uplink;
        }

        void begin(String why) {
            controlWasOn = step == Step.WATCHING ? latest.get(Housekeeping.CONTROL) == 1 : controlWasOn;
            phaseReported = false;
            if (step == Step.WATCHING || step == Step.SETTLING) {
                window.clear();
            }
            send(Telecommand.SET_RAW_MAPPER, 1);
            if (!hasZGyro()) {
                send(Telecommand.INHIBIT_Z_THRUSTERS);
            }
            enter(hasZGyro() ? Step.SOLVING : Step.MEASURING_RATE, GroundEvent.RECOVERY_START, why);
        }

        void take() {
            long waited = latest.cycle() - stepSince;
            switch (step) {
                case WATCHING -> keepDrifts();
                case MEASURING_RATE -> measureRate();
                case FIRING -> step = waited > 0 ? Step.MEASURING_RATE : step;
                case SOLVING -> {
                    if (waited > 0 && waited % SOLVE_EVERY_CYCLES == 0) {
                        solve().ifPresent(this::prepare);
                    }
                }
                case QUIETING -> {
                    if (waited >= 0) {
                        solve().filter(track -> waited < SOLVE_EVERY_CYCLES)
                                .ifPresentOrElse(this::uplinkState, this::solveAgain);
                    }
                }
                case CONFIRMING -> confirm(waited);
                case SETTLING -> settle();
            }
        }

        private void keepDrifts() {
            if (drifts.isEmpty() || (latest.cycle() % DRIFT_AGE_CYCLES == 0 && watch.goodInARow() >= 10)) {
                drifts.add(new Vec3(
                        latest.get(Housekeeping.EST_DX),
                        latest.get(Housekeeping.EST_DY),
                        hasZGyro() ? latest.get(Housekeeping.EST_DZ) : 0));
                if (drifts.size() > 2) {
                    drifts.removeFirst();
                }
            }
        }

        private void measureRate() {
            ScanRate rate = ScanRate.of(window.transits())
                    .filter(found -> found.transits() >= 3 && found.sigma() < 0.6)
                    .orElse(null);
            if (rate == null) {
                return;
            }
            String measured = Words.rounded(rate.arcsecS(), 5) + " arcsec/s from " + rate.transits() + " transits";
            if (Math.abs(rate.arcsecS() - NOMINAL_RATE) <= RATE_TOLERANCE) {
                enter(Step.SOLVING, GroundEvent.SCAN_RATE, measured);
                return;
            }
            long rtc = Math.round(
                    (NOMINAL_RATE - rate.arcsecS()) / (known.calibration().thrusterZ() * Cycle.RTC_S));
            long done = arrival + (Math.abs(rtc) + 39) / 40 + 1;
            // The controller cannot slip a z firing in: it waits for a few quiet cycles, and by then z is inhibited
            // again.
            send(Telecommand.ENABLE_Z_THRUSTERS);
            send(Telecommand.FIRE_THRUSTER, 2, (double) rtc);
            uplink.accept(new CommandRequest(Telecommand.INHIBIT_Z_THRUSTERS, done));
            enter(Step.FIRING, GroundEvent.RATE_CORRECTION, measured + "; firing " + rtc + " rtc about z");
            stepSince = done;
        }

        private Optional<AttitudeTrack> solve() {
            AttitudeSolver.Solution solution = solver.solve(
                    window.frames(),
                    window.transits(),
                    Objects.requireNonNullElse(drifts.peekFirst(), Vec3.ZERO),
                    0.008,
                    track -> {});
            solution.phase()
                    .flatMap(PhaseFinder.Search::match)
                    .filter(match -> !phaseReported)
                    .ifPresent(match -> {
                        phaseReported = true;
                        log.accept(
                                GroundEvent.PHASE,
                                "Omega0 is " + Words.rounded(match.omega0Deg(), 5) + " deg, by "
                                        + match.stars().size() + " stars");
                    });
            return solution.track()
                    .filter(track -> track.isFollowing()
                            && track.predict(arrival)
                                            .sigma(AttitudeFilter.ANGLE)
                                            .largest()
                                    < 8);
        }

        private void prepare(AttitudeTrack track) {
            long stateCycle = 2 * arrival - latest.cycle();
            double omega0Deg = latest.get(Housekeeping.OMEGA0);
            double psi = errorAngles(track.predict(stateCycle), stateCycle).z();
            String detail = track.identified() + " stars identified; psi is " + Words.rounded(psi, 4) + " arcsec";
            if (Math.abs(psi) > PSI_TOLERANCE) {
                omega0Deg = Math.toDegrees(Angles.wrap(Math.toRadians(omega0Deg + psi / 3600)));
                send(Telecommand.SET_OMEGA0, omega0Deg);
                detail += ", so Omega0 becomes " + Words.rounded(omega0Deg, 6) + " deg";
            }
            if (controlWasOn) {
                send(Telecommand.SET_CONTROL, 0);
                // Tagged now, so that control comes back even if the ground is lost.
                uplink.accept(new CommandRequest(Telecommand.SET_CONTROL, stateCycle + SOLVE_EVERY_CYCLES, 1));
            }
            enter(Step.QUIETING, GroundEvent.CONVERGED, detail);
            stepSince = arrival;
        }

        private void solveAgain() {
            enter(Step.SOLVING, GroundEvent.RECOVERY_RETRY, "the stars no longer fit");
        }

        private void uplinkState(AttitudeTrack track) {
            AttitudeFilter then = track.predict(arrival);
            Vec3 angles = errorAngles(then, arrival);
            double filter = latest.get(Housekeeping.ESTIMATOR);
            uplink.accept(new CommandRequest(Telecommand.SET_GATE, arrival, filter, Gate.EXTENDED.ordinal()));
            uplink.accept(new CommandRequest(
                    Telecommand.SET_STATE,
                    arrival,
                    filter,
                    angles.x(),
                    angles.y(),
                    angles.z(),
                    then.drift().x(),
                    then.drift().y(),
                    hasZGyro() ? then.drift().z() : then.rate().z() - NOMINAL_RATE));
            enter(
                    Step.CONFIRMING,
                    GroundEvent.STATE_UPLINK,
                    "for cycle " + arrival + ", good to "
                            + Words.rounded(then.sigma(AttitudeFilter.ANGLE).largest(), 2) + " arcsec; extended gate");
            stepSince = arrival;
        }

        private void confirm(long waited) {
            if (waited <= 0) {
                watch.restart();
            } else if (watch.goodInARow() >= 6) {
                send(Telecommand.SET_RAW_MAPPER, 0);
                if (!hasZGyro()) {
                    send(Telecommand.ENABLE_Z_THRUSTERS);
                }
                enter(Step.SETTLING, GroundEvent.LOCK_CONFIRMED, "the filter uses its stars again");
            } else if (waited > STEP_TIMEOUT_CYCLES) {
                begin("the stars did not confirm the state");
            }
        }

        private void settle() {
            if (watch.goodInARow() >= 30) {
                send(Telecommand.SET_GATE, latest.get(Housekeeping.ESTIMATOR), Gate.NARROW.ordinal());
                enter(Step.WATCHING, GroundEvent.RECOVERY_END, "narrow gate");
            }
        }

        private Vec3 errorAngles(AttitudeFilter filter, long cycle) {
            Quat law = known.law().attitude(Cycle.startS(cycle), Math.toRadians(latest.get(Housekeeping.OMEGA0)));
            return law.inverse().times(filter.attitude()).errorAngles().times(1 / Angles.ARCSEC);
        }

        boolean hasZGyro() {
            return latest.get(Housekeeping.ESTIMATOR) == Filter.THREE_GYRO.ordinal();
        }

        private void enter(Step next, GroundEvent event, String detail) {
            step = next;
            stepSince = latest.cycle();
            log.accept(event, detail);
        }

        private void send(Telecommand command, double... values) {
            uplink.accept(CommandRequest.now(command, values));
        }
    }
}
