package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/**
 * How things really stand at the start of a cycle. For metrics and reports; no estimator may see it.
 *
 * @param position from the Earth's centre, J2000
 * @param climb position times velocity: negative on the way to perigee
 * @param sunlight the share of the Sun's disc in view
 * @param torques the disturbances in the middle of the cycle before, in the order of {@link Torque}
 */
public record Truth(
        long cycle,
        Vec3 position,
        double climb,
        double sunlight,
        Quat attitude,
        Vec3 rate,
        Vec3[] torques,
        MapperSample.Status mapper) {
    public static Truth of(
            long cycle, Surroundings around, BodyState body, Vec3[] torques, MapperSample.Status mapper) {
        return new Truth(
                cycle,
                around.position(),
                around.position().dot(around.velocity()),
                around.sunlight(),
                body.attitude(),
                body.rate(),
                torques,
                mapper);
    }

    public double altitudeM() {
        return position.norm() - Earth.RADIUS_M;
    }

    public Vec3 totalTorque() {
        return Vec3.sum(torques);
    }

    /** Whether the star mapper is neither blinded nor shuttered. */
    public boolean isUsable() {
        return mapper == MapperSample.Status.OBSERVING;
    }
}
