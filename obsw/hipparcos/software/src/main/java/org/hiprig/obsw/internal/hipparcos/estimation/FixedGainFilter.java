package org.hiprig.obsw.internal.hipparcos.estimation;

import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.SCAN_RATE;
import static org.hiprig.obsw.internal.hipparcos.dictionary.Cycle.SECONDS;

import java.util.Arrays;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** What the two filters share: the transverse angles and drifts, the gain tables and the gate. They differ about z. */
public abstract sealed class FixedGainFilter extends OnBoardFilter permits ThreeGyroFilter, TwoGyroFilter {
    private final GainRow[][] gains = new GainRow[Gate.values().length][TransitClass.ALL.size()];
    private final double[] rate = new double[Firing.AXES];
    private double phi;
    private double theta;
    private double dx;
    private double dy;

    FixedGainFilter() {
        for (GainRow[] table : gains) {
            Arrays.setAll(table, row -> new GainRow());
        }
    }

    /** Advances psi by a cycle; {@code coupling} is the term -Gx theta. */
    abstract void propagateZ(double gyroZ, double coupling, int onTimeRtc);

    abstract void correctZ(double innovation, GainRow gain);

    abstract void restartZ(double psi, double dz);

    /** Advances a cycle, with every right-hand side from the cycle before. */
    @Override
    final void propagate(GyroProjection gyros, double lawRateX, double lawRateY, Firing firing) {
        double psiBefore = psi();
        // These equations are for small angles. Once lock is lost psi runs away, and unbounded it would tumble the
        // spacecraft through the x and y thrusters, whose gyros are sound.
        double smallPsi = Math.max(-Series.SMALL, Math.min(Series.SMALL, psiBefore));
        double scan = SCAN_RATE * SECONDS;
        double phiStep = scan * theta - SECONDS * dx + gyros.x() - lawRateX * SECONDS - gyros.y() * smallPsi;
        double thetaStep = -scan * phi - SECONDS * dy + gyros.y() - lawRateY * SECONDS + gyros.x() * smallPsi;
        propagateZ(gyros.z(), -gyros.x() * theta, firing.rtc(Firing.Z));
        phi += phiStep;
        theta += thetaStep;
        rate[Firing.X] = phiStep / SECONDS;
        rate[Firing.Y] = thetaStep / SECONDS;
        rate[Firing.Z] = (psi() - psiBefore) / SECONDS;
    }

    @Override
    final void correct(double innovation, ViewField field, Slit slit, Quality quality) {
        GainRow gain = gains(gate(), TransitClass.row(field, slit, quality));
        phi += innovation * gain.phi;
        theta += innovation * gain.theta;
        dx += innovation * gain.dx;
        dy += innovation * gain.dy;
        correctZ(innovation, gain);
    }

    @Override
    final void setState(double newPhi, double newTheta, double newPsi, double newDx, double newDy, double newDz) {
        phi = newPhi;
        theta = newTheta;
        dx = newDx;
        dy = newDy;
        restartZ(newPsi, newDz);
    }

    /** Nothing is known of a z gyro's drift, so that starts at zero. */
    @Override
    final void takeOver(OnBoardFilter other) {
        boolean hasGyros = other.kind() != Filter.GYROLESS;
        restart(
                other.phi(),
                other.theta(),
                other.psi(),
                hasGyros ? other.dx() : dx,
                hasGyros ? other.dy() : dy,
                kind() == Filter.TWO_GYRO ? other.rate(Firing.Z) : 0);
        for (int axis = 0; axis < Firing.AXES; axis++) {
            rate[axis] = other.rate(axis);
        }
        setGate(Gate.EXTENDED);
    }

    @Override
    final void turnLaw(double angle) {
        double cos = Series.cosAnyAngle(angle);
        double sin = Series.sinAnyAngle(angle);
        restart(cos * phi + sin * theta, cos * theta - sin * phi, Series.wrap(psi() - angle), dx, dy, dz());
    }

    /** Goes on from a patch's estimate. That is no restart: gate and drifts stay. */
    public final void adopt(ErrorAngles estimate) {
        setState(
                estimate.angle(Firing.X),
                estimate.angle(Firing.Y),
                estimate.angle(Firing.Z),
                dx,
                dy,
                kind() == Filter.TWO_GYRO ? estimate.rate(Firing.Z) : dz());
    }

    public final GainRow gains(Gate set, int row) {
        return gains[set.ordinal()][row];
    }

    @Override
    public final double rate(int axis) {
        return rate[axis];
    }

    @Override
    public final double phi() {
        return phi;
    }

    @Override
    public final double theta() {
        return theta;
    }

    @Override
    public final double dx() {
        return dx;
    }

    @Override
    public final double dy() {
        return dy;
    }
}
