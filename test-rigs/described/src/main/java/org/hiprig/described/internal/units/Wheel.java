package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.sky.internal.Vec3;

/** A reaction wheel. At its greatest momentum its drive only holds the speed, and its tachometer outlives its drive. */
public final class Wheel extends ActuatorKind {
    private static final Figure AXIS = Figure.direction("axis", "the axis about which it spins");
    private static final Figure MOST_TORQUE =
            Figure.number("max_torque_n_m", Figure.REQUIRED, 1e-9, 1e4, "the greatest torque of its motor");
    private static final Figure MOST_MOMENTUM =
            Figure.number("max_momentum_n_m_s", Figure.REQUIRED, 1e-9, 1e5, "the greatest momentum");
    private static final Figure INERTIA =
            Figure.number("inertia_kg_m2", "0", 0, 1e4, "the rotor's inertia about its axis");
    private static final Figure INITIAL =
            Figure.number("initial_momentum_n_m_s", "0", -1e5, 1e5, "the momentum at the start");
    private static final Figure DRY =
            Figure.number("dry_friction_n_m", "0", 0, 1e4, "the friction that is the same at any speed");
    private static final Figure VISCOUS = Figure.number(
            "viscous_friction_n_m_s", "0", 0, 1e4, "the friction for each rad/s of speed; it needs the inertia");

    public static final Signal MOMENTUM = new Signal(
            "momentum_n_m_s", 1, "N m s", false, Optional.of(MOST_MOMENTUM), "the momentum, relative to the body");
    public static final Signal TORQUE =
            new Signal("torque_n_m", 1, "N m", true, Optional.of(MOST_TORQUE), "the torque on the rotor");

    Wheel() {
        super(
                "wheel",
                List.of(AXIS, MOST_TORQUE, MOST_MOMENTUM, INERTIA, INITIAL, DRY, VISCOUS),
                List.of(MOMENTUM, TORQUE));
    }

    /** The rotors of those units that are wheels, as they were designed. */
    public static List<WheeledBody.Rotor> rotors(List<UnitSpec> units) {
        return units.stream()
                .filter(spec -> spec.kind() instanceof Wheel)
                .map(spec -> rotor(spec, spec.vector(AXIS)))
                .toList();
    }

    private static WheeledBody.Rotor rotor(UnitSpec spec, Vec3 axis) {
        return new WheeledBody.Rotor(axis, spec.number(INERTIA), spec.number(INITIAL));
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Glyph.along(spec.vector(AXIS), 0, "its spin axis");
    }

    @Override
    public void check(UnitSpec spec, double cycleS) {
        if (Math.abs(spec.number(INITIAL)) > spec.number(MOST_MOMENTUM)) {
            throw spec.place()
                    .error(spec.name() + " starts with more than its greatest momentum", "Lower " + INITIAL.key());
        }
        if (spec.number(DRY) >= spec.number(MOST_TORQUE)) {
            throw spec.place()
                    .error(
                            "the motor of " + spec.name() + " cannot overcome its dry friction",
                            "Check that both are in N m");
        }
        if (spec.number(VISCOUS) > spec.number(INERTIA)) {
            throw spec.place()
                    .error(
                            "with this inertia the viscous friction would stop " + spec.name() + " within a second",
                            "Give the rotor's " + INERTIA.key() + ", and the friction in N m for each rad/s");
        }
    }

    @Override
    public Unit build(UnitSpec spec, Fitting fitting) {
        int rotor = fitting.rotors().size();
        double mostTorque = spec.number(MOST_TORQUE);
        double mostMomentum = spec.number(MOST_MOMENTUM);
        double dry = spec.number(DRY);
        double slowingPerS = spec.number(VISCOUS) == 0 ? 0 : spec.number(VISCOUS) / spec.number(INERTIA);
        Actuator wheel = new Actuator(spec, AXIS, fitting.luck()) {
            /** Friction is worked out as an impulse over the step, so that it can stop the rotor and never turn it back. */
            @Override
            public void act(Efforts efforts, WheeledBody body, double timeS, double stepS) {
                double start = body.wheelMomentum(rotor);
                double slowing = slowingPerS * stepS / 2;
                double free = start * (1 - slowing) + output(mostTorque) * stepS;
                double size = Math.abs(free) > dry * stepS ? (Math.abs(free) - dry * stepS) / (1 + slowing) : 0;
                double largest = Math.abs(start) > mostMomentum ? Math.abs(start) : mostMomentum;
                efforts.turnRotor(rotor, (Math.copySign(size > largest ? largest : size, free) - start) / stepS);
            }

            @Override
            public void deliver(WheeledBody body, double[] channels, int at) {
                channels[at] = body.wheelMomentum(rotor);
            }
        };
        fitting.rotors().add(rotor(spec, wheel.axis));
        return wheel;
    }
}
