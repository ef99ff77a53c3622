package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.drivers.internal.samples.InstrumentSample;
import org.hiprig.drivers.internal.samples.TimedSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/**
 * An astrometric instrument like DIVA's, with two fields that see a star in turn. Its stars are far fainter than the
 * catalogue's, so each is drawn at random in its field.
 */
public final class Instrument implements TimedSensor {
    /**
     * Its geometry and noise, in radians.
     *
     * @param basicAngle between the fields, which lie each side of x
     * @param intervalS from one star to the next in one field; two cycles or more
     */
    public record Figures(double basicAngle, double intervalS, double along, double across) implements Design {
        @Override
        public TimedSensor build(ActiveFaults faults, long seed) {
            return new Instrument(this, seed);
        }

        @Override
        public TimedSample firstSample() {
            return InstrumentSample.none(0);
        }
    }

    /** Assumed: a field's half-height, and how near the Earth's limb or the Moon may come. */
    private static final double HALF_HEIGHT = 0.25 * Angles.DEGREE;

    private static final SinCos EXCLUSION = FastMath.sinCos(3 * Angles.DEGREE);

    private final Figures figures;
    private final Noise noise;

    public Instrument(Figures figures, long seed) {
        this.figures = figures;
        noise = new Noise(seed, "instrument");
    }

    /** The star, if any, of the cycle that has just ended. */
    @Override
    public InstrumentSample observe(long cycle, Motion motion, Surroundings around) {
        double endS = cycle * 16 / 15.0;
        long star = (long) Math.floor(endS / (figures.intervalS / 2));
        int ageUs = (int) Math.round(1e6 * (endS - (double) star * figures.intervalS / 2));
        if (ageUs >= 1e6 * Motion.CYCLE_S - 1) {
            return InstrumentSample.none(cycle);
        }
        double azimuth = (star % 2 == 0 ? 1 : -1) * figures.basicAngle / 2;
        double height = noise.uniform(-HALF_HEIGHT, HALF_HEIGHT);
        Vec3 direction = motion.at(Motion.CYCLE_S - ageUs / 1e6).attitude().rotate(Vec3.direction(azimuth, height));
        InstrumentSample sample = new InstrumentSample(
                cycle,
                true,
                ageUs,
                direction.x(),
                direction.y(),
                direction.z(),
                azimuth + figures.along * noise.normal(),
                height + figures.across * noise.normal());
        return around.earthNear(direction, EXCLUSION) || around.moonNear(direction, EXCLUSION)
                ? InstrumentSample.none(cycle)
                : sample;
    }
}
