package org.hiprig.described.internal.units;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** What all actuators have in common: errors of mounting and of strength, and four faults. */
abstract class ActuatorKind implements UnitKind {
    static final Figure MOUNTING_ERROR =
            Figure.error("mounting_error_deg", 180, 0.2, "how far it is turned about each body axis");
    static final Figure STRENGTH_ERROR =
            Figure.singleError("strength_error_percent", 100, 3, "how much stronger it is than it should be");

    private final String name;
    private final List<Figure> figures;
    private final List<Signal> signals;

    /** The last of the signals is its order. */
    ActuatorKind(String name, List<Figure> own, List<Signal> signals) {
        this.name = name;
        this.signals = signals;
        figures = Stream.concat(own.stream(), Stream.of(MOUNTING_ERROR, STRENGTH_ERROR))
                .toList();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<Figure> figures() {
        return figures;
    }

    @Override
    public final List<Signal> signals() {
        return signals;
    }

    @Override
    public final Map<UnitFault.Mode, List<Field>> faults() {
        return new EnumMap<>(Map.of(
                UnitFault.Mode.DEAD, List.of(),
                UnitFault.Mode.STUCK, List.of(),
                UnitFault.Mode.WEAK,
                        List.of(Field.number("share", WireType.F64, "", 0, 1, "the share of its strength that is left")
                                .orElse(0.5)),
                UnitFault.Mode.REVERSED, List.of()));
    }
}
