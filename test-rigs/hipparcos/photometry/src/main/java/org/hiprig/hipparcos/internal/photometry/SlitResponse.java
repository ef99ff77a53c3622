package org.hiprig.hipparcos.internal.photometry;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/** A star's light through one slit, against its distance in arcsec: a box blurred by a Gaussian, and 1 at its peak. */
enum SlitResponse {
    VERTICAL(0.33),
    CHEVRON(0.5);

    /** Beyond this there is no light to speak of. */
    static final double REACH = 2.4;

    private static final double BOX = 0.91;
    private static final double STEPS_PER_ARCSEC = 200;

    private final double[] table = new double[(int) (REACH * STEPS_PER_ARCSEC) + 2];

    SlitResponse(double blur) {
        double scale = 1 / (blur * Math.sqrt(2));
        Arrays.setAll(
                table,
                i -> (Erf.erf((i / STEPS_PER_ARCSEC + BOX / 2) * scale)
                                - Erf.erf((i / STEPS_PER_ARCSEC - BOX / 2) * scale))
                        / (2 * Erf.erf(BOX / 2 * scale)));
    }

    double at(double distance) {
        double steps = Math.abs(distance) * STEPS_PER_ARCSEC;
        int i = (int) steps;
        return i >= table.length - 1 ? 0 : table[i] + (steps - i) * (table[i + 1] - table[i]);
    }

    double slope(double distance) {
        int i = (int) (Math.abs(distance) * STEPS_PER_ARCSEC);
        return i >= table.length - 1 ? 0 : Math.signum(distance) * (table[i + 1] - table[i]) * STEPS_PER_ARCSEC;
    }
}
