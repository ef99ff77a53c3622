package org.hiprig.hipparcos.internal.keys;

import java.util.Arrays;
import java.util.List;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.sky.internal.Vec3;

/** The keys of the Sun and Earth sensors, which the ground alone reads. */
public final class SunEarthKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    public static final Key<Boolean> FITTED = FIXED.flag(
            "devices.sun_earth.fitted",
            "false",
            "whether the spacecraft has Sun and Earth sensors, from whose frames the ground finds the spin axis");
    public static final Key<Double> MOUNTING_DEG =
            FIXED.number("devices.sun_earth.mounting_deg", "86", 1, 179, "A", "the Earth sensor's angle from z");
    public static final Key<List<Double>> BIASES_DEG = FIXED.add(
            "devices.sun_earth.biases_deg",
            "[0.1, -0.15, 0.2, 0.08]",
            "A",
            "the true biases of the Sun angle, the Earth sensor's mounting, the dihedral angle and the Earth's radius",
            (node, what) -> Arrays.stream(node.numbers(what, 4, -5, 5)).boxed().toList());
    public static final Key<Vec3> NOISE_DEG = FIXED.vector(
            "devices.sun_earth.noise_deg",
            "[0.02, 0.05, 0.05]",
            0,
            5,
            "A",
            "the noise of the measured Sun angle, Earth's width and dihedral angle");

    private SunEarthKeys() {}
}
