package org.hiprig.obsw.internal.hipparcos.thrusters;

import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** Turns requests into firings, and keeps the z sums that guard against a runaway spin-up. */
public final class Thrusters {
    private final Parameters parameters;
    private final Telemetry telemetry;
    private final Firing last = new Firing();
    private final int[] commandedRtc = new int[Firing.AXES];
    private boolean zInhibitCommanded;
    private boolean zInhibitedByPatch;
    private int plusZSum;
    private int minusZSum;
    private int cyclesSinceReset;

    public Thrusters(Parameters parameters, Telemetry telemetry) {
        this.parameters = parameters;
        this.telemetry = telemetry;
    }

    /** Fires what the controller asks for, except on an axis where a commanded firing is under way. */
    public void fire(Firing request, Firing out) {
        if (cyclesSinceReset >= parameters.get(Parameter.ON_TIME_RESET_CYCLES)) {
            resetSums();
        }
        cyclesSinceReset++;
        boolean zInhibited = isZInhibited();
        if (zInhibited) {
            commandedRtc[Firing.Z] = 0;
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            int rtc = commandedRtc[axis] != 0 ? nextCommandedPart(axis) : allowed(request.rtc(axis));
            last.set(axis, axis == Firing.Z && zInhibited ? 0 : rtc);
            out.set(axis, last.rtc(axis));
        }
        plusZSum += Math.max(last.rtc(Firing.Z), 0);
        minusZSum -= Math.min(last.rtc(Firing.Z), 0);
        if (!zInhibited && isZInhibited()) {
            telemetry.event(FlightEvent.Z_LIMIT_REACHED, Math.max(plusZSum, minusZSum));
        }
    }

    /** The nearest on-time that a thruster can give, or none for a request under the shortest. */
    public int allowed(int rtc) {
        if (Math.abs(rtc) < parameters.get(Parameter.MIN_ON_TIME_RTC)) {
            return 0;
        }
        int longest = (int) parameters.get(Parameter.MAX_ON_TIME_RTC);
        return Math.max(-longest, Math.min(longest, rtc));
    }

    /** Equal parts, so that the last one is not too short to fire. */
    private int nextCommandedPart(int axis) {
        double parts = Math.ceil(Math.abs(commandedRtc[axis]) / parameters.get(Parameter.MAX_ON_TIME_RTC));
        int part = commandedRtc[axis] / (int) parts;
        commandedRtc[axis] -= part;
        return part;
    }

    public Refusal command(int axis, int onTimeRtc) {
        if (axis == Firing.Z && isZInhibited()) {
            return Refusal.Z_INHIBITED;
        }
        if (commandedRtc[axis] != 0) {
            return Refusal.THRUSTER_BUSY;
        }
        if (allowed(onTimeRtc) == 0) {
            return Refusal.ON_TIME_TOO_SHORT;
        }
        commandedRtc[axis] = onTimeRtc;
        return Refusal.NONE;
    }

    public void inhibitZ(boolean inhibit) {
        zInhibitCommanded = inhibit;
        zInhibitedByPatch = false;
    }

    /** Any telecommand about the inhibit overrides this. Returns whether it changed. */
    public boolean inhibitZForPatch(boolean inhibit) {
        boolean changed = zInhibitedByPatch != inhibit;
        zInhibitedByPatch = inhibit;
        return changed;
    }

    public void resetSums() {
        telemetry.event(FlightEvent.ON_TIME_SUMS_RESET, plusZSum - minusZSum);
        plusZSum = 0;
        minusZSum = 0;
        cyclesSinceReset = 0;
    }

    public boolean isZInhibited() {
        return zInhibitCommanded
                || zInhibitedByPatch
                || Math.max(plusZSum, minusZSum) > parameters.get(Parameter.Z_ON_TIME_LIMIT_RTC);
    }

    public Firing lastFiring() {
        return last;
    }

    public int plusZSumRtc() {
        return plusZSum;
    }

    public int minusZSumRtc() {
        return minusZSum;
    }
}
