package org.hiprig.obsw;

/** The error angles against the scanning law (phi, theta, psi) at the start of a cycle, and their rates. */
public final class Estimate {
    private final double[] angles = new double[3];
    private final double[] rates = new double[3];

    private boolean handedOver;
    private boolean givenUp;
    private boolean lockDeclared;

    /**
     * Has the built-in fixed-gain filter go on from this estimate, so that it looks for its stars there. It takes the
     * angles and, with two gyros, the rate about z. Call it last: a later {@link #set} withdraws it. It does nothing while the patch only monitors.
     */
    public void handOver() {
        handedOver = true;
    }

    /**
     * Says that the estimate is not fit to steer by. The flight software reports that, and inhibits z firings until a telecommand
     * or {@link #declareLock} lifts the inhibit. Call it after any {@link #set}. It does nothing while the patch only monitors.
     */
    public void giveUp() {
        givenUp = true;
    }

    /**
     * Says that the stars have been found again. The flight software reports that, and lifts an inhibit that {@link #giveUp} set.
     * A run counts it as a false lock if the estimate is 10 arcsec off. Call it after any {@link #set}.
     */
    public void declareLock() {
        lockDeclared = true;
    }

    public boolean isGivenUp() {
        return givenUp;
    }

    public boolean isLockDeclared() {
        return lockDeclared;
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
        givenUp = false;
        lockDeclared = false;
        angles[axis] = angleArcsec;
        rates[axis] = rateArcsecS;
    }
}
