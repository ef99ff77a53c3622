package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import java.util.Set;
import org.hiprig.physics.internal.Inertia;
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
    private static final Torque[] KINDS = Torque.values();
    private static final Vec3 EARTH_RATE = Vec3.Z.times(Earth.RATE_RAD_S);

    /** In the order of {@link Torque}; zero for one that does not act. */
    public Vec3[] all(Surroundings around, Quat attitude, Vec3 rate, Weather weather) {
        Vec3[] torques = {
            Hull.inLight(attitude.unrotate(around.sun())).times(around.sunPressure() * around.sunlight()),
            inertia.gravityGradient(attitude.unrotate(around.position())),
            acting.contains(Torque.AERODYNAMIC) ? drag(around, attitude, weather) : Vec3.ZERO,
            dipole.cross(attitude.unrotate(weather.field(around.magneticField()))),
            gyroMomentum.cross(rate)
        };
        for (int kind = 0; acting.size() < torques.length && kind < torques.length; kind++) {
            torques[kind] = acting.contains(KINDS[kind]) ? torques[kind] : Vec3.ZERO;
        }
        return torques;
    }

    private static Vec3 drag(Surroundings around, Quat attitude, Weather weather) {
        double density = around.airDensity() * weather.densityFactor();
        if (density == 0) {
            return Vec3.ZERO;
        }
        Vec3 throughAir = attitude.unrotate(around.velocity().minus(EARTH_RATE.cross(around.position())));
        return Hull.inAir(throughAir.unit()).times(density * throughAir.dot(throughAir));
    }
}
