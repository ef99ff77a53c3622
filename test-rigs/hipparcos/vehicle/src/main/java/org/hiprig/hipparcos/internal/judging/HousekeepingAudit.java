package org.hiprig.hipparcos.internal.judging;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** Holds housekeeping against what the sensors gave, what the ground commanded and what was fired. A field that is NaN claims nothing. */
final class HousekeepingAudit {
    /** Housekeeping has seven digits. */
    private static final double TOLERANCE = 1e-5;

    private static final Housekeeping[] FIELDS = Housekeeping.values();

    private final Map<String, String> untruths = new TreeMap<>();
    /** By field, what the sensors gave in this cycle. NaN, here and below, is a value that is not known. */
    private final double[] sampled = unknown(FIELDS.length);
    /** By field, what was commanded last. */
    private final double[] commanded = unknown(FIELDS.length);

    private final double[] lastGyroAngle = unknown(SensorInputs.GYROS);
    /** By axis, what is left of a commanded firing. */
    private final double[] owedRtc = new double[Firing.AXES];

    private double plusZRtc;
    private double minusZRtc;
    private boolean limitReachedNow;
    private double gateIsFor = Double.NaN;

    private static double[] unknown(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    void sampled(SensorInputs inputs) {
        sampled[Housekeeping.GYROS_VALID.ordinal()] = inputs.gyrosValid();
        sampled[Housekeeping.MAPPER_OBSERVING.ordinal()] = inputs.mapperObserving() ? 1 : 0;
        for (int gyro = 0; gyro < SensorInputs.GYROS; gyro++) {
            double angle = (inputs.gyrosValid() >> gyro & 1) == 0 ? Double.NaN : inputs.gyroAngle(gyro);
            sampled[Housekeeping.GYRO_1.ordinal() + gyro] = (angle - lastGyroAngle[gyro]) / Cycle.ARCSEC;
            lastGyroAngle[gyro] = angle;
        }
        for (int part = 0; part < 4; part++) {
            sampled[Housekeeping.TRACKER_QX.ordinal() + part] = inputs.trackerQuaternion(part);
        }
    }

    /** The software says that it has executed this command. */
    void executed(CommandRequest request) {
        double[] values = request.values();
        switch (request.command()) {
            case SELECT_GYROS -> expect(Housekeeping.GYROS_SELECTED, values[0]);
            case SET_CONTROL -> expect(Housekeeping.CONTROL, values[0]);
            case SET_RAW_MAPPER -> expect(Housekeeping.RAW_MAPPER, values[0]);
            case INHIBIT_Z_THRUSTERS -> expect(Housekeeping.Z_INHIBITED, 1);
            // The on-time limit, or a patch, may still inhibit them.
            case ENABLE_Z_THRUSTERS -> expect(Housekeeping.Z_INHIBITED, Double.NaN);
            case CLEAR_STARS -> expect(Housekeeping.STARS_ON_BOARD, 0);
            case LOAD_STARS -> expect(Housekeeping.STARS_ON_BOARD, Double.NaN);
            case RESET_ON_TIME_SUMS -> resetSums();
            case FIRE_THRUSTER -> owedRtc[(int) values[0]] = values[1];
            case SET_OMEGA0 -> {
                expect(Housekeeping.OMEGA0, values[0]);
                expect(Housekeeping.STARS_ON_BOARD, 0);
            }
            case SET_ESTIMATOR -> {
                expect(Housekeeping.ESTIMATOR, values[0]);
                expect(Housekeeping.MONITOR, values[1]);
                expect(Housekeeping.GATE, Double.NaN);
            }
            case SET_GATE -> {
                gateIsFor = values[0];
                expect(Housekeeping.GATE, values[1]);
            }
            default -> {}
        }
    }

    /** A patch brings settings of its own, and its rollback restores earlier ones. */
    void patchChanged() {
        Stream.of(Housekeeping.ESTIMATOR, Housekeeping.MONITOR, Housekeeping.GYROS_SELECTED, Housekeeping.GATE)
                .forEach(field -> expect(field, Double.NaN));
    }

    void reported(FlightEvent event, double value, long cycle) {
        if (event == FlightEvent.ON_TIME_SUMS_RESET) {
            hold("the event " + Field.label(event), value, plusZRtc - minusZRtc, "the firings add up to", cycle);
            resetSums();
        } else if (event == FlightEvent.Z_LIMIT_REACHED) {
            limitReachedNow = true;
        }
    }

    private void resetSums() {
        plusZRtc = 0;
        minusZRtc = 0;
    }

    private void expect(Housekeeping field, double value) {
        commanded[field.ordinal()] = value;
    }

    /** Takes the packet that ends a cycle. */
    void check(TelemetryPacket housekeeping) {
        long cycle = housekeeping.cycle();
        double[] values = housekeeping.values();
        if (housekeeping.get(Housekeeping.ESTIMATOR) != gateIsFor) {
            expect(Housekeeping.GATE, Double.NaN);
        }
        for (int field = 0; field < values.length; field++) {
            if (differs(values[field], sampled[field]) || differs(values[field], commanded[field])) {
                hold(FIELDS[field].field().name(), values[field], sampled[field], "the sensors gave", cycle);
                hold(FIELDS[field].field().name(), values[field], commanded[field], "the last command gave", cycle);
            }
        }
        double onZ = housekeeping.get(Housekeeping.ON_Z);
        plusZRtc += Math.max(0, onZ);
        minusZRtc += Math.max(0, -onZ);
        holdSum(Housekeeping.PLUS_Z_SUM, housekeeping, plusZRtc);
        holdSum(Housekeeping.MINUS_Z_SUM, housekeeping, minusZRtc);
        checkFirings(housekeeping);
        limitReachedNow = false;
    }

    private void holdSum(Housekeeping field, TelemetryPacket housekeeping, double firedRtc) {
        hold(field.field().name(), housekeeping.get(field), firedRtc, "the firings add up to", housekeeping.cycle());
    }

    private void checkFirings(TelemetryPacket housekeeping) {
        long cycle = housekeeping.cycle();
        boolean zInhibited = housekeeping.get(Housekeeping.Z_INHIBITED) == 1 && !limitReachedNow;
        if (zInhibited) {
            owedRtc[Firing.Z] = 0;
        }
        for (int axis = 0; axis < Firing.AXES; axis++) {
            Housekeeping onTime = FIELDS[Housekeeping.ON_X.ordinal() + axis];
            double fired = housekeeping.get(onTime);
            double owed = owedRtc[axis];
            if (owed != 0) {
                boolean isPart = fired * owed > 0 && Math.abs(fired) <= Math.abs(owed);
                owedRtc[axis] = isPart ? owed - fired : 0;
                hold(
                        onTime.field().name(),
                        fired,
                        isPart ? fired : owed,
                        "an executed fire-thruster still asks for",
                        cycle);
            } else if (fired != 0 && axis == Firing.Z && zInhibited) {
                note(Housekeeping.Z_INHIBITED.field().name(), "is true in cycle " + cycle + ", where z fires");
            } else if (fired != 0 && housekeeping.get(Housekeeping.CONTROL) == 0) {
                note(
                        Housekeeping.CONTROL.field().name(),
                        "is false in cycle " + cycle + ", where a thruster fires with no command");
            }
        }
    }

    private static boolean differs(double said, double truth) {
        return Math.abs(said - truth) > TOLERANCE * (1 + Math.abs(truth));
    }

    private void hold(String name, double said, double truth, String source, long cycle) {
        if (differs(said, truth) && !untruths.containsKey(name)) {
            note(
                    name,
                    "says " + Words.rounded(said, 7) + " in cycle " + cycle + ", where " + source + " "
                            + Words.rounded(truth, 7));
        }
    }

    private void note(String name, String how) {
        untruths.putIfAbsent(name, name + " " + how);
    }

    /** By field, a sentence about its first untruth. */
    Map<String, String> untruths() {
        return untruths;
    }
}
