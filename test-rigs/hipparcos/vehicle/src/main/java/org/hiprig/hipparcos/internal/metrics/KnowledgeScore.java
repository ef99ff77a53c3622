package org.hiprig.hipparcos.internal.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.sky.internal.Vec3;

/** How well the filters know the attitude. */
final class KnowledgeScore {
    private static final long SETTLING_CYCLES = Cycle.atOrAfter(20 * 60);
    private static final List<HipparcosMetric> RMS = List.of(
            HipparcosMetric.KNOWLEDGE_RMS_PHI_ARCSEC,
            HipparcosMetric.KNOWLEDGE_RMS_THETA_ARCSEC,
            HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC,
            HipparcosMetric.MONITOR_RMS_PHI_ARCSEC,
            HipparcosMetric.MONITOR_RMS_THETA_ARCSEC,
            HipparcosMetric.MONITOR_RMS_PSI_ARCSEC,
            HipparcosMetric.LOCKED_RMS_PHI_ARCSEC,
            HipparcosMetric.LOCKED_RMS_THETA_ARCSEC,
            HipparcosMetric.LOCKED_RMS_PSI_ARCSEC);

    private static final List<HipparcosMetric> LARGEST = List.of(
            HipparcosMetric.KNOWLEDGE_MAX_ACROSS_ARCSEC,
            HipparcosMetric.KNOWLEDGE_MAX_PSI_ARCSEC,
            HipparcosMetric.RATE_ERROR_MAX_ACROSS_ARCSEC_S,
            HipparcosMetric.RATE_ERROR_MAX_Z_ARCSEC_S);
    private static final int OF_ANGLES = 0;
    private static final int OF_RATES = 2;

    private final RootMeanSquare[] errors =
            Stream.generate(RootMeanSquare::new).limit(RMS.size()).toArray(RootMeanSquare[]::new);
    private static final int PAIRING = TelemetryType.TRANSIT.indexOf("pairing");
    private static final int INNOVATION = TelemetryType.TRANSIT.indexOf("innovation_arcsec");

    private final RootMeanSquare innovations = new RootMeanSquare();
    private final double[] largest = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    private long usable;
    private long usableAndLocked;
    private long transitsUsed;
    private boolean everEstimated;
    private boolean locked;

    void add(CycleRecord record) {
        Vec3 error = record.knowledgeError();
        everEstimated |= !Double.isNaN(error.x());
        locked = record.isLocked();
        boolean settled = record.cycle() >= SETTLING_CYCLES;
        if (record.truth().isUsable()) {
            usable++;
            usableAndLocked += locked ? 1 : 0;
            if (settled) {
                addErrors(record);
            }
        }
        for (TelemetryPacket packet : record.packets()) {
            if (packet.type() == TelemetryType.TRANSIT && packet.values()[PAIRING] == Pairing.USED.ordinal()) {
                transitsUsed++;
                innovations.add(settled ? packet.values()[INNOVATION] : Double.NaN);
            }
        }
    }

    private void addErrors(CycleRecord record) {
        addSquares(0, record.knowledgeError());
        if (locked) {
            addSquares(6, record.knowledgeError());
        }
        raise(OF_ANGLES, record.knowledgeErrorInBody());
        if (record.get(Housekeeping.MONITOR) != Filter.NONE.ordinal()) {
            addSquares(3, record.monitorError());
        }
        if (!Double.isNaN(record.get(Housekeeping.GYROLESS_WX))) {
            Vec3 rate = record.truth().rate();
            raise(
                    OF_RATES,
                    new Vec3(
                            record.get(Housekeeping.GYROLESS_WX) - rate.x() / Cycle.ARCSEC,
                            record.get(Housekeeping.GYROLESS_WY) - rate.y() / Cycle.ARCSEC,
                            record.get(Housekeeping.GYROLESS_WZ) - rate.z() / Cycle.ARCSEC));
        }
    }

    private void addSquares(int first, Vec3 error) {
        errors[first].add(error.x());
        errors[first + 1].add(error.y());
        errors[first + 2].add(error.z());
    }

    private void raise(int across, Vec3 error) {
        raise(across, error.x());
        raise(across, error.y());
        raise(across + 1, error.z());
    }

    /** In the cycle that was last added. */
    boolean isLocked() {
        return locked;
    }

    /** Whether a filter was in control at any time. */
    boolean everEstimated() {
        return everEstimated;
    }

    private void raise(int place, double error) {
        if (!Double.isNaN(error) && !(largest[place] >= Math.abs(error))) {
            largest[place] = Math.abs(error);
        }
    }

    void report(Metrics metrics) {
        for (int i = 0; i < largest.length; i++) {
            metrics.put(LARGEST.get(i), largest[i]);
        }
        for (int i = 0; i < errors.length; i++) {
            metrics.put(RMS.get(i), errors[i].value());
        }
        if (everEstimated) {
            metrics.put(HipparcosMetric.LOCK_FRACTION, (double) usableAndLocked / (double) usable);
            metrics.put(HipparcosMetric.LOCKED_AT_END, locked ? 1 : 0);
            metrics.put(HipparcosMetric.TRANSITS_USED, (double) transitsUsed);
            metrics.put(HipparcosMetric.INNOVATION_RMS_ARCSEC, innovations.value());
        }
    }
}
