package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Vec3;

/** One rate-integrating gyro. */
final class Gyro {
    private static final double ROOT_OF_CYCLE = Math.sqrt(Motion.CYCLE_S);

    private final ActiveFaults faults;
    private final int unit;
    private final Vec3 axis;
    private final Noise noise;
    private final Noise faultNoise;
    private final Noise wildNoise;
    private final DelayLine<Double> late = new DelayLine<>((from, to, fraction) -> from + fraction * (to - from));
    private Gyros.Figures figures;
    private Vec3 response;
    private double drift;
    private double angle;
    private double lastRate;
    private double timeS;
    private double shown;

    /** {@code unit}, from 0, names its noise, its errors and the faults that strike it. {@code axis} is its designed one. */
    Gyro(Gyros.Figures figures, ActiveFaults faults, int unit, Vec3 axis, long seed) {
        this.figures = figures;
        this.faults = faults;
        this.unit = unit;
        this.axis = axis;
        response = figures.errors().get(unit).response(axis);
        noise = new Noise(seed, "gyro-" + (unit + 1));
        faultNoise = new Noise(seed, "gyro-fault-" + (unit + 1));
        wildNoise = new Noise(seed, "gyro-wild-" + (unit + 1));
        drift = Math.copySign(noise.uniform(figures.minDrift(), figures.maxDrift()), noise.normal());
    }

    void change(Gyros.Figures next) {
        figures = next;
        response = next.errors().get(unit).response(axis);
    }

    /** Follows a rotation that took some seconds. */
    void follow(Vec3 turned, double seconds) {
        double root = seconds == Motion.CYCLE_S ? ROOT_OF_CYCLE : Math.sqrt(seconds);
        double error = (drift + faults.sum(Fault.Kind.GYRO_DRIFT, unit)) * seconds
                + figures.angleWalk() * root * noise.normal();
        drift += figures.driftWalk() * root * noise.normal();
        if (faults.has(Fault.Kind.GYRO_NOISE, unit)) {
            error +=
                    faults.sum(Fault.Kind.GYRO_NOISE, unit) * Math.sqrt(Motion.CYCLE_S * seconds) * faultNoise.normal();
        }
        double sensed = clipped(response.dot(turned) + error, figures.range() * seconds);
        timeS += seconds;
        if (faults.isEmpty()) {
            lastRate = sensed / seconds;
            angle += sensed;
            shown = angle;
            late.forget();
        } else {
            angle += faulty(sensed, seconds);
            shown = late.delayed(timeS, angle, faults.sum(Fault.Kind.GYRO_LATE, unit))
                    + faults.sum(Fault.Kind.GYRO_OFFSET, unit);
        }
    }

    /** What the faults make of an increment. */
    private double faulty(double sensed, double seconds) {
        double increment = faults.has(Fault.Kind.GYRO_STUCK, unit)
                ? lastRate * seconds
                : clipped(sensed, faults.least(Fault.Kind.GYRO_SATURATED, unit) * seconds);
        lastRate = increment / seconds;
        for (Fault wild : faults.striking(Fault.Kind.GYRO_WILD, unit, seconds / Motion.CYCLE_S, wildNoise)) {
            increment += wild.size() * wildNoise.normal();
        }
        return faults.has(Fault.Kind.GYRO_FAIL, unit) ? 0 : increment;
    }

    private static double clipped(double value, double limit) {
        return Math.abs(value) > limit ? Math.copySign(limit, value) : value;
    }

    /** The accumulated angle, in whole steps. */
    double reading() {
        return figures.step() > 0 ? Math.floor(shown / figures.step()) * figures.step() : shown;
    }

    /** What drift, scale error and misalignment add to its reading of a rate. */
    double rateError(Vec3 rate) {
        return drift + response.minus(axis).dot(rate);
    }
}
