package org.hiprig.drivers.internal.samples;

/** Signed on-times about the body axes, in 1/75 s, from the start of a cycle. */
public record ThrusterCommand(long cycle, int xRtc, int yRtc, int zRtc) implements Message {
    /** A whole cycle. */
    public static final int MAX_RTC = 80;

    public static ThrusterCommand none(long cycle) {
        return new ThrusterCommand(cycle, 0, 0, 0);
    }

    public boolean isNone() {
        return xRtc == 0 && yRtc == 0 && zRtc == 0;
    }

    public int rtc(int axis) {
        return axis == 0 ? xRtc : axis == 1 ? yRtc : zRtc;
    }
}
