package org.hiprig.obsw.internal.hipparcos.control;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.ARCSEC;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.estimation.ErrorAngles;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;
import org.jspecify.annotations.Nullable;

/** Lets the attitude drift inside its band. When one axis nears the edge, all three are sent back to the centre. */
public final class BandController {
    /** The fastest return, as a share of the rate limit; it leaves room for thruster errors. */
    private static final double RETURN_RATE_SHARE = 0.6;

    private final Parameters parameters;
    private final Firing request = new Firing();
    private final double[] rate = new double[Firing.AXES];
    private boolean enabled;
    private int quietCycles;

    public BandController(Parameters parameters) {
        this.parameters = parameters;
    }

    /** The on-times wanted this cycle. Without a filter in control there are none. */
    public Firing request(@Nullable ErrorAngles filter, Thrusters thrusters) {
        for (int axis = 0; axis < Firing.AXES; axis++) {
            request.set(axis, 0);
        }
        // A cycle with a firing mixes the rates before and after it, so the average starts again.
        if (filter == null || !thrusters.lastFiring().isNone()) {
            quietCycles = 0;
            return request;
        }
        int averaged = (int) parameters.get(Parameter.RATE_AVERAGE_CYCLES);
        quietCycles = Math.min(quietCycles + 1, averaged);
        int axes = thrusters.isZInhibited() ? Firing.Z : Firing.AXES;
        boolean due = false;
        for (int axis = 0; axis < Firing.AXES; axis++) {
            rate[axis] += (filter.rate(axis) - rate[axis]) / quietCycles;
            due |= axis < axes
                    && needsFiring(filter.angle(axis), rate[axis])
                    && thrusters.allowed(onTimeRtc(axis, filter.angle(axis))) != 0;
        }
        if (enabled && due && quietCycles == averaged) {
            for (int axis = 0; axis < axes; axis++) {
                request.set(axis, onTimeRtc(axis, filter.angle(axis)));
            }
        }
        return request;
    }

    private boolean needsFiring(double angle, double angleRate) {
        double band = parameters.get(Parameter.BAND_ARCMIN) * 60 * ARCSEC;
        boolean leaving = Math.abs(angle) > band * parameters.get(Parameter.TRIGGER_FRACTION) && angle * angleRate >= 0;
        return leaving || Math.abs(angle) > band || Math.abs(angleRate) > rateLimit();
    }

    private int onTimeRtc(int axis, double angle) {
        double fastest = RETURN_RATE_SHARE * rateLimit();
        double returnRate = Math.max(-fastest, Math.min(fastest, -angle / parameters.get(Parameter.RETURN_TIME_S)));
        double acceleration = ARCSEC * parameters.get(Parameter.ofThruster(axis));
        double rtc = Math.rint((returnRate - rate[axis]) / (acceleration * Cycle.RTC_S));
        return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, rtc));
    }

    private double rateLimit() {
        return parameters.get(Parameter.RATE_LIMIT_ARCSEC_S) * ARCSEC;
    }

    public void enable(boolean on) {
        enabled = on;
    }

    public boolean isEnabled() {
        return enabled;
    }
}
