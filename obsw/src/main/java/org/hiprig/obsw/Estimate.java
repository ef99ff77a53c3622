package org.hiprig.obsw;

/** The error angles against the scanning law (phi, theta, psi) at the start of a cycle, and their rates. */
public final class Estimate {
    private final double[] angles = new double[3];
    private final double[] rates = new double[3];

    public double angleArcsec(int axis) {
        return angles[axis];
    }

    public double rateArcsecS(int axis) {
        return rates[axis];
    }

    public void set(int axis, double angleArcsec, double rateArcsecS) {
        angles[axis] = angleArcsec;
        rates[axis] = rateArcsecS;
    }
}
