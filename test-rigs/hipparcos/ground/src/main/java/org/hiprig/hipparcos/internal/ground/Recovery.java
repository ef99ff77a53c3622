package org.hiprig.hipparcos.internal.ground;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeFilter;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeSolver;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeTrack;
import org.hiprig.hipparcos.internal.ground.attitude.GyroFrame;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseFinder;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Brings a lost filter back to lock with no operator: measure the scan rate, correct it, find the phase, converge, reset
 * Omega0, uplink a state, and narrow the gate once the stars confirm it. It starts again whenever a step fails.
 */
public class Recovery {
    /** Makes the recovery of a ground station. */
    public interface Method {
        /** {@code log} takes each step and its details. */
        Recovery start(
                StarCatalogue catalogue,
                KnownDynamics known,
                Procedure procedure,
                LockWatch watch,
                BiConsumer<GroundEvent, String> log);
    }

    private enum Step {
        WATCHING(false, true),
        AWAITING_OPERATORS(true, false),
        CORRECTING_SPIN(true, false),
        SOLVING(true, false),
        /** Control is going off, so that no firing can spoil the state on its way up. */
        QUIETING(false, false),
        CONFIRMING(false, true),
        SETTLING(false, true);

        /** Whether the stars are still unknown, and whether the filter on board ought to be finding them. */
        private final boolean searches;

        private final boolean expectsLock;

        Step(boolean searches, boolean expectsLock) {
            this.searches = searches;
            this.expectsLock = expectsLock;
        }
    }

    /** A larger psi is taken out by a new Omega0, not by gas. */
    private static final double PSI_TOLERANCE = 300;

    /** A filter that finds its stars further from the law than this, in arcsec, still needs a new Omega0. */
    private static final double NEAR_BAND = 1200;

    /** After a silence this long a filter with no z gyro is taken to be lost. */
    private static final long PERIGEE_GAP_CYCLES = 900;

    private static final int SOLVE_EVERY_CYCLES = 15;
    protected static final long STEP_TIMEOUT_CYCLES = 280;

    private final StarCatalogue catalogue;
    private final Procedure procedure;
    private final BiConsumer<GroundEvent, String> log;
    private final LockWatch watch;
    private final StarWindow window = new StarWindow();
    private final KnownDrifts drifts;
    private KnownDynamics known;
    private AttitudeSolver solver;
    private @Nullable SpinCorrection spin;
    private Step step = Step.WATCHING;
    private long stepSince;
    private long lastCycle = -1;
    private boolean phaseReported;
    private boolean narrowing;
    private boolean controlWasOn;

    public Recovery(
            StarCatalogue catalogue,
            KnownDynamics known,
            Procedure procedure,
            LockWatch watch,
            BiConsumer<GroundEvent, String> log) {
        this(catalogue, known, procedure, watch, new KnownDrifts(), log);
    }

    protected Recovery(
            StarCatalogue catalogue,
            KnownDynamics known,
            Procedure procedure,
            LockWatch watch,
            KnownDrifts drifts,
            BiConsumer<GroundEvent, String> log) {
        this.catalogue = catalogue;
        this.known = known;
        this.procedure = procedure;
        this.watch = watch;
        this.log = log;
        solver = new AttitudeSolver(catalogue, known);
        this.drifts = drifts;
    }

    LockWatch watch() {
        return watch;
    }

    void recalibrate(KnownDynamics better) {
        known = better;
        solver = new AttitudeSolver(catalogue, known);
    }

    void follow(CountsBlock counts) {
        window.add(counts);
    }

    /** Takes a cycle's housekeeping, which the watch has seen already. {@code autonomous} is whether a patch is meant to bring the filter through perigee. */
    void follow(Contact contact, boolean autonomous) {
        if (contact.get(Housekeeping.ESTIMATOR) == Filter.NONE.ordinal()
                || contact.get(Housekeeping.ESTIMATOR) == Filter.GYROLESS.ordinal()) {
            return;
        }
        boolean afterPerigee =
                lastCycle >= 0 && contact.cycle() - lastCycle > PERIGEE_GAP_CYCLES && !contact.hasZGyro();
        lastCycle = contact.cycle();
        if (step != Step.WATCHING) {
            window.add(GyroFrame.of(contact.latest(), contact.hasZGyro()), step.searches);
        }
        if (afterPerigee && !(autonomous && isLeftToItself(contact))) {
            begin(contact, "back from perigee with no z gyro", true);
        } else if (hasLostItsStars(contact)) {
            drifts.doubtIfSoonAgain(contact.cycle());
            begin(contact, "the filter has stopped using its stars", step == Step.WATCHING);
        } else if (hasFoundItsStarsUnaided(contact)) {
            confirmLock(contact, "the filter has found its stars by itself");
        }
        if (!step.searches || staysInCover(contact)) {
            take(contact);
        }
    }

    /** A patch that has given up, or was not allowed to steer, leaves z firings inhibited. */
    private boolean isLeftToItself(Contact contact) {
        return step.expectsLock
                && contact.get(Housekeeping.Z_INHIBITED) == 0
                && contact.get(Housekeeping.PATCH) == PatchState.ACTIVE.ordinal();
    }

    private boolean hasLostItsStars(Contact contact) {
        return step.expectsLock && (step == Step.WATCHING || contact.cycle() > stepSince) && watch.isLost();
    }

    protected boolean hasFoundItsStarsUnaided(Contact contact) {
        return step.searches
                && Math.abs(contact.get(Housekeeping.EST_PSI)) < NEAR_BAND
                && (spin == null || !spin.isFiring())
                && watch.reaches(LockWatch.Certainty.STEADY);
    }

    /** A firing or a state that missed the end of cover would wait at the station, and go up stale after perigee. */
    protected boolean staysInCover(Contact contact) {
        long lastNeeded = 2 * contact.arrival() - contact.cycle() + SOLVE_EVERY_CYCLES;
        return known.position().apply(Cycle.startS(lastNeeded)).norm() - Earth.RADIUS_M >= procedure.coverAboveM();
    }

    private void begin(Contact contact, String why, boolean anew) {
        controlWasOn = step == Step.WATCHING ? contact.get(Housekeeping.CONTROL) == 1 : controlWasOn;
        phaseReported = false;
        spin = null;
        if (step == Step.WATCHING || step == Step.SETTLING) {
            window.clear();
        }
        forgetEarlierStars();
        boolean waits = anew && procedure.delayCycles() > 0;
        if (!waits) {
            contact.send(Telecommand.SET_RAW_MAPPER, 1);
        }
        if (!contact.hasZGyro()) {
            contact.send(Telecommand.INHIBIT_Z_THRUSTERS);
        }
        enter(contact, waits ? Step.AWAITING_OPERATORS : firstSearch(contact), GroundEvent.RECOVERY_START, why);
    }

    /** The stars from before a recovery say nothing of its outcome. */
    protected void forgetEarlierStars() {
        watch.restart();
    }

    private static Step firstSearch(Contact contact) {
        return contact.hasZGyro() ? Step.SOLVING : Step.CORRECTING_SPIN;
    }

    private void take(Contact contact) {
        long waited = contact.cycle() - stepSince;
        switch (step) {
            case WATCHING -> drifts.keep(contact, watch.reaches(LockWatch.Certainty.STEADY));
            case AWAITING_OPERATORS -> {
                if (waited >= procedure.delayCycles()) {
                    contact.send(Telecommand.SET_RAW_MAPPER, 1);
                    enter(contact, firstSearch(contact), GroundEvent.OPERATORS_READY, "raw counts go on");
                }
            }
            case CORRECTING_SPIN -> correctSpin(contact);
            case SOLVING -> search(contact, waited);
            case QUIETING -> {
                if (waited >= 0) {
                    solve(contact)
                            .filter(track -> waited < SOLVE_EVERY_CYCLES)
                            .ifPresentOrElse(
                                    track -> uplinkState(contact, track),
                                    () -> enter(
                                            contact,
                                            Step.SOLVING,
                                            GroundEvent.RECOVERY_RETRY,
                                            "the stars no longer fit"));
                }
            }
            case CONFIRMING -> confirm(contact, waited);
            case SETTLING -> settle(contact);
        }
    }

    private void correctSpin(Contact contact) {
        if (spin == null) {
            spin = new SpinCorrection(
                    procedure, known.calibration().thrusterZ(), (now, rtc) -> fire(now, rtc, controlWasOn), log);
        }
        if (spin.work(contact, window.transits())) {
            step = Step.SOLVING;
            stepSince = contact.cycle();
        }
    }

    /** Orders the firing about z that corrects the spin. */
    protected SpinFiring fire(Contact contact, long rtc, boolean underControl) {
        return new GuardedFiring(contact, rtc, underControl);
    }

    private void search(Contact contact, long waited) {
        if (waited > 0 && waited % STEP_TIMEOUT_CYCLES == 0) {
            drifts.doubt();
        }
        if (waited > 0 && waited % SOLVE_EVERY_CYCLES == 0) {
            solve(contact).ifPresent(track -> prepare(contact, track));
        }
    }

    private Optional<AttitudeTrack> solve(Contact contact) {
        AttitudeSolver.Solution solution =
                solver.solve(window.frames(), window.transits(), drifts.value(), drifts.sigma(), track -> {});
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
                        && track.predict(contact.arrival())
                                        .sigma(AttitudeFilter.ANGLE)
                                        .largest()
                                < 8);
    }

    private void prepare(Contact contact, AttitudeTrack track) {
        long stateCycle = 2 * contact.arrival() - contact.cycle();
        double psi = errorAngles(contact, track.predict(stateCycle), stateCycle).z();
        String detail = track.identified() + " stars identified; psi is " + Words.rounded(psi, 4) + " arcsec";
        if (Math.abs(psi) > PSI_TOLERANCE) {
            double omega0Deg =
                    Math.toDegrees(Angles.wrap(Math.toRadians(contact.get(Housekeeping.OMEGA0) + psi / 3600)));
            contact.send(Telecommand.SET_OMEGA0, omega0Deg);
            detail += ", so Omega0 becomes " + Words.rounded(omega0Deg, 6) + " deg";
        }
        if (controlWasOn) {
            contact.send(Telecommand.SET_CONTROL, 0);
            // Tagged now, so that control comes back even if the ground is lost.
            contact.sendFor(stateCycle + SOLVE_EVERY_CYCLES, Telecommand.SET_CONTROL, 1);
        }
        enter(contact, Step.QUIETING, GroundEvent.CONVERGED, detail);
        stepSince = contact.arrival();
    }

    private void uplinkState(Contact contact, AttitudeTrack track) {
        long arrival = contact.arrival();
        AttitudeFilter then = track.predict(arrival);
        Vec3 angles = errorAngles(contact, then, arrival);
        double filter = contact.get(Housekeeping.ESTIMATOR);
        contact.sendFor(arrival, Telecommand.SET_GATE, filter, Gate.EXTENDED.ordinal());
        contact.sendFor(
                arrival,
                Telecommand.SET_STATE,
                filter,
                angles.x(),
                angles.y(),
                angles.z(),
                then.drift().x(),
                then.drift().y(),
                contact.hasZGyro() ? then.drift().z() : then.rate().z() - SpinCorrection.NOMINAL_RATE);
        drifts.uplinked(arrival, then.drift());
        enter(
                contact,
                Step.CONFIRMING,
                GroundEvent.STATE_UPLINK,
                "for cycle " + arrival + ", good to "
                        + Words.rounded(then.sigma(AttitudeFilter.ANGLE).largest(), 2) + " arcsec; extended gate");
        stepSince = arrival;
    }

    private void confirm(Contact contact, long waited) {
        if (waited <= 0) {
            watch.restart();
            narrowing = false;
        } else if (watch.reaches(LockWatch.Certainty.CONFIRMED)) {

            if (gateProvesLock(contact)) {
                confirmLock(contact, "the filter uses its stars again");
            } else if (!narrowing) {
                narrowing = true;
                narrowGate(contact);
            }
        } else if (waited > confirmationCycles() && !watch.reaches(LockWatch.Certainty.PROMISING)) {
            drifts.doubt();
            begin(contact, "the stars did not confirm the state", false);
        }
    }

    /** In the extended gate one wrong star can throw the filter out of lock, so lock counts only in the narrow one. */
    protected boolean gateProvesLock(Contact contact) {
        return contact.get(Housekeeping.GATE) == Gate.NARROW.ordinal();
    }

    /** How long the stars may take to confirm a state. */
    protected long confirmationCycles() {
        return 2 * STEP_TIMEOUT_CYCLES;
    }

    protected boolean needsNarrowGate(Contact contact) {
        return contact.get(Housekeeping.GATE) != Gate.NARROW.ordinal();
    }

    private void confirmLock(Contact contact, String detail) {
        contact.send(Telecommand.SET_RAW_MAPPER, 0);
        if (!contact.hasZGyro()) {
            contact.send(Telecommand.ENABLE_Z_THRUSTERS);
        }
        enter(contact, Step.SETTLING, GroundEvent.LOCK_CONFIRMED, detail);
    }

    private void settle(Contact contact) {
        if (watch.reaches(LockWatch.Certainty.SETTLED)) {
            if (needsNarrowGate(contact)) {
                narrowGate(contact);
            }
            enter(contact, Step.WATCHING, GroundEvent.RECOVERY_END, "narrow gate");
        }
    }

    private static void narrowGate(Contact contact) {
        contact.send(Telecommand.SET_GATE, contact.get(Housekeeping.ESTIMATOR), Gate.NARROW.ordinal());
    }

    private Vec3 errorAngles(Contact contact, AttitudeFilter filter, long cycle) {
        Quat law = known.law()
                .attitude(Cycle.startS(cycle), known.sky().omega0(Math.toRadians(contact.get(Housekeeping.OMEGA0))));
        return law.inverse().times(filter.attitude()).errorAngles().times(1 / Angles.ARCSEC);
    }

    private void enter(Contact contact, Step next, GroundEvent event, String detail) {
        step = next;
        stepSince = contact.cycle();
        log.accept(event, detail);
    }
}
