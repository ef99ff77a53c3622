package org.hiprig.sky.internal;

/** Units of angle. */
public final class Angles {
    public static final double DEGREE = Math.PI / 180;
    public static final double ARCMIN = DEGREE / 60;
    public static final double ARCSEC = Math.PI / 648_000;
    public static final double TURN = 2 * Math.PI;

    /** The largest error of {@link #roughAtan2}, in radians. */
    public static final double ROUGH_ERROR = 2e-5;

    private Angles() {}

    /** Abramowitz and Stegun's 4.4.47, at a tenth of the exact function's cost. */
    public static double roughAtan2(double y, double x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        double small = Math.abs(steep ? x / y : y / x);
        double square = small * small;
        double angle = small
                * (0.9998660
                        + square * (-0.3302995 + square * (0.1801410 + square * (-0.0851330 + square * 0.0208351))));
        angle = steep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** The same direction as an angle between -pi and pi. */
    public static double wrap(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }
}
