package org.hiprig.physics.internal;

import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Vec3;

/** One source's own random stream, fixed by the run's seed and the source's name. */
public final class Noise {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    public Noise(long seed, String name) {
        long state = new SplitMix64(seed).nextLong();
        for (int i = 0; i < name.length(); i++) {
            state = new SplitMix64(state ^ name.charAt(i)).nextLong();
        }
        SplitMix64 words = new SplitMix64(state);
        random = new XoRoShiRo128PlusPlus(words.nextLong(), words.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** With zero mean and unit variance. */
    public double normal() {
        return gaussian.sample();
    }

    /** A seed for a generator of someone else's. */
    public long bits() {
        return random.nextLong();
    }

    public Vec3 normals() {
        return new Vec3(normal(), normal(), normal());
    }

    public double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    public int poisson(double mean) {
        return mean < 1e-9 ? 0 : PoissonSampler.of(random, mean).sample();
    }

    /** Draws whole numbers from 0, each with its chance in a table. */
    public IntSupplier drawing(double[] chances) {
        return GuideTableDiscreteSampler.of(random, chances, 4)::sample;
    }

    /** A draw from the exponential distribution with a mean of 1. */
    public double exponential() {
        return -FastMath.log(1 - random.nextDouble());
    }
}
