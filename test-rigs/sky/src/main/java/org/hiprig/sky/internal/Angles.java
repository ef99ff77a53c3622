package org.hiprig.sky.internal;

/** Units of angle. */
public final class Angles {
    public static final double DEGREE = Math.PI / 180;
    public static final double ARCMIN = DEGREE / 60;
    public static final double ARCSEC = Math.PI / 648_000;
    public static final double TURN = 2 * Math.PI;

    private Angles() {}

    /** The same direction as an angle between -pi and pi. */
    public static double wrap(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }
}
