package org.hiprig.loop.internal.setup;

import static org.hiprig.sky.internal.Angles.ARCSEC;
import static org.hiprig.sky.internal.Angles.DEGREE;

import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.GyroKeys;
import org.hiprig.scenario.internal.InstrumentKeys;
import org.hiprig.scenario.internal.Keys;
import org.hiprig.scenario.internal.MapperKeys;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.scenario.internal.SpacecraftKeys;
import org.hiprig.scenario.internal.ThrusterKeys;
import org.hiprig.scenario.internal.TrackerKeys;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.SpacecraftDesign;
import org.hiprig.spacecraft.internal.devices.GasThrusters;
import org.hiprig.spacecraft.internal.devices.Gyros;
import org.hiprig.spacecraft.internal.devices.Instrument;
import org.hiprig.spacecraft.internal.devices.StarMapper;
import org.hiprig.spacecraft.internal.devices.StarTracker;
import org.hiprig.spacecraft.internal.devices.TimedSensor;
import org.hiprig.spacecraft.internal.dynamics.Disturbances;

/** Turns a scenario's keys, in their units, into the design of a spacecraft in SI. */
public final class WorldSetup {
    private WorldSetup() {}

    public static SpacecraftDesign design(Scenario s) {
        double omega0 = s.radians(SkyKeys.OMEGA0_DEG);
        WorldErrors errors = WorldErrors.of(s);
        return new SpacecraftDesign(
                new Disturbances(
                        s.get(SpacecraftKeys.TORQUES),
                        s.get(SpacecraftKeys.INERTIA),
                        s.get(SpacecraftKeys.DIPOLE),
                        s.get(SpacecraftKeys.GYRO_MOMENTUM)),
                errors.weather(),
                new Gyros.Figures(
                        s.get(GyroKeys.ARW) * ARCSEC,
                        s.get(GyroKeys.DRIFT_WALK) * ARCSEC,
                        s.get(GyroKeys.STEP) * ARCSEC,
                        s.get(GyroKeys.MIN_DRIFT) * ARCSEC,
                        s.get(GyroKeys.MAX_DRIFT) * ARCSEC,
                        errors.gyroRange(),
                        errors.gyros()),
                new StarMapper.Figures(
                        s.starErrorArcsec() * ARCSEC,
                        s.get(MapperKeys.PEAK),
                        s.get(MapperKeys.DARK),
                        s.get(MapperKeys.BLIND_KM) * 1000,
                        s.get(MapperKeys.SPIKES),
                        s.radians(MapperKeys.SHUTTER_MARGIN_DEG),
                        errors.optics(),
                        s.hasRevision(ModelRevision.TABULATED_SLITS)),
                Keys.fitted(s).stream()
                        .flatMap(device -> timedSensor(s, device))
                        .toList(),
                new GasThrusters.Figures(
                        s.get(ThrusterKeys.ACCELERATION) * ARCSEC,
                        s.get(ThrusterKeys.SCALE_ERROR) / 100,
                        s.get(ThrusterKeys.SCATTER) / 100,
                        errors.coupling()),
                s.find(SpacecraftKeys.INITIAL_ATTITUDE).orElseGet(() -> StartingState.attitude(s)),
                s.find(SpacecraftKeys.INITIAL_RATE)
                        .map(rate -> rate.times(ARCSEC))
                        .orElseGet(() -> s.law().rate(0, omega0)));
    }

    private static Stream<TimedSensor.Design> timedSensor(Scenario s, Device device) {
        return switch (device) {
            case GYROS, STAR_MAPPER, THRUSTERS -> Stream.empty();
            case STAR_TRACKER -> Stream.of(tracker(s));
            case INSTRUMENT ->
                Stream.of(new Instrument.Figures(
                        s.radians(InstrumentKeys.BASIC_ANGLE_DEG),
                        s.get(InstrumentKeys.INTERVAL_S),
                        s.get(InstrumentKeys.ALONG) * ARCSEC,
                        s.get(InstrumentKeys.ACROSS) * ARCSEC));
        };
    }

    private static StarTracker.Figures tracker(Scenario s) {
        Vec3 growth = s.get(TrackerKeys.GROWTH);
        return new StarTracker.Figures(
                s.get(TrackerKeys.MOUNTING),
                s.get(TrackerKeys.DELAY_S),
                s.get(TrackerKeys.ALIGNMENT).times(ARCSEC),
                s.get(TrackerKeys.CORRELATED).times(ARCSEC),
                s.get(TrackerKeys.DECORRELATION) / DEGREE,
                s.get(TrackerKeys.WHITE).times(ARCSEC),
                new Vec3(growth.x() / DEGREE, growth.y() / (DEGREE * DEGREE), growth.z() / (DEGREE * DEGREE * DEGREE)));
    }
}
