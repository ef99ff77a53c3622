package org.hiprig.hipparcos.internal.spacecraft.devices;

import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** What the faults of a star tracker make of its readings. */
final class FalseAttitudes {
    private final ActiveFaults faults;
    private final Noise noise;
    private final DelayLine<Quat> late = new DelayLine<>((from, to, fraction) ->
            from.times(Quat.ofRotation(from.rotationTo(to).times(fraction))));
    private @Nullable Quat followed;

    FalseAttitudes(ActiveFaults faults, long seed) {
        this.faults = faults;
        noise = new Noise(seed, "tracker-wild");
    }

    /** Takes each cycle's reading in turn. */
    Quat apply(long cycle, Quat measured) {
        if (faults.isEmpty()) {
            followed = measured;
            late.forget();
            return measured;
        }
        followed = follow(followed == null ? measured : followed, measured);
        Quat shown = late.delayed((double) cycle * Motion.CYCLE_S, followed, faults.sum(Fault.Kind.TRACKER_LATE, 0));
        Vec3 error = new Vec3(
                faults.sum(Fault.Kind.TRACKER_OFFSET, 0),
                faults.sum(Fault.Kind.TRACKER_OFFSET, 1),
                faults.sum(Fault.Kind.TRACKER_OFFSET, 2));
        for (Fault wild : faults.striking(Fault.Kind.TRACKER_WILD, 0, 1, noise)) {
            error = error.plus(wild.size(), noise.normals());
        }
        return error.largest() == 0 ? shown : shown.times(Quat.ofRotation(error));
    }

    private Quat follow(Quat from, Quat measured) {
        if (faults.has(Fault.Kind.TRACKER_STUCK, 0)) {
            return from;
        }
        double most = faults.least(Fault.Kind.TRACKER_SATURATED, 0) * Motion.CYCLE_S;
        Vec3 step = from.rotationTo(measured);
        return step.norm() <= most
                ? measured
                : from.times(Quat.ofRotation(step.times(most / step.norm()))).unit();
    }
}
