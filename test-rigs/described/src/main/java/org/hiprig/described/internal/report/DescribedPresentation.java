package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.described.internal.units.Thruster;
import org.hiprig.described.internal.units.UnitKind;
import org.hiprig.described.internal.units.UnitKinds;
import org.hiprig.described.internal.units.Wheel;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.page.Glossary;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.report.Chart;
import org.hiprig.vehicle.internal.report.Figures;
import org.hiprig.vehicle.internal.report.Lane;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.Trace;

/** The plots, lanes and key figures of a described spacecraft's runs. */
public final class DescribedPresentation extends Presentation {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Scenario scenario;
    private final Columns columns;

    public DescribedPresentation(Scenario scenario) {
        super(scenario);
        this.scenario = scenario;
        columns = new Columns(scenario);
    }

    private record Size(String key, int first) implements Trace {
        @Override
        public double of(CycleData cycle) {
            return Columns.vector(cycle.channels(), first).norm();
        }
    }

    private record Percent(String key, Columns.Gauge gauge) implements Trace {
        @Override
        public double of(CycleData cycle) {
            return gauge.percent(cycle.channels());
        }
    }

    /** A channel on a logarithmic axis, which has no place for a value under a floor. */
    private record Positive(String key, int channel, double floor) implements Trace {
        @Override
        public double of(CycleData cycle) {
            return cycle.channels()[channel] >= floor ? cycle.channels()[channel] : Double.NaN;
        }
    }

    @Override
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        charts.add(angles(
                "Pointing and knowledge errors",
                List.of(angle("pointing", Columns.POINTING), angle("knowledge", Columns.KNOWLEDGE))));
        charts.add(chart("Pointing error about each body axis", "deg", axes(Columns.POINTING_AXES))
                .finished(plot -> plot.linearUpTo(0.02)));
        charts.add(chart("Body rate", "deg/s", axes(Columns.RATE)).finished(plot -> plot.linearUpTo(0.1)));
        for (UnitKind kind : UnitKinds.ALL) {
            kind.signals().stream()
                    .filter(signal -> (signal.written() || signal.limit().isPresent())
                            && !columns.gauges(signal).isEmpty())
                    .forEach(signal -> charts.add(ofUnits(kind, signal)));
        }
        if (Thruster.countPropellant(scenario.get(VehicleKeys.UNITS))) {
            charts.add(chart("Propellant used", "kg", List.of(line("used", Columns.PROPELLANT))));
        }
        if (!scenario.get(VehicleKeys.TORQUES).isEmpty()) {
            charts.add(chart("Disturbance torque in body axes", "N m", axes(Columns.TORQUE)));
            charts.add(chart(
                            "Size of each disturbance",
                            "N m",
                            scenario.get(VehicleKeys.TORQUES).stream()
                                    .map(torque -> positive(
                                            Field.label(torque), Columns.DISTURBANCES + torque.ordinal(), 1e-13))
                                    .toList())
                    .finished(Plot::logarithmic));
        }
        charts.addAll(ofTelemetry());
        return charts;
    }

    private Chart ofUnits(UnitKind kind, Signal signal) {
        String title = "Each " + kind.name() + ": " + signal.meaning();
        List<Columns.Gauge> gauges = columns.gauges(signal);
        if (signal.limit().isEmpty()) {
            return chart(
                    title,
                    signal.unit(),
                    gauges.stream()
                            .map(gauge -> line(gauge.unit(), gauge.channel()))
                            .toList());
        }
        return chart(
                        title,
                        "% of its limit",
                        gauges.stream()
                                .map(gauge -> new Chart.Series(
                                        gauge.unit(), Plot.Style.LINE, new Percent(name(gauge.channel()), gauge)))
                                .toList())
                .finished(plot -> plot.guides(-100, 100));
    }

    /** Values whose names differ only in an x, a y or a z share a plot. */
    private List<Chart> ofTelemetry() {
        Map<String, List<Chart.Series>> byTitle = new LinkedHashMap<>();
        for (int channel = columns.firstTelemetry();
                channel < columns.channels().size();
                channel++) {
            byTitle.computeIfAbsent(name(channel).replaceFirst("_[xyz](?=_|$)", ""), first -> new ArrayList<>())
                    .add(line(name(channel).substring("telemetry.".length()), channel));
        }
        return byTitle.entrySet().stream()
                .map(plot -> chart(plot.getKey(), "", plot.getValue()))
                .toList();
    }

    @Override
    public List<Chart> overlayCharts() {
        List<Chart> charts = new ArrayList<>(List.of(
                angles("Pointing error", List.of(angle("pointing", Columns.POINTING))),
                angles("Knowledge error", List.of(angle("knowledge", Columns.KNOWLEDGE))),
                Chart.of("Size of the body rate", "deg/s", Plot.Style.LINE, new Size("rate_deg_s", Columns.RATE)),
                chart("Propellant used", "kg", List.of(line("used", Columns.PROPELLANT)))));
        columns.gauges(Wheel.MOMENTUM)
                .forEach(wheel -> charts.add(
                        chart("Momentum of " + wheel.unit(), "N m s", List.of(line(wheel.unit(), wheel.channel())))));
        return charts;
    }

    private static Chart chart(String title, String unit, List<Chart.Series> series) {
        return new Chart(title, unit, "", series, UnaryOperator.identity());
    }

    private static Chart angles(String title, List<Chart.Series> series) {
        return chart(title, "deg", series).finished(Plot::logarithmic);
    }

    private Chart.Series angle(String label, int channel) {
        return positive(label, channel, 1e-9);
    }

    private Chart.Series positive(String label, int channel, double floor) {
        return new Chart.Series(label, Plot.Style.LINE, new Positive(name(channel), channel, floor));
    }

    private List<Chart.Series> axes(int first) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> line(AXES.get(axis), first + axis))
                .toList();
    }

    private Chart.Series line(String label, int channel) {
        return new Chart.Series(label, Plot.Style.LINE, new Trace.OfChannel(name(channel), channel));
    }

    private String name(int channel) {
        return columns.channels().get(channel).name();
    }

    @Override
    public List<Lane> lanes() {
        List<Lane> lanes = new ArrayList<>(
                List.of(new Lane("eclipse", true, "", cycle -> cycle.channels()[Columns.SUNLIGHT] < 0.5)));
        columns.gauges(Signal.VALID)
                .forEach(sensor -> lanes.add(new Lane(
                        sensor.unit() + " valid", false, "#009e73", cycle -> cycle.channels()[sensor.channel()] != 0)));
        return lanes;
    }

    @Override
    public Glossary glossary() {
        return Glossary.OF_BENCH.with(Map.of(
                "detumbled", "A spacecraft has detumbled once its rate has stayed under 0.5 deg/s for a minute.",
                "pointing error",
                        "The pointing error is the angle of the rotation from the target to the true attitude. If the target gives one axis, it is the angle by which that axis is off.",
                "stability", "The stability is how far the pointing error is from its own mean, over each 10 s.",
                "telemetry.mode",
                        "The built-in software's mode is 0 when it is off, 1 when it detumbles and 2 when it points."));
    }

    @Override
    public List<KeyFigure> figures(Metrics metrics) {
        return Figures.applying(
                Figures.figure(
                        metrics,
                        "Pointing, 95 % / largest",
                        "deg",
                        DescribedMetric.POINTING_P95_DEG,
                        DescribedMetric.POINTING_MAX_DEG),
                Figures.figure(metrics, "Knowledge, 95 %", "deg", DescribedMetric.KNOWLEDGE_P95_DEG),
                Figures.figure(metrics, "Stability over 10 s, 95 %", "deg", DescribedMetric.STABILITY_P95_DEG),
                Figures.figure(metrics, "Detumbled after", "s", DescribedMetric.DETUMBLE_S),
                Figures.figure(metrics, "Rate at the end", "deg/s", DescribedMetric.RATE_FINAL_DEG_S),
                Figures.figure(
                        metrics,
                        "Wheels' most momentum / torque",
                        "% of the limit",
                        DescribedMetric.WHEEL_MOMENTUM_MAX_PERCENT,
                        DescribedMetric.WHEEL_TORQUE_MAX_PERCENT),
                Figures.figure(metrics, "Propellant", "kg", DescribedMetric.PROPELLANT_KG));
    }

    @Override
    public String whyUnmeasured() {
        return "Within its stretch, pointing needs a target, knowledge an estimate, stability two cycles in 10 s, and detumble_s a calm minute.";
    }
}
