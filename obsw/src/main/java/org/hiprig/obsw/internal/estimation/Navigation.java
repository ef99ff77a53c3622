package org.hiprig.obsw.internal.estimation;

import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Pairing;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Parameters;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.telemetry.Telemetry;
import org.hiprig.obsw.internal.thrusters.Firing;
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
    private final UsedStars used = new UsedStars();
    private final TransitMatcher matcher;
    private final ThreeGyroFilter threeGyro = new ThreeGyroFilter();
    private final TwoGyroFilter twoGyro;
    private @Nullable FixedGainFilter inControl;
    private @Nullable FixedGainFilter monitor;
    private double omega0Deg;
    private double quietForS;

    public Navigation(Parameters parameters, Telemetry telemetry) {
        this.parameters = parameters;
        this.telemetry = telemetry;
        twoGyro = new TwoGyroFilter(parameters, torque);
        matcher = new TransitMatcher(parameters, stars, transits, oscillator);
    }

    /** Brings the filters to this cycle's start, given the firing at the start of the one before. */
    public void propagate(GyroProjection gyros, Firing firing) {
        double lawRateX = oscillator.lawRateX();
        double lawRateY = oscillator.lawRateY();
        oscillator.advance();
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
    }

    private void offer(@Nullable FixedGainFilter filter, int transit, double nowS) {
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
        FixedGainFilter filter = filter(kind);
        FixedGainFilter source = inControl == null ? monitor : inControl;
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
        stars.truncate(0);
    }

    public void setOscillator(double phaseDeg, double precessionX, double precessionY) {
        oscillator.set(Math.toRadians(omega0Deg + phaseDeg), precessionX, precessionY);
        twoGyro.followTorqueModel();
    }

    public void setTorqueModel(double ad, double bd) {
        torque.set(ad, bd);
        twoGyro.followTorqueModel();
    }

    /** A filter, running or not; null for {@link Filter#NONE}. */
    public @Nullable FixedGainFilter filter(Filter kind) {
        return switch (kind) {
            case NONE -> null;
            case THREE_GYRO -> threeGyro;
            case TWO_GYRO -> twoGyro;
        };
    }

    /** A filter if it is in control or monitoring; otherwise null. */
    public @Nullable FixedGainFilter running(Filter kind) {
        if (inControl != null && inControl.kind() == kind) {
            return inControl;
        }
        return monitor != null && monitor.kind() == kind ? monitor : null;
    }

    public @Nullable FixedGainFilter inControl() {
        return inControl;
    }

    public @Nullable FixedGainFilter monitor() {
        return monitor;
    }

    public UsedStars usedStars() {
        return used;
    }

    public StarFile stars() {
        return stars;
    }

    public double omega0Deg() {
        return omega0Deg;
    }
}
