package org.hiprig.described.internal.world;

import java.util.Set;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The body as it really is, and the torques on it in N m and body axes. One that does not act is zero.
 *
 * @param hull absent only if neither light nor air acts
 * @param dipole the spacecraft's own magnetic moment, in A m2
 * @param airFactor the real density over the model's
 */
public record TrueBody(
        Set<Disturbance> acting,
        Inertia inertia,
        Vec3 centreOfMass,
        @Nullable FacetedHull hull,
        Vec3 dipole,
        double airFactor) {
    public Vec3 solar(Around around, Quat attitude) {
        return hull == null || around.sunlight() == 0 || !acting.contains(Disturbance.SOLAR)
                ? Vec3.ZERO
                : hull.inLight(attitude.unrotate(around.sky().sun()), centreOfMass)
                        .times(around.sky().sunPressure() * around.sunlight());
    }

    /** The air turns with the Earth. */
    public Vec3 aerodynamic(Around around, Quat attitude) {
        if (hull == null || !acting.contains(Disturbance.AERODYNAMIC)) {
            return Vec3.ZERO;
        }
        Vec3 throughAir = attitude.unrotate(around.sky()
                .velocity()
                .plus(-Earth.RATE_RAD_S, Vec3.Z.cross(around.sky().position())));
        return hull.inAir(throughAir.unit(), centreOfMass)
                .times(airFactor * around.densityKgM3() * throughAir.dot(throughAir));
    }

    public Vec3 gravityGradient(Around around, Quat attitude) {
        return inertia.gravityGradient(attitude.unrotate(around.sky().position()))
                .times(acting.contains(Disturbance.GRAVITY_GRADIENT) ? 1 : 0);
    }

    /** The moment on which the field acts, apart from that of the torquers. */
    public Vec3 actingDipole() {
        return acting.contains(Disturbance.MAGNETIC) ? dipole : Vec3.ZERO;
    }
}
