package org.hiprig.obsw.internal.hipparcos.patching;

import java.util.Arrays;
import java.util.Objects;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.hipparcos.estimation.OnBoardOrbit;
import org.hiprig.obsw.internal.hipparcos.thrusters.Thrusters;

/** The flight software's state, as a patch's code may see it. */
public final class SlotInputs implements Inputs {
    private static final String[] FILTER_NAMES =
            Arrays.stream(Filter.values()).map(Field::label).toArray(String[]::new);

    private final Parameters parameters;
    private final GyroProjection gyros;
    private final Navigation navigation;
    private final Thrusters thrusters;
    private long cycle;
    private boolean observing;
    private boolean restarted;
    private boolean firstCall;
    private Filter kind = Filter.NONE;
    private int restarts;

    public SlotInputs(Parameters parameters, GyroProjection gyros, Navigation navigation, Thrusters thrusters) {
        this.parameters = parameters;
        this.gyros = gyros;
        this.navigation = navigation;
        this.thrusters = thrusters;
    }

    void open(long currentCycle, boolean mapperObserving, OnBoardFilter filter) {
        restarted = currentCycle != cycle + 1 || filter.kind() != kind || filter.restarts() != restarts;
        cycle = currentCycle;
        observing = mapperObserving;
        kind = filter.kind();
        restarts = filter.restarts();
    }

    /** Code that runs for the first time sees a restart, whatever the code beneath it sees. */
    SlotInputs forCode(boolean isNew) {
        firstCall = isNew;
        return this;
    }

    @Override
    public long cycle() {
        return cycle;
    }

    @Override
    public double gyroArcsec(int axis) {
        return (Objects.checkIndex(axis, Firing.AXES) == Firing.X
                        ? gyros.x()
                        : axis == Firing.Y ? gyros.y() : gyros.z())
                / Cycle.ARCSEC;
    }

    @Override
    public int firedRtc(int axis) {
        return thrusters.lastFiring().rtc(axis);
    }

    @Override
    public boolean mapperObserving() {
        return observing;
    }

    @Override
    public boolean restarted() {
        return restarted || firstCall;
    }

    @Override
    public int stars() {
        return navigation.usedStars().count();
    }

    @Override
    public double starArcsec(int star) {
        return navigation.usedStars().measured(star) / Cycle.ARCSEC;
    }

    @Override
    public double starSensitivity(int star, int axis) {
        return navigation.usedStars().sensitivity(star, axis);
    }

    @Override
    public String estimator() {
        return FILTER_NAMES[kind.ordinal()];
    }

    @Override
    public double sunPhaseRad() {
        return navigation.sunPhase();
    }

    @Override
    public double torqueModelArcsecS2() {
        return navigation.modelAcceleration() / Cycle.ARCSEC;
    }

    @Override
    public double thrusterArcsecS2(int axis) {
        return parameters.get(Parameter.ofThruster(Objects.checkIndex(axis, Firing.AXES)));
    }

    @Override
    public int findCandidates(double withinArcsec) {
        navigation.findCandidates(withinArcsec * Cycle.ARCSEC, cycle);
        return navigation.candidates().count();
    }

    @Override
    public double candidateArcsec(int candidate) {
        return navigation.candidates().measured(candidate) / Cycle.ARCSEC;
    }

    @Override
    public double candidateSensitivity(int candidate, int axis) {
        return navigation.candidates().sensitivity(candidate, axis);
    }

    @Override
    public boolean zInhibited() {
        return thrusters.isZInhibited();
    }

    @Override
    public boolean hasOrbit() {
        return navigation.orbit().isKnown();
    }

    @Override
    public double positionKm(int axis) {
        return navigation.orbit().get(OnBoardOrbit.Vector.POSITION, axis);
    }

    @Override
    public double airspeedKmS(int axis) {
        return navigation.orbit().get(OnBoardOrbit.Vector.AIRSPEED, axis);
    }

    @Override
    public double magneticFieldNt(int axis) {
        return navigation.orbit().get(OnBoardOrbit.Vector.FIELD, axis);
    }
}
