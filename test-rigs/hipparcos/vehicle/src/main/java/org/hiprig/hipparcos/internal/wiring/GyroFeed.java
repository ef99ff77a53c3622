package org.hiprig.hipparcos.internal.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.stream.RestWatch;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.DeviceSetup;
import org.hiprig.hipparcos.internal.keys.GyroKeys;
import org.hiprig.hipparcos.internal.keys.GyroUnit;
import org.hiprig.hipparcos.internal.keys.SensorMode;
import org.hiprig.hipparcos.internal.spacecraft.devices.Gyros;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.Throttle;
import org.jspecify.annotations.Nullable;

/** Turns a streaming unit's angles into those of the flight gyros that it stands in for, with or without the simulated motion. */
final class GyroFeed {
    /** A flight gyro needs an axis of the unit that it has this much of. */
    private static final double NEGLIGIBLE = 1e-9;

    private final LinkContext context;
    private final String name;
    private final StreamDriver driver;
    private final List<Integer> standsInFor;
    private final List<Integer> axes;
    private final UnaryOperator<Vec3> toBody;
    private final boolean overlay;
    private final double calibrationS;
    private final Throttle knocks = new Throttle();
    private List<RestWatch> rest = List.of();
    private @Nullable Vec3 offset;

    GyroFeed(LinkContext context, DeviceSetup setup, String name, StreamDriver driver) {
        this.context = context;
        this.name = name;
        this.driver = driver;
        Scenario scenario = context.scenario();
        GyroUnit unit = setup.unit();
        Optional<Vec3> given;
        if (unit == null) {
            standsInFor = IntStream.range(0, SensorInputs.GYROS).boxed().toList();
            axes = List.of(0, 1, 2);
            toBody = scenario.get(GyroKeys.MOUNTING)::rotate;
            given = scenario.find(GyroKeys.OFFSET).map(rate -> rate.times(Angles.ARCSEC));
        } else {
            int axis = setup.unitAxis();
            standsInFor = List.of(unit.gyro());
            axes = List.of(axis);
            toBody = angles -> Gyros.AXES.get(unit.gyro()).times(unit.sign() * angles.get(axis));
            given = unit.offset().map(rate -> new Vec3(rate, rate, rate));
        }
        IntStream.range(0, 3)
                .filter(axis -> !axes.contains(axis))
                .forEach(axis -> driver.axes().get(axis).ignore());
        overlay = (unit == null ? scenario.get(GyroKeys.MODE) : unit.mode()) == SensorMode.OVERLAY;
        offset = given.orElse(overlay ? null : Vec3.ZERO);
        calibrationS = offset == null
                ? Math.max(Cycle.SECONDS, scenario.get(GyroKeys.CALIBRATION).seconds(scenario.units()))
                : 0;
        if (offset == null) {
            beginCalibration();
        }
    }

    double calibrationS() {
        return calibrationS;
    }

    /** Why it gives nothing though its samples are sound; else empty. */
    String trouble() {
        return offset == null && knocks.count() > 0 ? "its offset is not yet known" : "";
    }

    /** False if any of its gyros is missing, because an angle that it needs is not known at that time, or the offset not yet. */
    boolean deliver(double timeS, SensorInputs inputs) {
        if (offset == null && rest.stream().allMatch(axis -> axis.seconds() >= calibrationS)) {
            endCalibration();
        }
        double[] angles = driver.anglesAt(timeS);
        standsInFor.forEach(inputs::clearGyro);
        if (offset == null) {
            return false;
        }
        Vec3 known = Vec3.of(Arrays.stream(angles)
                .map(angle -> Double.isNaN(angle) ? 0 : angle)
                .toArray());
        Vec3 body = toBody.apply(known.plus(-timeS, offset))
                .plus(overlay ? context.world().spacecraft().turnedAt(timeS) : Vec3.ZERO);
        List<Vec3> unknown = axes.stream()
                .filter(axis -> Double.isNaN(angles[axis]))
                .map(axis -> toBody.apply(List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis)))
                .toList();
        for (int gyro : standsInFor) {
            if (unknown.stream().allMatch(axis -> Math.abs(axis.dot(Gyros.AXES.get(gyro))) < NEGLIGIBLE)) {
                inputs.setGyro(gyro, Gyros.AXES.get(gyro).dot(body));
            }
        }
        return unknown.isEmpty();
    }

    private void beginCalibration() {
        rest = axes.stream().map(axis -> new RestWatch(calibrationS)).toList();
        IntStream.range(0, axes.size())
                .forEach(i -> driver.axes().get(axes.get(i)).watchRest(rest.get(i)));
    }

    private void endCalibration() {
        double knock = rest.stream().mapToDouble(RestWatch::knock).max().orElseThrow();
        if (knock > 0) {
            if (knocks.admit()) {
                context.report(
                        BenchEvent.NOT_AT_REST,
                        name + ": it moved by " + Words.rounded(knock / Angles.ARCSEC, 2)
                                + " arcsec while its offset was measured; the calibration is repeated");
            }
            beginCalibration();
            return;
        }
        double[] mean = new double[3];
        IntStream.range(0, axes.size())
                .forEach(i -> mean[axes.get(i)] = rest.get(i).meanRate());
        offset = Vec3.of(mean);
        driver.axes().forEach(axis -> axis.watchRest(null));
        context.report(
                HipparcosEvent.GYRO_OFFSET,
                (axes.size() == 1 ? name + ": " : "") + "taking off the measured offset, in arcsec/s: "
                        + rest.stream()
                                .map(axis -> Words.rounded(axis.meanRate() / Angles.ARCSEC, 5))
                                .collect(Collectors.joining(", ")));
    }
}
