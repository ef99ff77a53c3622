package org.hiprig.hipparcos.internal.ground.spin;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/**
 * An axis and the biases, and the measurements that they would give. Angles are in radians.
 *
 * @param axis as it is at {@code atS}
 * @param mounting the Earth sensor's angle from the axis, as designed
 * @param biases in the order of {@link Bias}
 */
public record SpinState(Vec3 axis, Vec3 driftPerDay, double atS, double mounting, double[] biases) {
    /** Two small turns of the axis, to the east and to the north; the biases; and the axis's drift to east and north. */
    static final int UNKNOWNS = 8;

    static final int FIRST_DRIFT = 6;

    static final int FIRST_BIAS = 2;
    /** A chord shorter than this share of the Earth's radius grazes the limb, where the width is no linear measure. */
    private static final double GRAZING = 0.3;

    public double bias(Bias bias) {
        return biases[bias.ordinal()];
    }

    double cone() {
        return mounting + bias(Bias.MOUNTING);
    }

    SpinState moved(double[] step) {
        Vec3 east = Vec3.direction(FastMath.atan2(axis.y(), axis.x()) + Math.PI / 2, 0);
        return new SpinState(
                axis.plus(step[0], east).plus(step[1], axis.cross(east)).unit(),
                driftPerDay.plus(step[FIRST_DRIFT], east).plus(step[FIRST_DRIFT + 1], axis.cross(east)),
                atS,
                mounting,
                IntStream.range(0, biases.length)
                        .mapToDouble(i -> biases[i] + step[FIRST_BIAS + i])
                        .toArray());
    }

    /** The same biases about an axis that stays put. */
    SpinState fixedAt(Vec3 direction) {
        return new SpinState(direction, Vec3.ZERO, atS, mounting, biases);
    }

    public Vec3 axisIn(SpinFrame frame) {
        return axis.plus((frame.timeS() - atS) / 86_400, driftPerDay).unit();
    }

    /** NaN for a width if the sensor would miss the Earth. */
    public double simulated(SpinFrame frame, int measurement) {
        Vec3 now = axisIn(frame);
        double cosSun = now.dot(frame.sun());
        double cosNadir = now.dot(frame.nadir());
        return switch (measurement) {
            case SpinFrame.SUN_ANGLE -> now.angleTo(frame.sun()) - bias(Bias.SUN_ANGLE);
            case SpinFrame.EARTH_WIDTH ->
                2
                        * FastMath.acos((FastMath.cos(frame.earthRadius() + bias(Bias.EARTH_RADIUS))
                                        - FastMath.cos(cone()) * cosNadir)
                                / reach(frame));
            default ->
                FastMath.atan2(
                                now.dot(frame.sun().cross(frame.nadir())),
                                frame.sun().dot(frame.nadir()) - cosSun * cosNadir)
                        - bias(Bias.DIHEDRAL);
        };
    }

    /** Measured less simulated. For the width it goes by the radius, so that it exists even while the estimate misses the Earth. */
    public double residual(SpinFrame frame, int measurement) {
        if (measurement != SpinFrame.EARTH_WIDTH) {
            return Math.IEEEremainder(frame.measured(measurement) - simulated(frame, measurement), Angles.TURN);
        }
        double chord = reach(frame) * FastMath.sin(frame.earthWidth() / 2);
        return chord < GRAZING / 2 * FastMath.sin(frame.earthRadius())
                ? Double.NaN
                : 2 * (FastMath.cos(frame.earthRadius() + bias(Bias.EARTH_RADIUS)) - cosRadiusSeen(frame)) / chord;
    }

    /** The Earth's radius that the measured width implies, less the geometric one and its bias. */
    public double radiusResidual(SpinFrame frame) {
        return FastMath.acos(cosRadiusSeen(frame)) - frame.earthRadius() - bias(Bias.EARTH_RADIUS);
    }

    private double cosRadiusSeen(SpinFrame frame) {
        return FastMath.cos(cone()) * axisIn(frame).dot(frame.nadir())
                + reach(frame) * FastMath.cos(frame.earthWidth() / 2);
    }

    private double reach(SpinFrame frame) {
        return FastMath.sin(cone()) * axisIn(frame).cross(frame.nadir()).norm();
    }
}
