package org.hiprig.hipparcos.internal.spacecraft.devices;

/**
 * A device fault. It changes the device alone; what follows from it is up to the physics and the software.
 *
 * @param unit a gyro from 0, a thruster in the order +x, -x, +y, -y, +z, -z, the axis of a tracker's offset, or else 0
 * @param size in SI units; the remaining share of the thrust for a weak thruster, and counts for a saturated mapper
 * @param chance that a wild value strikes
 */
public record Fault(Kind kind, int unit, double size, double chance) {
    public Fault(Kind kind, int unit, double size) {
        this(kind, unit, size, 1);
    }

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
        THRUSTER_WEAK,
        GYRO_STUCK,
        GYRO_OFFSET,
        GYRO_SATURATED,
        GYRO_LATE,
        GYRO_WILD,
        MAPPER_STUCK,
        MAPPER_OFFSET,
        MAPPER_SATURATED,
        MAPPER_LATE,
        MAPPER_WILD,
        TRACKER_STUCK,
        TRACKER_OFFSET,
        TRACKER_SATURATED,
        TRACKER_LATE,
        TRACKER_WILD
    }
}
