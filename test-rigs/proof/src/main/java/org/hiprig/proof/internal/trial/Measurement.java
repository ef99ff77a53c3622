package org.hiprig.proof.internal.trial;

import java.util.Arrays;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.proof.internal.suite.Measure;
import org.hiprig.sky.internal.Vec3;

/** Takes the measures of a stretch of a flight. */
final class Measurement {
    private final double[] squares = new double[3];
    private long cycles;
    private long usable;
    private long locked;
    private long lostFor;
    private long longestLost;
    private double gas;
    private double spin;
    private double tumble;
    private double pointing;
    private double largestAngle;

    /** {@code settled} is the largest error angle that counts for pointing now, in arcsec. */
    void add(CycleRecord record, double settled) {
        cycles++;
        Vec3 rate = record.rateArcsecS();
        spin = Math.max(spin, Math.abs(rate.z() - Cycle.SCAN_RATE / Cycle.ARCSEC));
        tumble = Math.max(tumble, Math.max(Math.abs(rate.x()), Math.abs(rate.y())));
        pointing = Math.max(pointing, settled);
        largestAngle = Math.max(largestAngle, record.trueAngles().largest());
        gas += Math.abs(record.get(Housekeeping.ON_X))
                + Math.abs(record.get(Housekeeping.ON_Y))
                + Math.abs(record.get(Housekeeping.ON_Z));
        if (!record.truth().isUsable()) {
            return;
        }
        usable++;
        if (record.isLocked()) {
            locked++;
            lostFor = 0;
            for (int axis = 0; axis < squares.length; axis++) {
                squares[axis] += record.knowledgeError().get(axis)
                        * record.knowledgeError().get(axis);
            }
        } else {
            longestLost = Math.max(longestLost, ++lostFor);
        }
    }

    double get(Measure measure, boolean checksHold) {
        return switch (measure) {
            case ACCURACY_ARCSEC ->
                locked == 0
                        ? CycleRecord.LOCK_ARCSEC
                        : Math.sqrt(Vec3.of(squares).largest() / (double) locked);
            case LOCK_PERCENT -> 100.0 * (double) (usable - locked) / (double) Math.max(1, usable);
            case RECOVERY_S -> Cycle.startS(longestLost);
            case GAS_PERCENT -> gas;
            case SPIN_ARCSEC_S -> spin;
            case CHECKS_PERCENT -> checksHold ? 0 : 100;
            case POINTING_ARCMIN -> pointing / 60;
            case TUMBLE_ARCSEC_S -> tumble;
            case GAS_RTC_PER_H -> 3600 * gas / Cycle.startS(Math.max(1, cycles));
            case LARGEST_ANGLE_ARCMIN -> largestAngle / 60;
        };
    }

    double[] all(boolean checksHold) {
        return Arrays.stream(Measure.values())
                .mapToDouble(measure -> get(measure, checksHold))
                .toArray();
    }
}
