package org.hiprig.spacecraft.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hiprig.drivers.internal.samples.GyroSample;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Motion;

/** Five rate-integrating gyros: three in the x-y plane, 120 deg apart, and two on z. */
public final class Gyros {
    /**
     * Their errors.
     *
     * @param angleWalk rad/sqrt(s)
     * @param driftWalk rad/s/sqrt(s)
     * @param step the output's resolution; the remainder is carried over
     * @param minDrift each gyro's starting drift, of either sign, is drawn between this and {@code maxDrift}
     */
    public record Figures(double angleWalk, double driftWalk, double step, double minDrift, double maxDrift) {}

    public static final List<Vec3> AXES =
            List.of(Vec3.X, Vec3.direction(Angles.TURN / 3, 0), Vec3.direction(-Angles.TURN / 3, 0), Vec3.Z, Vec3.Z);

    private static final double ROOT_CYCLE = Math.sqrt(Motion.CYCLE_S);
    private static final double MICROARCSEC = Angles.ARCSEC / 1e6;

    private final Figures figures;
    private final ActiveFaults faults;
    private final Noise[] noise = new Noise[GyroSample.GYROS];
    private final Noise[] faultNoise = new Noise[GyroSample.GYROS];
    private final double[] drift = new double[GyroSample.GYROS];
    private final double[] angle = new double[GyroSample.GYROS];

    public Gyros(Figures figures, ActiveFaults faults, long seed) {
        this.figures = figures;
        this.faults = faults;
        for (int gyro = 0; gyro < GyroSample.GYROS; gyro++) {
            noise[gyro] = new Noise(seed, "gyro-" + (gyro + 1));
            faultNoise[gyro] = new Noise(seed, "gyro-fault-" + (gyro + 1));
            drift[gyro] = Math.copySign(noise[gyro].uniform(figures.minDrift, figures.maxDrift), noise[gyro].normal());
        }
    }

    /** Follows the body through a cycle in which its rate integrated to {@code turned}. */
    public void follow(Vec3 turned) {
        for (int gyro = 0; gyro < GyroSample.GYROS; gyro++) {
            double error = (drift[gyro] + faults.sum(Fault.Kind.GYRO_DRIFT, gyro)) * Motion.CYCLE_S
                    + figures.angleWalk * ROOT_CYCLE * noise[gyro].normal();
            drift[gyro] += figures.driftWalk * ROOT_CYCLE * noise[gyro].normal();
            if (faults.has(Fault.Kind.GYRO_NOISE, gyro)) {
                error += faults.sum(Fault.Kind.GYRO_NOISE, gyro) * Motion.CYCLE_S * faultNoise[gyro].normal();
            }
            if (!faults.has(Fault.Kind.GYRO_FAIL, gyro)) {
                angle[gyro] += AXES.get(gyro).dot(turned) + error;
            }
        }
    }

    public GyroSample sample(long cycle) {
        long[] microarcsec = new long[GyroSample.GYROS];
        for (int gyro = 0; gyro < microarcsec.length; gyro++) {
            double stepped = figures.step > 0 ? Math.floor(angle[gyro] / figures.step) * figures.step : angle[gyro];
            microarcsec[gyro] = Math.round(stepped / MICROARCSEC);
        }
        return new GyroSample(cycle, GyroSample.ALL_VALID, microarcsec);
    }

    /** The rate that best explains the drifts of the gyros whose bits are set; zero about an axis that none of them sees. */
    public Vec3 apparentRate(int selected) {
        int[] chosen = IntStream.range(0, drift.length)
                .filter(gyro -> (selected & (1 << gyro)) != 0)
                .toArray();
        double[][] axes = Arrays.stream(chosen)
                .mapToObj(AXES::get)
                .map(axis -> new double[] {axis.x(), axis.y(), axis.z()})
                .toArray(double[][]::new);
        RealVector drifts = MatrixUtils.createRealVector(
                Arrays.stream(chosen).mapToDouble(gyro -> drift[gyro]).toArray());
        return Vec3.of(new SingularValueDecomposition(MatrixUtils.createRealMatrix(axes))
                .getSolver()
                .solve(drifts)
                .toArray());
    }
}
