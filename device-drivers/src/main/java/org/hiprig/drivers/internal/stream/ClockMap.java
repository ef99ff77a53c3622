package org.hiprig.drivers.internal.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the offset and drift of a device's clock against the cycle's.
 *
 * <p>A frame can only arrive after it was made, so the quickest arrivals trace the true relation from above. A latency
 * that never varies cannot be told from an offset.
 */
public final class ClockMap {
    private static final int KEPT_CYCLES = 120;
    /** Half the turn of the counters that wrap soonest. A larger shift is frames lost unseen, not latency. */
    private static final double STEP_S = 0.06;

    private static final double SHORTEST_BASELINE_S = 2;
    private static final double LARGEST_DRIFT = 0.02;

    /** A frame's device time, and its arrival less that. */
    private record Arrival(double deviceS, double lagS) {}

    private final List<Arrival> quickest = new ArrayList<>();
    private @Nullable Arrival quickestNow;
    private double anchorS;
    private double offsetS = Double.NaN;
    private double drift;
    private double assumedDrift;
    private boolean wasLate;

    /** Takes a frame's time stamp and when, on the cycle's clock, it arrived. */
    public void observe(double deviceS, double arrivalS) {
        Arrival arrival = new Arrival(deviceS, arrivalS - deviceS);
        if (quickestNow == null || level(arrival) < level(quickestNow)) {
            quickestNow = arrival;
            offsetS = quickest.isEmpty() ? level(arrival) : offsetS;
        }
    }

    /** Starts afresh from a device's time, for a clock that has proved to run at this many times the true rate. */
    void assume(double ratio, double deviceS) {
        offsetS = toCycleTime(deviceS) - deviceS;
        anchorS = deviceS;
        assumedDrift = 1 / ratio - 1;
        drift = assumedDrift;
        quickest.clear();
        quickestNow = null;
        wasLate = false;
    }

    /** Refits, once a cycle. Returns the step by which the device's clock has proved to be behind, or 0. */
    public double settle() {
        Arrival latest = quickestNow;
        quickestNow = null;
        if (latest == null) {
            return 0;
        }
        double excess = level(latest) - offsetS;
        // A whole cycle of late frames may be this machine stalling; two in a row are not.
        boolean stepped = excess < -STEP_S || (excess > STEP_S && wasLate);
        wasLate = excess > STEP_S && !stepped;
        if (stepped) {
            quickest.replaceAll(old -> new Arrival(old.deviceS, old.lagS + excess));
        }
        if (!wasLate) {
            quickest.add(latest);
            if (quickest.size() > KEPT_CYCLES) {
                quickest.remove(0);
            }
            fit();
        }
        return stepped ? excess : 0;
    }

    private void fit() {
        int third = (quickest.size() + 2) / 3;
        Arrival early = lowest(quickest.subList(0, third));
        Arrival late = lowest(quickest.subList(quickest.size() - third, quickest.size()));
        if (late.deviceS - early.deviceS >= SHORTEST_BASELINE_S) {
            drift = Math.max(
                    assumedDrift - LARGEST_DRIFT,
                    Math.min(assumedDrift + LARGEST_DRIFT, (late.lagS - early.lagS) / (late.deviceS - early.deviceS)));
        }
        anchorS = late.deviceS;
        offsetS = level(lowest(quickest));
    }

    private Arrival lowest(List<Arrival> arrivals) {
        return Collections.min(arrivals, Comparator.comparingDouble(this::level));
    }

    private double level(Arrival arrival) {
        return arrival.lagS - drift * (arrival.deviceS - anchorS);
    }

    /** NaN until a frame has come. */
    public double toCycleTime(double deviceS) {
        return deviceS + offsetS + drift * (deviceS - anchorS);
    }

    public double toDeviceTime(double cycleS) {
        return (cycleS - offsetS + drift * anchorS) / (1 + drift);
    }

    /** The cycle's clock less the device's, lately. */
    public double offsetS() {
        return offsetS;
    }

    /** How much faster the device's clock runs than the cycle's, in parts per million. */
    public double driftPpm() {
        return 1e6 * (1 / (1 + drift) - 1);
    }
}
