package org.hiprig.obsw.internal.patching;

import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.OnTimes;
import org.hiprig.obsw.internal.Firing;
import org.hiprig.obsw.internal.control.BandController;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.estimation.ErrorAngles;
import org.hiprig.obsw.internal.estimation.FixedGainFilter;
import org.hiprig.obsw.internal.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.telemetry.Telemetry;
import org.hiprig.obsw.internal.thrusters.Thrusters;
import org.jspecify.annotations.Nullable;

/** Runs a patch's estimator and controller on top of the built-in ones. Code that fails is dropped before its result is used. */
public final class CodeSlots {
    private static final int ESTIMATOR_SLOT = 1;
    private static final int CONTROLLER_SLOT = 2;
    /** Nothing larger is an error angle or its rate, and telemetry could not carry all that is. */
    private static final double LARGEST = 1e30;

    private final SlotInputs inputs;
    private final BandController band;
    private final Thrusters thrusters;
    private final Telemetry telemetry;
    private final Estimate estimate = new Estimate();
    private final Estimate shown = new Estimate();
    private final OnTimes onTimes = new OnTimes();
    private final Firing request = new Firing();
    private final ErrorAngles patched = new ErrorAngles() {
        @Override
        public double angle(int axis) {
            return estimate.angleArcsec(axis) * Cycle.ARCSEC;
        }

        @Override
        public double rate(int axis) {
            return estimate.rateArcsecS(axis) * Cycle.ARCSEC;
        }
    };
    private @Nullable Estimator estimator;
    private @Nullable Controller controller;
    private boolean inControl;
    private boolean fresh;
    private boolean estimated;
    private boolean controlled;

    public CodeSlots(SlotInputs inputs, BandController band, Thrusters thrusters, Telemetry telemetry) {
        this.inputs = inputs;
        this.band = band;
        this.thrusters = thrusters;
        this.telemetry = telemetry;
    }

    /** Fills or empties the slots. The code only monitors until it is given control. */
    public void install(Linker.Code code) {
        estimator = code.estimator();
        controller = code.controller();
        inControl = false;
        fresh = true;
    }

    public void giveControl() {
        inControl = true;
    }

    /** The on-times wanted this cycle. */
    public Firing request(@Nullable OnBoardFilter filter, long cycle, boolean mapperObserving) {
        estimated = false;
        controlled = false;
        ErrorAngles settled = filter != null && filter.isSettled() ? filter : null;
        if (filter == null || (estimator == null && controller == null)) {
            return band.request(settled, thrusters);
        }
        inputs.open(cycle, mapperObserving, filter, fresh);
        fresh = false;
        estimated = estimator != null && runEstimator(estimator, filter);
        handOverIfAsked(filter);
        Firing builtIn = band.request(estimateInControl() ? patched : settled, thrusters);
        controlled = controller != null
                && band.isEnabled()
                && runController(controller, estimated ? patched : filter, builtIn);
        return controlled && inControl ? request : builtIn;
    }

    private void handOverIfAsked(OnBoardFilter filter) {
        if (estimate.isHandedOver() && estimateInControl() && filter instanceof FixedGainFilter withGyros) {
            withGyros.adopt(patched);
        }
    }

    private boolean runEstimator(Estimator code, OnBoardFilter filter) {
        copy(filter, estimate);
        try {
            code.estimate(inputs, estimate);
        } catch (Throwable thrown) {
            return drop(ESTIMATOR_SLOT, FlightEvent.PATCH_CODE_THREW);
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            if (!isNumber(estimate.angleArcsec(axis)) || !isNumber(estimate.rateArcsecS(axis))) {
                return drop(ESTIMATOR_SLOT, FlightEvent.PATCH_CODE_NAN);
            }
        }
        return true;
    }

    private boolean runController(Controller code, ErrorAngles angles, Firing builtIn) {
        copy(angles, shown);
        for (int axis = 0; axis < Firing.AXES; axis++) {
            onTimes.set(axis, builtIn.rtc(axis));
        }
        try {
            code.control(inputs, shown, onTimes);
        } catch (Throwable thrown) {
            return drop(CONTROLLER_SLOT, FlightEvent.PATCH_CODE_THREW);
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            if (!isNumber(onTimes.rtc(axis))) {
                return drop(CONTROLLER_SLOT, FlightEvent.PATCH_CODE_NAN);
            }
            request.set(axis, (int)
                    Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.rint(onTimes.rtc(axis)))));
        }
        return true;
    }

    private static boolean isNumber(double value) {
        return Math.abs(value) < LARGEST;
    }

    private static void copy(ErrorAngles from, Estimate to) {
        for (int axis = 0; axis < Firing.AXES; axis++) {
            to.set(axis, from.angle(axis) / Cycle.ARCSEC, from.rate(axis) / Cycle.ARCSEC);
        }
    }

    private boolean drop(int slot, FlightEvent why) {
        if (slot == ESTIMATOR_SLOT) {
            estimator = null;
        } else {
            controller = null;
        }
        telemetry.event(why, slot);
        return false;
    }

    public boolean estimateInControl() {
        return estimated && inControl;
    }

    /** NaN if no patched estimator ran in this cycle. */
    public double angleArcsec(int axis) {
        return estimated ? estimate.angleArcsec(axis) : Double.NaN;
    }

    /** NaN if no patched controller ran in this cycle. */
    public double requestRtc(int axis) {
        return controlled ? request.rtc(axis) : Double.NaN;
    }
}
