package org.hiprig.loop.internal.setup;

import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.SpacecraftDesign;
import org.hiprig.spacecraft.internal.devices.GasThrusters;
import org.hiprig.spacecraft.internal.devices.Gyros;
import org.hiprig.spacecraft.internal.devices.Instrument;
import org.hiprig.spacecraft.internal.devices.StarMapper;
import org.hiprig.spacecraft.internal.devices.StarTracker;
import org.hiprig.spacecraft.internal.dynamics.Disturbances;

/** Turns a scenario's keys, in their units, into the design of a spacecraft in SI. */
public final class WorldSetup {
    private WorldSetup() {}

    public static SpacecraftDesign design(Scenario s) {
        double omega0 = s.radians(Keys.OMEGA0_DEG);
        return new SpacecraftDesign(
                new Disturbances(
                        s.get(Keys.TORQUES), s.get(Keys.INERTIA), s.get(Keys.DIPOLE), s.get(Keys.GYRO_MOMENTUM)),
                new Gyros.Figures(
                        s.get(Keys.GYRO_ARW) * ARCSEC,
                        s.get(Keys.GYRO_DRIFT_WALK) * ARCSEC,
                        s.get(Keys.GYRO_STEP) * ARCSEC,
                        s.get(Keys.GYRO_MIN_DRIFT) * ARCSEC,
                        s.get(Keys.GYRO_MAX_DRIFT) * ARCSEC),
                new StarMapper.Figures(
                        s.get(Keys.STAR_ERROR_ARCSEC) * ARCSEC,
                        s.get(Keys.MAPPER_PEAK),
                        s.get(Keys.MAPPER_DARK),
                        s.get(Keys.MAPPER_BLIND_KM) * 1000,
                        s.get(Keys.MAPPER_SPIKES),
                        s.radians(Keys.SHUTTER_MARGIN_DEG)),
                s.get(Keys.TRACKER_FITTED) ? tracker(s) : null,
                s.get(Keys.INSTRUMENT_FITTED)
                        ? new Instrument.Figures(
                                s.radians(Keys.BASIC_ANGLE_DEG),
                                s.get(Keys.INSTRUMENT_INTERVAL_S),
                                s.get(Keys.INSTRUMENT_ALONG) * ARCSEC,
                                s.get(Keys.INSTRUMENT_ACROSS) * ARCSEC)
                        : null,
                new GasThrusters.Figures(
                        s.get(Keys.THRUSTER_ACCELERATION) * ARCSEC,
                        s.get(Keys.THRUSTER_SCALE_ERROR) / 100,
                        s.get(Keys.THRUSTER_SCATTER) / 100),
                s.find(Keys.INITIAL_ATTITUDE).orElseGet(() -> s.law().attitude(0, omega0)),
                s.find(Keys.INITIAL_RATE)
                        .map(rate -> rate.times(ARCSEC))
                        .orElseGet(() -> s.law().rate(0, omega0)));
    }

    private static StarTracker.Figures tracker(Scenario s) {
        Vec3 growth = s.get(Keys.TRACKER_GROWTH);
        return new StarTracker.Figures(
                s.get(Keys.TRACKER_MOUNTING),
                s.get(Keys.TRACKER_DELAY_S),
                s.get(Keys.TRACKER_ALIGNMENT).times(ARCSEC),
                s.get(Keys.TRACKER_CORRELATED).times(ARCSEC),
                s.get(Keys.TRACKER_DECORRELATION) / DEGREE,
                s.get(Keys.TRACKER_WHITE).times(ARCSEC),
                new Vec3(growth.x() / DEGREE, growth.y() / (DEGREE * DEGREE), growth.z() / (DEGREE * DEGREE * DEGREE)));
    }
}
