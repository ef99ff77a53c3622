package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.Arrays;
import java.util.List;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/**
 * What the attitude determination takes from one cycle's housekeeping.
 *
 * @param increments of the five gyros over the cycle before, in arcsec; NaN for one that is not to be used
 * @param onTimesRtc of the firing that starts with this cycle
 */
public record GyroFrame(long cycle, double[] increments, Vec3 onTimesRtc) {
    /** The input axes (assumed, as on board). */
    static final List<Vec3> AXES =
            List.of(Vec3.X, Vec3.direction(Angles.TURN / 3, 0), Vec3.direction(-Angles.TURN / 3, 0), Vec3.Z, Vec3.Z);

    /** With the selected gyros; those on z only if asked. */
    public static GyroFrame of(TelemetryPacket housekeeping, boolean zGyro) {
        int usable = (int) housekeeping.get(Housekeeping.GYROS_SELECTED)
                & (int) housekeeping.get(Housekeeping.GYROS_VALID)
                & (zGyro ? 0b11111 : 0b00111);
        double[] increments = new double[AXES.size()];
        Arrays.setAll(
                increments,
                gyro -> (usable & (1 << gyro)) == 0
                        ? Double.NaN
                        : housekeeping.values()[Housekeeping.GYRO_1.ordinal() + gyro]);
        return new GyroFrame(
                housekeeping.cycle(),
                increments,
                new Vec3(
                        housekeeping.get(Housekeeping.ON_X),
                        housekeeping.get(Housekeeping.ON_Y),
                        housekeeping.get(Housekeeping.ON_Z)));
    }

    public double timeS() {
        return Cycle.startS(cycle);
    }

    /** The scan rate by a z gyro; NaN if there is none. */
    public double scanRate() {
        return (Double.isNaN(increments[4]) ? increments[3] : increments[4]) / Cycle.SECONDS;
    }

    /** The rotation that fits the gyros best, in arcsec; NaN across z without two of them. With no z gyro it scans at the given rate. */
    Vec3 rotation(double fallbackScanRate) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        Vec3 sum = Vec3.ZERO;
        for (int gyro = 0; gyro < 3; gyro++) {
            Vec3 axis = AXES.get(gyro);
            if (!Double.isNaN(increments[gyro])) {
                xx += axis.x() * axis.x();
                xy += axis.x() * axis.y();
                yy += axis.y() * axis.y();
                sum = sum.plus(increments[gyro], axis);
            }
        }
        double determinant = xx * yy - xy * xy < 0.1 ? Double.NaN : xx * yy - xy * xy;
        return new Vec3(
                (yy * sum.x() - xy * sum.y()) / determinant,
                (xx * sum.y() - xy * sum.x()) / determinant,
                (Double.isNaN(scanRate()) ? fallbackScanRate : scanRate()) * Cycle.SECONDS);
    }
}
