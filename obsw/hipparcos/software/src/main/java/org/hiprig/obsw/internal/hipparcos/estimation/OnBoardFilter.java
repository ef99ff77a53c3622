package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** An estimator of the error angles, in radians. */
public abstract sealed class OnBoardFilter implements ErrorAngles permits FixedGainFilter, GyrolessFilter {
    private Gate gate = Gate.EXTENDED;
    private int restarts;

    public abstract Filter kind();

    public abstract double phi();

    public abstract double theta();

    public abstract double psi();

    /** The gyro drift about x, in rad/s; NaN with no gyros. */
    public abstract double dx();

    public abstract double dy();

    /** With three gyros the z drift; otherwise the scan rate less its nominal value. In rad/s. */
    public abstract double dz();

    /** Advances a cycle, given the law's transverse rate and the firing at its start. */
    abstract void propagate(GyroProjection gyros, double lawRateX, double lawRateY, Firing firing);

    /** Takes a transit that has been paired with a star. */
    abstract void correct(double innovation, ViewField field, Slit slit, Quality quality);

    abstract void setState(double phi, double theta, double psi, double dx, double dy, double dz);

    /** Starts from another filter's estimate. */
    abstract void takeOver(OnBoardFilter other);

    /** Gives the same attitude relative to a scanning law whose phase has moved on by {@code angle}. */
    abstract void turnLaw(double angle);

    /** Whether its rates are good enough to fire on. */
    public boolean isSettled() {
        return true;
    }

    /** The half-width within which a transit must meet its prediction. */
    double gateArcsec(Parameters parameters) {
        return parameters.get(gate == Gate.NARROW ? Parameter.NARROW_GATE_ARCSEC : Parameter.EXTENDED_GATE_ARCSEC);
    }

    public final void restart(double phi, double theta, double psi, double dx, double dy, double dz) {
        setState(phi, theta, psi, dx, dy, dz);
        restarts++;
    }

    /** How often it has been given a state. */
    public final int restarts() {
        return restarts;
    }

    public final void setGate(Gate chosen) {
        gate = chosen;
    }

    public final Gate gate() {
        return gate;
    }

    @Override
    public final double angle(int axis) {
        return axis == Firing.X ? phi() : axis == Firing.Y ? theta() : psi();
    }
}
