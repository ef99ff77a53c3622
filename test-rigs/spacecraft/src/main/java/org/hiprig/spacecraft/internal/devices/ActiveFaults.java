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

    private DoubleStream sizes(Fault.Kind kind, int unit) {
        return faults.stream()
                .filter(fault -> fault.kind() == kind && fault.unit() == unit)
                .mapToDouble(Fault::size);
    }
}
