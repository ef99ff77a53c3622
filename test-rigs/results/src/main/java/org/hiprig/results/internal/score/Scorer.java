package org.hiprig.results.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.loop.internal.BenchHealth;
import org.hiprig.loop.internal.RunFeed;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Scoring;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Follows a run with its vehicle's scoring, and says how it came out. */
public final class Scorer implements RunObserver {
    private final Scoring scoring;
    private final ExcerptScore[] excerpts;
    private final BenchShortfalls shortfalls;
    private final MissedEntries missed = new MissedEntries();
    private final long startNanos = System.nanoTime();

    /** A run is {@code recorded} if its cycles come from a recording. */
    public Scorer(Scenario scenario, boolean recorded) {
        scoring = Vehicle.of(scenario).scoring(scenario, recorded);
        excerpts = scenario.excerpts()
                .map(excerpt -> new ExcerptScore(excerpt, scenario, recorded))
                .toArray(ExcerptScore[]::new);
        shortfalls = new BenchShortfalls(scenario.period());
    }

    @Override
    public void cycle(CycleData cycle) {
        scoring.cycle(cycle);
        for (ExcerptScore excerpt : excerpts) {
            excerpt.cycle(cycle);
        }
    }

    @Override
    public void event(RunEvent event) {
        scoring.event(event);
        shortfalls.event(event);
        missed.event(event);
    }

    public RunResult result(Scenario scenario, RunFeed feed, boolean complete, BenchHealth health) {
        Metrics metrics = new Metrics();
        health.report(metrics);
        Account account = scoring.finish(metrics);
        List<Shortfall> unmet = new ArrayList<>(account.shortfalls());
        if (!Vehicle.of(scenario).watchesItself()) {
            unmet.addAll(missed.after(feed.cycles(), scenario));
        }
        Stream.of(excerpts).forEach(excerpt -> unmet.addAll(excerpt.finish(metrics)));
        scenario.get(TimelineKeys.CHECKS).stream()
                .map(Check::metric)
                .distinct()
                .forEach(metric ->
                        unmet.addAll(ExcerptScore.gaps(metric, metrics.get(metric), account.measuredShare(metric))));
        return new RunResult(
                scenario,
                feed.cycles(),
                complete,
                (double) (System.nanoTime() - startNanos) / 1e9,
                feed.outputsSha256(),
                metrics,
                health,
                account,
                account.story(),
                shortfalls.with(unmet),
                false);
    }
}
