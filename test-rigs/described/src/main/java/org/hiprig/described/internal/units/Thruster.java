package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Optional;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.sky.internal.Vec3;

/** A thruster that is fully open for its on-time. It turns the body and uses propellant, but does not move the orbit. */
public final class Thruster extends ActuatorKind {
    private static final double STANDARD_GRAVITY_M_S2 = 9.80665;
    private static final Figure POSITION = new Figure(
            "position_m", Figure.Form.POINT, Figure.REQUIRED, -1000, 1000, 0, "its place, from the hull's origin");
    private static final Figure DIRECTION = Figure.direction("direction", "the direction of the force on the body");
    private static final Figure THRUST = Figure.number("thrust_n", Figure.REQUIRED, 1e-9, 1e5, "the force");
    private static final Figure LEAST_ON =
            Figure.number("min_on_time_s", "0", 0, 10, "the shortest on-time that opens it");
    private static final Figure IMPULSE = Figure.number(
            "isp_s", "", 1, 1e5, "the specific impulse; unless every thruster has one, the propellant is not counted");

    Thruster() {
        super(
                "thruster",
                List.of(POSITION, DIRECTION, THRUST, LEAST_ON, IMPULSE),
                List.of(new Signal(
                        "on_time_s", 1, "s", true, Optional.empty(), "the on-time, which is cut to one cycle")));
    }

    /** Whether there are thrusters among some units, and it is known what each of them uses. */
    public static boolean countPropellant(List<UnitSpec> units) {
        return areAmong(units)
                && units.stream()
                        .filter(spec -> spec.kind() instanceof Thruster)
                        .allMatch(spec -> spec.has(IMPULSE));
    }

    public static boolean areAmong(List<UnitSpec> units) {
        return units.stream().anyMatch(spec -> spec.kind() instanceof Thruster);
    }

    @Override
    public Optional<Glyph> glyph(UnitSpec spec) {
        return Optional.of(new Glyph(
                Optional.of(spec.vector(POSITION)),
                spec.vector(DIRECTION).times(-1),
                0,
                "its plume, which is opposite to its force"));
    }

    @Override
    public void check(UnitSpec spec, double cycleS) {
        if (spec.number(LEAST_ON) > cycleS) {
            throw spec.place()
                    .error(
                            "the shortest on-time of " + spec.name()
                                    + " is longer than a cycle, so it could never open",
                            "Lower " + LEAST_ON.key() + " or vehicle.cycle_hz");
        }
    }

    @Override
    public Unit build(UnitSpec spec, Fitting fitting) {
        Vec3 arm = spec.vector(POSITION).minus(fitting.centreOfMass());
        double thrust = spec.number(THRUST);
        double flowKgS = spec.has(IMPULSE) ? thrust / (STANDARD_GRAVITY_M_S2 * spec.number(IMPULSE)) : 0;
        double leastOnS = spec.number(LEAST_ON);
        double cycleS = fitting.period().seconds();
        return new Actuator(spec, DIRECTION, fitting.luck()) {
            private double closesAtS;

            @Override
            public void take(double onTimeS, double timeS) {
                closesAtS = timeS + (onTimeS >= leastOnS ? Math.min(onTimeS, cycleS) : 0);
                noteFaults(isStuck(), isStuck() || closesAtS > timeS);
            }

            @Override
            public double nextChangeS(double timeS) {
                return closesAtS > timeS + SAME_TIME_S ? closesAtS : Double.POSITIVE_INFINITY;
            }

            @Override
            public void act(Efforts efforts, WheeledBody body, double timeS, double stepS) {
                if (isStuck() || closesAtS > timeS + SAME_TIME_S) {
                    efforts.thrust(arm.cross(axis).times(gain() * thrust), Math.abs(gain()) * flowKgS);
                }
            }
        };
    }
}
