package org.hiprig.obsw.internal.hipparcos.commanding;

import org.hiprig.obsw.internal.hipparcos.control.BandController;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.TransitClass;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.estimation.FixedGainFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.StarFile;
import org.hiprig.obsw.internal.hipparcos.spy.SpyStore;
import org.hiprig.obsw.internal.hipparcos.telemetry.Downlink;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;

/** Carries out a checked telecommand. One that is refused changes nothing. */
public final class CommandDispatch {
    private static final Filter[] FILTERS = Filter.values();
    private static final Gate[] GATES = Gate.values();
    private static final Parameter[] PARAMETERS = Parameter.ALL.toArray(Parameter[]::new);
    private static final ViewField[] FIELDS = ViewField.values();

    private final Parameters parameters;
    private final GyroProjection gyros;
    private final Navigation navigation;
    private final BandController controller;
    private final Thrusters thrusters;
    private final SpyStore spy;
    private final Downlink downlink;

    public CommandDispatch(
            Parameters parameters,
            GyroProjection gyros,
            Navigation navigation,
            BandController controller,
            Thrusters thrusters,
            SpyStore spy,
            Downlink downlink) {
        this.downlink = downlink;
        this.parameters = parameters;
        this.gyros = gyros;
        this.navigation = navigation;
        this.controller = controller;
        this.thrusters = thrusters;
        this.spy = spy;
    }

    Refusal execute(CommandReader in, long cycle) {
        Refusal refusal = Refusal.NONE;
        switch (in.command()) {
            case SET_STATE -> refusal = setState(in);
            case SET_GAINS -> refusal = setGains(in);
            case SET_PARAMETER -> refusal = parameters.set(PARAMETERS[in.whole()], in.number());
            case SELECT_GYROS -> refusal = selectGyros(in.whole());
            case SET_ESTIMATOR -> refusal = setEstimator(FILTERS[in.whole()], FILTERS[in.whole()]);
            case SET_GATE -> refusal = setGate(FILTERS[in.whole()], GATES[in.whole()]);
            case SET_OMEGA0 -> navigation.setOmega0(in.number());
            case SET_TORQUE_MODEL -> navigation.setTorqueModel(in.radians(), in.radians());
            case SET_OSCILLATOR -> navigation.setOscillator(in.number(), in.radians(), in.radians());
            case SET_LAW -> refusal = navigation.setLaw(in.number(), in.number(), in.number(), in.number());
            case SET_TRACKER_MOUNTING ->
                refusal = navigation.setTrackerMounting(in.number(), in.number(), in.number(), in.number());
            case SET_ALIGNMENT -> navigation.setAlignment(in.radians(), 60 * in.radians());
            case SET_ORBIT -> refusal = navigation.orbit().set(cycle - (long) in.number(), in);
            case LOAD_STARS -> refusal = loadStars(in);
            case CLEAR_STARS -> navigation.stars().truncate(0);
            case FIRE_THRUSTER -> refusal = thrusters.command(in.whole(), in.whole());
            case INHIBIT_Z_THRUSTERS -> thrusters.inhibitZ(true);
            case ENABLE_Z_THRUSTERS -> thrusters.inhibitZ(false);
            case RESET_ON_TIME_SUMS -> thrusters.resetSums();
            case SET_CONTROL -> controller.enable(in.whole() == 1);
            case START_SPY -> refusal = spy.start(in.whole(), in.whole(), cycle);
            case STOP_SPY -> spy.stop();
            case DUMP_SPY -> spy.dump();
            case SET_RAW_MAPPER -> downlink.setRawMapper(in.whole() == 1);
            case CANCEL_COMMANDS,
                    BEGIN_PATCH,
                    LOAD_PATCH,
                    VERIFY_PATCH,
                    ACTIVATE_PATCH,
                    ROLL_BACK_PATCH,
                    SET_SPARE_MEMORY -> throw new IllegalStateException("The queue does not send this one here");
        }
        return refusal;
    }

    private Refusal setState(CommandReader in) {
        OnBoardFilter filter = navigation.running(FILTERS[in.whole()]);
        if (filter == null) {
            return Refusal.FILTER_NOT_RUNNING;
        }
        filter.restart(in.radians(), in.radians(), in.radians(), in.radians(), in.radians(), in.radians());
        return Refusal.NONE;
    }

    private Refusal setGains(CommandReader in) {
        FixedGainFilter filter = navigation.withGains(FILTERS[in.whole()]);
        Gate set = GATES[in.whole()];
        if (filter == null || in.rows() != TransitClass.ALL.size()) {
            return Refusal.OUT_OF_RANGE;
        }
        for (int row = 0; row < in.rows(); row++) {
            filter.gains(set, row)
                    .set(in.number(), in.number(), in.number(), in.number(), in.number(), in.number(), in.number());
        }
        return Refusal.NONE;
    }

    private Refusal selectGyros(int selection) {
        OnBoardFilter filter = navigation.inControl();
        if (filter != null && filter.kind() == Filter.THREE_GYRO && !GyroSelection.hasZGyro(selection)) {
            return Refusal.NEEDS_Z_GYRO;
        }
        return gyros.select(selection);
    }

    private Refusal setEstimator(Filter estimator, Filter monitor) {
        if (estimator == monitor && estimator != Filter.NONE) {
            return Refusal.MONITOR_IN_CONTROL;
        }
        if (estimator == Filter.THREE_GYRO && !GyroSelection.hasZGyro(gyros.selection())) {
            return Refusal.NEEDS_Z_GYRO;
        }
        navigation.choose(estimator, monitor);
        return Refusal.NONE;
    }

    private Refusal setGate(Filter kind, Gate gate) {
        OnBoardFilter filter = navigation.running(kind);
        if (filter == null) {
            return Refusal.FILTER_NOT_RUNNING;
        }
        filter.setGate(gate);
        return Refusal.NONE;
    }

    private Refusal loadStars(CommandReader in) {
        StarFile stars = navigation.stars();
        int before = stars.size();
        for (int row = 0; row < in.rows(); row++) {
            Refusal refusal = stars.append(in.number(), FIELDS[in.whole()], in.radians(), in.number());
            if (refusal != Refusal.NONE) {
                stars.truncate(before);
                return refusal;
            }
        }
        return Refusal.NONE;
    }
}
