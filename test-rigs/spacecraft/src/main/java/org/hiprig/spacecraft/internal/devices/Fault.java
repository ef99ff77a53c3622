package org.hiprig.spacecraft.internal.devices;

/**
 * A device fault. It changes the device alone; what follows from it is up to the physics and the software.
 *
 * @param unit a gyro from 0, a thruster in the order +x, -x, +y, -y, +z, -z, or 0 for the other devices
 * @param size rad/s for noise and drift; the remaining share of the thrust for a weak thruster
 */
public record Fault(Kind kind, int unit, double size) {
    /** What can go wrong. */
    public enum Kind {
        /** The gyro has run down: it reads no rotation, and does not know it. */
        GYRO_FAIL,
        GYRO_NOISE,
        GYRO_DRIFT,
        MAPPER_BLIND,
        TRACKER_BLIND,
        /** The valve stays open. */
        THRUSTER_STUCK,
        THRUSTER_WEAK
    }
}
