package org.hiprig.obsw.internal.patching;

import java.util.Objects;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.estimation.GyroProjection;
import org.hiprig.obsw.internal.estimation.Navigation;
import org.hiprig.obsw.internal.estimation.OnBoardFilter;
import org.hiprig.obsw.internal.thrusters.Firing;
import org.hiprig.obsw.internal.thrusters.Thrusters;

/** The flight software's state, as a patch's code may see it. */
public final class SlotInputs implements Inputs {
    private final GyroProjection gyros;
    private final Navigation navigation;
    private final Thrusters thrusters;
    private long cycle;
    private boolean observing;
    private boolean restarted;
    private Filter kind = Filter.NONE;
    private int restarts;

    public SlotInputs(GyroProjection gyros, Navigation navigation, Thrusters thrusters) {
        this.gyros = gyros;
        this.navigation = navigation;
        this.thrusters = thrusters;
    }

    void open(long currentCycle, boolean mapperObserving, OnBoardFilter filter, boolean first) {
        restarted = first || currentCycle != cycle + 1 || filter.kind() != kind || filter.restarts() != restarts;
        cycle = currentCycle;
        observing = mapperObserving;
        kind = filter.kind();
        restarts = filter.restarts();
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
        return restarted;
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
}
