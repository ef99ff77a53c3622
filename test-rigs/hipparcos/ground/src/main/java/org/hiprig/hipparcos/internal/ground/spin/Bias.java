package org.hiprig.hipparcos.internal.ground.spin;

import java.util.Locale;

/** The sensors' constant errors. */
public enum Bias {
    SUN_ANGLE,
    MOUNTING,
    DIHEDRAL,
    EARTH_RADIUS;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
