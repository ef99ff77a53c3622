package org.hiprig.hipparcos.internal.scan;

import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;

/** A smooth path of the spin axis over the sky. */
interface AxisPath {
    /** The attitude at Omega = 0: z on the axis, and x on the side from which the phase is counted. */
    Quat sunward(double tS);

    /** How far that frame has turned about z, in radians from any origin. */
    double twist(double tS);

    /** On the Sun. There the Sun has no side, so the phase is counted from the ecliptic's north pole. */
    record OnSun(Epoch epoch) implements AxisPath {
        private static final Quat POLE_AND_SUN = Quat.about(Vec3.Y, Math.PI / 2).times(Quat.about(Vec3.Z, Math.PI));

        @Override
        public Quat sunward(double tS) {
            return Sun.ECLIPTIC
                    .times(Quat.about(Vec3.Z, Sun.longitude(epoch.daysFrom1988(tS))))
                    .times(POLE_AND_SUN);
        }

        @Override
        public double twist(double tS) {
            return 0;
        }
    }

    /** Along a great circle from the frame {@code first}, at a rate in rad/s about its x and y. */
    record Arc(Epoch epoch, double fromS, Quat first, Vec3 rate) implements AxisPath {
        @Override
        public Quat sunward(double tS) {
            return carried(tS).times(Quat.about(Vec3.Z, twist(tS)));
        }

        @Override
        public double twist(double tS) {
            Vec3 sun = carried(tS).unrotate(Sun.direction(epoch, tS));
            return FastMath.atan2(sun.y(), sun.x());
        }

        private Quat carried(double tS) {
            return first.times(Quat.ofRotation(rate.times(tS - fromS)));
        }
    }
}
