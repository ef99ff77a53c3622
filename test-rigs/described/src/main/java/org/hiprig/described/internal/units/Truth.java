package org.hiprig.described.internal.units;

import org.hiprig.described.internal.world.Around;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * The truth at one instant, as sensors meet it. Vectors are in body axes.
 *
 * @param turned the body rate integrated since the start
 * @param torquerDipole that of all torquers together, in A m2
 */
public record Truth(
        Around around, Quat attitude, Vec3 rate, Vec3 turned, Vec3 sun, Vec3 nadir, Vec3 field, Vec3 torquerDipole) {
    public static Truth of(Around around, WheeledBody body, Vec3 torquerDipole) {
        Quat attitude = body.attitude();
        Vec3 position = around.sky().position();
        return new Truth(
                around,
                attitude,
                body.rate(),
                body.turned(),
                attitude.unrotate(around.sky().sun()),
                attitude.unrotate(position.times(-1 / position.norm())),
                attitude.unrotate(around.field()),
                torquerDipole);
    }
}
