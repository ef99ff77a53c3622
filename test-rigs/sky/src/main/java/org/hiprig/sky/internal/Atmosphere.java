package org.hiprig.sky.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.HarrisPriester;

/** Air density by Orekit's Harris-Priester model for mean solar activity, over a spherical Earth. */
final class Atmosphere {
    /** The model's table ends here; the class is loaded only by an orbit that dips below. */
    static final double TOP_M = 1_000_000;

    private static final double BOTTOM_M = 100_001;

    /** The overload used here is handed the Sun, so the model needs no provider of it. */
    private static final HarrisPriester MODEL =
            new HarrisPriester(null, new OneAxisEllipsoid(Earth.RADIUS_M, 0, Frame.getRoot()));

    private Atmosphere() {}

    /** The air's density, in kg/m3. */
    static double density(Vec3 position, Vec3 sun) {
        Vec3 inTable = position.times(Math.max(1, (Earth.RADIUS_M + BOTTOM_M) / position.norm()));
        return MODEL.getDensity(
                new Vector3D(sun.x(), sun.y(), sun.z()), new Vector3D(inTable.x(), inTable.y(), inTable.z()));
    }
}
