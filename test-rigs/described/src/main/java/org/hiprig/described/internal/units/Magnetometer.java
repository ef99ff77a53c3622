package org.hiprig.described.internal.units;

import java.util.List;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** A three-axis magnetometer, which also feels the torquers. */
final class Magnetometer extends SensorKind {
    private static final double NANOTESLA = 1e-9;
    private static final Figure NOISE =
            Figure.number("noise_nt", "0", 0, 1e5, "the white noise of a reading on each axis");
    private static final Figure BIAS = Figure.error("bias_nt", 1e6, 0, "the bias");
    private static final Figure COUPLING = Figure.number(
            "torquer_field_nt_per_a_m2", "0", -1e8, 1e8, "the torquers' field at the sensor, along their dipole");

    Magnetometer() {
        super(
                "magnetometer",
                List.of(NOISE, BIAS, COUPLING, MOUNTING, MOUNTING_ERROR),
                List.of(Signal.reading("field_t", 3, "T", "the magnetic field")),
                new ErrorUnit("size_nt", NANOTESLA, 2000));
    }

    @Override
    Model model(UnitSpec spec, Fitting fitting, Noise noise) {
        Quat mounting = trueMounting(spec, fitting.luck());
        Vec3 bias = spec.drawn(BIAS, fitting.luck()).times(NANOTESLA);
        double white = spec.number(NOISE) * NANOTESLA;
        double coupling = spec.number(COUPLING) * NANOTESLA;
        return (truth, sinceS, reading) -> {
            mounting.unrotate(truth.field().plus(coupling, truth.torquerDipole()))
                    .plus(bias)
                    .plus(white, noise.normals())
                    .copyTo(reading, 0);
            return true;
        };
    }
}
