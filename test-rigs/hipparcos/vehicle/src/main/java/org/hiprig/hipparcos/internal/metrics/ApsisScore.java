package org.hiprig.hipparcos.internal.metrics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hiprig.hipparcos.internal.cycle.ApsisWatch;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.sky.internal.Angles;

/** What happens around each apsis: the spin change and the time to lock at the first perigee, and the z on-times at all. */
final class ApsisScore {
    private static final int HOUR_CYCLES = 3375;
    private static final int KEPT = 2 * HOUR_CYCLES + 1;
    private static final long HELD_CYCLES = Cycle.atOrAfter(600);

    private final ApsisWatch apsides = new ApsisWatch();
    private final double[] spin = new double[KEPT];
    private final double[] netZ = new double[KEPT];
    private final Deque<ApsisOnTime> pending = new ArrayDeque<>();
    private final List<ApsisOnTime> onTimes = new ArrayList<>();
    private double netZRtc;
    private long firstPerigee = Long.MAX_VALUE;
    private double spinChange = Double.NaN;
    private long firstChance = -1;
    private long lockedSince = -1;
    private double recoveryS = Double.NaN;

    void add(CycleRecord record) {
        long cycle = record.cycle();
        int now = (int) (cycle % KEPT);
        netZRtc += record.get(Housekeeping.ON_Z);
        netZ[now] = netZRtc;
        spin[now] = record.truth().rate().z();
        apsides.follow(record.truth());
        firstPerigee = apsides.atPerigee() ? Math.min(firstPerigee, cycle) : firstPerigee;
        if ((apsides.atPerigee() || apsides.atApogee()) && cycle >= HOUR_CYCLES) {
            pending.add(new ApsisOnTime(cycle, apsides.atPerigee(), 0));
        }
        if (!pending.isEmpty() && pending.getFirst().cycle() == cycle - HOUR_CYCLES) {
            ApsisOnTime apsis = pending.removeFirst();
            int twoHoursAgo = (now + 1) % KEPT;
            onTimes.add(new ApsisOnTime(apsis.cycle(), apsis.perigee(), netZRtc - netZ[twoHoursAgo]));
            spinChange = apsis.cycle() == firstPerigee ? (spin[now] - spin[twoHoursAgo]) / Angles.ARCSEC : spinChange;
        }
        if (cycle >= firstPerigee && Double.isNaN(recoveryS)) {
            followRecovery(record);
        }
    }

    private void followRecovery(CycleRecord record) {
        if (firstChance < 0 && record.truth().isUsable() && record.covered()) {
            firstChance = record.cycle();
        }
        if (firstChance >= 0) {
            lockedSince = !record.isLocked() ? -1 : lockedSince < 0 ? record.cycle() : lockedSince;
            if (lockedSince >= 0 && record.cycle() - lockedSince >= HELD_CYCLES) {
                recoveryS = Cycle.startS(lockedSince - firstChance);
            }
        }
    }

    /** In the cycle that was last added. */
    boolean atPerigee() {
        return apsides.atPerigee();
    }

    List<ApsisOnTime> onTimes() {
        return onTimes;
    }

    void report(Metrics metrics) {
        metrics.put(HipparcosMetric.SPIN_CHANGE_ARCSEC_S, spinChange);
        metrics.put(HipparcosMetric.RECOVERY_S, recoveryS);
        metrics.put(HipparcosMetric.PERIGEE_NET_Z_MAX_RTC, largest(true));
        metrics.put(HipparcosMetric.APOGEE_NET_Z_MAX_RTC, largest(false));
    }

    private double largest(boolean perigee) {
        return onTimes.stream()
                .filter(apsis -> apsis.perigee() == perigee)
                .mapToDouble(apsis -> Math.abs(apsis.netZRtc()))
                .max()
                .orElse(Double.NaN);
    }
}
