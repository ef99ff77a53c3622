package org.hiprig.spacecraft.internal.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The faults that hold now. Faults of one kind on one unit combine. */
public final class ActiveFaults {
    private final List<Fault> faults = new ArrayList<>();

    public void start(Fault fault) {
        faults.add(fault);
    }

    public void end(Fault fault) {
        faults.remove(fault);
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }

    boolean has(Fault.Kind kind, int unit) {
        return !faults.isEmpty() && sizes(kind, unit).findAny().isPresent();
    }

    double sum(Fault.Kind kind, int unit) {
        return faults.isEmpty() ? 0 : sizes(kind, unit).reduce(0, Double::sum);
    }

    double product(Fault.Kind kind, int unit) {
        return sizes(kind, unit).reduce(1, (a, b) -> a * b);
    }

    /** Infinite if there is none. */
    double least(Fault.Kind kind, int unit) {
        return faults.isEmpty()
                ? Double.POSITIVE_INFINITY
                : sizes(kind, unit).reduce(Double.POSITIVE_INFINITY, Math::min);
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

    private DoubleStream sizes(Fault.Kind kind, int unit) {
        return faults.stream()
                .filter(fault -> fault.kind() == kind && fault.unit() == unit)
                .mapToDouble(Fault::size);
    }
}
