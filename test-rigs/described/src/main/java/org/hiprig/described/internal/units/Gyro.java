package org.hiprig.described.internal.units;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A three-axis gyro with the noise terms of IEEE 952. It gives the mean rate since its last reading. */
final class Gyro extends SensorKind {
    private static final double PER_HOUR = Angles.DEGREE / 3600;
    private static final Figure ANGLE_WALK = Figure.number("arw_deg_sqrt_h", "0", 0, 1000, "the angle random walk");
    private static final Figure BIAS = Figure.error("bias_deg_h", 1e5, 0, "the bias at the start");
    private static final Figure INSTABILITY = Figure.number(
            "bias_instability_deg_h",
            "0",
            0,
            1e4,
            "the bias instability of IEEE 952; the floor of the Allan deviation is 0.664 times this");
    private static final Figure RATE_WALK =
            Figure.number("rate_walk_deg_h_sqrt_h", "0", 0, 1e4, "the rate random walk");
    private static final Figure SCALE_ERROR = Figure.error("scale_error_ppm", 5e5, 0, "the error of each axis's scale");
    private static final Figure RANGE = Figure.number(
            "range_deg_s", "", 0.001, 1e5, "the largest rate that an axis can show; by default there is none");

    Gyro() {
        super(
                "gyro",
                List.of(ANGLE_WALK, BIAS, INSTABILITY, RATE_WALK, SCALE_ERROR, RANGE, MOUNTING, MOUNTING_ERROR),
                List.of(
                        Signal.reading(
                                "rate_rad_s",
                                3,
                                "rad/s",
                                "the mean rate since the reading before, which is over the last cycle unless it has a rate_hz")),
                new ErrorUnit("size_deg_s", Angles.DEGREE, 0.05));
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        Quat mounting = trueMounting(spec, fitting.luck());
        Vec3 scale = new Vec3(1, 1, 1).plus(1e-6, spec.drawn(SCALE_ERROR, fitting.luck()));
        double angleWalk = spec.number(ANGLE_WALK) * Angles.DEGREE / 60;
        double rateWalk = spec.number(RATE_WALK) * PER_HOUR / 60;
        double range = spec.has(RANGE) ? spec.number(RANGE) * Angles.DEGREE : Double.POSITIVE_INFINITY;
        double cycleS = fitting.period().seconds();
        Flicker flicker = new Flicker(
                spec.number(INSTABILITY) * PER_HOUR, cycleS, fitting.luck().noise(spec.name() + ".flicker"));
        return new Model() {
            private Vec3 bias = spec.drawn(BIAS, fitting.luck()).times(PER_HOUR);
            private Vec3 turned = Vec3.ZERO;

            @Override
            public boolean measure(Truth truth, double sinceS, double[] reading) {
                double seconds = sinceS > 0 ? sinceS : cycleS;
                Vec3 rate = sinceS > 0 ? truth.turned().minus(turned).times(1 / sinceS) : truth.rate();
                turned = truth.turned();
                Vec3 walked = noise.normals().times(rateWalk * Math.sqrt(seconds));
                // Over the interval the walk's mean differs from that of its ends by a twelfth of its variance.
                double white = Math.sqrt(angleWalk * angleWalk / seconds + rateWalk * rateWalk * seconds / 12);
                Vec3 sensed = mounting.unrotate(rate)
                        .scaled(scale)
                        .plus(bias)
                        .plus(0.5, walked)
                        .plus(flicker.after(seconds))
                        .plus(white, noise.normals());
                bias = bias.plus(walked);
                for (int axis = 0; axis < 3; axis++) {
                    reading[axis] = Math.abs(sensed.get(axis)) > range
                            ? Math.copySign(range, sensed.get(axis))
                            : sensed.get(axis);
                }
                return true;
            }
        };
    }

    /** Flicker noise that starts at zero: a sum of Gauss-Markov processes of equal variance, each slower than the last. */
    private static final class Flicker {
        private static final double SPACING = 6;
        private static final double SLOWEST_S = 2e6;

        /** A process is stepped this often within its own time. */
        private static final double STEPS = 12;

        private final Noise noise;
        private final double sigma;
        private final double[] timesS;
        private final double[] waitedS;
        private final Vec3[] states;
        private Vec3 sum = Vec3.ZERO;

        Flicker(double instability, double fastestS, Noise noise) {
            this.noise = noise;
            sigma = instability * Math.sqrt(FastMath.log(SPACING) / Math.PI);
            timesS = DoubleStream.iterate(
                            fastestS, timeS -> instability > 0 && timeS < SLOWEST_S, timeS -> SPACING * timeS)
                    .toArray();
            waitedS = new double[timesS.length];
            states = Stream.generate(() -> noise.normals().times(sigma))
                    .limit(timesS.length)
                    .toArray(Vec3[]::new);
        }

        Vec3 after(double seconds) {
            for (int process = 0; process < timesS.length; process++) {
                waitedS[process] += seconds;
                if (waitedS[process] * STEPS >= timesS[process]) {
                    // This is near enough to exp(-x), and much quicker. The variance stays exact whatever it is.
                    double x = waitedS[process] / timesS[process];
                    double kept = 1 / (1 + x * (1 + x * (0.5 + x * (1 / 6.0))));
                    Vec3 next = states[process].times(kept).plus(sigma * Math.sqrt(1 - kept * kept), noise.normals());
                    sum = sum.plus(next.minus(states[process]));
                    states[process] = next;
                    waitedS[process] = 0;
                }
            }
            return sum;
        }
    }
}
