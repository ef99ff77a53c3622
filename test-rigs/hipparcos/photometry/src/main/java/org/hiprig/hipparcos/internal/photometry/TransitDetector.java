package org.hiprig.hipparcos.internal.photometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Turns a stream of counts into transits, at any scan rate from 60 to 280 arcsec/s, in memory that does not grow. */
public final class TransitDetector {
    /** How transits are found and their scan rates measured. */
    public enum Method {
        LIKELIHOOD,
        FOLDED
    }

    /** A transit is judged once the longest one that could start with it has passed. */
    private static final int AHEAD = (int) Grid.LONGEST_SPAN + 40;

    private static final int STEP = 640;
    private static final int KEPT = 2 * AHEAD;
    private static final int SHORTEST = 120;

    private final TransitFinder finder;
    private final Consumer<Detection> detections;
    private final int[] bt = new int[KEPT + STEP];
    private final int[] vt = new int[KEPT + STEP];
    private int length;
    private int judged;
    private double lastSampleS = Double.NaN;
    private double lastFoundS = Double.NEGATIVE_INFINITY;

    /** Transits come out in time order, a little over half a second to two seconds after they began. */
    public TransitDetector(Method method, Consumer<Detection> detections) {
        finder = method == Method.FOLDED ? new FoldedFinder() : new PeakPatternFinder();
        this.detections = detections;
    }

    /** Takes the next sample. One that does not follow the last by a sample's time starts the stream afresh. */
    public void add(double timeS, int btCounts, int vtCounts) {
        if (!follows(lastSampleS, timeS)) {
            finish();
        }
        lastSampleS = timeS;
        bt[length] = btCounts;
        vt[length++] = vtCounts;
        if (length == vt.length) {
            judgeAndSlide();
        }
    }

    /** Whether two time stamps are one sample apart, if only to the millisecond. */
    public static boolean follows(double earlierS, double laterS) {
        return Math.abs((laterS - earlierS) * Grid.SAMPLE_HZ - 1) < 0.6;
    }

    /** Takes a block, and judges all that can be judged. */
    public void add(CountsBlock block) {
        if (block.vt().length > 0 && !follows(lastSampleS, block.startS())) {
            finish();
        }
        for (int taken = 0; taken < block.vt().length; ) {
            int count = Math.min(block.vt().length - taken, vt.length - length);
            System.arraycopy(block.bt(), taken, bt, length, count);
            System.arraycopy(block.vt(), taken, vt, length, count);
            taken += count;
            length += count;
            lastSampleS = block.startS() + (taken - 1) / (double) Grid.SAMPLE_HZ;
            if (length == vt.length) {
                judgeAndSlide();
            }
        }
        if (length > KEPT) {
            judgeAndSlide();
        }
    }

    /** Judges what is left at the end of a stream. */
    public void finish() {
        if (length >= SHORTEST) {
            judge(length - (int) Grid.SHORTEST_SPAN);
        }
        length = 0;
        judged = 0;
        lastFoundS = Double.NEGATIVE_INFINITY;
    }

    private void judgeAndSlide() {
        judge(length - AHEAD);
        System.arraycopy(bt, length - KEPT, bt, 0, KEPT);
        System.arraycopy(vt, length - KEPT, vt, 0, KEPT);
        judged -= length - KEPT;
        length = KEPT;
    }

    /** Windows overlap by a sample, so that a transit on their border is never lost; it must not come twice. */
    private void judge(int upTo) {
        List<Detection> found = new ArrayList<>(finder.find(Window.of(bt, vt, length), judged - 1, upTo));
        found.sort(Comparator.comparingDouble(Detection::timeS));
        for (Detection detection : found) {
            double timeS = lastSampleS - (length - 1 - detection.timeS()) / Grid.SAMPLE_HZ;
            if (timeS - lastFoundS > 1.0 / Grid.SAMPLE_HZ) {
                lastFoundS = timeS;
                detections.accept(new Detection(
                        timeS,
                        detection.rateArcsecS(),
                        detection.sigmaArcsecS(),
                        detection.vtMag(),
                        detection.btMag(),
                        detection.chevronOdds()));
            }
        }
        judged = upTo;
    }
}
