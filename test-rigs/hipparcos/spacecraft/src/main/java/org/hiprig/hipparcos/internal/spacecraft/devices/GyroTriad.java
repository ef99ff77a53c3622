package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.List;
import org.hiprig.sky.internal.Vec3;

/** A commercial unit with three gyros at right angles. Its x, y and z have the errors and faults of gyros 1, 2 and 5. */
public final class GyroTriad {
    private final List<Gyro> gyros;

    public GyroTriad(Gyros.Figures figures, ActiveFaults faults, long seed) {
        gyros = List.of(
                new Gyro(figures, faults, 0, Vec3.X, seed),
                new Gyro(figures, faults, 1, Vec3.Y, seed),
                new Gyro(figures, faults, 4, Vec3.Z, seed));
    }

    /** Follows a rotation in its own axes, and returns its accumulated angles. */
    public Vec3 follow(Vec3 turned, double seconds) {
        for (Gyro gyro : gyros) {
            gyro.follow(turned, seconds);
        }
        return new Vec3(
                gyros.get(0).reading(), gyros.get(1).reading(), gyros.get(2).reading());
    }

    /** What its errors add to a rate, both in its own axes. */
    public Vec3 rateError(Vec3 rate) {
        return Vec3.of(gyros.stream().mapToDouble(gyro -> gyro.rateError(rate)).toArray());
    }
}
