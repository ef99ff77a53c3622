package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** Five rate-integrating gyros: three in the x-y plane, 120 deg apart, and two on z. */
public final class Gyros {
    /**
     * Their errors.
     *
     * @param angleWalk rad/sqrt(s)
     * @param driftWalk rad/s/sqrt(s)
     * @param step the output's resolution; the remainder is carried over
     * @param minDrift each gyro's starting drift, of either sign, is drawn between this and {@code maxDrift}
     * @param range the fastest rate that a gyro can read
     * @param errors of each of the five
     */
    public record Figures(
            double angleWalk,
            double driftWalk,
            double step,
            double minDrift,
            double maxDrift,
            double range,
            List<GyroError> errors) {}

    public static final List<Vec3> AXES =
            List.of(Vec3.X, Vec3.direction(Angles.TURN / 3, 0), Vec3.direction(-Angles.TURN / 3, 0), Vec3.Z, Vec3.Z);

    private static final double MICROARCSEC = Angles.ARCSEC / 1e6;

    private final Gyro[] gyros = new Gyro[GyroSample.GYROS];

    public Gyros(Figures figures, ActiveFaults faults, long seed) {
        Arrays.setAll(gyros, unit -> new Gyro(figures, faults, unit, AXES.get(unit), seed));
    }

    /** Follows the body through a cycle in which its rate integrated to {@code turned}. */
    public void follow(Vec3 turned) {
        for (Gyro gyro : gyros) {
            gyro.follow(turned, Motion.CYCLE_S);
        }
    }

    /** Each keeps its angle and its drift. */
    public void change(Figures figures) {
        Arrays.stream(gyros).forEach(gyro -> gyro.change(figures));
    }

    public GyroSample sample(long cycle) {
        long[] microarcsec = new long[gyros.length];
        for (int unit = 0; unit < gyros.length; unit++) {
            microarcsec[unit] = Math.round(gyros[unit].reading() / MICROARCSEC);
        }
        return new GyroSample(cycle, GyroSample.ALL_VALID, microarcsec);
    }

    /** The rate that best explains the errors of the gyros whose bits are set, at a true rate; zero about an axis that none sees. Those in {@code replaced} count as perfect. */
    public Vec3 apparentRate(int selected, int replaced, Vec3 rate) {
        int[] chosen = IntStream.range(0, gyros.length)
                .filter(unit -> (selected & (1 << unit)) != 0)
                .toArray();
        double[][] axes =
                Arrays.stream(chosen).mapToObj(unit -> AXES.get(unit).toArray()).toArray(double[][]::new);
        RealVector drifts = MatrixUtils.createRealVector(Arrays.stream(chosen)
                .mapToDouble(unit -> (replaced & (1 << unit)) != 0 ? 0 : gyros[unit].rateError(rate))
                .toArray());
        return Vec3.of(new SingularValueDecomposition(MatrixUtils.createRealMatrix(axes))
                .getSolver()
                .solve(drifts)
                .toArray());
    }
}
