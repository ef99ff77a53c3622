package org.hiprig.physics.internal.hull;

import org.hiprig.sky.internal.Vec3;

/** A force, with its torque about the hull's origin. */
record Load(Vec3 force, Vec3 torque) {

    /** The loads of a unit pressure from one direction, of light and of air that sticks. */
    record Both(Load light, Load air) {
        static final Both NONE = new Both(new Load(Vec3.ZERO, Vec3.ZERO), new Load(Vec3.ZERO, Vec3.ZERO));

        /** With a flat area more, or less if it is negative. */
        Both plus(double areaM2, Vec3 centroid, Vec3 normal, Finish finish, Vec3 source) {
            return new Both(
                    light.plus(areaM2, at(centroid, finish.force(source, normal))),
                    air.plus(areaM2, at(centroid, Finish.ABSORBING.force(source, normal))));
        }
    }

    private static Load at(Vec3 point, Vec3 force) {
        return new Load(force, point.cross(force));
    }

    Load plus(double factor, Load other) {
        return new Load(force.plus(factor, other.force), torque.plus(factor, other.torque));
    }

    Vec3 about(Vec3 point) {
        return torque.minus(point.cross(force));
    }
}
