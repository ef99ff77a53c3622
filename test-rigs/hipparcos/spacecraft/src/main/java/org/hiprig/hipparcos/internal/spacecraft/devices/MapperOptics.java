package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Aberration;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/** Where the star mapper's slits really are, and where the stars seem to be, as a run goes on. */
public final class MapperOptics {
    /**
     * How they differ from the design, in radians.
     *
     * @param thermalDrift the amplitude with which the basic angle, and the slits' ends as the grid turns, swing
     * @param aberration whether the spacecraft's motion about the Sun displaces the stars
     */
    public record Figures(
            double basicAngleError,
            double gridRotation,
            double thermalDrift,
            double thermalPeriodS,
            boolean aberration) {
        public static final Figures IDEAL = new Figures(0, 0, 0, 1, false);
    }

    /**
     * The optics at one instant.
     *
     * @param velocity that which displaces the stars
     */
    record View(double basicAngleError, double gridRotation, Vec3 velocity) {
        Vec3 apparent(Vec3 direction) {
            return velocity.largest() == 0 ? direction : Aberration.apparent(direction, velocity);
        }
    }

    /** The alignment is held for this many cycles, to save time. */
    private static final int HELD = 32;

    private final Figures figures;
    private final double anglePhase;
    private final double gridPhase;
    private long held = -1;
    private double basicAngleError;
    private double gridRotation;

    MapperOptics(Figures figures, long seed) {
        this.figures = figures;
        Noise phases = new Noise(seed, "mapper-thermal");
        anglePhase = phases.uniform(0, Angles.TURN);
        gridPhase = phases.uniform(0, Angles.TURN);
    }

    /** At the start of a cycle. */
    View at(long cycle, Surroundings around) {
        if (cycle / HELD != held) {
            held = cycle / HELD;
            double phase = Angles.TURN * (double) (held * HELD) * Motion.CYCLE_S / figures.thermalPeriodS;
            basicAngleError = figures.basicAngleError + figures.thermalDrift * FastMath.sin(phase + anglePhase);
            gridRotation = figures.gridRotation
                    + figures.thermalDrift / SlitCrossings.HALF_HEIGHT * FastMath.sin(phase + gridPhase);
        }
        return new View(
                basicAngleError,
                gridRotation,
                figures.aberration ? around.earthVelocity().plus(around.velocity()) : Vec3.ZERO);
    }
}
