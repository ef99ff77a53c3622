package org.hiprig.spacecraft.internal.devices;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.sky.internal.Vec3;

/** A commercial unit with three gyros at right angles. Faults of gyros 1, 2 and 5 strike its x, y and z. */
public final class GyroTriad {
    private final List<Gyro> gyros;

    public GyroTriad(Gyros.Figures figures, ActiveFaults faults, long seed) {
        gyros = Stream.of(0, 1, 4)
                .map(unit -> new Gyro(figures, faults, unit, seed))
                .toList();
    }

    /** Follows a rotation in its own axes, and returns its accumulated angles. */
    public Vec3 follow(Vec3 turned, double seconds) {
        for (int axis = 0; axis < 3; axis++) {
            gyros.get(axis).follow(turned.get(axis), seconds);
        }
        return new Vec3(
                gyros.get(0).reading(), gyros.get(1).reading(), gyros.get(2).reading());
    }

    public Vec3 drift() {
        return new Vec3(gyros.get(0).drift(), gyros.get(1).drift(), gyros.get(2).drift());
    }
}
