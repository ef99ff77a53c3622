package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hiprig.physics.internal.WheeledBody;

/** A magnetic torquer, whose dipole follows its order at once. */
final class Torquer extends ActuatorKind {
    private static final Figure AXIS = Figure.direction("axis", "the direction of its dipole");
    private static final Figure MOST_DIPOLE =
            Figure.number("max_dipole_a_m2", Figure.REQUIRED, 1e-9, 1e5, "the greatest dipole");

    Torquer() {
        super(
                "torquer",
                List.of(AXIS, MOST_DIPOLE),
                List.of(new Signal("dipole_a_m2", 1, "A m2", true, Optional.of(MOST_DIPOLE), "the dipole")));
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Glyph.along(spec.vector(AXIS), 0, "its dipole");
    }

    @Override
    public Unit build(UnitSpec spec, Fitting fitting) {
        double mostDipole = spec.number(MOST_DIPOLE);
        return new Actuator(spec, AXIS, fitting.luck()) {
            @Override
            public void act(Efforts efforts, WheeledBody body, double timeS, double stepS) {
                efforts.magnetise(output(mostDipole), axis);
            }
        };
    }
}
