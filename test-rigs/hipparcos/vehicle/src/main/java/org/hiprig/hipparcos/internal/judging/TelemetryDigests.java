package org.hiprig.hipparcos.internal.judging;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.vehicle.internal.judging.TelemetryNotes;

/** Keeps a digest of each field and each kind of event, so that two flights can be told apart by name. */
final class TelemetryDigests {
    /** The fields of each type of packet but the events, then the kinds of event, and then the answers to each telecommand. */
    static final List<String> NAMES = Stream.concat(
                    Arrays.stream(TelemetryType.values())
                            .filter(type -> type != TelemetryType.EVENT)
                            .flatMap(type -> type.fields().stream()
                                    .map(field -> (type == TelemetryType.HOUSEKEEPING ? "" : Field.label(type) + " ")
                                            + field.name())),
                    Stream.concat(
                            FlightEvent.ALL.stream().map(event -> "the event " + Field.label(event)),
                            Telecommand.ALL.stream().map(command -> "the answers to " + Field.label(command))))
            .toList();

    private static final int[] FIRST_OF_TYPE = Arrays.stream(TelemetryType.values())
            .mapToInt(type -> Arrays.stream(TelemetryType.values(), 0, type.ordinal())
                    .filter(earlier -> earlier != TelemetryType.EVENT)
                    .mapToInt(earlier -> earlier.fields().size())
                    .sum())
            .toArray();
    private static final int FIRST_ANSWER = NAMES.size() - Telecommand.ALL.size();
    private static final int FIRST_EVENT = FIRST_ANSWER - FlightEvent.ALL.size();

    /** The load of a large patch pushes the last commands of the start into the second cycle, so these are left out. */
    private static final int BOOT_CYCLES = 2;

    private final long[] digests = new long[NAMES.size()];

    /** Takes any packet but an event. */
    void add(TelemetryPacket packet) {
        if (packet.cycle() < BOOT_CYCLES) {
            return;
        }
        int first = FIRST_OF_TYPE[packet.type().ordinal()];
        double[] values = packet.values();
        for (int field = 0; field < values.length; field++) {
            digests[first + field] =
                    TelemetryNotes.mixed(digests[first + field] + 1, Double.doubleToLongBits(values[field]));
        }
    }

    void add(FlightEvent event, long cycle, double value) {
        add(FIRST_EVENT + event.code(), cycle, value);
    }

    /** A patch's load shifts every later sequence count, so that is left out. */
    void addAnswer(Telecommand command, long cycle, FlightEvent answer, Refusal refusal) {
        add(FIRST_ANSWER + command.code(), cycle, answer.code() * Refusal.ALL.size() + refusal.code());
    }

    private void add(int index, long cycle, double value) {
        if (cycle >= BOOT_CYCLES) {
            digests[index] = TelemetryNotes.mixed(
                    TelemetryNotes.mixed(digests[index] + 1, cycle), Double.doubleToLongBits(value));
        }
    }

    /** The fields that are there to show a patch are left out, since every patch changes them. */
    long[] digests() {
        return IntStream.range(0, digests.length)
                .mapToLong(
                        i -> NAMES.get(i).startsWith(Housekeeping.PATCH.field().name()) ? 0 : digests[i])
                .toArray();
    }
}
