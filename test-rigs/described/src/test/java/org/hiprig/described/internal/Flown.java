package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.input.internal.YamlText;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.Shortfall;

/** A run with all its cycles kept. */
record Flown(RunResult result, List<String> names, List<double[]> rows, List<RunEvent> events) {
    /** A body in low orbit on which nothing acts. */
    static final String BARE = """
            epoch: 2026-03-01T00:00:00Z
            duration: 10m
            orbit: {perigee_km: 500, apogee_km: 500, inclination_deg: 97.4}
            vehicle:
              cycle_hz: 1
              inertia_kg_m2: [[0.21, 0.01, 0], [0.01, 0.26, -0.02], [0, -0.02, 0.12]]
              torques: []
            """;

    /** From a shipped name or a scenario's text, with settings. "units." stands for "vehicle.units.". */
    static Scenario scenario(String nameOrText, String... settings) {
        ScenarioBuilder builder = nameOrText.contains(":")
                ? ScenarioBuilder.of(YamlText.document(nameOrText, "mine.yaml"), "mine")
                : ScenarioBuilder.load(nameOrText).set("checks=[]");
        Stream.of(settings).forEach(setting -> builder.set(setting.replaceFirst("^units\\b", "vehicle.units")));
        return builder.build();
    }

    static Flown of(String nameOrText, String... settings) {
        Scenario scenario = scenario(nameOrText, settings);
        List<double[]> rows = new ArrayList<>();
        List<RunEvent> events = new ArrayList<>();
        RunResult result = Flights.USUAL.fly(
                scenario,
                RunObserver.ofCycles(cycle -> rows.add(cycle.channels().clone())),
                RunObserver.ofEvents(events::add));
        return new Flown(
                result,
                scenario.dictionary().channels().stream().map(Channel::name).toList(),
                rows,
                events);
    }

    private int index(String column) {
        assertThat(names).contains(column);
        return names.indexOf(column);
    }

    double[] column(String name) {
        int index = index(name);
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    double value(String column, int cycle) {
        return rows.get(cycle)[index(column)];
    }

    /** Three columns from the named one on. */
    Vec3 vector(String first, int cycle) {
        return Columns.vector(rows.get(cycle), index(first));
    }

    Quat quaternion(String first, int cycle) {
        return Quat.of(rows.get(cycle), index(first));
    }

    Quat attitude(int cycle) {
        return quaternion("true_qx", cycle);
    }

    Vec3 rate(int cycle) {
        return vector("true_wx_deg_s", cycle).times(Angles.DEGREE);
    }

    int last() {
        return rows.size() - 1;
    }

    double metric(String key) {
        return result.metrics().get(new Metric.Named(key, ""));
    }

    /** The largest value of a column over the last part of the run. */
    double largestInLast(double share, String column) {
        return Arrays.stream(column(column))
                .skip((long) ((1 - share) * rows.size()))
                .reduce(0, Math::max);
    }

    String shortfalls() {
        return result.shortfalls().stream().map(Shortfall::text).collect(Collectors.joining("\n"));
    }
}
