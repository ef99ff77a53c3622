package org.hiprig.described.internal.truth;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.described.internal.keys.Target;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.world.Around;
import org.hiprig.described.internal.world.Environment;
import org.hiprig.physics.internal.BodyState;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.jspecify.annotations.Nullable;

/** The ground's targets as attitudes. With one axis given, the attitude turns about that axis as little as it can. */
public final class Guidance {
    /** Two directions that are nearer than this to parallel, in radians, do not fix the turn about the first. */
    private static final double LEAST_ANGLE = 1e-6;

    private final Epoch epoch;
    private final Period period;
    private final Environment environment;
    private final TreeMap<Long, Target> coming = new TreeMap<>();
    private @Nullable Target target;
    private long changeCycle;

    /** The attitude that is wanted in the coming cycle. */
    private Quat next = Quat.IDENTITY;

    public Guidance(Scenario scenario, Environment environment) {
        this.environment = environment;
        epoch = scenario.epoch();
        period = scenario.period();
        plan(0, scenario);
    }

    /** Follows a scenario's targets from a cycle on. */
    public void plan(long cycle, Scenario scenario) {
        TreeMap<Long, Target> all = new TreeMap<>();
        scenario.get(VehicleKeys.TARGETS)
                .forEach(each -> each.cycle(scenario).ifPresent(start -> all.put(start, each)));
        coming.clear();
        coming.putAll(all.tailMap(cycle, true));
        Map.Entry<Long, Target> inForce = all.floorEntry(cycle);
        if (inForce == null) {
            target = null;
        } else if (target == null || !target.text().equals(inForce.getValue().text())) {
            coming.put(cycle, inForce.getValue());
        }
        changeCycle = coming.isEmpty() ? -1 : coming.firstKey();
    }

    /** The attitude that a target asks for at the start of the run, and its rate. */
    BodyState atStart(Target first) {
        Quat attitude = attitude(first, 0, Quat.IDENTITY);
        return new BodyState(
                attitude, attitude.rotationTo(attitude(first, 1, attitude)).times(1 / period.seconds()), Vec3.ZERO);
    }

    /** Writes a cycle's target, and how far the true attitude is from it. */
    public void write(long cycle, Quat truth, double[] channels, Consumer<RunEvent> events) {
        if (cycle == changeCycle) {
            target = coming.pollFirstEntry().getValue();
            changeCycle = coming.isEmpty() ? -1 : coming.firstKey();
            next = attitude(target, cycle, next);
            events.accept(DescribedEvent.TARGET.at(cycle, target.text()));
        }
        if (target == null) {
            Arrays.fill(channels, Columns.TARGET, Columns.TARGET_RATE + 3, Double.NaN);
            Arrays.fill(channels, Columns.POINTING_AXES, Columns.POINTING_AXES + 3, Double.NaN);
            channels[Columns.POINTING] = Double.NaN;
            return;
        }
        Quat wanted = next;
        next = attitude(target, cycle + 1, wanted);
        wanted.copyTo(channels, Columns.TARGET);
        wanted.quickRotationTo(next).times(1 / period.seconds()).copyTo(channels, Columns.TARGET_RATE);
        Quat nearest = target.aims().size() == 1
                ? swung(
                        truth,
                        target.aims().get(0).axis(),
                        wanted.rotate(target.aims().get(0).axis()))
                : wanted;
        Vec3 error = nearest.quickRotationTo(truth).times(1 / Angles.DEGREE);
        error.copyTo(channels, Columns.POINTING_AXES);
        channels[Columns.POINTING] = error.norm();
    }

    private Quat attitude(Target of, long cycle, Quat before) {
        if (of.aims().isEmpty()) {
            return of.base();
        }
        Around around = environment.at(period.startS(cycle));
        Target.Aim first = of.aims().get(0);
        Vec3 toward = first.toward().at(around, epoch);
        if (of.aims().size() == 1) {
            return swung(before, first.axis(), toward);
        }
        Target.Aim second = of.aims().get(1);
        Vec3 across = toward.cross(second.toward().at(around, epoch));
        return across.dot(across) < LEAST_ANGLE * LEAST_ANGLE
                ? swung(before, first.axis(), toward)
                : Target.frame(toward, across).times(of.base());
    }

    /** The attitude nearest to another in which a body axis points in a direction. */
    private static Quat swung(Quat attitude, Vec3 axis, Vec3 direction) {
        return Quat.between(attitude.rotate(axis), direction).times(attitude).unit();
    }
}
