package org.hiprig.hipparcos.internal.metrics;

import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.sky.internal.Vec3;

/** How far the true spin axis strays from its angle to the Sun. */
final class SolarAspectScore {
    /** Sixteen seconds, in which the axis moves by under an arcminute. */
    private static final int EVERY_CYCLES = 15;

    private final ScanningLaw law;
    private double largest;

    SolarAspectScore(ScanningLaw law) {
        this.law = law;
    }

    void add(CycleRecord record) {
        if (record.cycle() % EVERY_CYCLES == 0) {
            double aspect = record.truth().attitude().rotate(Vec3.Z).angleTo(law.sun(record.timeS()));
            largest = Math.max(largest, Math.abs(aspect - law.sunAngle()));
        }
    }

    void report(Metrics metrics) {
        metrics.put(HipparcosMetric.SOLAR_ASPECT_ERROR_MAX_DEG, Math.toDegrees(largest));
    }
}
