package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.sky.internal.CatalogueFile;

/** The keys of the stars and the scanning law. */
public final class SkyKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    private static final KeyTable CALIBRATED = FIXED.with(KeyRole.CALIBRATED_WITH);

    public static final Key<CatalogueFile> CATALOGUE = FIXED.files(
            "sky.catalogue",
            "a file of stars, or synthetic for a made-up sky; by default the Hipparcos catalogue",
            CatalogueFile.SYNTHETIC::equals,
            (node, what) -> node.text(what).equals(CatalogueFile.SYNTHETIC)
                    ? CatalogueFile.synthetic()
                    : CatalogueFile.read(node.file(what)));
    public static final Key<Double> STAR_ERROR_ARCSEC = CALIBRATED.number(
            "sky.position_error_arcsec",
            "",
            0,
            60,
            "A",
            "standard deviation of each coordinate of a real star about its catalogue place; by default 0.35, and 1.1 in the harsh world");
    public static final Key<Boolean> ABERRATION = CALIBRATED.flag(
            "sky.aberration",
            "",
            "whether the motion of Earth and spacecraft displaces the stars; by default it does outside the ideal world");
    public static final Key<Double> DENSITY_ERROR = CALIBRATED.number(
            "sky.air_density_error_percent",
            "",
            0,
            300,
            "A",
            "standard deviation of the real air density about the model's; by default the world's");
    public static final Key<Double> FIELD_ERROR = CALIBRATED.number(
            "sky.magnetic_field_error_percent",
            "",
            0,
            100,
            "A",
            "standard deviation of each component of the real magnetic field about the model's; by default the world's");
    public static final Key<Double> OMEGA0_DEG =
            FIXED.number("scan.omega0_deg", "0", -360, 360, "", "the scanning law's phase from the Sun at the start");
    public static final Key<Double> X0_DEG = FIXED.number(
            "scan.x0_deg",
            "40.1",
            -360,
            360,
            "D",
            "the scanning law's constant x0, which sets where the spin axis is on its cone about the Sun");

    public static final Key<Boolean> SUN_POINTING = CALIBRATED.flag(
            "scan.sun_pointing",
            "false",
            "whether the spin axis follows the Sun itself; the phase then counts from the ecliptic's north pole");
    public static final Key<Boolean> PHASE_KNOWN = FIXED.flag(
            "scan.phase_known",
            "true",
            "whether the spin phase is known at the start; if not, it is drawn from the seed, and no filter runs until the ground has found the attitude");
    public static final Key<List<Hold>> ZERO_PRECESSION = FIXED.add(
            "scan.zero_precession",
            "[]",
            "",
            "stretches in which the law holds the spin axis still, each with `at` and `for`",
            Hold::read);

    private SkyKeys() {}
}
