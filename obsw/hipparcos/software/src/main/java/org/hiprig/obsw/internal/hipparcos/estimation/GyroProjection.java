package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Turns the five gyros' accumulated angles into one cycle's rotation about the body axes. */
public final class GyroProjection {

    private static final double SIN_120 = Math.sqrt(3) / 2;
    /** Input axes of gyros 1 to 3, 120 deg apart in the x-y plane (assumed). */
    private static final double[] AXIS_X = {1, -0.5, -0.5};

    private static final double[] AXIS_Y = {0, SIN_120, -SIN_120};
    private static final double NOMINAL_Z = Cycle.SCAN_RATE * Cycle.SECONDS;

    private final Telemetry telemetry;
    private final double[] toX = new double[SensorInputs.GYROS];
    private final double[] toY = new double[SensorInputs.GYROS];
    private final double[] toZ = new double[SensorInputs.GYROS];
    /** The accumulated angle that the filters have been given so far, coasting included. */
    private final double[] accounted = new double[SensorInputs.GYROS];

    private final double[] increment = new double[SensorInputs.GYROS];
    private final double[] coastIncrement = {0, 0, 0, NOMINAL_Z, NOMINAL_Z};
    private int selection;
    private int everValid;
    private int lastValid = GyroSelection.TRANSVERSE | GyroSelection.ON_Z;
    private double x;
    private double y;
    private double z;

    /** Starts with gyros 1, 2 and 5. */
    public GyroProjection(Telemetry telemetry) {
        this.telemetry = telemetry;
        select(0b10011);
    }

    /** Builds the least-squares projection of the gyros whose bits are set; the others get zeros. */
    public Refusal select(int gyros) {
        if (!GyroSelection.hasTransversePair(gyros)) {
            return Refusal.NEEDS_TWO_TRANSVERSE_GYROS;
        }
        selection = gyros;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int gyro = 0; gyro < AXIS_X.length; gyro++) {
            xx += weight(gyro) * AXIS_X[gyro] * AXIS_X[gyro];
            xy += weight(gyro) * AXIS_X[gyro] * AXIS_Y[gyro];
            yy += weight(gyro) * AXIS_Y[gyro] * AXIS_Y[gyro];
        }
        double determinant = xx * yy - xy * xy;
        for (int gyro = 0; gyro < AXIS_X.length; gyro++) {
            toX[gyro] = weight(gyro) * (yy * AXIS_X[gyro] - xy * AXIS_Y[gyro]) / determinant;
            toY[gyro] = weight(gyro) * (xx * AXIS_Y[gyro] - xy * AXIS_X[gyro]) / determinant;
        }
        for (int gyro = AXIS_X.length; gyro < SensorInputs.GYROS; gyro++) {
            toZ[gyro] = weight(gyro) / Math.max(1, Integer.bitCount(gyros & GyroSelection.ON_Z));
        }
        return Refusal.NONE;
    }

    private double weight(int gyro) {
        return (selection >> gyro) & 1;
    }

    /** Takes a cycle's samples. A missing gyro coasts at its last rate, and its next sample makes up the difference. */
    public void project(SensorInputs sensors) {
        int valid = sensors.gyrosValid();
        x = 0;
        y = 0;
        z = GyroSelection.hasZGyro(selection) ? 0 : NOMINAL_Z;
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            int bit = 1 << gyro;
            increment[gyro] =
                    (valid & everValid & bit) != 0 ? sensors.gyroAngle(gyro) - accounted[gyro] : coastIncrement[gyro];
            accounted[gyro] = (valid & bit) != 0 ? sensors.gyroAngle(gyro) : accounted[gyro] + increment[gyro];
            if ((valid & lastValid & bit) != 0) {
                coastIncrement[gyro] = increment[gyro];
            }
            if (((valid ^ lastValid) & selection & bit) != 0) {
                telemetry.event((valid & bit) != 0 ? FlightEvent.GYRO_BACK : FlightEvent.GYRO_MISSING, gyro + 1);
            }
            x += toX[gyro] * increment[gyro];
            y += toY[gyro] * increment[gyro];
            z += toZ[gyro] * increment[gyro];
        }
        everValid |= valid;
        lastValid = valid;
    }

    public int selection() {
        return selection;
    }

    public double increment(int gyro) {
        return increment[gyro];
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** With no z gyro selected, the nominal scan. */
    public double z() {
        return z;
    }
}
