package org.hiprig.results.internal.score;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Excerpt;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.report.Scoring;
import org.hiprig.vehicle.internal.report.Shortfall;
import org.jspecify.annotations.Nullable;

/** Measures what one check limits over its stretch of the run. */
final class ExcerptScore {
    private final Excerpt excerpt;
    private final Scenario scenario;
    private final long firstCycle;
    private final long endCycle;
    private final @Nullable Scoring scoring;
    private double worst = Double.NaN;
    private long cycles;
    private long withValue;

    ExcerptScore(Excerpt excerpt, Scenario scenario, boolean recorded) {
        this.excerpt = excerpt;
        this.scenario = scenario;
        firstCycle = excerpt.firstCycle(scenario.units());
        endCycle = excerpt.endCycle(scenario.units());
        scoring = excerpt.column().isPresent() ? null : Vehicle.of(scenario).scoring(scenario, recorded);
    }

    void cycle(CycleData cycle) {
        if (cycle.cycle() < firstCycle || cycle.cycle() >= endCycle) {
            return;
        }
        cycles++;
        if (scoring != null) {
            scoring.cycle(cycle);
            return;
        }
        double value = cycle.channels()[excerpt.column().getAsInt()];
        if (!Double.isNaN(value)) {
            worst = withValue++ == 0 ? value : excerpt.worse(worst, value);
        }
    }

    /** Adds the value to the run's metrics, and says what it does not rest on. */
    List<Shortfall> finish(Metrics metrics) {
        double share = (double) withValue / (double) cycles;
        if (scoring != null) {
            Metric metric = new Metric.Named(excerpt.subject(), "");
            Metrics ofStretch = new Metrics();
            share = scoring.finish(ofStretch).measuredShare(metric);
            worst = ofStretch.get(metric);
        }
        metrics.put(excerpt, worst);
        List<Shortfall> gaps = new ArrayList<>(gaps(excerpt, worst, share));
        if (cycles == 0 || (excerpt.to().isPresent() && firstCycle + cycles < endCycle)) {
            gaps.add(new Shortfall(
                    Shortfall.Kind.CHECK,
                    "the run ends too soon for the check of " + excerpt.key(),
                    "it has " + scenario.period().clock(cycles) + " of that stretch"));
        }
        return gaps;
    }

    /** Warns of a checked value that rests on only a share of its cycles. */
    static List<Shortfall> gaps(Metric metric, double value, double share) {
        return Double.isNaN(value) || !(share < 1)
                ? List.of()
                : List.of(new Shortfall(
                        Shortfall.Kind.CHECK,
                        "the check of " + metric.key() + " has gaps",
                        "there was no value for " + Words.rounded(100 * (1 - share), 2) + " % of its time"));
    }
}
