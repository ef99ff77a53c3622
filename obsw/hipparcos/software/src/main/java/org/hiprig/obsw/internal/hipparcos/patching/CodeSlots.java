package org.hiprig.obsw.internal.hipparcos.patching;

import java.util.Arrays;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.control.BandController;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.estimation.ErrorAngles;
import org.hiprig.obsw.internal.hipparcos.estimation.FixedGainFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;
import org.jspecify.annotations.Nullable;

/** Runs the patches' estimators and controllers, each on the result beneath it, and the first on that of the built-in ones. */
public final class CodeSlots {
    private static final double OVERRULED_RAD = 10 * Cycle.ARCSEC;

    private final SlotInputs inputs;
    private final BandController band;
    private final Thrusters thrusters;
    private final PatchRules rules;
    private final Telemetry telemetry;
    private final CodeLayer[] layers = new CodeLayer[Memory.MOST_PATCHES];
    private int count;

    /** Each is the uppermost layer of which that holds in this cycle. */
    private @Nullable CodeLayer estimated;

    private @Nullable CodeLayer estimatedInControl;
    private @Nullable CodeLayer controlled;

    public CodeSlots(
            SlotInputs inputs, BandController band, Thrusters thrusters, PatchRules rules, Telemetry telemetry) {
        this.rules = rules;
        this.inputs = inputs;
        this.band = band;
        this.thrusters = thrusters;
        this.telemetry = telemetry;
        Arrays.setAll(layers, layer -> new CodeLayer(inputs, (why, slot) -> report(why, slot, layer)));
    }

    /** Lays a patch's code, which may be none, on top. It only monitors until it is given control. */
    public void push(Linker.Code code) {
        layers[count++].install(code);
    }

    public void giveControlToTop() {
        layers[count - 1].giveControl();
    }

    public void pop() {
        layers[--count].install(Linker.Code.NONE);
    }

    /** The on-times wanted this cycle. */
    public Firing request(@Nullable OnBoardFilter filter, long cycle, boolean mapperObserving) {
        estimated = null;
        estimatedInControl = null;
        controlled = null;
        ErrorAngles settled = filter != null && filter.isSettled() ? filter : null;
        if (filter == null || count == 0) {
            return band.request(settled, thrusters);
        }
        inputs.open(cycle, mapperObserving, filter);
        runEstimators(filter);
        boolean patched = estimatedInControl != null && rules.estimateMaySteer(settled != null);
        return runControllers(filter, band.request(patched ? estimatedInControl : settled, thrusters));
    }

    private void runEstimators(OnBoardFilter filter) {
        for (int i = 0; i < count; i++) {
            CodeLayer layer = layers[i];
            if (!layer.estimate(estimated == null ? filter : estimated)) {
                continue;
            }
            ErrorAngles beneath = estimated == null ? filter : estimated;
            estimated = layer;
            if (layer.isInControl()) {
                estimatedInControl = layer;
                heed(layer.result(), i + 1);
                if (layer.handsOver() && filter instanceof FixedGainFilter withGyros) {
                    restartIfOverruled(i, beneath);
                    withGyros.adopt(layer);
                }
            }
        }
    }

    /** Code that kept a state of its own would go on dragging the filter away from where a later patch has put it. */
    private void restartIfOverruled(int layer, ErrorAngles beneath) {
        boolean overruled = false;
        for (int axis = 0; axis < Firing.AXES; axis++) {
            overruled |= Math.abs(layers[layer].angle(axis) - beneath.angle(axis)) > OVERRULED_RAD;
        }
        for (int lower = 0; overruled && lower < layer; lower++) {
            layers[lower].restartNextCycle();
        }
    }

    private void heed(Estimate result, int patch) {
        if (result.isGivenUp()) {
            if (thrusters.inhibitZForPatch(true)) {
                telemetry.event(FlightEvent.PATCH_GAVE_UP, patch);
            }
        } else if (result.isLockDeclared()) {
            thrusters.inhibitZForPatch(false);
            telemetry.event(FlightEvent.PATCH_LOCK, patch);
        }
    }

    /** The controllers in force all see the estimate in control. One that monitors sees its own patch's. */
    private Firing runControllers(OnBoardFilter filter, Firing builtIn) {
        Firing wanted = builtIn;
        for (int i = 0; i < count; i++) {
            CodeLayer layer = layers[i];
            CodeLayer seen = layer.isInControl() ? estimatedInControl : estimated;
            if (band.isEnabled() && layer.control(seen == null ? filter : seen, wanted)) {
                controlled = layer;
                wanted = layer.isInControl() ? layer.request() : wanted;
            }
            layer.endCycle(rules.holdsRestart(band.isEnabled()));
        }
        return wanted;
    }

    private void report(FlightEvent why, int slot, int layer) {
        telemetry.event(why, slot);
        if (count > 1) {
            telemetry.event(FlightEvent.PATCH_LAYER_FAILED, layer + 1);
        }
    }

    public boolean estimateInControl() {
        return estimatedInControl != null;
    }

    /** NaN if no patched estimator is in control in this cycle. */
    public double angleInControlArcsec(int axis) {
        return estimatedInControl == null ? Double.NaN : estimatedInControl.angleArcsec(axis);
    }

    /** That of the uppermost patched estimator that ran in this cycle; NaN if none did. */
    public double angleArcsec(int axis) {
        return estimated == null ? Double.NaN : estimated.angleArcsec(axis);
    }

    /** That of the uppermost patched controller that ran in this cycle; NaN if none did. */
    public double requestRtc(int axis) {
        return controlled == null ? Double.NaN : controlled.request().rtc(axis);
    }
}
