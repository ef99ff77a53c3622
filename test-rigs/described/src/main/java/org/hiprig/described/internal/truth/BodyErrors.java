package org.hiprig.described.internal.truth;

import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Luck;
import org.hiprig.described.internal.world.TrueBody;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;

/** Draws the body of one run from its description. */
final class BodyErrors {
    private BodyErrors() {}

    static TrueBody draw(Scenario scenario, Luck luck) {
        FacetedHull hull = scenario.find(VehicleKeys.HULL).orElse(null);
        Vec3 dipole = scenario.get(VehicleKeys.DIPOLE);
        return new TrueBody(
                scenario.get(VehicleKeys.TORQUES),
                inertia(scenario.get(VehicleKeys.INERTIA), VehicleKeys.INERTIA_ERROR.drawn(scenario, luck)),
                scenario.get(VehicleKeys.CENTRE_OF_MASS)
                        .plus(hull == null ? 0 : hull.bounds().size(), VehicleKeys.CENTRE_ERROR.drawn(scenario, luck)),
                hull,
                dipole.plus(dipole.norm(), VehicleKeys.DIPOLE_ERROR.drawn(scenario, luck)),
                Math.max(0, 1 + VehicleKeys.AIR_ERROR.drawn(scenario, luck).x()));
    }

    /** Scales each axis's moment, and its products with it. Errors that no body could have, as near a flat one, are halved until it can. */
    private static Inertia inertia(Inertia nominal, Vec3 errors) {
        for (double share = 1; share > 0.01; share /= 2) {
            Vec3 factors = new Vec3(1, 1, 1).plus(share, errors);
            if (factors.x() > 0.2 && factors.y() > 0.2 && factors.z() > 0.2) {
                Vec3 roots = new Vec3(Math.sqrt(factors.x()), Math.sqrt(factors.y()), Math.sqrt(factors.z()));
                Inertia scaled = new Inertia(
                        nominal.x().scaled(roots.times(roots.x())),
                        nominal.y().scaled(roots.times(roots.y())),
                        nominal.z().scaled(roots.times(roots.z())));
                double[] moments = scaled.principalMoments();
                if (moments[0] + moments[1] >= moments[2]) {
                    return scaled;
                }
            }
        }
        return nominal;
    }
}
