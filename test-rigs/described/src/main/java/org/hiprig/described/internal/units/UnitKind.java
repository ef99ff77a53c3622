package org.hiprig.described.internal.units;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.obsw.internal.contract.Field;

/** A kind of unit. To add one, implement this, most easily as a {@link SensorKind} or an {@link ActuatorKind}, and list it in {@link UnitKinds}. */
public interface UnitKind {
    /** Its name as the value of {@code kind}. */
    String name();

    /** Its keys. */
    List<Figure> figures();

    /** What the software reads and writes, in the order of its channels. */
    List<Signal> signals();

    /** Each fault that can strike it, with that fault's arguments. */
    Map<UnitFault.Mode, List<Field>> faults();

    /** How it is drawn; empty if it has no direction. */
    Optional<Glyph> glyph(UnitSpec spec);

    /** Refuses figures that do not fit together, or do not fit the cycle. */
    default void check(UnitSpec spec, double cycleS) {}

    /** Makes the unit of one run. */
    Unit build(UnitSpec spec, Fitting fitting);
}
