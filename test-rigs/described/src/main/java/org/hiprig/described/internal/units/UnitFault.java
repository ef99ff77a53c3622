package org.hiprig.described.internal.units;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.FaultType;

/**
 * A fault of one unit, as a timeline gives it.
 *
 * @param unit the unit's name
 * @param arguments those that its kind declares for this mode, in their order
 */
public record UnitFault(String unit, Mode mode, List<Double> arguments) implements Action {
    /** The ways in which a unit can fail. */
    public enum Mode {
        DEAD("A sensor has no reading, and an actuator does nothing."),
        STUCK(
                "A sensor repeats its last reading, a wheel or a torquer keeps its last order, and a thruster stays open."),
        OFFSET("Every reading is off by the same amount."),
        NOISY("Every reading has more noise."),
        LATE("Readings come late, and nothing says so."),
        WILD("A share of the readings is far off."),
        WEAK("It gives only a share of what it is asked for."),
        REVERSED("It acts the other way.");

        private final String meaning;

        Mode(String meaning) {
            this.meaning = meaning;
        }

        public String meaning() {
            return meaning;
        }
    }

    /** Words that tell it from every other fault, such as "weak rw1 0.5". */
    public String words() {
        return Stream.concat(
                        Stream.of(Field.label(mode), unit), arguments.stream().map(Words::plain))
                .collect(Collectors.joining(" "));
    }

    /** The faults of a kind, for its units of these names. */
    public static Stream<FaultType> types(UnitKind kind, List<String> units) {
        return kind.faults().entrySet().stream().map(fault -> {
            Mode mode = fault.getKey();
            return new FaultType(
                    kind.name() + "-" + Field.label(mode),
                    Optional.of(Field.label(mode)),
                    mode.meaning,
                    Stream.concat(Stream.of(Field.choice("unit", units, "the unit's name")), fault.getValue().stream())
                            .toList(),
                    values -> new UnitFault(
                            units.get((int) values[0]),
                            mode,
                            Arrays.stream(values).skip(1).boxed().toList()));
        });
    }
}
