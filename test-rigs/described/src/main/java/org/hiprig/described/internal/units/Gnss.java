package org.hiprig.described.internal.units;

import java.util.List;
import org.hiprig.physics.internal.Noise;

/** A navigation receiver. It gives the orbit in J2000, at any height and in any attitude. */
final class Gnss extends SensorKind {
    private static final Figure POSITION_NOISE =
            Figure.number("noise_m", "0", 0, 1e6, "the white noise of the position on each axis");
    private static final Figure VELOCITY_NOISE =
            Figure.number("noise_m_s", "0", 0, 1e3, "the white noise of the velocity on each axis");

    Gnss() {
        super(
                "gnss",
                List.of(POSITION_NOISE, VELOCITY_NOISE),
                List.of(
                        Signal.reading("position_m", 3, "m", "the position in J2000"),
                        Signal.reading("velocity_m_s", 3, "m/s", "the velocity in J2000")),
                new ErrorUnit("size_m", 1, 1000));
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        double ofPosition = spec.number(POSITION_NOISE);
        double ofVelocity = spec.number(VELOCITY_NOISE);
        return (truth, sinceS, reading) -> {
            truth.around().sky().position().plus(ofPosition, noise.normals()).copyTo(reading, 0);
            truth.around().sky().velocity().plus(ofVelocity, noise.normals()).copyTo(reading, 3);
            return true;
        };
    }
}
