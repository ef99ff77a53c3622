package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/** The share of a star's peak light that passes a slit, against the star's distance from it in arcsec: a box blurred by a Gaussian. */
public enum SlitLight {
    VERTICAL(0.33),
    CHEVRON(0.5);

    /** A way to work that share out. */
    public interface Response {
        /** The one that is quick enough for hours of raw counts. */
        Response FROM_TABLE = SlitLight::quickly;

        double of(SlitLight light, double distanceArcsec);
    }

    static final double REACH_ARCSEC = 2.8;

    private static final double HALF_BOX = 0.91 / 2;
    private static final int STEPS_PER_ARCSEC = 512;

    private final double scale;
    private final double peak;

    /** The share and its change over one step, at each step in turn. */
    private final double[] table = new double[2 * ((int) (REACH_ARCSEC * STEPS_PER_ARCSEC) + 3)];

    SlitLight(double blur) {
        scale = 1 / (blur * Math.sqrt(2));
        peak = 2 * Erf.erf(HALF_BOX * scale);
        for (int step = 0; 2 * step < table.length; step++) {
            double distance = step / (double) STEPS_PER_ARCSEC;
            double near = (distance - HALF_BOX) * scale;
            double far = (distance + HALF_BOX) * scale;
            table[2 * step] = exactly(distance);
            table[2 * step + 1] = 2
                    / Math.sqrt(Math.PI)
                    * scale
                    * (FastMath.exp(-far * far) - FastMath.exp(-near * near))
                    / peak
                    / STEPS_PER_ARCSEC;
        }
    }

    public double exactly(double distance) {
        return Erf.erf((distance - HALF_BOX) * scale, (distance + HALF_BOX) * scale) / peak;
    }

    /** By a cubic through the table. Within the reach it is right to one part in a hundred million. */
    double quickly(double distance) {
        double steps = Math.abs(distance) * STEPS_PER_ARCSEC;
        int at = 2 * (int) steps;
        double part = steps - (int) steps;
        double rise = table[at + 2] - table[at];
        double bend = table[at + 1] + table[at + 3] - 2 * rise;
        return table[at] + part * (table[at + 1] + part * (rise - table[at + 1] - bend + part * bend));
    }
}
