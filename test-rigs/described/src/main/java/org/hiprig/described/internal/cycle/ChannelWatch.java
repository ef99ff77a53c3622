package org.hiprig.described.internal.cycle;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.hiprig.described.internal.units.Wheel;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.described.executive.DescribedExecutive;
import org.hiprig.obsw.internal.described.executive.Mode;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.Throttle;

/** Finds the events that the channels show. Of one that keeps coming back it reports ever fewer. */
public final class ChannelWatch implements Consumer<CycleData> {
    /** A wheel counts as full above the first share of its limit, until it is back under the second. */
    private static final double FULL = 0.999;

    private static final double NO_LONGER_FULL = 0.9;

    private final Consumer<RunEvent> events;
    private final Map<DescribedEvent, Throttle> throttles = new EnumMap<>(DescribedEvent.class);
    private final int modeChannel;
    private final int failedChannel;
    private final Columns.Gauge[] wheels;
    private final boolean[] full;
    private double mode = Double.NaN;
    private int failed;
    private boolean hadEstimate;

    public ChannelWatch(Columns columns, Consumer<RunEvent> events) {
        this.events = events;
        modeChannel = columns.of(Reported.MODE);
        failedChannel = columns.of(Reported.WHEELS_FAILED);
        wheels = columns.gauges(Wheel.MOMENTUM).toArray(Columns.Gauge[]::new);
        full = new boolean[wheels.length];
    }

    @Override
    public void accept(CycleData cycle) {
        double[] now = cycle.channels();
        if (hadEstimate == Double.isNaN(now[Columns.ESTIMATE])) {
            hadEstimate = !hadEstimate;
            report(
                    hadEstimate ? DescribedEvent.ATTITUDE_FOUND : DescribedEvent.ATTITUDE_LOST,
                    cycle,
                    hadEstimate ? "the software has an estimate" : "the software has no estimate any more");
        }
        watchWheels(cycle);
        if (modeChannel >= 0 && now[modeChannel] != mode && DescribedExecutive.isMode(now[modeChannel])) {
            mode = now[modeChannel];
            report(DescribedEvent.MODE, cycle, Field.label(Mode.values()[(int) mode]));
        }
    }

    private void watchWheels(CycleData cycle) {
        double[] now = cycle.channels();
        int newlyFailed = failedChannel < 0 ? 0 : (int) now[failedChannel] & ~failed;
        failed |= newlyFailed;
        for (int wheel = 0; wheel < wheels.length; wheel++) {
            boolean wasFull = full[wheel];
            full[wheel] =
                    Math.abs(now[wheels[wheel].channel()]) > (wasFull ? NO_LONGER_FULL : FULL) * wheels[wheel].limit();
            if (full[wheel] && !wasFull) {
                report(DescribedEvent.WHEEL_FULL, cycle, wheels[wheel].unit());
            }
            if (((long) newlyFailed >> wheel & 1) != 0) {
                report(DescribedEvent.WHEEL_GIVEN_UP, cycle, wheels[wheel].unit());
            }
        }
    }

    private void report(DescribedEvent kind, CycleData cycle, String detail) {
        if (throttles.computeIfAbsent(kind, first -> new Throttle()).admit()) {
            events.accept(kind.at(cycle.cycle(), detail));
        }
    }
}
