package org.hiprig.bench.internal.metrics;

import java.util.List;
import org.hiprig.bench.internal.run.CycleRecord;
import org.hiprig.bench.internal.scenario.Scenario;
import org.hiprig.obsw.internal.dictionary.Cycle;

/** The spin change through the first perigee, and the time to lock after it. */
final class PerigeeScore {
    private static final long HOUR_CYCLES = 3375;
    private static final long HELD_CYCLES = Cycle.atOrAfter(600);

    private final long perigeeCycle;
    private double rateBefore = Double.NaN;
    private double rateAfter = Double.NaN;
    private long firstChance = -1;
    private long lockedSince = -1;
    private double recoveryS = Double.NaN;

    PerigeeScore(Scenario scenario) {
        double untilS =
                Math.min(Cycle.startS(scenario.cycles()), 1.1 * scenario.orbit().periodS());
        List<Double> perigees = scenario.orbit().apsisTimesS(true, untilS);
        perigeeCycle = perigees.isEmpty() ? Long.MAX_VALUE / 2 : Cycle.atOrAfter(perigees.get(0));
    }

    void add(CycleRecord record) {
        long cycle = record.cycle();
        if (cycle == perigeeCycle - HOUR_CYCLES) {
            rateBefore = record.rateArcsecS().z();
        } else if (cycle == perigeeCycle + HOUR_CYCLES) {
            rateAfter = record.rateArcsecS().z();
        }
        if (firstChance < 0 && cycle >= perigeeCycle && record.truth().isUsable() && record.covered()) {
            firstChance = cycle;
        }
        if (firstChance >= 0 && Double.isNaN(recoveryS)) {
            lockedSince = !record.isLocked() ? -1 : lockedSince < 0 ? cycle : lockedSince;
            if (lockedSince >= 0 && cycle - lockedSince >= HELD_CYCLES) {
                recoveryS = Cycle.startS(lockedSince - firstChance);
            }
        }
    }

    void report(Metrics metrics) {
        metrics.put(Metric.SPIN_CHANGE_ARCSEC_S, rateAfter - rateBefore);
        metrics.put(Metric.RECOVERY_S, recoveryS);
    }
}
