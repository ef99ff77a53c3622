package org.hiprig.obsw.internal.hipparcos.dictionary;

import java.util.Arrays;

/** The current value of each {@link Parameter}, in the unit that its name ends in. */
public final class Parameters {
    private final double[] values = Arrays.stream(Parameter.values())
            .mapToDouble(p -> p.field().fallback())
            .toArray();

    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    public Refusal set(Parameter parameter, double value) {
        if (!parameter.field().admits(value)) {
            return Refusal.OUT_OF_RANGE;
        }
        values[parameter.ordinal()] = value;
        return Refusal.NONE;
    }
}
