package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.hiprig.physics.internal.Noise;

/** The faults that hold now. Faults of one kind on one unit combine. */
public final class ActiveFaults {
    private final List<Fault> faults = new ArrayList<>();

    /** For each kind, a bit for each unit that has it: every device asks in every cycle. */
    private final int[] units = new int[Fault.Kind.values().length];

    public void start(Fault fault) {
        faults.add(fault);
        units[fault.kind().ordinal()] |= 1 << fault.unit();
    }

    public void end(Fault fault) {
        faults.remove(fault);
        Arrays.fill(units, 0);
        faults.forEach(other -> units[other.kind().ordinal()] |= 1 << other.unit());
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }

    boolean has(Fault.Kind kind, int unit) {
        return (units[kind.ordinal()] & (1 << unit)) != 0;
    }

    double sum(Fault.Kind kind, int unit) {
        return combined(kind, unit, 0, Double::sum);
    }

    double product(Fault.Kind kind, int unit) {
        return combined(kind, unit, 1, (a, b) -> a * b);
    }

    /** Infinite if there is none. */
    double least(Fault.Kind kind, int unit) {
        return combined(kind, unit, Double.POSITIVE_INFINITY, Math::min);
    }

    /** Those that strike now, each with its chance times {@code share}. */
    List<Fault> striking(Fault.Kind kind, int unit, double share, Noise noise) {
        List<Fault> striking = new ArrayList<>();
        for (Fault fault : faults) {
            if (fault.kind() == kind && fault.unit() == unit && noise.uniform(0, 1) < fault.chance() * share) {
                striking.add(fault);
            }
        }
        return striking;
    }

    private double combined(Fault.Kind kind, int unit, double none, DoubleBinaryOperator combine) {
        double all = none;
        for (int i = 0; has(kind, unit) && i < faults.size(); i++) {
            Fault fault = faults.get(i);
            all = fault.kind() == kind && fault.unit() == unit ? combine.applyAsDouble(all, fault.size()) : all;
        }
        return all;
    }
}
