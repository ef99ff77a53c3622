package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Vec3;

/** A photodiode with a cosine response, to the Sun and to the sunlit Earth. */
final class Photodiode extends SensorKind {
    private static final Figure NORMAL = Figure.direction("normal", "the direction in which it faces");
    private static final Figure NOISE =
            Figure.number("noise", "0", 0, 1, "the white noise of a reading, as a share of full sunlight");

    Photodiode() {
        super(
                "photodiode",
                List.of(NORMAL, NOISE, MOUNTING, MOUNTING_ERROR),
                List.of(Signal.reading(
                        "cosine", 1, "", "the light on it, as a share of that of the Sun straight ahead")),
                new ErrorUnit("size", 1, 0.1));
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Glyph.along(spec.quaternion(MOUNTING).rotate(spec.vector(NORMAL)), 0, "its normal");
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        Vec3 normal = trueMounting(spec, fitting.luck()).rotate(spec.vector(NORMAL));
        double white = spec.number(NOISE);
        double albedo = fitting.albedo();
        return (truth, sinceS, reading) -> {
            double toSun = normal.dot(truth.sun());
            double onGround = -truth.nadir().dot(truth.sun());
            reading[0] = (toSun > 0 ? truth.around().sunlight() * toSun : 0)
                    + (onGround > 0
                            ? albedo * onGround * truth.around().earthshine().viewFactor(normal.dot(truth.nadir()))
                            : 0)
                    + white * noise.normal();
            return true;
        };
    }
}
