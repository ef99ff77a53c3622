package org.hiprig.hipparcos.internal.keys;

import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.Span;
import org.hiprig.sky.internal.Vec3;

/** The keys of the ground segment. */
public final class GroundKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    private static final KeyTable MISTAKEN = FIXED.with(KeyRole.CALIBRATED_WITH);

    public static final Key<Double> DELAY_S = FIXED.number(
            "ground.delay_s",
            "45",
            0,
            600,
            "P",
            "the time from an event on board to the arrival there of the ground's answer");
    public static final Key<Double> COVER_ABOVE_KM = FIXED.number(
            "ground.cover_above_km",
            "8000",
            0,
            1e6,
            "D",
            "the altitude above which the ground stations reach the spacecraft; the default gives 9.5 h of each orbit");
    public static final Key<Double> REFERENCE_LIMIT_MAG =
            FIXED.number("ground.faintest_star_mag", "9", -2, 15, "A", "VT of the faintest star in the star file");
    public static final Key<Span> NARROW_AFTER = FIXED.add(
            "ground.narrow_after", "10m", "A", "when the filters go from the extended gate to the narrow", Span::of);

    public static final Key<Boolean> CALIBRATE = FIXED.flag(
            "ground.calibrate",
            "true",
            "whether the z-torque model and the z thrusters are calibrated in a flight before the run");
    public static final Key<Boolean> CALIBRATE_ALIGNMENT = FIXED.flag(
            "ground.calibrate_alignment",
            "",
            "whether the star mapper's alignment is calibrated in a flight before the run, and uplinked; by default it is outside the ideal world");
    public static final Key<Boolean> RECOVERY =
            FIXED.flag("ground.recovery", "false", "whether the ground restarts a filter that has lost lock");
    public static final Key<Boolean> UPLINK_ORBIT = TABLE.with(Trait.CHANGEABLE)
            .flag(
                    "ground.uplink_orbit",
                    "",
                    "whether the ground sends its orbit up every hour; by default it does if a patch's code asks for one");
    public static final Key<Span> OPERATOR_DELAY = FIXED.add(
            "ground.operator_delay",
            "0s",
            "",
            "how long a recovery waits for the operators before its first measurement",
            Span::of);
    public static final Key<Integer> SPIN_GYRO = FIXED.add(
            "ground.spin_gyro",
            "",
            "",
            "4 or 5: a z gyro too poor for the filter, from which a two-gyro recovery takes its first measure of the spin",
            (node, what) -> node.whole(what, 4, 5));
    public static final Key<Vec3> INERTIA = FIXED.vector(
            "ground.inertia_kg_m2",
            "[542, 617, 495]",
            1e-6,
            1e9,
            "D",
            "the principal moments of inertia as the ground knows them");

    public static final Key<Vec3> INERTIA_ERROR = MISTAKEN.vector(
            "ground.inertia_error_percent",
            "",
            -50,
            50,
            "A",
            "the error that is added to each of the ground's principal moments of inertia; by default drawn for the world");
    public static final Key<Double> ORBIT_ERROR_S = MISTAKEN.number(
            "ground.orbit_error_s",
            "",
            -600,
            600,
            "A",
            "how far ahead along its orbit the ground believes the spacecraft to be; by default drawn for the world");
    public static final Key<Double> CLOCK_ERROR_MS = MISTAKEN.number(
            "ground.clock_error_ms",
            "",
            -1000,
            1000,
            "A",
            "how far the ground's idea of on-board time is ahead; by default drawn for the world");
    public static final Key<Boolean> SPIN_DRIFT = FIXED.flag(
            "ground.spin_axis_drifts", "false", "whether the fit to Sun and Earth sensor frames lets the axis drift");

    private GroundKeys() {}
}
