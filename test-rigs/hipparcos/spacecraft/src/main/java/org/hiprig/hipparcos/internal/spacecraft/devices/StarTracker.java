package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Noise;
import org.hiprig.physics.internal.TrackerError;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/** A star tracker: delayed truth, through the mounting, times a small error. Its boresight is z. */
public final class StarTracker implements TimedSensor {
    /** Its errors, and the mounting that turns tracker vectors into body ones. */
    public record Figures(Quat mounting, double delayS, TrackerError.Figures errors) implements Design {
        @Override
        public TimedSensor build(ActiveFaults faults, long seed) {
            return new StarTracker(this, faults, seed);
        }

        @Override
        public TimedSample firstSample() {
            return TrackerSample.none(0);
        }
    }

    /** Assumed limits: how near Sun, Earth's limb and Moon may come to the boresight, and the fastest rate. */
    private static final double COS_SUN_EXCLUSION = FastMath.cos(30 * Angles.DEGREE);

    private static final SinCos EARTH_EXCLUSION = FastMath.sinCos(15 * Angles.DEGREE);
    private static final SinCos MOON_EXCLUSION = FastMath.sinCos(5 * Angles.DEGREE);
    private static final double FASTEST = 2 * Angles.DEGREE;

    private final Figures figures;
    private final ActiveFaults faults;
    private final TrackerError error;
    private final FalseAttitudes lies;

    public StarTracker(Figures figures, ActiveFaults faults, long seed) {
        this.figures = figures;
        this.faults = faults;
        error = new TrackerError(figures.errors, new Noise(seed, "star-tracker"));
        lies = new FalseAttitudes(faults, seed);
    }

    /** Its measurement from the cycle that has just ended. */
    @Override
    public TrackerSample observe(long cycle, Motion motion, Surroundings around) {
        BodyState truth = motion.at(Motion.CYCLE_S - figures.delayS);
        Quat optics = truth.attitude().times(figures.mounting);
        Vec3 rate = figures.mounting.unrotate(truth.rate());
        Quat measured = lies.apply(cycle, optics.times(Quat.ofRotation(error.next(rate, Motion.CYCLE_S))));
        if (faults.has(Fault.Kind.TRACKER_BLIND, 0)
                || rate.norm() > FASTEST
                || isDazzled(optics.rotate(Vec3.Z), around)) {
            return TrackerSample.none(cycle);
        }
        return new TrackerSample(
                cycle,
                true,
                (int) Math.round(figures.delayS * 1e6),
                measured.x(),
                measured.y(),
                measured.z(),
                measured.w());
    }

    private static boolean isDazzled(Vec3 boresight, Surroundings around) {
        return boresight.dot(around.sun()) > COS_SUN_EXCLUSION
                || around.earthNear(boresight, EARTH_EXCLUSION)
                || around.moonNear(boresight, MOON_EXCLUSION);
    }
}
