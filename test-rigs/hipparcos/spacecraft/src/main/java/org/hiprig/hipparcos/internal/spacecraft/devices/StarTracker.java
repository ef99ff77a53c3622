package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.drivers.internal.samples.TrackerSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/** A star tracker after Bona and Canuto: delayed truth, through the mounting, times a small error. Its boresight is z. */
public final class StarTracker implements TimedSensor {
    /**
     * Its mounting and errors. v is the rate across the boresight, in rad/s.
     *
     * @param mounting turns tracker vectors into body ones
     * @param alignment half-widths of the uniform errors from body to cube, cube to tracker, and tracker to optics
     * @param correlated standard deviation about each tracker axis of the error that follows the stars over the pixels
     * @param decorrelation Kc: that error keeps exp(-Kc T v) of itself in a cycle
     * @param white standard deviation about each tracker axis at rest
     * @param growth a1, a2 and a3: the white noise grows by 1 + a1 v + a2 v^2 + a3 v^3
     */
    public record Figures(
            Quat mounting,
            double delayS,
            Vec3 alignment,
            Vec3 correlated,
            double decorrelation,
            Vec3 white,
            Vec3 growth)
            implements Design {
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
    private final Noise noise;
    private final Vec3 bias;
    private final FalseAttitudes lies;
    private Vec3 correlated;

    public StarTracker(Figures figures, ActiveFaults faults, long seed) {
        this.figures = figures;
        this.faults = faults;
        noise = new Noise(seed, "star-tracker");
        lies = new FalseAttitudes(faults, seed);
        bias = noise.normals().times(Math.sqrt(figures.alignment.dot(figures.alignment) / 3));
        correlated = draw(figures.correlated);
    }

    /** Its measurement from the cycle that has just ended. */
    @Override
    public TrackerSample observe(long cycle, Motion motion, Surroundings around) {
        BodyState truth = motion.at(Motion.CYCLE_S - figures.delayS);
        Quat optics = truth.attitude().times(figures.mounting);
        Vec3 rate = figures.mounting.unrotate(truth.rate());
        double v = Math.sqrt(rate.x() * rate.x() + rate.y() * rate.y());

        double kept = FastMath.exp(-figures.decorrelation * Motion.CYCLE_S * v);
        correlated = correlated.times(kept).plus(Math.sqrt(1 - kept * kept), draw(figures.correlated));
        double growth = 1 + figures.growth.dot(new Vec3(v, v * v, v * v * v));
        Quat measured = lies.apply(
                cycle, optics.times(Quat.ofRotation(bias.plus(correlated).plus(growth, draw(figures.white)))));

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

    private Vec3 draw(Vec3 sigma) {
        return new Vec3(sigma.x() * noise.normal(), sigma.y() * noise.normal(), sigma.z() * noise.normal());
    }
}
