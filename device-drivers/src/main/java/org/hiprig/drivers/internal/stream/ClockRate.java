package org.hiprig.drivers.internal.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hiprig.input.internal.Words;

/** Measures roughly how fast a device's stamps run against this machine's clock, however far off they are. Stalls and restarts do not count. */
public final class ClockRate {
    private static final int KEPT = 40;
    private static final int FEWEST_WINDOWS = 3;
    private static final int WINDOWS_FOR_PERCENTS = 12;

    private record Window(double deviceS, double passedS) {
        double ratio() {
            return deviceS / passedS;
        }
    }

    private final double windowS;
    private final Deque<Window> windows = new ArrayDeque<>();
    private double fromDeviceS = Double.NaN;
    private double fromS;
    private double ratio = Double.NaN;

    public ClockRate(double windowS) {
        this.windowS = windowS;
    }

    /** Takes the newest stamp of a piece of the stream, and when that came. Returns whether there is a new figure. */
    public boolean observe(double deviceS, double arrivalS) {
        boolean first = Double.isNaN(fromDeviceS);
        if (!first && Math.abs(arrivalS - fromS) < windowS) {
            return false;
        }
        if (!first && arrivalS > fromS) {
            windows.add(new Window(deviceS - fromDeviceS, arrivalS - fromS));
        }
        fromDeviceS = deviceS;
        fromS = arrivalS;
        if (windows.size() > KEPT) {
            windows.removeFirst();
        }
        if (windows.size() < FEWEST_WINDOWS) {
            return false;
        }
        double median = windows.stream().mapToDouble(Window::ratio).sorted().toArray()[windows.size() / 2];
        // The jitter of windows that adjoin cancels in their sum.
        List<Window> sound = windows.stream()
                .filter(window -> Math.abs(window.ratio() - median) <= 0.15 * Math.abs(median))
                .toList();
        ratio = 2 * sound.size() <= windows.size()
                ? Double.NaN
                : sound.stream().mapToDouble(Window::deviceS).sum()
                        / sound.stream().mapToDouble(Window::passedS).sum();
        return true;
    }

    /** Seconds of the device in one of this machine; NaN while most windows do not agree. */
    public double ratio() {
        return ratio;
    }

    /** Whether the figure is good to well under one percent. */
    public boolean isFine() {
        return windows.size() >= WINDOWS_FOR_PERCENTS;
    }

    /** What a ratio that is not near one means, for a device whose samples claim to be {@code spanS} long, if that is known. */
    public static String explain(double ratio, double spanS) {
        if (ratio <= 0) {
            return "its time stamps stand still, or run backward";
        }
        long thousands = Math.round(Math.log10(ratio) / 3);
        if (thousands != 0 && Math.abs(Math.log10(ratio) - 3 * (double) thousands) < 0.3) {
            return "its time stamps run 1" + ",000".repeat((int) Math.abs(thousands)) + " times too "
                    + (ratio > 1 ? "fast" : "slow") + "; set time_unit to what they count";
        }
        return Double.isNaN(spanS)
                ? "its time stamps run at " + Words.rounded(ratio, 3) + " times the true rate"
                : "its frames come at " + Words.rounded(ratio / spanS, 3)
                        + " Hz, and by rate_hz or their time stamps should come at " + Words.rounded(1 / spanS, 3)
                        + " Hz";
    }
}
