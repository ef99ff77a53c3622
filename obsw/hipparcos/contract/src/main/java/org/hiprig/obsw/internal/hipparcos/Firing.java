package org.hiprig.obsw.internal.hipparcos;

/** Signed on-times about the three body axes, in rtc (1/75 s), all starting with the cycle. */
public final class Firing {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int AXES = 3;

    private final int[] rtc = new int[AXES];

    public int rtc(int axis) {
        return rtc[axis];
    }

    public void set(int axis, int onTimeRtc) {
        rtc[axis] = onTimeRtc;
    }

    public boolean isNone() {
        return rtc[X] == 0 && rtc[Y] == 0 && rtc[Z] == 0;
    }
}
