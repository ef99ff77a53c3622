package org.hiprig.obsw;

/** The signed on-time that is asked for about each axis in this cycle, in 1/75 s. It is rounded before it is fired. */
public final class OnTimes {
    private final double[] rtc = new double[3];

    public double rtc(int axis) {
        return rtc[axis];
    }

    public void set(int axis, double onTimeRtc) {
        rtc[axis] = onTimeRtc;
    }
}
