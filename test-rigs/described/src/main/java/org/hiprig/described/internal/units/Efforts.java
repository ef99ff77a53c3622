package org.hiprig.described.internal.units;

import java.util.Arrays;
import org.hiprig.sky.internal.Vec3;

/** What the actuators do together over one step, in body axes. */
public final class Efforts {
    private final double[] rotorTorques;
    private final double[] dipole = new double[3];
    private Vec3 thrustTorque = Vec3.ZERO;
    private double flowKgS;
    private double torqueSizes;
    private boolean hasPropellant = true;

    public Efforts(int rotors) {
        rotorTorques = new double[rotors];
    }

    /** Starts the sums of a step. With no propellant the thrusters will add nothing. */
    public void clear(boolean withPropellant) {
        hasPropellant = withPropellant;
        Arrays.fill(dipole, 0);
        thrustTorque = Vec3.ZERO;
        flowKgS = 0;
        torqueSizes = 0;
    }

    void turnRotor(int rotor, double torque) {
        rotorTorques[rotor] = torque;
        torqueSizes += Math.abs(torque);
    }

    void magnetise(double moment, Vec3 axis) {
        dipole[0] += moment * axis.x();
        dipole[1] += moment * axis.y();
        dipole[2] += moment * axis.z();
    }

    void thrust(Vec3 torque, double kgS) {
        if (hasPropellant) {
            thrustTorque = thrustTorque.plus(torque);
            flowKgS += kgS;
            torqueSizes += torque.norm();
        }
    }

    public double[] rotorTorques() {
        return rotorTorques;
    }

    public Vec3 dipole() {
        return Vec3.of(dipole);
    }

    public Vec3 thrustTorque() {
        return thrustTorque;
    }

    public double flowKgS() {
        return flowKgS;
    }

    /** The sum of the sizes of the wheels' and the thrusters' torques. */
    public double torqueSizes() {
        return torqueSizes;
    }
}
