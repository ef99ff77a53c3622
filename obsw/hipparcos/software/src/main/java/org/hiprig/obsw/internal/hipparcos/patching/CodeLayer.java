package org.hiprig.obsw.internal.hipparcos.patching;

import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.OnTimes;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.estimation.ErrorAngles;
import org.jspecify.annotations.Nullable;

/** The code of one patch, and its results in this cycle. Code that fails is dropped before its result is used. */
final class CodeLayer implements ErrorAngles {
    private static final int ESTIMATOR_SLOT = 1;
    private static final int CONTROLLER_SLOT = 2;
    /** Nothing larger is an error angle or its rate, and telemetry could not carry all that is. */
    private static final double LARGEST = 1e30;

    /** Hears of code that is dropped. */
    interface Drops {
        void dropped(FlightEvent why, int slot);
    }

    private final SlotInputs inputs;
    private final Drops drops;
    private final Estimate estimate = new Estimate();
    private final Estimate shown = new Estimate();
    private final OnTimes onTimes = new OnTimes();
    private final Firing request = new Firing();
    private @Nullable Estimator estimator;
    private @Nullable Controller controller;
    private boolean inControl;
    private boolean fresh;
    private boolean overruled;
    /** Whether there was a restart while the controller was not called. */
    private boolean unseenRestart;

    CodeLayer(SlotInputs inputs, Drops drops) {
        this.inputs = inputs;
        this.drops = drops;
    }

    void install(Linker.Code code) {
        estimator = code.estimator();
        controller = code.controller();
        inControl = false;
        fresh = true;
        unseenRestart = false;
    }

    void giveControl() {
        inControl = true;
    }

    boolean isInControl() {
        return inControl;
    }

    void restartNextCycle() {
        overruled = true;
    }

    /** {@code holdRestart} keeps a restart for the controller's next call, since it had none in this cycle. */
    void endCycle(boolean holdRestart) {
        unseenRestart = holdRestart && inputs.forCode(fresh || unseenRestart).restarted();
        fresh = overruled;
        overruled = false;
    }

    /** Runs its estimator on the estimate beneath it; false if there is no result. */
    boolean estimate(ErrorAngles beneath) {
        if (estimator == null) {
            return false;
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            // A round trip through radians would change the last bit.
            if (beneath instanceof CodeLayer layer) {
                estimate.set(axis, layer.estimate.angleArcsec(axis), layer.estimate.rateArcsecS(axis));
            } else {
                copy(beneath, axis, estimate);
            }
        }
        try {
            estimator.estimate(inputs.forCode(fresh), estimate);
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

    /** Runs its controller on the on-times beneath it; false if there is no result. */
    boolean control(ErrorAngles angles, Firing beneath) {
        if (controller == null) {
            return false;
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            copy(angles, axis, shown);
            onTimes.set(axis, beneath.rtc(axis));
        }
        try {
            controller.control(inputs.forCode(fresh || unseenRestart), shown, onTimes);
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

    private static void copy(ErrorAngles from, int axis, Estimate to) {
        to.set(axis, from.angle(axis) / Cycle.ARCSEC, from.rate(axis) / Cycle.ARCSEC);
    }

    private boolean drop(int slot, FlightEvent why) {
        if (slot == ESTIMATOR_SLOT) {
            estimator = null;
        } else {
            controller = null;
        }
        drops.dropped(why, slot);
        return false;
    }

    Estimate result() {
        return estimate;
    }

    boolean handsOver() {
        return estimate.isHandedOver();
    }

    double angleArcsec(int axis) {
        return estimate.angleArcsec(axis);
    }

    Firing request() {
        return request;
    }

    @Override
    public double angle(int axis) {
        return estimate.angleArcsec(axis) * Cycle.ARCSEC;
    }

    @Override
    public double rate(int axis) {
        return estimate.rateArcsecS(axis) * Cycle.ARCSEC;
    }
}
