package org.hiprig.hipparcos.internal.wiring;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.hiprig.drivers.internal.stream.RestWatch;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.keys.TrackerKeys;
import org.hiprig.hipparcos.internal.spacecraft.Spacecraft;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.Throttle;
import org.jspecify.annotations.Nullable;

/**
 * Lays the errors of a real tracker at rest over the simulated attitude. Its scene may stand still, or turn steadily as the
 * night sky does, so its errors are what a straight line through all its turning so far leaves.
 */
final class TrackerOverlay {
    private final LinkContext context;
    private final String name;
    private final double calibrationS;
    private final Throttle knocks = new Throttle();
    private List<RestWatch> rest = List.of();
    private List<SimpleRegression> lines = List.of();
    private @Nullable Quat last;
    private double lastS;
    private Vec3 turned = Vec3.ZERO;
    private boolean calibrated;

    TrackerOverlay(LinkContext context, String name) {
        this.context = context;
        this.name = name;
        calibrationS = Math.max(
                5 * Cycle.SECONDS,
                context.scenario()
                        .get(TrackerKeys.CALIBRATION)
                        .seconds(context.scenario().units()));
        begin();
    }

    private void begin() {
        rest = Stream.generate(() -> new RestWatch(calibrationS)).limit(3).toList();
        lines = Stream.generate(SimpleRegression::new).limit(3).toList();
    }

    /** Takes what the unit measured for a cycle, and hands over what it would have measured on the spacecraft. */
    void deliver(SensorInputs unit, double cycleS, SensorInputs inputs) {
        if (!unit.has(TimedInput.TRACKER)) {
            return;
        }
        double timeS = cycleS - unit.trackerAgeS();
        follow(
                new Quat(
                        unit.trackerQuaternion(0),
                        unit.trackerQuaternion(1),
                        unit.trackerQuaternion(2),
                        unit.trackerQuaternion(3)),
                timeS);
        if (calibrated || isCalibratedNow()) {
            Spacecraft spacecraft = context.world().spacecraft();
            Vec3 error = turned.minus(Vec3.of(
                    lines.stream().mapToDouble(line -> line.predict(timeS)).toArray()));
            Quat seen = spacecraft
                    .truth()
                    .attitude()
                    .times(Quat.ofRotation(spacecraft.turnedAt(timeS).minus(spacecraft.turnedAt(cycleS))))
                    .times(context.scenario().inForceAt(context.world().cycle()).get(TrackerKeys.MOUNTING))
                    .times(Quat.ofRotation(error));
            inputs.set(TimedInput.TRACKER, unit.trackerAgeS(), seen.x(), seen.y(), seen.z(), seen.w());
        }
    }

    private void follow(Quat attitude, double timeS) {
        Vec3 step = last == null ? Vec3.ZERO : last.rotationTo(attitude);
        turned = turned.plus(step);
        for (int axis = 0; axis < 3; axis++) {
            lines.get(axis).addData(timeS, turned.get(axis));
            if (last != null && !calibrated && timeS > lastS) {
                rest.get(axis).add(timeS - lastS, step.get(axis));
            }
        }
        last = attitude;
        lastS = timeS;
    }

    private boolean isCalibratedNow() {
        if (rest.get(0).seconds() < calibrationS) {
            return false;
        }
        double knock = rest.stream().mapToDouble(RestWatch::knock).max().orElseThrow();
        calibrated = knock == 0;
        if (calibrated) {
            context.report(
                    HipparcosEvent.TRACKER_REFERENCE,
                    name + ": taking off its own attitude, which turns at "
                            + Words.rounded(
                                    Vec3.of(lines.stream()
                                                            .mapToDouble(SimpleRegression::getSlope)
                                                            .toArray())
                                                    .norm()
                                            / Angles.ARCSEC,
                                    3)
                            + " arcsec/s");
            return true;
        }
        if (knocks.admit()) {
            context.report(
                    BenchEvent.NOT_AT_REST,
                    name + ": it moved by " + Words.rounded(knock / Angles.ARCSEC, 2)
                            + " arcsec while its attitude was measured; the calibration is repeated");
        }
        begin();
        return false;
    }
}
