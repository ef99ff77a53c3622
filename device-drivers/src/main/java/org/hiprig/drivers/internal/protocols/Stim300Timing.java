package org.hiprig.drivers.internal.protocols;

/**
 * Works out from a STIM300's counter, which counts internal samples, how long a datagram's sample is and how many datagrams
 * are lost. On an external trigger the interval need be no whole number of those samples, and may take most of the counter's turn.
 */
final class Stim300Timing {
    private static final int MODULUS = 256;

    /** Past this interval a step of nearly a turn is a step forward, and a loss wraps the counter. */
    private static final int LONG_INTERVAL = 64;

    /** The latency says how far after an internal sample a trigger came. A smaller change is its jitter. */
    private static final double LATENCY_JITTER_US = 8;

    /** An interval between two whole numbers shows as both, each at least this often among the last steps. */
    private static final int OFTEN = 3;

    private final double declared;
    private final UsualStep steps = new UsualStep();
    private final UsualStep intervals = new UsualStep();
    private int last = -1;
    private int lastLatencyUs;
    private long count;
    private int datagrams;
    private int behind;
    private double span;

    /** {@code rateHz} is NaN if it is to be found. */
    Stim300Timing(double rateHz) {
        declared = Stim300.INTERNAL_HZ / rateHz;
        span = declared;
    }

    /** Takes a datagram; false if it is repeated or has been overtaken. */
    boolean advance(int counter, int latencyUs) {
        double usual = Double.isNaN(declared) ? intervals.get() : declared;
        int step = last < 0 ? 0 : unwrapped(Math.floorMod(counter - last, MODULUS), usual);
        if (last >= 0 && step == 0) {
            return false;
        }
        if (step > MODULUS * 3 / 4 && usual < LONG_INTERVAL && behind < OFTEN) {
            behind++;
            return false;
        }
        double lateUs = latencyUs - lastLatencyUs;
        if (last >= 0) {
            measure(
                    step,
                    Math.abs(lateUs) > LATENCY_JITTER_US && Math.abs(lateUs) < Stim300.SAMPLE_US
                            ? step + lateUs / Stim300.SAMPLE_US
                            : step);
        }
        behind = 0;
        last = counter;
        lastLatencyUs = latencyUs;
        count += step;
        return true;
    }

    private static int unwrapped(int step, double usual) {
        for (int datagrams = 1; datagrams <= 3 && usual >= LONG_INTERVAL && step != 0; datagrams++) {
            long whole = step + MODULUS * Math.round((datagrams * usual - step) / MODULUS);
            if (Math.abs((double) whole - datagrams * usual) <= 1) {
                return (int) whole;
            }
        }
        return step;
    }

    private void measure(int step, double interval) {
        steps.add(step);
        intervals.add(interval);
        double usual = Double.isNaN(declared) ? intervals.get() : declared;
        boolean between = Double.isNaN(declared)
                ? step == steps.get() + 1 && steps.timesSeen(step) >= OFTEN
                : step <= Math.ceil(declared);
        datagrams = between ? 1 : (int) Math.max(1, Math.round(interval / usual));
        span = (double) step / datagrams;
    }

    /** Internal samples since the first datagram. */
    long count() {
        return count;
    }

    /** Internal samples in the last datagram; NaN until that is known. */
    double span() {
        return span;
    }

    /** Datagrams that are missing before the last. */
    int lost() {
        return Math.max(0, datagrams - 1);
    }
}
