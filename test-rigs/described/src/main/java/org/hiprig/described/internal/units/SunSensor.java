package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A Sun sensor that looks along its z. It has a reading while the Sun's centre is in its cone and not behind the Earth. */
final class SunSensor extends SensorKind {
    private static final Figure HALF_ANGLE =
            Figure.number("half_angle_deg", "60", 0.1, 180, "half the width of its cone");
    private static final Figure NOISE =
            Figure.number("noise_deg", "0", 0, 30, "the white noise of a reading about each axis");

    SunSensor() {
        super(
                "sun-sensor",
                List.of(HALF_ANGLE, NOISE, MOUNTING, MOUNTING_ERROR),
                List.of(Signal.reading("direction", 3, "", "the unit vector to the Sun")),
                new ErrorUnit("size_deg", Angles.DEGREE, 1));
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Glyph.along(
                boresight(spec), spec.number(HALF_ANGLE) * Angles.DEGREE, "its boresight, in its field of view");
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        Quat mounting = trueMounting(spec, fitting.luck());
        double cosHalfAngle = FastMath.cos(spec.number(HALF_ANGLE) * Angles.DEGREE);
        double white = spec.number(NOISE) * Angles.DEGREE;
        return new Model() {
            @Override
            public boolean measure(Truth truth, double sinceS, double[] reading) {
                Vec3 sun = mounting.unrotate(truth.sun());
                if (truth.around().sunlight() < 0.5 || sun.z() < cosHalfAngle) {
                    return false;
                }
                sun.plus(white, noise.normals().cross(sun)).unit().copyTo(reading, 0);
                return true;
            }

            @Override
            public void disturb(double[] reading, Vec3 angles) {
                Quat.ofRotation(angles).rotate(Vec3.of(reading)).copyTo(reading, 0);
            }
        };
    }
}
