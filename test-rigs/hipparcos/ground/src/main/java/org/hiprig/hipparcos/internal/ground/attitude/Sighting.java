package org.hiprig.hipparcos.internal.ground.attitude;

import org.hiprig.sky.internal.Star;

/**
 * One star's passage through a field, as far as it is known.
 *
 * @param timeS at the vertical group; for a transit with no partner, which may be either, its own time
 * @param delayS from the chevron to the vertical group; NaN with no partner
 */
public record Sighting(double timeS, double delayS, double vtMag, double btMag) {
    /** How far the chevron's apex lies ahead of the vertical group, and how far the slits reach (published). */
    static final double CHEVRON_LEAD = 22 * 60;

    static final double HALF_HEIGHT = 20 * 60;

    public boolean isPaired() {
        return !Double.isNaN(delayS);
    }

    /** The size of the star's height over the scan plane; its sign cannot be seen. */
    public double absZeta(double scanRate) {
        return CHEVRON_LEAD - scanRate * delayS;
    }

    /** Whether a catalogue star is as bright in both channels, within what photon noise and variability allow. */
    boolean resembles(Star star) {
        return Math.abs(star.vtMag() - vtMag) < tolerance(vtMag)
                && (btMag > 9.8 ? star.btMag() > 9.2 : Math.abs(star.btMag() - btMag) < 1.3 * tolerance(btMag));
    }

    /** Lists the places of the magnitudes that pass the first half of that test, and counts them. It has no branch to mispredict. */
    int alikeInV(double[] vtMags, int[] places) {
        double tolerance = tolerance(vtMag);
        int count = 0;
        for (int place = 0; place < vtMags.length; place++) {
            places[count] = place;
            count += (int) (Double.doubleToRawLongBits(Math.abs(vtMags[place] - vtMag) - tolerance) >>> 63);
        }
        return count;
    }

    static double tolerance(double magnitude) {
        return 0.22 + 0.07 * Math.max(0, magnitude - 7);
    }
}
