package org.hiprig.physics.internal;

import java.util.List;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * A rigid body with wheels. Its state is the attitude, the total angular momentum in inertial axes, and each rotor's own momentum, so
 * that without an outside torque the total stays as it is to the last bit.
 */
public final class WheeledBody {
    /** The most that the body turns in one step, and that the momentum in it could make it nod, in radians. */
    private static final double MOST_TURN = 0.02;

    private static final double MOST_NOD = 0.06;

    /** A wheel, with its unit axis, its inertia about that, and its first momentum relative to the body. */
    public record Rotor(Vec3 axis, double inertiaKgM2, double initialMomentum) {}

    /** The torque from outside, in body axes. */
    public interface Torque {
        /** {@code part} is 0 at the start of a step, 1 in its middle and 2 at its end. */
        Vec3 at(int part, Quat attitude);
    }

    private final Rotor[] rotors;
    private final double[] rotorMomenta;
    private final Inertia inverse;
    private final double leastMoment;
    private Quat attitude;
    private Vec3 momentum;
    private Vec3 stored = Vec3.ZERO;
    private Vec3 rate;
    private Vec3 turned = Vec3.ZERO;

    /** {@code locked} is the inertia with the wheels locked. */
    public WheeledBody(Inertia locked, List<Rotor> wheels, Quat attitude, Vec3 rate) {
        this.attitude = attitude;
        this.rate = rate;
        rotors = wheels.toArray(Rotor[]::new);
        rotorMomenta = wheels.stream()
                .mapToDouble(rotor -> rotor.initialMomentum + rotor.inertiaKgM2 * rotor.axis.dot(rate))
                .toArray();
        Inertia free = withoutRotors(locked, wheels);
        inverse = free.inverse();
        leastMoment = free.principalMoments()[0];
        stored = alongAxes(rotorMomenta);
        momentum = attitude.rotate(free.times(rate).plus(stored));
    }

    /** The inertia that a torque meets while the wheels spin freely. */
    public static Inertia withoutRotors(Inertia locked, List<Rotor> wheels) {
        Inertia free = locked;
        for (Rotor rotor : wheels) {
            free = free.less(rotor.inertiaKgM2, rotor.axis);
        }
        return free;
    }

    public Quat attitude() {
        return attitude;
    }

    public Vec3 rate() {
        return rate;
    }

    /** The body rate integrated since the start: what ideal gyros would have counted. */
    public Vec3 turned() {
        return turned;
    }

    /** A wheel's momentum relative to the body. */
    public double wheelMomentum(int wheel) {
        return rotorMomenta[wheel] - rotors[wheel].inertiaKgM2 * rotors[wheel].axis.dot(rate);
    }

    /** The longest step that the motion allows, under torques of up to this size. */
    public double longestStepS(double torqueNm) {
        double pace = Math.max(rate.norm() / MOST_TURN, momentum.norm() / (leastMoment * MOST_NOD));
        return 1 / Math.max(pace, Math.sqrt(torqueNm / (leastMoment * MOST_TURN * MOST_TURN)));
    }

    /** One fourth-order Runge-Kutta step of {@code h} seconds. {@code rotorTorques} are net of friction, and hold throughout. */
    public void step(double h, double[] rotorTorques, Torque outside) {
        Vec3 storing = alongAxes(rotorTorques);
        Slope first = slope(0, outside, attitude, momentum, stored);
        Slope second = slope(
                1,
                outside,
                first.turn(attitude, h / 2),
                momentum.plus(h / 2, first.torque),
                stored.plus(h / 2, storing));
        Slope third = slope(
                1,
                outside,
                second.turn(attitude, h / 2),
                momentum.plus(h / 2, second.torque),
                stored.plus(h / 2, storing));
        Slope last =
                slope(2, outside, third.turn(attitude, h), momentum.plus(h, third.torque), stored.plus(h, storing));
        attitude = last.turn(third.turn(second.turn(first.turn(attitude, h / 6), h / 3), h / 3), h / 6)
                .unit();
        momentum = momentum.plus(h / 6, first.torque.plus(last.torque).plus(2, second.torque.plus(third.torque)));
        turned = turned.plus(h / 6, first.rate.plus(last.rate).plus(2, second.rate.plus(third.rate)));
        for (int wheel = 0; wheel < rotors.length; wheel++) {
            rotorMomenta[wheel] += h * rotorTorques[wheel];
        }
        stored = alongAxes(rotorMomenta);
        rate = inverse.times(attitude.unrotate(momentum).minus(stored));
    }

    /** How fast the state changes: the body rate, the quaternion's derivative, and the outside torque in inertial axes. */
    private record Slope(Vec3 rate, Quat spin, Vec3 torque) {
        Quat turn(Quat from, double seconds) {
            return new Quat(
                    from.x() + seconds * spin.x(),
                    from.y() + seconds * spin.y(),
                    from.z() + seconds * spin.z(),
                    from.w() + seconds * spin.w());
        }
    }

    private Slope slope(int part, Torque outside, Quat trial, Vec3 total, Vec3 inWheels) {
        Quat unit = trial.unit();
        Vec3 bodyRate = inverse.times(unit.unrotate(total).minus(inWheels));
        return new Slope(
                bodyRate,
                trial.times(new Quat(bodyRate.x() / 2, bodyRate.y() / 2, bodyRate.z() / 2, 0)),
                unit.rotate(outside.at(part, unit)));
    }

    private Vec3 alongAxes(double[] sizes) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int wheel = 0; wheel < rotors.length; wheel++) {
            x += sizes[wheel] * rotors[wheel].axis.x();
            y += sizes[wheel] * rotors[wheel].axis.y();
            z += sizes[wheel] * rotors[wheel].axis.z();
        }
        return new Vec3(x, y, z);
    }
}
