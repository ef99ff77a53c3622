package org.hiprig.drivers.internal.protocols;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hiprig.drivers.internal.DecoderReadings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the time that each of a gyro's increments covers, where the stamps may be coarse or uneven. Every increment that
 * comes counts once. Time that no increment covers is bridged later, so it is left over only where frames are surely lost.
 */
final class StampedIncrements {
    private static final int WINDOW = 64;

    /** The period is known well enough to count this many lost frames in a step. */
    private static final int FEW = 3;

    /** An odd step near the start waits for this many steps, or this long, to show whether such steps are usual. */
    private static final int ENOUGH_STEPS = 40;

    private static final double LONGEST_WAIT_S = 0.25;

    /** Even steps lie within this share of a period from a whole number of periods. */
    private static final double TOLERANCE = 0.3;

    /** With whole milliseconds and a period under this, a step of two may be a loss or may be rounding. */
    private static final double FINEST_S = 1.5e-3;

    /** Uneven stamps show a gap only if it is this much longer than three of their longest steps. */
    private static final double SURE_GAP_S = 0.05;

    /** More frames than this with one stamp are of a clock that has stopped. */
    private static final int MOST_CARRIED = 60;

    /** {@code counted} is the step of the frame counter, or 0 without one. */
    private record Frame(double timeS, double[] angles, int counted) {}

    private final double statedS;
    private final double[] stepsS = new double[WINDOW];
    private final Deque<Frame> waiting = new ArrayDeque<>();
    private final double[] carried = new double[3];
    private @Nullable Frame newest;
    private long stepCount;
    private long repeats;
    private boolean uneven;
    private boolean begun;
    private boolean noiseless;
    private boolean warned;
    private double periodS;
    private double coveredS = Double.NaN;
    private int framesCarried;
    private long framesCounted;

    /** {@code rateHz} is NaN if it is not known. */
    StampedIncrements(double rateHz) {
        statedS = 1 / rateHz;
        periodS = statedS;
    }

    /** Takes a frame's angles in radians. It is reported at once, or with one of the next. */
    void take(double timeS, double[] angles, int counted, DecoderReadings readings) {
        Frame frame = new Frame(timeS, angles, counted);
        Frame before = newest;
        double stepS = before == null ? Double.NaN : timeS - before.timeS;
        if (before == null || stepS < -3.5 * periodS - (uneven ? SURE_GAP_S : 0)) {
            // The first frame, or one of a clock that went back, which is for the driver to judge.
            release(readings);
            newest = frame;
            coveredS = timeS - periodS;
            report(frame, readings);
            return;
        }
        if (counted == 0 && isRepeatedOrOvertaken(before, frame, readings)) {
            readings.idle(timeS);
            return;
        }
        noiseless = stepS > 0 ? Arrays.equals(angles, before.angles) : noiseless;
        newest = stepS < 0 ? before : frame;
        queue(frame, stepS, readings);
    }

    private void queue(Frame frame, double stepS, DecoderReadings readings) {
        stepsS[(int) (stepCount++ % WINDOW)] = Math.max(0, stepS) / Math.max(1, frame.counted);
        boolean odd = !(Math.abs(stepS / periodS - 1) < TOLERANCE) && (stepCount > 1 || !Double.isNaN(statedS));
        if (odd || uneven || stepCount < WINDOW || stepCount % WINDOW == 0) {
            review(frame.timeS);
        }
        waiting.add(frame);
        // The step after a long one shows whether frames were lost or a stamp was late.
        boolean learning = stepCount < ENOUGH_STEPS && frame.timeS - waiting.getFirst().timeS < LONGEST_WAIT_S;
        if (waiting.size() == 1 ? !odd || !(learning || stepS > periodS) : !learning) {
            release(readings);
        }
    }

    private boolean isRepeatedOrOvertaken(Frame before, Frame frame, DecoderReadings readings) {
        boolean same = frame.timeS == before.timeS && Arrays.equals(frame.angles, before.angles);
        if (same && noiseless && statedS < periodS / (1 + TOLERANCE)) {
            return false;
        }
        if (same && !(uneven && Arrays.stream(stepsS, 0, known()).anyMatch(stepS -> stepS == 0))) {
            if (++repeats > 8 + stepCount / 5) {
                warn("many of its frames repeat a stamp and its values, and are dropped", readings);
            }
            return true;
        }
        return frame.timeS < before.timeS && !uneven;
    }

    private int known() {
        return (int) Math.min(stepCount, WINDOW);
    }

    /** Finds the period, and whether the last steps are whole numbers of it. */
    private void review(double timeS) {
        double[] sorted = Arrays.stream(stepsS, 0, known()).sorted().toArray();
        double shortS = sorted[sorted.length / 4];
        double evenS = Arrays.stream(sorted)
                .filter(stepS -> stepS <= 1.55 * shortS)
                .average()
                .orElseThrow();
        boolean rounded = evenS < FINEST_S
                && Math.abs(Math.IEEEremainder(timeS, 1e-3)) < 1e-6
                && Arrays.stream(sorted).anyMatch(stepS -> Math.abs(stepS - 2e-3) < 1e-6);
        boolean even = evenS > 0
                && !rounded
                && !(Math.abs(evenS / statedS - 1) > 0.1 && sorted[sorted.length - 1] > 1.55 * shortS)
                && Arrays.stream(sorted)
                        .map(stepS -> stepS / evenS)
                        .allMatch(n -> n > FEW + 1 || Math.abs(n - Math.max(1, Math.rint(n))) < TOLERANCE);
        uneven = !even;
        double gapS = gapS(sorted);
        periodS = uneven
                ? Arrays.stream(sorted).filter(stepS -> stepS <= gapS).average().orElse(periodS)
                : evenS;
    }

    private static double gapS(double[] sorted) {
        return SURE_GAP_S + 3 * sorted[sorted.length - 1 - sorted.length / 16];
    }

    private void release(DecoderReadings readings) {
        while (!waiting.isEmpty()) {
            report(waiting.removeFirst(), readings);
        }
    }

    private void report(Frame frame, DecoderReadings readings) {
        if (framesCarried >= MOST_CARRIED) {
            clear();
        }
        Arrays.setAll(carried, axis -> framesCarried == 0 ? frame.angles[axis] : carried[axis] + frame.angles[axis]);
        framesCarried++;
        framesCounted += frame.counted;
        double sinceS = frame.timeS - coveredS;
        double spanS = spanS(sinceS);
        if (!(spanS > periodS / 10)) {
            readings.idle(begun ? frame.timeS : Double.NaN);
            if (Double.isNaN(sinceS)) {
                coveredS = frame.timeS;
                clear();
            }
            return;
        }
        if (uneven && frame.counted == 0) {
            warn(
                    "its time stamps are too coarse or uneven to show a lost frame, whose angle would be missing",
                    readings);
        }
        if (frame.counted == 0 && spanS < sinceS) {
            readings.lost((int) Math.min(Integer.MAX_VALUE, Math.round((sinceS - spanS) / periodS)));
        }
        begun = true;
        readings.rotation(frame.timeS, spanS, carried[0], carried[1], carried[2]);
        coveredS = frame.timeS;
        clear();
    }

    /** The part of the time since the last report that the frames in hand cover. */
    private double spanS(double sinceS) {
        double lost = (double) Math.max(0, framesCounted - framesCarried);
        double beyond = Math.rint(sinceS / periodS) - framesCarried;
        if (uneven) {
            return sinceS > gapS(Arrays.stream(stepsS, 0, known()).sorted().toArray()) && periodS > 0
                    ? Math.min(sinceS, framesCarried * periodS)
                    : sinceS - lost * periodS;
        }
        return beyond > FEW ? framesCarried * periodS : beyond > 0 ? sinceS - beyond * periodS : sinceS;
    }

    private void clear() {
        framesCarried = 0;
        framesCounted = 0;
    }

    private void warn(String what, DecoderReadings readings) {
        if (!warned) {
            warned = true;
            readings.assumed(what + "; add a counter column, or send rates or sums");
        }
    }
}
