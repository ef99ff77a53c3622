package org.hiprig.results.internal.recording;

import java.util.List;
import java.util.Optional;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.events.Clock;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.TelemetryType;
import org.hiprig.obsw.internal.dictionary.WireType;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.jspecify.annotations.Nullable;

/** Watches two streams of outputs for the first field, and the first firing, in which they differ. */
public final class Divergence {
    private static final List<Housekeeping> ON_TIMES = List.of(Housekeeping.ON_X, Housekeeping.ON_Y, Housekeeping.ON_Z);

    /** Where two runs part, with the value in each. */
    public record Point(long cycle, String field, String first, String second) {
        /** In words, with a name for each side. */
        public String text(String firstName, String secondName) {
            return "cycle " + cycle + " (" + Clock.text(cycle) + "): " + field + " is " + first + " " + firstName + ", "
                    + second + " " + secondName;
        }
    }

    private final List<StoredLayout> layouts;
    private @Nullable Point firstField;
    private @Nullable Point firstState;
    private @Nullable Point firstFiring;

    /** Only fields that all these recordings hold are compared. */
    Divergence(List<Recording> recordings) {
        layouts = recordings.stream().map(Recording::layout).toList();
    }

    void compare(CycleRecord first, CycleRecord second) {
        List<TelemetryPacket> one = first.packets();
        List<TelemetryPacket> two = second.packets();
        if (firstState == null) {
            firstState = differ(first.cycle(), one.get(one.size() - 1), two.get(two.size() - 1));
        }
        for (int i = 0; firstField == null && i < Math.min(one.size(), two.size()); i++) {
            firstField = differ(first.cycle(), one.get(i), two.get(i));
        }
        for (Housekeeping axis : ON_TIMES) {
            if (firstFiring == null && first.get(axis) != second.get(axis)) {
                firstFiring = new Point(
                        first.cycle(),
                        axis.field().name(),
                        Words.plain(first.get(axis)),
                        Words.plain(second.get(axis)));
            }
        }
    }

    private @Nullable Point differ(long cycle, TelemetryPacket one, TelemetryPacket two) {
        if (one.type() != two.type()) {
            return new Point(cycle, "the next packet", Field.label(one.type()), Field.label(two.type()));
        }
        for (int i = 0; i < one.values().length; i++) {
            int index = i;
            if (Double.compare(one.values()[i], two.values()[i]) != 0
                    && layouts.stream().allMatch(layout -> layout.has(one.type(), index))) {
                Field field = one.type().fields().get(i);
                String name = one.type() == TelemetryType.HOUSEKEEPING
                        ? field.name()
                        : Field.label(one.type()) + " " + field.name();
                return new Point(cycle, name, text(field, one.values()[i]), text(field, two.values()[i]));
            }
        }
        return null;
    }

    private static String text(Field field, double value) {
        if (Double.isNaN(value)) {
            return "empty";
        }
        return field.labels().isEmpty() || field.isSet()
                ? Words.rounded(value, field.type() == WireType.F32 ? 9 : 17)
                : field.labels().get((int) value);
    }

    /** The first difference of any kind, acknowledgements of commands included. */
    public Optional<Point> firstField() {
        return Optional.ofNullable(firstField);
    }

    /** The first in housekeeping. */
    public Optional<Point> firstState() {
        return Optional.ofNullable(firstState);
    }

    public Optional<Point> firstFiring() {
        return Optional.ofNullable(firstFiring);
    }
}
