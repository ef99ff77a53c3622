package org.hiprig.hipparcos.internal.report;

import java.util.function.ToDoubleFunction;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Torque;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.report.Trace;

/** A quantity that a run's report plots against time. */
public enum HipparcosTrace implements Trace {
    ALTITUDE(record -> record.truth().altitudeM() / 1000),
    SPIN(record -> record.rateArcsecS().z()),
    BELIEVED_SPIN(record -> record.get(Housekeeping.ESTIMATOR) != Filter.THREE_GYRO.ordinal()
            ? HipparcosTrace.NOMINAL_SPIN + record.get(Housekeeping.EST_DZ)
            : Double.NaN),
    KNOWLEDGE_PHI(record -> record.knowledgeError().x()),
    KNOWLEDGE_THETA(record -> record.knowledgeError().y()),
    KNOWLEDGE_PSI(record -> record.knowledgeError().z()),
    MONITOR_PHI(record -> record.monitorError().x()),
    MONITOR_THETA(record -> record.monitorError().y()),
    MONITOR_PSI(record -> record.monitorError().z()),
    POINTING_PHI(record -> record.trueAngles().x() / 60),
    POINTING_THETA(record -> record.trueAngles().y() / 60),
    POINTING_PSI(record -> record.trueAngles().z() / 60),
    PSI1(record -> record.get(Housekeeping.PSI1)),
    PSI2(record -> record.get(Housekeeping.PSI2)),
    PSID(record -> record.get(Housekeeping.PSID)),
    INNOVATION(largestOfTransits("innovation_arcsec")),
    MONITOR_INNOVATION(largestOfTransits("monitor_innovation_arcsec")),
    SOLAR(record -> size(record, Torque.SOLAR)),
    GRAVITY_GRADIENT(record -> size(record, Torque.GRAVITY_GRADIENT)),
    AERODYNAMIC(record -> size(record, Torque.AERODYNAMIC)),
    MAGNETIC(record -> size(record, Torque.MAGNETIC)),
    GYRO_MOMENTUM(record -> size(record, Torque.GYRO_MOMENTUM)),
    TORQUE_Z(record -> 1e6 * record.truth().totalTorque().z()),
    ON_X(record -> unlessZero(record.get(Housekeeping.ON_X))),
    ON_Y(record -> unlessZero(record.get(Housekeeping.ON_Y))),
    ON_Z(record -> unlessZero(record.get(Housekeeping.ON_Z))),
    PLUS_Z_SUM(record -> record.get(Housekeeping.PLUS_Z_SUM)),
    MINUS_Z_SUM(record -> record.get(Housekeeping.MINUS_Z_SUM));

    static final double NOMINAL_SPIN = 168.75;

    /** In micronewton metres; what is smaller would only stretch a logarithmic axis. */
    private static final double LEAST_TORQUE = 0.01;

    private final ToDoubleFunction<CycleRecord> value;

    HipparcosTrace(ToDoubleFunction<CycleRecord> value) {
        this.value = value;
    }

    /** The trace that is declared so many places later. */
    HipparcosTrace after(int places) {
        return values()[ordinal() + places];
    }

    @Override
    public String key() {
        return Field.label(this);
    }

    @Override
    public double of(CycleData cycle) {
        return value.applyAsDouble(HipparcosCycle.recordOf(cycle));
    }

    private static ToDoubleFunction<CycleRecord> largestOfTransits(String name) {
        int field = TelemetryType.TRANSIT.indexOf(name);
        return record -> largestOfTransits(record, field);
    }

    private static double largestOfTransits(CycleRecord record, int field) {
        double largest = Double.NaN;
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.TRANSIT
                    && (Double.isNaN(largest) || Math.abs(packet.values()[field]) > Math.abs(largest))) {
                largest = packet.values()[field];
            }
        }
        return largest;
    }

    private static double size(CycleRecord record, Torque torque) {
        double size = 1e6 * record.truth().torques()[torque.ordinal()].norm();
        return size < LEAST_TORQUE ? Double.NaN : size;
    }

    private static double unlessZero(double value) {
        return value == 0 ? Double.NaN : value;
    }
}
