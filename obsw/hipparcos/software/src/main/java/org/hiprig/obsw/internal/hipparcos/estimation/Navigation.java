package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.jspecify.annotations.Nullable;

/** Runs the filter in control and its monitor on the same inputs. */
public final class Navigation {
    /** A star stays on file while a filter that lags the law by the largest usable psi could still meet it. */
    private static final double STAR_KEPT_S = Series.SMALL / Cycle.SCAN_RATE;

    private final Parameters parameters;
    private final Telemetry telemetry;
    private final Oscillator oscillator = new Oscillator();
    private final ZTorqueModel torque = new ZTorqueModel(oscillator);
    private final StarFile stars = new StarFile();
    private final RecentTransits transits = new RecentTransits();
    private final UsedStars used = new UsedStars(SensorInputs.MAX_TRANSITS);
    private final UsedStars candidates = new UsedStars(64);
    private final StarPredictor predictor = new StarPredictor(stars, oscillator);
    private final TransitMatcher matcher;
    private final ThreeGyroFilter threeGyro = new ThreeGyroFilter();
    private final TwoGyroFilter twoGyro;
    private final GyrolessFilter gyroless;
    private final InertialFixes fixes;
    private final OnBoardOrbit orbit;
    private boolean lawKnown;
    private @Nullable OnBoardFilter inControl;
    private @Nullable OnBoardFilter monitor;
    private double omega0Deg;
    private double quietForS;

    public Navigation(Parameters parameters, Telemetry telemetry) {
        this.parameters = parameters;
        this.telemetry = telemetry;
        twoGyro = new TwoGyroFilter(parameters, torque);
        gyroless = new GyrolessFilter(parameters);
        orbit = new OnBoardOrbit(gyroless.law);
        fixes = new InertialFixes(gyroless, parameters, telemetry);
        matcher = new TransitMatcher(parameters, stars, transits, predictor);
    }

    /** Brings the filters to this cycle's start, given the firing at the start of the one before. */
    public void propagate(GyroProjection gyros, Firing firing) {
        double lawRateX = oscillator.lawRateX();
        double lawRateY = oscillator.lawRateY();
        oscillator.advance();
        orbit.advance();
        gyroless.advanceLaw(lawRateX, lawRateY);
        if (inControl != null) {
            inControl.propagate(gyros, lawRateX, lawRateY, firing);
        }
        if (monitor != null) {
            monitor.propagate(gyros, lawRateX, lawRateY, firing);
        }
        quietForS = firing.isNone() ? quietForS + Cycle.SECONDS : 0;
    }

    /** Offers both filters each transit whose gate has closed, and reports what they made of it. */
    public void update(SensorInputs sensors, long cycle) {
        double nowS = Cycle.startS(cycle);
        stars.dropBefore(nowS - STAR_KEPT_S);
        transits.take(sensors, nowS);
        used.clear();
        double gateS = 2 * parameters.get(Parameter.EXTENDED_GATE_ARCSEC) * Cycle.ARCSEC / Cycle.SCAN_RATE;
        for (int transit = 0; transit < transits.size(); transit++) {
            if (transits.becomesDue(transit, nowS - Math.min(gateS, Cycle.SECONDS))) {
                telemetry.begin(TelemetryType.TRANSIT);
                telemetry.put(transits.timeS(transit));
                telemetry.put(transits.vtMag(transit));
                telemetry.put(transits.btMag(transit));
                offer(inControl, transit, nowS);
                offer(monitor, transit, nowS);
                telemetry.end();
            }
        }
        if (lawKnown
                && running(Filter.GYROLESS) != null
                && fixes.apply(sensors)
                && inControl instanceof FixedGainFilter withGyros) {
            restartIfAstray(withGyros);
        }
    }

    /** The gyroless monitor, which the tracker has just confirmed, restarts a filter in control that has lost lock. */
    private void restartIfAstray(FixedGainFilter filter) {
        double limit = parameters.get(Parameter.TRACKER_RESTART_ARCSEC) * Cycle.ARCSEC;
        double apart = 0;
        for (int axis = 0; axis < Firing.AXES; axis++) {
            apart = Math.max(apart, Math.abs(Series.wrap(filter.angle(axis) - gyroless.angle(axis))));
        }
        if (limit > 0 && apart > limit + gyroless.sigma(GyrolessFilter.ANGLE) && gyroless.isSettled()) {
            filter.restart(
                    gyroless.phi(),
                    gyroless.theta(),
                    gyroless.psi(),
                    filter.dx(),
                    filter.dy(),
                    filter.kind() == Filter.TWO_GYRO ? gyroless.dz() : filter.dz());
            telemetry.event(FlightEvent.RESTARTED_FROM_MONITOR, Math.rint(apart / Cycle.ARCSEC));
        }
    }

    /** The law's frame in J2000, at Omega0 = 0. No estimate of the error angles moves. */
    public Refusal setLaw(double x, double y, double z, double w) {
        if (!isUnit(x, y, z, w)) {
            return Refusal.OUT_OF_RANGE;
        }
        gyroless.law.set(x, y, z, w).turn(0, 0, Math.toRadians(omega0Deg));
        lawKnown = true;
        return Refusal.NONE;
    }

    public Refusal setTrackerMounting(double x, double y, double z, double w) {
        if (!isUnit(x, y, z, w)) {
            return Refusal.OUT_OF_RANGE;
        }
        gyroless.mounting.set(x, y, z, w);
        return Refusal.NONE;
    }

    private static boolean isUnit(double x, double y, double z, double w) {
        return Math.abs(x * x + y * y + z * z + w * w - 1) < 0.01;
    }

    /** Readings of tracker and instrument that the gyroless filter has refused. */
    public int outliers() {
        return fixes.outliers();
    }

    private void offer(@Nullable OnBoardFilter filter, int transit, double nowS) {
        Pairing pairing = Pairing.NOT_RUNNING;
        if (filter != null) {
            pairing = nowS - transits.timeS(transit) > quietForS
                    ? Pairing.NEAR_FIRING
                    : matcher.update(filter, transit, nowS, filter.equals(inControl) ? used : null);
        }
        telemetry.put(pairing.ordinal());
        telemetry.put(pairing == Pairing.USED ? matcher.innovation() / Cycle.ARCSEC : Double.NaN);
    }

    public void choose(Filter estimator, Filter beside) {
        startIfIdle(estimator);
        startIfIdle(beside);
        inControl = filter(estimator);
        monitor = filter(beside);
    }

    private void startIfIdle(Filter kind) {
        OnBoardFilter filter = filter(kind);
        OnBoardFilter source = inControl == null ? monitor : inControl;
        if (filter != null && source != null && running(kind) == null) {
            filter.takeOver(source);
        }
        twoGyro.followTorqueModel();
    }

    public void setOmega0(double degrees) {
        double change = Math.toRadians(degrees - omega0Deg);
        omega0Deg = degrees;
        oscillator.turn(Series.cosAnyAngle(change), Series.sinAnyAngle(change));
        threeGyro.turnLaw(change);
        twoGyro.turnLaw(change);
        gyroless.turnLaw(change);
        stars.truncate(0);
    }

    public void setOscillator(double phaseDeg, double precessionX, double precessionY) {
        oscillator.set(Math.toRadians(omega0Deg + phaseDeg), precessionX, precessionY);
        twoGyro.followTorqueModel();
    }

    /** In radians. */
    public void setAlignment(double basicAngleError, double gridRotation) {
        predictor.align(basicAngleError, gridRotation);
    }

    public void setTorqueModel(double ad, double bd) {
        torque.set(ad, bd);
        twoGyro.followTorqueModel();
    }

    /** A filter, running or not; null for {@link Filter#NONE}. */
    private @Nullable OnBoardFilter filter(Filter kind) {
        return kind == Filter.GYROLESS ? gyroless : withGains(kind);
    }

    /** The same for the filters that have gain tables. */
    public @Nullable FixedGainFilter withGains(Filter kind) {
        return switch (kind) {
            case NONE, GYROLESS -> null;
            case THREE_GYRO -> threeGyro;
            case TWO_GYRO -> twoGyro;
        };
    }

    /** A filter if it is in control or monitoring; otherwise null. */
    public @Nullable OnBoardFilter running(Filter kind) {
        if (inControl != null && inControl.kind() == kind) {
            return inControl;
        }
        return monitor != null && monitor.kind() == kind ? monitor : null;
    }

    public @Nullable OnBoardFilter inControl() {
        return inControl;
    }

    public @Nullable OnBoardFilter monitor() {
        return monitor;
    }

    /** For a patch: the possible partners of this cycle's transits, as the filter in control now sees them. */
    public void findCandidates(double gate, long cycle) {
        candidates.clear();
        for (int transit = 0; inControl != null && transit < transits.size(); transit++) {
            if (transits.isNewlyDue(transit) && Cycle.startS(cycle) - transits.timeS(transit) <= quietForS) {
                matcher.collect(inControl, transit, Cycle.startS(cycle), Math.min(gate, Series.SMALL), candidates);
            }
        }
    }

    public UsedStars candidates() {
        return candidates;
    }

    /** In radians. */
    public double sunPhase() {
        return oscillator.phase();
    }

    /** In rad/s2. */
    public double modelAcceleration() {
        return torque.acceleration();
    }

    public UsedStars usedStars() {
        return used;
    }

    public OnBoardOrbit orbit() {
        return orbit;
    }

    public StarFile stars() {
        return stars;
    }

    public double omega0Deg() {
        return omega0Deg;
    }
}
