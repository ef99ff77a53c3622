package org.hiprig.hipparcos.internal.software;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.vehicle.internal.software.SoftwareFailure;

/** Checks the telemetry in an answer, and makes packets of it. Nothing that it passes can mislead the ground about a type or a code. */
final class AnswerReader {
    private static final TelemetryType[] TYPES = TelemetryType.values();
    private static final Field[][] FIELDS = Arrays.stream(TYPES)
            .map(type -> type.fields().toArray(Field[]::new))
            .toArray(Field[][]::new);
    private static final int[] BYTES = Arrays.stream(FIELDS)
            .mapToInt(fields -> Arrays.stream(fields)
                    .mapToInt(field -> field.type().bytes())
                    .sum())
            .toArray();

    private static final int MAX_ITEMS = 500;
    private static final double[] IDLE = Housekeeping.blank();

    /** A transit is reported within this time of the cycle. */
    private static final double OLDEST_TRANSIT_S = 60;

    private final Telemetry telemetry = new Telemetry();
    private final double[] values = new double[Housekeeping.values().length];
    private final double[] housekeeping = new double[values.length];
    private final Set<Integer> answered = new HashSet<>();
    private double omega0Deg;
    private long cycle;
    private boolean hasHousekeeping;

    /** Starts a cycle's output, with the housekeeping of software that has nothing to say. */
    void open(long currentCycle, Packets out) {
        cycle = currentCycle;
        hasHousekeeping = false;
        telemetry.open(cycle, out);
        if (!answered.isEmpty()) {
            answered.clear();
        }
        System.arraycopy(IDLE, 0, housekeeping, 0, IDLE.length);
    }

    /** Takes the items from the buffer's position on. */
    void read(ByteBuffer answer) throws SoftwareFailure {
        for (int items = 0; answer.hasRemaining(); items++) {
            int apid = Byte.toUnsignedInt(answer.get());
            if (apid < 1 || apid > TYPES.length) {
                throw new SoftwareFailure(
                        "its answer has the unknown telemetry type " + apid + " at byte " + (answer.position() - 1));
            }
            TelemetryType type = TYPES[apid - 1];
            if (answer.remaining() < BYTES[apid - 1] || items == MAX_ITEMS) {
                throw new SoftwareFailure(
                        items == MAX_ITEMS
                                ? "its answer has more than " + MAX_ITEMS + " items of telemetry"
                                : "its answer ends inside an item of " + Field.label(type));
            }
            readFields(type, answer);
            take(type);
        }
    }

    private void readFields(TelemetryType type, ByteBuffer answer) throws SoftwareFailure {
        Field[] fields = FIELDS[type.ordinal()];
        int at = answer.position();
        for (int i = 0; i < fields.length; i++) {
            Field field = fields[i];
            if (field.type() == WireType.F32) {
                float value = answer.getFloat(at);
                values[i] = Float.isInfinite(value) ? Double.NaN : value;
                at += Float.BYTES;
                continue;
            }
            values[i] = field.type().read(answer, at);
            at += field.type().bytes();
            if (!(values[i] >= field.min() && values[i] <= field.max())
                    && !(type == TelemetryType.HOUSEKEEPING && isFilledIn(i))) {
                throw new SoftwareFailure("its " + Field.label(type) + " has " + values[i] + " for " + field.name()
                        + ", which goes from " + Words.plain(field.min()) + " to " + Words.plain(field.max()));
            }
        }
        answer.position(at);
    }

    private boolean isFilledIn(int field) {
        return (field >= Housekeeping.ON_X.ordinal() && field <= Housekeeping.ON_Z.ordinal())
                || Double.isNaN(values[field]);
    }

    private void take(TelemetryType type) throws SoftwareFailure {
        if (type == TelemetryType.HOUSEKEEPING) {
            hasHousekeeping = true;
            System.arraycopy(values, 0, housekeeping, 0, values.length);
            return;
        }
        if (type == TelemetryType.TRANSIT && Math.abs(values[0] - Cycle.startS(cycle)) > OLDEST_TRANSIT_S) {
            throw new SoftwareFailure(
                    "it reports a transit at " + Words.rounded(values[0], 9) + " s, more than a minute from now");
        }
        if (type == TelemetryType.EVENT && values[0] <= FlightEvent.COMMAND_REFUSED.code()) {
            answered.add((int) values[1]);
        }
        telemetry.write(type, values);
    }

    /** Whether this cycle's events answer the telecommand with that sequence count. */
    boolean answered(int sequence) {
        return answered.contains(sequence);
    }

    /** Whether this cycle's housekeeping has all three angles. */
    boolean hasEstimate() {
        return !Double.isNaN(housekeeping[Housekeeping.EST_PHI.ordinal()]
                + housekeeping[Housekeeping.EST_THETA.ordinal()]
                + housekeeping[Housekeeping.EST_PSI.ordinal()]);
    }

    /** Whether this cycle's housekeeping says that no filter is in control. Missing housekeeping says nothing. */
    boolean isIdle() {
        return hasHousekeeping && housekeeping[Housekeeping.ESTIMATOR.ordinal()] == Filter.NONE.ordinal();
    }

    /** Ends the cycle's output with its housekeeping, which shows what was really fired. */
    void close(Firing fired) {
        for (int axis = 0; axis < Firing.AXES; axis++) {
            housekeeping[Housekeeping.ON_X.ordinal() + axis] = fired.rtc(axis);
        }
        int omega0 = Housekeeping.OMEGA0.ordinal();
        omega0Deg = Double.isNaN(housekeeping[omega0]) ? omega0Deg : housekeeping[omega0];
        housekeeping[omega0] = omega0Deg;
        telemetry.write(TelemetryType.HOUSEKEEPING, housekeeping);
    }

    /** What stands for Omega0 while the software reports none. */
    void assumeOmega0(double degrees) {
        omega0Deg = degrees;
    }
}
