package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.function.DoubleFunction;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * What the ground knows of the spacecraft from its design, its calibration and its orbit determination.
 *
 * @param inertia the principal moments
 * @param position from the Earth's centre at a time, in metres
 */
public record KnownDynamics(KnownSky sky, Vec3 inertia, Calibration calibration, DoubleFunction<Vec3> position) {
    public ScanningLaw law() {
        return sky.law();
    }

    public KnownDynamics with(Calibration other) {
        return new KnownDynamics(sky, inertia, other, position);
    }

    /** Gravity gradient on all axes, and the solar torque's third harmonic about z, in arcsec/s2. */
    Vec3 acceleration(Quat attitude, Vec3 where, Vec3 sunward) {
        Vec3 r = attitude.unrotate(where);
        double square = r.dot(r);
        Vec3 torque = r.cross(new Vec3(inertia.x() * r.x(), inertia.y() * r.y(), inertia.z() * r.z()))
                .times(3 * Earth.MU_M3_S2 / (square * square * Math.sqrt(square) * Angles.ARCSEC));
        Vec3 sun = attitude.unrotate(sunward);
        boolean eclipsed = where.dot(sunward) < 0 && where.cross(sunward).norm() < Earth.RADIUS_M;
        double solar = eclipsed ? 0 : calibration.acceleration(FastMath.atan2(-sun.y(), sun.x()));
        return new Vec3(torque.x() / inertia.x(), torque.y() / inertia.y(), torque.z() / inertia.z() + solar);
    }
}
