package org.hiprig.obsw;

/** The error angles against the scanning law (phi, theta, psi) at the start of a cycle, and their rates. */
public final class Estimate {
    private final double[] angles = new double[3];
    private final double[] rates = new double[3];

    private boolean handedOver;

    /**
     * Has the built-in fixed-gain filter go on from this estimate, so that it looks for its stars there. It takes the
     * angles and, with two gyros, the rate about z. Call it last: a later {@link #set} withdraws it. It does nothing while the patch only monitors.
     */
    public void handOver() {
        handedOver = true;
    }

    public boolean isHandedOver() {
        return handedOver;
    }

    public double angleArcsec(int axis) {
        return angles[axis];
    }

    public double rateArcsecS(int axis) {
        return rates[axis];
    }

    public void set(int axis, double angleArcsec, double rateArcsecS) {
        handedOver = false;
        angles[axis] = angleArcsec;
        rates[axis] = rateArcsecS;
    }
}
