package org.hiprig.drivers.internal.stream;

import java.util.function.DoubleConsumer;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Makes a device's time stamps into a clock that never jumps. A frame whose stamp is out of line waits for the next frame,
 * which shows whether that one stamp was bad, or frames are missing, or the device's clock began again.
 */
final class Stamps {
    /** A stamp that leads by more than this, beyond the time that has passed, is from a clock that was set anew. */
    private static final double JUMP_S = 1;

    private static final double LEAST_STRAY_S = 0.1;
    private static final double STRAY_IN_STEPS = 3.5;

    /** More frames than a mapper has transits in a cycle. */
    private static final int MOST_WITH_ONE_STAMP = 40;

    private record Frame(double stampS, double arrivalS, DoubleConsumer use) {}

    private final boolean regular;
    private final ClockMap clock;
    private final FrameCounts counts;
    private final Finding.Listener listener;
    private @Nullable Frame waiting;
    private boolean live = true;
    private double shiftS;
    private double lastS = Double.NaN;
    private double lastArrivalS;
    private double stepS = Double.NaN;
    private double stepBeforeS = Double.NaN;
    private long unmoved;

    /** {@code regular} is whether the frames come at a steady rate. */
    Stamps(boolean regular, ClockMap clock, FrameCounts counts, Finding.Listener listener) {
        this.regular = regular;
        this.clock = clock;
        this.counts = counts;
        this.listener = listener;
    }

    /** The frames are from a capture, whose clock is trusted; its first frame falls at its arrival time. */
    void fromCapture() {
        live = false;
    }

    /** Calls {@code use} with the frame's time, now or after the next frame, or never. A live frame with no stamp gets its arrival. */
    void take(double stampS, double arrivalS, DoubleConsumer use) {
        if (Double.isNaN(stampS) && !live) {
            return;
        }
        Frame frame = new Frame(Double.isNaN(stampS) ? arrivalS - shiftS : stampS, arrivalS, use);
        if (waiting != null) {
            judge(waiting, frame);
        }
        double jumpS = jumpS(frame);
        double strayS = regular && !Double.isNaN(usualStepS())
                ? Math.max(LEAST_STRAY_S, STRAY_IN_STEPS * usualStepS())
                : JUMP_S;
        if (jumpS < -strayS || jumpS > (live ? passedS(frame) + Math.min(strayS, JUMP_S) : strayS)) {
            waiting = frame;
        } else {
            accept(frame);
        }
    }

    private void judge(Frame odd, Frame next) {
        waiting = null;
        double jumpS = jumpS(odd);
        if (jumpS(next) >= 0 && (jumpS < 0 || next.stampS < odd.stampS)) {
            counts.countInvalid();
            listener.found(
                    Finding.BAD_SAMPLES,
                    "one frame is lost, since its time stamp was " + Words.rounded(Math.abs(jumpS), 3) + " s "
                            + (jumpS < 0 ? "behind" : "ahead"));
            return;
        }
        if (jumpS < 0 || (live && jumpS > passedS(odd) + JUMP_S)) {
            shiftS += passedS(odd) - jumpS;
            if (next.stampS - odd.stampS <= next.arrivalS - odd.arrivalS + JUMP_S || jumpS < 0) {
                listener.found(
                        Finding.RESTART,
                        "its clock went " + (jumpS < 0 ? "back" : "forward") + " by "
                                + Words.rounded(Math.abs(jumpS), 3) + " s");
            }
        }
        accept(odd);
    }

    /** No frame will follow. */
    void end() {
        if (waiting != null && jumpS(waiting) > 0) {
            accept(waiting);
        }
        waiting = null;
    }

    private double jumpS(Frame frame) {
        return frame.stampS + shiftS - lastS;
    }

    private double passedS(Frame frame) {
        return live ? frame.arrivalS - lastArrivalS : Double.isNaN(usualStepS()) ? 0 : usualStepS();
    }

    private void accept(Frame frame) {
        double deviceS = frame.stampS + shiftS;
        if (live || Double.isNaN(lastS)) {
            clock.observe(deviceS, frame.arrivalS);
        }
        unmoved = deviceS == lastS ? unmoved + 1 : 0;
        if (deviceS > lastS) {
            stepBeforeS = stepS;
            stepS = deviceS - lastS;
        }
        if (!(deviceS < lastS)) {
            lastS = deviceS;
            lastArrivalS = frame.arrivalS;
        }
        frame.use.accept(deviceS);
    }

    /** The newest time; NaN before the first. */
    double lastS() {
        return lastS;
    }

    /** NaN until three frames have come. */
    double usualStepS() {
        return Math.min(stepS, stepBeforeS);
    }

    boolean standStill() {
        return unmoved > MOST_WITH_ONE_STAMP;
    }
}
