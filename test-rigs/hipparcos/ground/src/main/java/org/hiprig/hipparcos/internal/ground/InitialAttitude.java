package org.hiprig.hipparcos.internal.ground;

import java.util.function.BiConsumer;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeFilter;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeSolver;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeTrack;
import org.hiprig.hipparcos.internal.ground.attitude.GyroFrame;
import org.hiprig.hipparcos.internal.ground.attitude.KnownDynamics;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/**
 * Finds the attitude of a spacecraft that has never had one, from raw counts and gyros, and starts its filter. It knows
 * where the spin axis is meant to be, but neither the phase nor the gyros' drifts.
 */
final class InitialAttitude {
    private enum Step {
        IDLE,
        SEARCHING,
        CONFIRMING,
        SETTLING
    }

    /** In arcsec/s: a new gyro's drift, with its scale error at the scan rate. */
    private static final double DRIFT_SIGMA = 0.2;

    /** A state goes up when it is this good, in arcsec and, for the drifts, in arcsec/s. */
    private static final double GOOD_ANGLE = 5;

    private static final double GOOD_DRIFT = 0.02;

    /** Half the band: with a larger psi, in arcsec, Omega0 is set first. */
    private static final double PSI_TOLERANCE = 300;

    private static final int SOLVE_EVERY_CYCLES = 15;
    private static final long CONFIRM_CYCLES = 560;

    private final KnownDynamics known;
    private final AttitudeSolver solver;
    private final Filter filter;
    private final boolean control;
    private final LockWatch watch;
    private final BiConsumer<GroundEvent, String> log;
    private final StarWindow window = new StarWindow();
    private Step step = Step.IDLE;

    /** The cycle in which the last step's commands act. */
    private long actsAt;

    InitialAttitude(
            StarCatalogue catalogue,
            KnownDynamics known,
            Filter filter,
            boolean control,
            LockWatch watch,
            BiConsumer<GroundEvent, String> log) {
        this.known = known;
        this.filter = filter;
        this.control = control;
        this.watch = watch;
        this.log = log;
        solver = new AttitudeSolver(catalogue, known);
    }

    void follow(CountsBlock counts) {
        window.add(counts);
    }

    void follow(TelemetryPacket packet) {
        watch.follow(packet);
    }

    /** One cycle's work; true once the filter is in lock and in its narrow gate. */
    boolean work(Contact contact) {
        window.add(GyroFrame.of(contact.latest(), filter == Filter.THREE_GYRO), step == Step.SEARCHING);
        long waited = contact.cycle() - actsAt;
        if (step == Step.IDLE) {
            contact.send(Telecommand.SET_RAW_MAPPER, 1);
            enter(contact, Step.SEARCHING, GroundEvent.INITIAL_SEARCH, "no phase is known; raw counts go on");
        } else if (waited <= 0) {
            watch.restart();
        } else if (step == Step.SEARCHING) {
            if (waited % SOLVE_EVERY_CYCLES == 0) {
                search(contact);
            }
        } else if (step == Step.CONFIRMING && watch.reaches(LockWatch.Certainty.CONFIRMED)) {
            enter(contact, Step.SETTLING, GroundEvent.LOCK_CONFIRMED, "the filter uses its stars");
        } else if (step == Step.SETTLING && watch.reaches(LockWatch.Certainty.SETTLED)) {
            contact.send(Telecommand.SET_RAW_MAPPER, 0);
            contact.send(Telecommand.SET_GATE, filter.ordinal(), Gate.NARROW.ordinal());
            log.accept(GroundEvent.INITIAL_END, "narrow gate");
            return true;
        } else if (waited > CONFIRM_CYCLES) {
            contact.send(Telecommand.SET_ESTIMATOR, Filter.NONE.ordinal(), Filter.NONE.ordinal());
            enter(contact, Step.SEARCHING, GroundEvent.RECOVERY_RETRY, "the stars did not confirm the state");
        }
        return false;
    }

    private void search(Contact contact) {
        AttitudeTrack track = solver.solve(window.frames(), window.transits(), Vec3.ZERO, DRIFT_SIGMA, each -> {})
                .track()
                .filter(AttitudeTrack::isFollowing)
                .orElse(null);
        if (track == null) {
            return;
        }
        AttitudeFilter then = track.predict(contact.arrival());
        double omega0 = Math.toRadians(contact.get(Housekeeping.OMEGA0));
        Vec3 angles = known.law()
                .attitude(Cycle.startS(contact.arrival()), known.sky().omega0(omega0))
                .inverse()
                .times(then.attitude())
                .errorAngles()
                .times(1 / Angles.ARCSEC);
        Vec3 driftSigma = then.sigma(AttitudeFilter.DRIFT);
        if (Math.abs(angles.z()) > PSI_TOLERANCE) {
            double foundDeg = Math.toDegrees(Angles.wrap(omega0 + angles.z() * Angles.ARCSEC));
            contact.send(Telecommand.SET_OMEGA0, foundDeg);
            enter(
                    contact,
                    Step.SEARCHING,
                    GroundEvent.PHASE,
                    "Omega0 is " + Words.rounded(foundDeg, 6) + " deg, by " + track.identified() + " stars");
        } else if (then.sigma(AttitudeFilter.ANGLE).largest() < GOOD_ANGLE
                && Math.max(driftSigma.x(), driftSigma.y()) < GOOD_DRIFT) {
            log.accept(GroundEvent.CONVERGED, track.identified() + " stars identified");
            start(contact, angles, then);
        }
    }

    private void start(Contact contact, Vec3 angles, AttitudeFilter then) {
        long arrival = contact.arrival();
        contact.sendFor(arrival, Telecommand.SET_ESTIMATOR, filter.ordinal(), Filter.NONE.ordinal());
        contact.sendFor(
                arrival,
                Telecommand.SET_STATE,
                filter.ordinal(),
                angles.x(),
                angles.y(),
                angles.z(),
                then.drift().x(),
                then.drift().y(),
                filter == Filter.THREE_GYRO ? then.drift().z() : then.rate().z() - SpinCorrection.NOMINAL_RATE);
        // The star file follows the law, so the axis must be brought there before many of its stars can be seen.
        contact.sendFor(arrival, Telecommand.SET_CONTROL, control ? 1 : 0);
        enter(
                contact,
                Step.CONFIRMING,
                GroundEvent.STATE_UPLINK,
                "for cycle " + arrival + ", good to "
                        + Words.rounded(then.sigma(AttitudeFilter.ANGLE).largest(), 2) + " arcsec; the filter starts");
    }

    private void enter(Contact contact, Step next, GroundEvent event, String detail) {
        step = next;
        actsAt = contact.arrival();
        log.accept(event, detail);
    }
}
