package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;

/** Where a filter believes a reference star to be, relative to the slits of its field. */
final class StarPredictor {
    /** How far the chevron's apex lies ahead of the vertical group (published). */
    static final double CHEVRON_LEAD = 22 * 60 * Cycle.ARCSEC;
    /** How far the slits reach each side of the x-y plane (published). */
    static final double HALF_HEIGHT = 20 * 60 * Cycle.ARCSEC;

    private final StarFile stars;
    private final Oscillator oscillator;
    private double basicAngleError;
    private double gridRotation;
    private double timeS;
    private double phi;
    private double theta;
    private double psi;
    private double ahead;
    private double height;

    StarPredictor(StarFile stars, Oscillator oscillator) {
        this.stars = stars;
        this.oscillator = oscillator;
    }

    void align(double basicAngle, double grid) {
        basicAngleError = basicAngle;
        gridRotation = grid;
    }

    /** Takes the filter's attitude back to an earlier time. False if it is too far off the law to predict anything. */
    boolean lookBack(OnBoardFilter filter, double thenS, double nowS) {
        double age = nowS - thenS;
        timeS = thenS;
        phi = filter.phi() - age * filter.rate(Firing.X);
        theta = filter.theta() - age * filter.rate(Firing.Y);
        psi = filter.psi() - age * filter.rate(Firing.Z);
        return Math.abs(phi) + Math.abs(theta) + Math.abs(psi) < Series.SMALL;
    }

    /** The scan angle left before a star meets the vertical group, good to a few arcmin: enough to pass most over. */
    double roughlyAhead(int star) {
        return Cycle.SCAN_RATE * (stars.timeS(star) - timeS) - psi;
    }

    /** The inverse: the time on file of a star that would be so far ahead. */
    double timeOfStarAhead(double angle) {
        return timeS + (angle + psi) / Cycle.SCAN_RATE;
    }

    /** Turns a star from the scanning law's frame into the body's. Second-order terms reach 2 arcsec inside the band. */
    void locate(int star) {
        ViewField field = stars.field(star);
        double cosA = field.cosAzimuth();
        double sinA = field.sinAzimuth();
        double sinceS = timeS - stars.timeS(star);
        double along = -Cycle.SCAN_RATE * sinceS;
        double zeta = stars.zeta(star) - sinceS * (oscillator.lawRateX() * sinA - oscillator.lawRateY() * cosA);

        double outward = Series.cos(zeta) * Series.cos(along);
        double forward = Series.cos(zeta) * Series.sin(along);
        double lawX = outward * cosA - forward * sinA;
        double lawY = outward * sinA + forward * cosA;
        double lawZ = Series.sin(zeta);

        double y = lawY * Series.cos(phi) + lawZ * Series.sin(phi);
        double rolledZ = lawZ * Series.cos(phi) - lawY * Series.sin(phi);
        double x = lawX * Series.cos(theta) - rolledZ * Series.sin(theta);
        double z = rolledZ * Series.cos(theta) + lawX * Series.sin(theta);

        double fieldOffset = (field == ViewField.PRECEDING ? 1 : -1) * basicAngleError / 2;
        double bodyAhead = Series.atan((y * cosA - x * sinA) / (x * cosA + y * sinA)) - psi - fieldOffset;
        double bodyHeight = Series.asin(z);
        ahead = bodyAhead + gridRotation * bodyHeight;
        height = bodyHeight - gridRotation * bodyAhead;
    }

    /** The located star's height over the body's x-y plane. */
    double height() {
        return height;
    }

    /** The scan angle left before the located star meets a slit group: the innovation of a transit seen just then. */
    double aheadOf(Slit slit) {
        return slit == Slit.VERTICAL ? ahead : ahead - (CHEVRON_LEAD - slit.slope() * height);
    }
}
