package org.hiprig.bench.internal.setup;

import org.hipparchus.util.FastMath;
import org.hiprig.bench.internal.scenario.Keys;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.devices.Noise;
import org.hiprig.spacecraft.internal.dynamics.Disturbances;

/** Stands in for the ground's calibration of Ad and Bd: the third harmonic of the solar z torque, with an error. */
final class TorqueCalibration {
    private static final int SAMPLES = 360;
    private static final double SPIN_RATE = 168.56 * Angles.ARCSEC;

    private TorqueCalibration() {}

    static CommandRequest command(Scenario scenario) {
        Disturbances disturbances = WorldSetup.design(scenario).disturbances();
        Vec3 sun = Sun.direction(scenario.epoch(), 0);
        double pressure = Sun.pressure(scenario.epoch(), 0);
        Vec3 sunAtPhaseZero = scenario.law().attitude(0, 0).unrotate(sun);
        // An acceleration of a cos 3W t gives an angle of -a / (9 W^2) cos 3W t.
        double toArcsec = -1
                / (9 * SPIN_RATE * SPIN_RATE * disturbances.inertia().diagonal().z() * Angles.ARCSEC);
        double ad = 0;
        double bd = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double phase = Angles.TURN * sample / SAMPLES;
            double swing = toArcsec
                    * disturbances
                            .solar(Quat.about(Vec3.Z, phase).unrotate(sunAtPhaseZero), pressure)
                            .z();
            ad += 2 * swing * FastMath.cos(3 * phase) / SAMPLES;
            bd += 2 * swing * FastMath.sin(3 * phase) / SAMPLES;
        }
        Noise noise = new Noise(scenario.get(Keys.SEED), "torque-calibration");
        double sigma = Math.sqrt(ad * ad + bd * bd) * scenario.get(Keys.TORQUE_MODEL_ERROR) / 100;
        return CommandRequest.now(
                Telecommand.SET_TORQUE_MODEL,
                scenario.find(Keys.AD_ARCSEC).orElse(ad + sigma * noise.normal()),
                scenario.find(Keys.BD_ARCSEC).orElse(bd + sigma * noise.normal()));
    }
}
