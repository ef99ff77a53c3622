package org.hiprig.hipparcos.internal.metrics;

import java.util.EnumSet;
import java.util.Set;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.scenario.internal.Metrics;

/**
 * Whether lock outlasts each occultation that begins in lock. The verdict falls in the second minute of observing after
 * it: a filter has had its chance at the stars by then, and the ground cannot yet have helped. Occultations closer together
 * than that count as one; one that runs into the belts is not judged.
 */
final class OccultationScore {
    private static final long MINUTE_CYCLES = Cycle.atOrAfter(60);

    private static final Set<HipparcosMetric> COUNTED =
            EnumSet.range(HipparcosMetric.OCCULTATIONS_JUDGED, HipparcosMetric.OCCULTATIONS_LOST_OVER_800_S);

    private final Metrics counts = new Metrics();
    private boolean wasInLock;
    private long darkCycles;
    private long observedCycles;
    private boolean adrift;
    private boolean lost;

    OccultationScore() {
        COUNTED.forEach(metric -> counts.put(metric, 0));
    }

    void add(MapperSample.Status mapper, boolean locked) {
        if (mapper == MapperSample.Status.BLINDED) {
            darkCycles = 0;
        } else if (mapper == MapperSample.Status.SHUTTERED && (wasInLock || darkCycles > 0)) {
            darkCycles++;
            observedCycles = 0;
            lost = false;
        } else if (darkCycles > 0) {
            adrift = observedCycles == 0 ? !locked : adrift;
            lost |= ++observedCycles > MINUTE_CYCLES && !locked;
            if (observedCycles == 2 * MINUTE_CYCLES) {
                judge(Cycle.startS(darkCycles));
                darkCycles = 0;
            }
        }
        wasInLock = locked && mapper == MapperSample.Status.OBSERVING;
    }

    private void judge(double darkS) {
        count(HipparcosMetric.OCCULTATIONS_JUDGED, true);
        count(HipparcosMetric.OCCULTATIONS_ADRIFT, adrift);
        count(HipparcosMetric.OCCULTATIONS_LOST, lost);
        count(HipparcosMetric.OCCULTATIONS_JUDGED_OVER_400_S, darkS > 400);
        count(HipparcosMetric.OCCULTATIONS_LOST_OVER_400_S, lost && darkS > 400);
        count(HipparcosMetric.OCCULTATIONS_JUDGED_OVER_800_S, darkS > 800);
        count(HipparcosMetric.OCCULTATIONS_LOST_OVER_800_S, lost && darkS > 800);
    }

    private void count(HipparcosMetric metric, boolean counted) {
        counts.put(metric, counts.get(metric) + (counted ? 1 : 0));
    }

    void report(Metrics metrics) {
        COUNTED.forEach(metric -> metrics.put(metric, counts.get(metric)));
        metrics.put(
                HipparcosMetric.OCCULTATION_LOSS_FRACTION,
                counts.get(HipparcosMetric.OCCULTATIONS_LOST) / counts.get(HipparcosMetric.OCCULTATIONS_JUDGED));
    }
}
