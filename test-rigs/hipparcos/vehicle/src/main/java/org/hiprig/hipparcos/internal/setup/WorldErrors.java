package org.hiprig.hipparcos.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.MapperKeys;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.keys.ThrusterKeys;
import org.hiprig.hipparcos.internal.spacecraft.Climate;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.hipparcos.internal.spacecraft.devices.GyroError;
import org.hiprig.hipparcos.internal.spacecraft.devices.Gyros;
import org.hiprig.hipparcos.internal.spacecraft.devices.MapperOptics;
import org.hiprig.input.internal.Words;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/**
 * How a scenario's spacecraft and surroundings really differ from their design, in SI, and from what the ground
 * believes. A key that is given holds; the rest comes from the kind of world and the seed. No key changes another's
 * value.
 */
public record WorldErrors(
        MapperOptics.Figures optics,
        List<GyroError> gyros,
        double gyroRange,
        List<Vec3> coupling,
        Climate.Figures weather,
        GroundErrors ground) {
    public static WorldErrors of(Scenario s) {
        long seed = s.get(RunKeys.SEED);
        boolean ideal = s.get(RunKeys.WORLD) == WorldKind.IDEAL;
        // A commercial unit's range is far wider than that of a flight gyro.
        boolean unlimited = ideal || DeviceSetup.of(s).get(0).protocol() != null;
        double scale = value(s, GyroKeys.SCALE_ERROR, 0.1) / 100;
        double tilt = value(s, GyroKeys.MISALIGNMENT, 60) * Angles.ARCSEC;
        double coupling = value(s, ThrusterKeys.COUPLING, 2) / 100;
        boolean harsh = s.get(RunKeys.WORLD) == WorldKind.HARSH;
        return new WorldErrors(
                new MapperOptics.Figures(
                        value(s, MapperKeys.BASIC_ANGLE_ERROR, new Noise(seed, "basic-angle").uniform(-5, 5))
                                * Angles.ARCSEC,
                        value(s, MapperKeys.GRID_ROTATION, new Noise(seed, "grid-rotation").uniform(-3, 3))
                                * Angles.ARCMIN,
                        value(s, MapperKeys.THERMAL_DRIFT, 0.1) * Angles.ARCSEC,
                        s.get(MapperKeys.THERMAL_PERIOD_H) * 3600,
                        s.isOn(SkyKeys.ABERRATION)),
                IntStream.rangeClosed(1, Gyros.AXES.size())
                        .mapToObj(gyro -> gyroError(seed, gyro, scale, tilt))
                        .toList(),
                s.find(GyroKeys.RANGE).orElse(unlimited ? Double.POSITIVE_INFINITY : 7200) * Angles.ARCSEC,
                IntStream.range(0, GasThrusters.names().size())
                        .mapToObj(unit -> coupling(seed, unit, coupling))
                        .toList(),
                new Climate.Figures(
                        value(s, SkyKeys.DENSITY_ERROR, harsh ? 40 : 20) / 100,
                        value(s, SkyKeys.FIELD_ERROR, harsh ? 8 : 0) / 100),
                GroundErrors.of(s));
    }

    private static double value(Scenario s, Key<Double> key, double unlessIdeal) {
        return s.find(key).orElse(s.get(RunKeys.WORLD) == WorldKind.IDEAL ? 0 : unlessIdeal);
    }

    private static GyroError gyroError(long seed, int gyro, double scale, double tilt) {
        Noise tilts = new Noise(seed, "gyro-misalignment-" + gyro);
        return new GyroError(
                scale * new Noise(seed, "gyro-scale-" + gyro).normal(), tilt * tilts.normal(), tilt * tilts.normal());
    }

    private static Vec3 coupling(long seed, int unit, double share) {
        double[] shares = new Noise(
                        seed, "thruster-coupling" + GasThrusters.names().get(unit))
                .normals()
                .times(share)
                .toArray();
        shares[unit / 2] = 0;
        return Vec3.of(shares);
    }

    /** The values in words; empty if nothing differs. */
    public String summary() {
        return Stream.of(
                        part("basic angle error %s arcsec", DoubleStream.of(optics.basicAngleError() / Angles.ARCSEC)),
                        part("grid rotation %s arcmin", DoubleStream.of(optics.gridRotation() / Angles.ARCMIN)),
                        part("thermal drift %s arcsec", DoubleStream.of(optics.thermalDrift() / Angles.ARCSEC)),
                        part("gyro scale errors %s percent", gyros.stream().mapToDouble(gyro -> 100 * gyro.scale())),
                        part(
                                "gyro misalignments %s arcsec",
                                gyros.stream().mapToDouble(gyro -> gyro.tilt() / Angles.ARCSEC)),
                        part(
                                "thruster cross-coupling %s percent",
                                coupling.stream().mapToDouble(vector -> 100 * vector.norm())),
                        part("air density error %s percent rms", DoubleStream.of(100 * weather.density())),
                        part("magnetic field error %s percent rms", DoubleStream.of(100 * weather.field())),
                        part(
                                "ground's inertia errors %s percent",
                                DoubleStream.of(ground.inertiaPercent().toArray())),
                        part("ground's orbit error %s s", DoubleStream.of(ground.orbitS())),
                        part("ground's clock error %s ms", DoubleStream.of(ground.clockMs())))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
    }

    private static Optional<String> part(String words, DoubleStream values) {
        List<Double> all = values.boxed().toList();
        return all.stream().allMatch(value -> value == 0)
                ? Optional.empty()
                : Optional.of(words.replace(
                        "%s", all.stream().map(value -> Words.rounded(value, 3)).collect(Collectors.joining(", "))));
    }
}
