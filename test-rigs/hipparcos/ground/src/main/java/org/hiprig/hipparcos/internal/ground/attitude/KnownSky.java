package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.sky.internal.Aberration;
import org.hiprig.sky.internal.Vec3;

/**
 * The sky as the ground believes that the spacecraft sees it.
 *
 * @param clockErrorS by how much the ground's idea of on-board time is ahead. It shapes the ground's sums, and is never read as a value
 * @param velocity of the spacecraft against the Sun at a time, in m/s; empty if the stars are not displaced by it
 * @param starErrorArcsec the stated error of the catalogue's positions
 */
public record KnownSky(
        ScanningLaw law, double clockErrorS, Optional<DoubleFunction<Vec3>> velocity, double starErrorArcsec) {
    public static final double USUAL_STAR_ERROR = 0.35;

    /** With no aberration and no error of the clock. */
    public static KnownSky ideal(ScanningLaw law) {
        return new KnownSky(law, 0, Optional.empty(), USUAL_STAR_ERROR);
    }

    /** Turns a catalogue's direction into the one seen at about that time. */
    public UnaryOperator<Vec3> apparent(double tS) {
        if (velocity.isEmpty()) {
            return UnaryOperator.identity();
        }
        Vec3 moving = velocity.get().apply(tS);
        return direction -> Aberration.apparent(direction, moving);
    }

    /** The phase of the scanning law that the ground works with, for the one on board. In radians. */
    public double omega0(double onBoard) {
        return onBoard + ScanningLaw.SCAN_RATE * clockErrorS;
    }
}
