package org.hiprig.described.internal.report;

import java.util.stream.IntStream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.units.Wheel;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Period;

/** How the body and its wheels moved over some cycles, and when it came onto its target. */
final class MotionScore {
    static final double CALM_DEG_S = 0.5;
    static final double NEAR_DEG = 1;
    private static final double CALM_FOR_S = 60;

    private final Period period;
    private final long calmCycles;
    private final Columns.Gauge[] momenta;
    private final Columns.Gauge[] torques;
    private final double[] mostMomenta;
    private final double[] mostTorques;
    private long firstCycle = -1;
    private long calmSince = -1;
    private double firstPropellantKg = Double.NaN;
    private double propellantKg = Double.NaN;
    double firstRateDegS = Double.NaN;
    double rateDegS = Double.NaN;
    double fastestDegS;

    /** The cycle in which it had been calm for a minute, and that from which it stayed near its target; -1 for none. */
    long detumbledAt = -1;

    long nearSince = -1;
    double pointingDeg = Double.NaN;

    MotionScore(Columns columns, Period period) {
        this.period = period;
        calmCycles = period.atOrAfter(CALM_FOR_S);
        momenta = columns.gauges(Wheel.MOMENTUM).toArray(Columns.Gauge[]::new);
        torques = columns.gauges(Wheel.TORQUE).toArray(Columns.Gauge[]::new);
        mostMomenta = new double[momenta.length];
        mostTorques = new double[torques.length];
    }

    void add(long cycle, double[] now) {
        rateDegS = Columns.vector(now, Columns.RATE).norm();
        fastestDegS = rateDegS > fastestDegS ? rateDegS : fastestDegS;
        propellantKg = now[Columns.PROPELLANT];
        if (firstCycle < 0) {
            firstCycle = cycle;
            firstRateDegS = rateDegS;
            firstPropellantKg = propellantKg;
        }
        calmSince = since(rateDegS < CALM_DEG_S, calmSince, cycle);
        if (detumbledAt < 0 && calmSince >= 0 && cycle - calmSince >= calmCycles) {
            detumbledAt = cycle;
        }
        pointingDeg = now[Columns.POINTING];
        nearSince = since(pointingDeg < NEAR_DEG, nearSince, cycle);
        keepLargest(momenta, now, mostMomenta);
        keepLargest(torques, now, mostTorques);
    }

    private static long since(boolean holds, long before, long cycle) {
        return !holds ? -1 : before < 0 ? cycle : before;
    }

    private static void keepLargest(Columns.Gauge[] gauges, double[] now, double[] largest) {
        for (int wheel = 0; wheel < gauges.length; wheel++) {
            double size = Math.abs(now[gauges[wheel].channel()]);
            largest[wheel] = size > largest[wheel] ? size : largest[wheel];
        }
    }

    void report(Metrics metrics) {
        metrics.put(DescribedMetric.DETUMBLE_S, detumbledAt < 0 ? Double.NaN : period.startS(detumbledAt - firstCycle));
        metrics.put(DescribedMetric.RATE_FINAL_DEG_S, rateDegS);
        metrics.put(DescribedMetric.WHEEL_MOMENTUM_MAX_PERCENT, largestPercent(momenta, mostMomenta));
        metrics.put(DescribedMetric.WHEEL_TORQUE_MAX_PERCENT, largestPercent(torques, mostTorques));
        metrics.put(DescribedMetric.PROPELLANT_KG, propellantKg - firstPropellantKg);
    }

    private double largestPercent(Columns.Gauge[] gauges, double[] largest) {
        return IntStream.range(0, firstCycle < 0 ? 0 : gauges.length)
                .mapToDouble(wheel -> 100 * largest[wheel] / gauges[wheel].limit())
                .max()
                .orElse(Double.NaN);
    }
}
