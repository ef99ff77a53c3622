package org.hiprig.hipparcos.internal.judging;

import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;

/** Takes the measures of a stretch of a flight. One that had no time to count is NaN. */
final class Measurement implements Judging.Stretch {
    private static final double CAP_SQUARED = CycleRecord.LOCK_ARCSEC * CycleRecord.LOCK_ARCSEC;

    private final SettledTime settling;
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

    Measurement(SettledTime settling) {
        this.settling = settling;
    }

    @Override
    public void add(CycleData cycle) {
        CycleRecord record = HipparcosCycle.recordOf(cycle);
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
        if (settling.counts(cycle.cycle())) {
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

    @Override
    public double get(Measure measure) {
        return switch (measure.key()) {
            case "accuracy_arcsec" -> over(settled, Math.sqrt(Vec3.of(squares).largest() / (double) settled));
            case "lock_percent" -> over(usable, 100.0 * (double) (usable - locked) / (double) usable);
            case "recovery_s" -> over(usable, Cycle.startS(longestLost));
            case "gas_percent" -> over(cycles, gas);
            case "spin_arcsec_s" -> over(cycles, spin);
            case "pointing_arcmin" -> over(settled, pointing / 60);
            case "tumble_arcsec_s" -> over(cycles, tumble);
            case "gas_rtc_per_h" -> over(cycles, 3600 * gas / Cycle.startS(cycles));
            case "largest_angle_arcmin" -> over(cycles, largestAngle / 60);
            default -> throw new IllegalArgumentException(measure.key());
        };
    }

    private static double over(long countedCycles, double value) {
        return countedCycles == 0 ? Double.NaN : value;
    }
}
