package org.hiprig.proof.internal.trial;

import java.util.Arrays;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.sky.internal.Vec3;

/** Takes the measures of a stretch of a flight. One that had no time to count is NaN. */
final class Measurement {
    private static final double CAP_SQUARED = CycleRecord.LOCK_ARCSEC * CycleRecord.LOCK_ARCSEC;

    private final double[] squares = new double[3];
    private long cycles;
    private long usable;
    private long settled;
    private long locked;
    private long lostFor;
    private long longestLost;
    private double gas;
    private double spin;
    private double tumble;
    private double pointing;
    private double largestAngle;

    void add(CycleRecord record, boolean isSettled) {
        cycles++;
        Vec3 rate = record.rateArcsecS();
        spin = Math.max(spin, Math.abs(rate.z() - Cycle.SCAN_RATE / Cycle.ARCSEC));
        tumble = Math.max(tumble, Math.max(Math.abs(rate.x()), Math.abs(rate.y())));
        double angle = record.trueAngles().largest();
        largestAngle = Math.max(largestAngle, angle);
        // The bench itself writes the on-times of a build into housekeeping, and a patch cannot reach them.
        gas += Math.abs(record.get(Housekeeping.ON_X))
                + Math.abs(record.get(Housekeeping.ON_Y))
                + Math.abs(record.get(Housekeeping.ON_Z));
        if (isSettled) {
            settled++;
            pointing = Math.max(pointing, angle);
            for (int axis = 0; axis < squares.length; axis++) {
                double error = record.knowledgeError().get(axis);
                // A missing estimate is NaN, and so counts as the cap.
                squares[axis] += error * error < CAP_SQUARED ? error * error : CAP_SQUARED;
            }
        }
        if (record.truth().isUsable()) {
            usable++;
            lostFor = record.isLocked() ? 0 : lostFor + 1;
            locked += lostFor == 0 ? 1 : 0;
            longestLost = Math.max(longestLost, lostFor);
        }
    }

    /** In the order of {@link Measure}. */
    double[] all(double brokenChecksPercent) {
        return Arrays.stream(Measure.values())
                .mapToDouble(measure -> switch (measure) {
                    case ACCURACY_ARCSEC ->
                        over(settled, Math.sqrt(Vec3.of(squares).largest() / (double) settled));
                    case LOCK_PERCENT -> over(usable, 100.0 * (double) (usable - locked) / (double) usable);
                    case RECOVERY_S -> over(usable, Cycle.startS(longestLost));
                    case GAS_PERCENT -> over(cycles, gas);
                    case SPIN_ARCSEC_S -> over(cycles, spin);
                    case CHECKS_PERCENT -> brokenChecksPercent;
                    case POINTING_ARCMIN -> over(settled, pointing / 60);
                    case TUMBLE_ARCSEC_S -> over(cycles, tumble);
                    case GAS_RTC_PER_H -> over(cycles, 3600 * gas / Cycle.startS(cycles));
                    case LARGEST_ANGLE_ARCMIN -> over(cycles, largestAngle / 60);
                })
                .toArray();
    }

    private static double over(long countedCycles, double value) {
        return countedCycles == 0 ? Double.NaN : value;
    }
}
