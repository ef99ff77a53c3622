package org.hiprig.spacecraft.internal.devices;

import org.hiprig.spacecraft.internal.dynamics.Motion;

/** One rate-integrating gyro. */
final class Gyro {

    private static final double ROOT_OF_CYCLE = Math.sqrt(Motion.CYCLE_S);

    private final ActiveFaults faults;
    private final int unit;
    private final Noise noise;
    private final Noise faultNoise;
    private Gyros.Figures figures;
    private double drift;
    private double angle;

    /** {@code unit}, from 0, names its noise and the faults that strike it. */
    Gyro(Gyros.Figures figures, ActiveFaults faults, int unit, long seed) {
        this.figures = figures;
        this.faults = faults;
        this.unit = unit;
        noise = new Noise(seed, "gyro-" + (unit + 1));
        faultNoise = new Noise(seed, "gyro-fault-" + (unit + 1));
        drift = Math.copySign(noise.uniform(figures.minDrift(), figures.maxDrift()), noise.normal());
    }

    void change(Gyros.Figures next) {
        figures = next;
    }

    /** Follows a rotation about its input axis that took some seconds. */
    void follow(double turned, double seconds) {
        double root = seconds == Motion.CYCLE_S ? ROOT_OF_CYCLE : Math.sqrt(seconds);
        double error = (drift + faults.sum(Fault.Kind.GYRO_DRIFT, unit)) * seconds
                + figures.angleWalk() * root * noise.normal();
        drift += figures.driftWalk() * root * noise.normal();
        if (faults.has(Fault.Kind.GYRO_NOISE, unit)) {
            error +=
                    faults.sum(Fault.Kind.GYRO_NOISE, unit) * Math.sqrt(Motion.CYCLE_S * seconds) * faultNoise.normal();
        }
        if (!faults.has(Fault.Kind.GYRO_FAIL, unit)) {
            angle += turned + error;
        }
    }

    /** The accumulated angle, in whole steps. */
    double reading() {
        return figures.step() > 0 ? Math.floor(angle / figures.step()) * figures.step() : angle;
    }

    double drift() {
        return drift;
    }
}
