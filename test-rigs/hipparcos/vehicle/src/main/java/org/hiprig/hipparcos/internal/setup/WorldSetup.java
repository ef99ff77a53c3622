package org.hiprig.hipparcos.internal.setup;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.HipparcosKeys;
import org.hiprig.hipparcos.internal.keys.InstrumentKeys;
import org.hiprig.hipparcos.internal.keys.MapperKeys;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.keys.SpacecraftKeys;
import org.hiprig.hipparcos.internal.keys.ThrusterKeys;
import org.hiprig.hipparcos.internal.keys.TrackerKeys;
import org.hiprig.hipparcos.internal.spacecraft.SpacecraftDesign;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.hipparcos.internal.spacecraft.devices.Gyros;
import org.hiprig.hipparcos.internal.spacecraft.devices.Instrument;
import org.hiprig.hipparcos.internal.spacecraft.devices.StarMapper;
import org.hiprig.hipparcos.internal.spacecraft.devices.StarTracker;
import org.hiprig.hipparcos.internal.spacecraft.devices.TimedSensor;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Disturbances;
import org.hiprig.physics.internal.TrackerError;
import org.hiprig.scenario.internal.Scenario;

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
                        SkySetup.starErrorArcsec(s) * ARCSEC,
                        s.get(MapperKeys.PEAK),
                        s.get(MapperKeys.DARK),
                        s.get(MapperKeys.BLIND_KM) * 1000,
                        s.get(MapperKeys.SPIKES),
                        s.radians(MapperKeys.SHUTTER_MARGIN_DEG),
                        errors.optics(),
                        Parts.of(s).slitResponse()),
                HipparcosKeys.fitted(s).stream()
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
                        .orElseGet(() -> SkySetup.law(s).rate(0, omega0)));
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
        return new StarTracker.Figures(
                s.get(TrackerKeys.MOUNTING),
                s.get(TrackerKeys.DELAY_S),
                TrackerError.Figures.ofKeys(
                        s.get(TrackerKeys.ALIGNMENT),
                        s.get(TrackerKeys.CORRELATED),
                        s.get(TrackerKeys.DECORRELATION),
                        s.get(TrackerKeys.WHITE),
                        s.get(TrackerKeys.GROWTH)));
    }
}
