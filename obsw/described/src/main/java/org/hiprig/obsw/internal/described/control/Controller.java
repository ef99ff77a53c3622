package org.hiprig.obsw.internal.described.control;

import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.estimation.Estimator;
import org.hiprig.obsw.internal.described.estimation.FieldSense;
import org.hiprig.obsw.internal.described.math.Matrix;
import org.hiprig.obsw.internal.described.math.Vector;

/** The control laws. Their gains follow from the cycle, the delays, the inertia, the actuators' strength and the noise of the rate. */
public final class Controller {
    /** The natural frequency in rad/s is at most this, and at most this over the loop's delay. */
    private static final double HIGHEST_FREQUENCY = 0.6;

    private static final double FREQUENCY_TIMES_DELAY = 0.2;

    /** The gains on angle, on rate and on the rate's integral, over the natural frequency. */
    private static final double ANGLE_GAIN = 0.5;

    private static final double RATE_GAIN = 1.8;
    private static final double INTEGRAL_GAIN = 0.125;

    /** An error of this angle must not yet saturate the actuators, nor may the rate's noise take more than this share of them. */
    private static final double LINEAR_ANGLE = 0.01;

    private static final double NOISE_SHARE = 0.1;

    /** The share of the wheels' momentum that a slew may take. */
    private static final double SLEW_SHARE = 0.3;

    /** Thrusters leave this angle alone, and this many sigma of the rate. */
    private static final double DEAD_ANGLE = 5e-4;

    private static final double DEAD_SIGMAS = 6;

    /** Thrusters unload the wheels from the first of these shares of their momentum down to the second. */
    private static final double UNLOAD_FROM = 0.6;

    private static final double UNLOAD_TO = 0.1;

    /** The torque that was asked of torquers and thrusters in this cycle. */
    private final Vector outside = new Vector();

    private final Matrix inertia;
    private final double largestMoment;
    private final double cycleS;
    private final double outputDelayS;
    private final Wheels wheels;
    private final Torquers torquers;
    private final Thrusters thrusters;
    private final Slew slew;
    private final Vector momentum = new Vector();
    private final Vector rateError = new Vector();
    private final Vector integral = new Vector();
    private final Vector torque = new Vector();
    private final Vector scratch = new Vector();
    private final Vector owed = new Vector();
    private boolean unloading;

    public Controller(Description description, Wheels wheels, Torquers torquers, Thrusters thrusters) {
        this.wheels = wheels;
        this.torquers = torquers;
        this.thrusters = thrusters;
        inertia = description.inertia();
        largestMoment = inertia.bound();
        cycleS = description.cycleS();
        outputDelayS = description.outputDelayS();
        slew = new Slew(description);
    }

    /** Starts a cycle, and returns the momentum of body and wheels together. */
    public Vector begin(Estimator estimator) {
        outside.clear();
        return inertia.apply(momentum.set(estimator.rate())).add(1, wheels.momentum());
    }

    public Vector outsideTorque() {
        return outside;
    }

    /** Brakes a tumble with the torquers, or else with the thrusters. */
    public void detumble(Inputs in, Estimator estimator, Outputs out) {
        FieldSense field = estimator.field();
        integral.clear();
        if (torquers.canAct(field)) {
            // An even inertia keeps the torque against the rate, whatever the wheels hold. With no gyro only the rate
            // across the field is known.
            momentum.set(estimator.hasGyro() ? estimator.rate() : field.crossRate())
                    .scale(estimator.hasGyro() || field.hasCrossRate() ? largestMoment : 0);
            torquers.oppose(momentum, in, field, estimator.rate(), out, outside);
        } else if (thrusters.spanSpace()) {
            rateError.set(estimator.rate()).scale(-1);
            fireAgainstRateError(estimator, frequency(estimator, thrusters.torqueReach() / largestMoment), out);
        }
    }

    /** Turns to the target and holds it, with the wheels or else with the thrusters. With no target it holds the body still. */
    public void point(Inputs in, Estimator estimator, Outputs out) {
        boolean byWheels = wheels.spanSpace();
        double acceleration = (byWheels ? wheels.torqueReach() : thrusters.torqueReach()) / largestMoment;
        double frequency = frequency(estimator, acceleration);
        slew.steer(
                in,
                estimator,
                ANGLE_GAIN * frequency,
                acceleration,
                byWheels ? SLEW_SHARE * wheels.momentumReach() / largestMoment : Double.POSITIVE_INFINITY);
        rateError.set(slew.rate).add(-1, estimator.rate());
        if (!byWheels) {
            fireAgainstRateError(estimator, frequency, out);
            return;
        }
        inertia.apply(torque.set(integral).add(RATE_GAIN * frequency, rateError).add(1, slew.acceleration));
        torque.add(1, scratch.setCross(estimator.rate(), momentum));
        unload(in, estimator, out);
        if (wheels.drive(torque.add(-1, outside), out)) {
            integral.add(INTEGRAL_GAIN * RATE_GAIN * frequency * frequency * cycleS, rateError)
                    .limit(acceleration / 2);
        }
    }

    private double frequency(Estimator estimator, double acceleration) {
        double delayS = cycleS + outputDelayS + estimator.lagS();
        double ofNoise = NOISE_SHARE * acceleration / (RATE_GAIN * estimator.rateNoise());
        return Math.min(
                Math.min(HIGHEST_FREQUENCY, FREQUENCY_TIMES_DELAY / delayS),
                Math.min(ofNoise, Math.sqrt(acceleration / LINEAR_ANGLE)));
    }

    private void fireAgainstRateError(Estimator estimator, double frequency, Outputs out) {
        double deadRate = Math.max(DEAD_SIGMAS * estimator.rateNoise(), ANGLE_GAIN * frequency * DEAD_ANGLE);
        scratch.set(inertia.diagonal(0), inertia.diagonal(1), inertia.diagonal(2))
                .scale(deadRate);
        thrusters.fire(inertia.apply(rateError), RATE_GAIN * frequency * cycleS, scratch, out, outside);
    }

    /** What a wheel that was given up holds cannot be taken out of it, and would only go into the others. */
    private void unload(Inputs in, Estimator estimator, Outputs out) {
        momentum.add(-1, wheels.momentum()).add(1, wheels.momentumInUse());
        if (torquers.canAct(estimator.field())) {
            torquers.oppose(momentum, in, estimator.field(), estimator.rate(), out, outside);
        } else if (thrusters.spanSpace()) {
            unloading = momentum.norm() > (unloading ? UNLOAD_TO : UNLOAD_FROM) * wheels.momentumReach();
            if (unloading) {
                // The impulse gathers until it is enough for a firing, and no faster than the wheels can take it up.
                double mostTorque = Math.min(wheels.torqueReach(), thrusters.torqueReach()) / 4;
                owed.add(
                        -cycleS,
                        scratch.set(momentum)
                                .scale(0.05 / (1 + cycleS + outputDelayS))
                                .limit(mostTorque));
                thrusters.fire(owed, 1, scratch.clear(), out, outside);
                owed.add(-cycleS, outside);
            } else {
                owed.clear();
            }
        }
    }
}
