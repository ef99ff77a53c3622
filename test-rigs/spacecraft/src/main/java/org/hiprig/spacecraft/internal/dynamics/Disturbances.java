package org.hiprig.spacecraft.internal.dynamics;

import java.util.Set;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/**
 * The torques that act on the body unbidden, in N m.
 *
 * @param acting those that the scenario includes
 * @param dipole the spacecraft's magnetic moment, in A m2
 * @param gyroMomentum that of the gyros' spinning wheels, in N m s
 */
public record Disturbances(Set<Torque> acting, Inertia inertia, Vec3 dipole, Vec3 gyroMomentum) {
    private static final Vec3 EARTH_RATE = Vec3.Z.times(7.292115e-5);

    /** Zero for a torque that does not act. */
    public Vec3 torque(Torque kind, Surroundings around, Quat attitude, Vec3 rate) {
        if (!acting.contains(kind)) {
            return Vec3.ZERO;
        }
        return switch (kind) {
            case SOLAR -> Hull.inLight(attitude.unrotate(around.sun())).times(around.sunPressure() * around.sunlight());
            case GRAVITY_GRADIENT -> gravityGradient(attitude.unrotate(around.position()));
            case AERODYNAMIC -> drag(around, attitude);
            case MAGNETIC -> dipole.cross(attitude.unrotate(around.magneticField()));
            case GYRO_MOMENTUM -> gyroMomentum.cross(rate);
        };
    }

    private Vec3 gravityGradient(Vec3 position) {
        double square = position.dot(position);
        return position.cross(inertia.times(position))
                .times(3 * Earth.MU_M3_S2 / (square * square * Math.sqrt(square)));
    }

    private static Vec3 drag(Surroundings around, Quat attitude) {
        double density = around.airDensity();
        if (density == 0) {
            return Vec3.ZERO;
        }
        Vec3 throughAir = attitude.unrotate(around.velocity().minus(EARTH_RATE.cross(around.position())));
        return Hull.inAir(throughAir.unit()).times(density * throughAir.dot(throughAir));
    }
}
