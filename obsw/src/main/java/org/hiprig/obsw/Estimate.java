package org.hiprig.obsw;

/** The error angles against the scanning law (phi, theta, psi) at the start of a cycle, and their rates. */
public final class Estimate {
    private final double[] angles = new double[3];
    private final double[] rates = new double[3];

    private boolean handedOver;

    /**
     * Has the built-in fixed-gain filter go on from this estimate, so that it looks for its stars there. It takes the
     * angles and, with two gyros, the rate about z. It holds for this cycle, and does nothing while the patch only monitors.
     */
    public void handOver() {
        handedOver = true;
    }

    /** Whether {@link #handOver} was called since this was last asked. */
    public boolean takeHandOver() {
        boolean asked = handedOver;
        handedOver = false;
        return asked;
    }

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
