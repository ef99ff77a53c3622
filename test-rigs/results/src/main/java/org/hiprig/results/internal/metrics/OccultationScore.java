package org.hiprig.results.internal.metrics;

import java.util.Arrays;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;

/**
 * Whether lock outlasts each occultation that begins in lock. The verdict falls in the second minute of observing after
 * it: a filter has had its chance at the stars by then, and the ground cannot yet have helped. Occultations closer together
 * than that count as one; one that runs into the belts is not judged.
 */
final class OccultationScore {
    private static final long MINUTE_CYCLES = Cycle.atOrAfter(60);

    private final Metrics counts = new Metrics();
    private boolean wasInLock;
    private long darkCycles;
    private long observedCycles;
    private boolean adrift;
    private boolean lost;

    OccultationScore() {
        Arrays.stream(Metric.values())
                .filter(metric -> metric.group() == Metric.Group.OCCULTATION_COUNT)
                .forEach(metric -> counts.put(metric, 0));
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
        count(Metric.OCCULTATIONS_JUDGED, true);
        count(Metric.OCCULTATIONS_ADRIFT, adrift);
        count(Metric.OCCULTATIONS_LOST, lost);
        count(Metric.OCCULTATIONS_JUDGED_OVER_400_S, darkS > 400);
        count(Metric.OCCULTATIONS_LOST_OVER_400_S, lost && darkS > 400);
        count(Metric.OCCULTATIONS_JUDGED_OVER_800_S, darkS > 800);
        count(Metric.OCCULTATIONS_LOST_OVER_800_S, lost && darkS > 800);
    }

    private void count(Metric metric, boolean counted) {
        counts.put(metric, counts.get(metric) + (counted ? 1 : 0));
    }

    void report(Metrics metrics) {
        metrics.putAll(counts);
        metrics.put(
                Metric.OCCULTATION_LOSS_FRACTION,
                counts.get(Metric.OCCULTATIONS_LOST) / counts.get(Metric.OCCULTATIONS_JUDGED));
    }
}
