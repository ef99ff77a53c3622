package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.cycle.DescribedEvent;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.Page;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Scoring;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Works out the metrics and the story of a run, or of a stretch of one. */
public final class DescribedScoring implements Scoring {
    /** A star tracker is often blind for a part of an orbit. A metric of the time in which it is valid has gaps if that is less than this. */
    private static final double LEAST_TRACKED_SHARE = 0.5;

    private static final int MOST_FAULTS_TOLD = 4;

    private final Scenario scenario;
    private final ErrorScore errors;
    private final MotionScore motion;
    private final Unmet unmet;
    private final IdleFaults idleFaults = new IdleFaults();

    /** The first event of each kind with each detail, of those kinds that the story tells of. */
    private final Map<String, RunEvent> told = new LinkedHashMap<>();

    private final List<RunEvent> firstFaults = new ArrayList<>();
    private final List<String> faultsInForce = new ArrayList<>();

    public DescribedScoring(Scenario scenario) {
        this.scenario = scenario;
        Columns columns = new Columns(scenario);
        errors = new ErrorScore(columns, scenario.period());
        motion = new MotionScore(columns, scenario.period());
        unmet = new Unmet(scenario, columns);
    }

    @Override
    public void cycle(CycleData cycle) {
        errors.add(cycle.channels());
        motion.add(cycle.cycle(), cycle.channels());
        unmet.add(cycle.cycle(), cycle.channels());
    }

    @Override
    public void event(RunEvent event) {
        idleFaults.event(event);
        if (event.is(BenchEvent.FAULT_START)) {
            faultsInForce.add(event.detail());
            if (firstFaults.size() < MOST_FAULTS_TOLD) {
                firstFaults.add(event);
            }
        } else if (event.is(BenchEvent.FAULT_END)) {
            faultsInForce.remove(event.detail());
        } else if (event.kind() instanceof DescribedEvent && event.level() == RunEvent.Level.WARNING) {
            told.putIfAbsent(event.name() + (event.is(DescribedEvent.WHEEL_GIVEN_UP) ? event.detail() : ""), event);
        }
    }

    @Override
    public Account finish(Metrics metrics) {
        errors.report(metrics);
        motion.report(metrics);
        List<Shortfall> shortfalls =
                new ArrayList<>(unmet.shortfalls(motion, List.copyOf(told.values()), faultsInForce));
        shortfalls.addAll(idleFaults.shortfalls(scenario.inForceAt(errors.cycles())));
        return new Told(
                scenario,
                story(metrics),
                shortfalls,
                unmet.notes(),
                errors.rows(),
                errors.knownShare(),
                errors.trackedShare());
    }

    private record Told(
            Scenario scenario,
            String story,
            List<Shortfall> shortfalls,
            List<String> notes,
            List<Page.Row> percentiles,
            double knownShare,
            double trackedShare)
            implements Account {
        @Override
        public double measuredShare(Metric metric) {
            if (metric.key().equals(DescribedMetric.POINTING_TRACKED_P95_DEG.key())) {
                return trackedShare < LEAST_TRACKED_SHARE ? trackedShare : 1;
            }
            return metric.key().equals(DescribedMetric.KNOWLEDGE_P95_DEG.key()) ? knownShare : 1;
        }

        @Override
        public void addSections(Page page) {
            page.table(List.of("Error, deg", "Median", "95 %", "99.7 %", "Largest", "Measured for"), percentiles);
            new Mountings(scenario).addTo(page);
            page.heading("The flight");
        }
    }

    private String story(Metrics metrics) {
        List<String> sentences = new ArrayList<>(List.of(ofRate(metrics)));
        Stream.concat(firstFaults.stream(), told.values().stream())
                .sorted(Comparator.comparingLong(RunEvent::cycle))
                .forEach(event -> sentences.add("At " + clock(event.cycle()) + " " + words(event) + "."));
        if (Double.isNaN(motion.pointingDeg)) {
            sentences.add("No target was in force.");
        } else if (motion.nearSince >= 0) {
            sentences.add("From " + clock(motion.nearSince) + " to the end it stayed within "
                    + Words.plain(MotionScore.NEAR_DEG) + " deg of its target.");
        } else {
            sentences.add("It ended " + Words.rounded(motion.pointingDeg, 3) + " deg from its target.");
        }
        if (errors.knownShare() > 0 && errors.knownShare() < 1) {
            sentences.add("The software had no estimate for " + Words.rounded(100 * (1 - errors.knownShare()), 2)
                    + " % of the time" + (Double.isNaN(motion.pointingDeg) ? "" : " with a target")
                    + ", which the knowledge error leaves out.");
        }
        if (errors.misledCycles() > 0) {
            sentences.add("For " + clock(errors.misledCycles()) + " the estimate was over "
                    + Words.plain(MotionScore.NEAR_DEG) + " deg off, and over " + ErrorScore.MOST_SIGMAS
                    + " times as far as its attitude_sigma_deg said.");
        }
        return String.join(" ", sentences);
    }

    private static String words(RunEvent event) {
        if (!(event.kind() instanceof DescribedEvent kind)) {
            return "a fault began (" + event.detail() + ")";
        }
        return switch (kind) {
            case WHEEL_GIVEN_UP -> "the software gave up the wheel " + event.detail();
            case WHEEL_FULL -> "a wheel, " + event.detail() + ", first reached its greatest momentum";
            case ATTITUDE_LOST -> "the software first lost the attitude";
            default -> event.detail();
        };
    }

    private String ofRate(Metrics metrics) {
        String start = "The spacecraft started at " + Words.rounded(motion.firstRateDegS, 3) + " deg/s";
        String end = metrics.text(DescribedMetric.RATE_FINAL_DEG_S) + " deg/s";
        if (motion.firstRateDegS < MotionScore.CALM_DEG_S) {
            return start + ", turned at up to " + Words.rounded(motion.fastestDegS, 3) + " deg/s, and ended at " + end
                    + ".";
        }
        return start
                + (motion.detumbledAt < 0
                        ? ", did not detumble,"
                        : ", had detumbled by " + clock(motion.detumbledAt) + ",")
                + " and ended at " + end + ".";
    }

    private String clock(long cycle) {
        return scenario.period().clock(cycle);
    }
}
