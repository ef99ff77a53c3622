package org.hiprig.hipparcos.internal.spacecraft.dynamics;

import org.hiprig.sky.internal.Vec3;

/**
 * How the real air and magnetic field differ from their models at one time.
 *
 * @param densityFactor the real density over the model's
 * @param fieldError what is added to the model's field, as a share of its size, in J2000 axes
 */
public record Weather(double densityFactor, Vec3 fieldError) {
    public static final Weather AS_MODELLED = new Weather(1, Vec3.ZERO);

    Vec3 field(Vec3 modelled) {
        return fieldError.largest() == 0 ? modelled : modelled.plus(modelled.norm(), fieldError);
    }
}
