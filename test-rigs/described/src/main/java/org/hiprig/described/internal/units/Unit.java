package org.hiprig.described.internal.units;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** One unit in one run. */
public abstract class Unit {
    /** Times that are closer than this are taken for one. */
    public static final double SAME_TIME_S = 1e-7;

    private final UnitSpec spec;
    private final List<UnitFault> faults = new ArrayList<>();
    private final List<UnitFault> acted = new ArrayList<>();

    Unit(UnitSpec spec) {
        this.spec = spec;
    }

    public final UnitSpec spec() {
        return spec;
    }

    /** Starts or ends a fault. */
    public void strike(UnitFault fault, boolean starts) {
        if (starts) {
            faults.add(fault);
        } else {
            faults.remove(fault);
        }
    }

    /** Whether a fault has so far changed what the software read of this unit, or what the unit did. */
    public final boolean hasActed(UnitFault fault) {
        return acted.contains(fault);
    }

    /** Notes which of the faults that hold have just changed something. */
    final void noteActing(Predicate<UnitFault> acts) {
        for (UnitFault fault : faults) {
            if (acts.test(fault) && !hasActed(fault)) {
                acted.add(fault);
            }
        }
    }

    final List<UnitFault> faults() {
        return faults;
    }

    final boolean has(UnitFault.Mode mode) {
        return !faults.isEmpty() && faults.stream().anyMatch(fault -> fault.mode() == mode);
    }

    /** The first argument of each fault of one mode that holds. */
    final DoubleStream sizes(UnitFault.Mode mode) {
        return faults.stream()
                .filter(fault -> fault.mode() == mode)
                .mapToDouble(fault -> fault.arguments().get(0));
    }
}
