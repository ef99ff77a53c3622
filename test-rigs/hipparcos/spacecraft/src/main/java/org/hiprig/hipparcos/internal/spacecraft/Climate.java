package org.hiprig.hipparcos.internal.spacecraft;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Weather;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Vec3;

/**
 * The weather along a run. Half of each error's variance is a bias, and half changes smoothly between independent
 * draws. It depends on the seed and the time alone.
 */
public final class Climate {
    /**
     * Standard deviations, as shares of the modelled value.
     *
     * @param field of each component
     */
    public record Figures(double density, double field) {}

    /** Assumed: the time between draws. Two perigees of the reference orbit then share none. */
    private static final double DRAW_S = 5 * 3600;

    /** The weather is held for this long, to save time. */
    private static final double HELD_S = 60;

    private record Draw(double density, Vec3 field) {}

    private final Figures figures;
    private final long seed;
    private final Draw bias;
    private long held = -1;
    private Weather weather = Weather.AS_MODELLED;

    public Climate(Figures figures, long seed) {
        this.figures = figures;
        this.seed = seed;
        bias = draw("bias");
    }

    public Weather at(double tS) {
        long stretch = (long) (tS / HELD_S);
        if (stretch != held && (figures.density > 0 || figures.field > 0)) {
            held = stretch;
            weather = computed((double) stretch * HELD_S / DRAW_S);
        }
        return weather;
    }

    private Weather computed(double draws) {
        long index = (long) draws;
        Draw before = draw(Long.toString(index));
        Draw after = draw(Long.toString(index + 1));
        // Weights whose squares sum to one keep the variance the same between the draws.
        SinCos weight = FastMath.sinCos((draws - (double) index) * Math.PI / 2);
        double density = (bias.density + weight.cos() * before.density + weight.sin() * after.density) / Math.sqrt(2);
        Vec3 field = bias.field.plus(weight.cos(), before.field).plus(weight.sin(), after.field);
        // Log-normal with a mean of one, so the density is never negative.
        double logVariance = FastMath.log1p(figures.density * figures.density);
        return new Weather(
                FastMath.exp(Math.sqrt(logVariance) * density - logVariance / 2),
                field.times(figures.field / Math.sqrt(2)));
    }

    private Draw draw(String name) {
        return new Draw(
                new Noise(seed, "air-density-" + name).normal(), new Noise(seed, "magnetic-field-" + name).normals());
    }
}
