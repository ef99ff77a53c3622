package org.hiprig.spacecraft.internal;

import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/**
 * How things really stand at the start of a cycle. For metrics and reports; no estimator may see it.
 *
 * @param torques the disturbances in the middle of the cycle before, in the order of {@link Torque}
 */
public record Truth(
        long cycle, Surroundings around, Quat attitude, Vec3 rate, Vec3[] torques, MapperSample.Status mapper) {
    public Vec3 totalTorque() {
        return Vec3.sum(torques);
    }

    /** Whether the star mapper is neither blinded nor shuttered. */
    public boolean isUsable() {
        return mapper == MapperSample.Status.OBSERVING;
    }
}
