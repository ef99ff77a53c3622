package org.hiprig.described.internal.units;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** What all sensors have in common: a mounting, a rate and a delay of their own, and six faults. */
abstract class SensorKind implements UnitKind {
    static final Figure MOUNTING = new Figure(
            "mounting_xyzw",
            Figure.Form.QUATERNION,
            "[0, 0, 0, 1]",
            -1,
            1,
            0,
            "turns the sensor's axes into the body's");
    static final Figure MOUNTING_ERROR =
            Figure.error("mounting_error_deg", 180, 0.2, "how far it is turned from that about each of its axes");
    static final Figure RATE =
            Figure.number("rate_hz", "", 0.001, 1e5, "how often it samples; by default once for each cycle");
    static final Figure DELAY = Figure.number("delay_s", "0", 0, 60, "how long a sample takes to reach the software");

    private final String name;
    private final List<Figure> figures;
    private final List<Signal> signals;
    private final ErrorUnit errorUnit;

    /**
     * The unit in which the sizes of its faults are given.
     *
     * @param key the name of the argument
     * @param factor turns a size into the unit of the readings
     * @param usual the size where a fault gives none
     */
    record ErrorUnit(String key, double factor, double usual) {}

    /** How the readings of one sensor follow from the truth. */
    interface Model {
        /** Writes a reading, some seconds after its last, and returns whether it is valid. */
        boolean measure(Truth truth, double sinceS, double[] reading);

        /** Adds a fault's error, which is in the sensor's axes and in the unit of the readings. */
        default void disturb(double[] reading, Vec3 error) {
            for (int axis = 0; axis < Math.min(3, reading.length); axis++) {
                reading[axis] += error.get(axis);
            }
        }

        /** Lets a sensor that tells the age of its reading put it in. */
        default void stamp(double[] reading, double ageS) {}
    }

    SensorKind(String name, List<Figure> own, List<Signal> readings, ErrorUnit errorUnit) {
        this.name = name;
        this.errorUnit = errorUnit;
        figures = Stream.concat(own.stream(), Stream.of(RATE, DELAY)).toList();
        signals = Stream.concat(Stream.of(Signal.VALID), readings.stream()).toList();
    }

    abstract Model model(UnitSpec spec, Fitting fitting, Noise noise);

    /** The mounting as it really is. */
    static Quat trueMounting(UnitSpec spec, Luck luck) {
        return spec.quaternion(MOUNTING)
                .times(Quat.ofRotation(spec.drawn(MOUNTING_ERROR, luck).times(Angles.DEGREE)));
    }

    static Vec3 boresight(UnitSpec spec) {
        return spec.quaternion(MOUNTING).rotate(Vec3.Z);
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
    public Optional<Glyph> glyph(UnitSpec spec) {
        return spec.has(MOUNTING) ? Glyph.along(boresight(spec), 0, "its z axis") : Optional.empty();
    }

    @Override
    public final Map<UnitFault.Mode, List<Field>> faults() {
        Field axis = Field.choice("axis", List.of("x", "y", "z"), "the sensor's axis that is off")
                .orElse(0);
        Field offset =
                Field.signed(errorUnit.key, WireType.F64, "", 1e9, "the offset").orElse(errorUnit.usual);
        Field sigma = Field.number(errorUnit.key, WireType.F64, "", 0, 1e9, "the standard deviation on each axis");
        return new EnumMap<>(Map.of(
                UnitFault.Mode.DEAD, List.of(),
                UnitFault.Mode.STUCK, List.of(),
                UnitFault.Mode.OFFSET, signals.get(1).count() > 1 ? List.of(offset, axis) : List.of(offset),
                UnitFault.Mode.NOISY, List.of(sigma.orElse(errorUnit.usual)),
                UnitFault.Mode.LATE,
                        List.of(Field.number("delay_s", WireType.F64, "s", 0, 600, "how much later")
                                .orElse(2)),
                UnitFault.Mode.WILD,
                        List.of(
                                sigma.orElse(100 * errorUnit.usual),
                                Field.number("share", WireType.F64, "", 0, 1, "the share of readings")
                                        .orElse(0.02))));
    }

    @Override
    public final Unit build(UnitSpec spec, Fitting fitting) {
        return new Sensor(spec, model(spec, fitting, fitting.luck().noise(spec.name())), errorUnit.factor, fitting);
    }
}
