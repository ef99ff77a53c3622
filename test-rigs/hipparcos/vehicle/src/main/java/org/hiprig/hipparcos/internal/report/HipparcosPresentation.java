package org.hiprig.hipparcos.internal.report;

import static org.hiprig.output.internal.page.Plot.Style.BARS;
import static org.hiprig.output.internal.page.Plot.Style.DASHED;
import static org.hiprig.output.internal.page.Plot.Style.LINE;
import static org.hiprig.output.internal.page.Plot.Style.POINTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Condition;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.MapperKeys;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.output.internal.page.Glossary;
import org.hiprig.output.internal.page.KeyFigure;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.report.Chart;
import org.hiprig.vehicle.internal.report.Lane;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.RunTable;

/** The plots, lanes, figures and further tables of Hipparcos's runs. */
public final class HipparcosPresentation extends Presentation {
    private static final List<String> ANGLES = List.of("phi", "theta", "psi");
    private static final List<Metric> HEADLINES = List.of(
            HipparcosMetric.LOCKED_RMS_PHI_ARCSEC,
            HipparcosMetric.LOCKED_RMS_THETA_ARCSEC,
            HipparcosMetric.LOCKED_RMS_PSI_ARCSEC,
            HipparcosMetric.GOOD_DATA_FRACTION,
            HipparcosMetric.LOCK_FRACTION,
            HipparcosMetric.RELOCK_MEDIAN_S,
            HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S,
            HipparcosMetric.OCCULTATION_LOSS_FRACTION,
            HipparcosMetric.POINTING_MAX_ARCMIN,
            HipparcosMetric.THRUSTER_TOTAL_RTC);

    /** Released summaries name the worst run for each of these, so summary.json goes on doing so. */
    private static final List<Metric> ALSO_WORST = List.of(
            HipparcosMetric.KNOWLEDGE_RMS_PHI_ARCSEC,
            HipparcosMetric.KNOWLEDGE_RMS_THETA_ARCSEC,
            HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC,
            HipparcosMetric.SPIN_CHANGE_ARCSEC_S,
            HipparcosMetric.RECOVERY_S);

    private static final List<Metric> WORST_WHEN_LOW =
            List.of(HipparcosMetric.GOOD_DATA_FRACTION, HipparcosMetric.LOCK_FRACTION);

    private final Scenario scenario;

    public HipparcosPresentation(Scenario scenario) {
        super(scenario);
        this.scenario = scenario;
    }

    @Override
    public List<Chart> charts() {
        return Stream.concat(attitudeCharts().stream(), torqueCharts().stream()).toList();
    }

    private List<Chart> attitudeCharts() {
        double band = scenario.get(OnboardKeys.parameter(Parameter.BAND_ARCMIN));
        double gate = scenario.get(OnboardKeys.parameter(Parameter.NARROW_GATE_ARCSEC));

        double lock = CycleRecord.LOCK_ARCSEC;
        return List.of(
                new Chart(
                        "Spin rate",
                        "arcsec/s",
                        "dashed lines: 2 % either side of nominal",
                        List.of(
                                new Chart.Series("true", LINE, HipparcosTrace.SPIN),
                                new Chart.Series("estimated", DASHED, HipparcosTrace.BELIEVED_SPIN)),
                        plot -> plot.guides(0.98 * HipparcosTrace.NOMINAL_SPIN, 1.02 * HipparcosTrace.NOMINAL_SPIN)),
                chart(
                                "Knowledge error",
                                "arcsec",
                                "estimate less truth; lock ends at 10",
                                LINE,
                                ANGLES,
                                HipparcosTrace.KNOWLEDGE_PHI)
                        .finished(plot -> plot.linearUpTo(1).guides(-lock, lock)),
                chart(
                                "Monitor's knowledge error",
                                "arcsec",
                                "the filter that is not in control",
                                LINE,
                                ANGLES,
                                HipparcosTrace.MONITOR_PHI)
                        .finished(plot -> plot.linearUpTo(1).guides(-lock, lock)),
                chart(
                                "Pointing error",
                                "arcmin",
                                "truth less scanning law; dashed lines: the control band",
                                LINE,
                                ANGLES,
                                HipparcosTrace.POINTING_PHI)
                        .finished(plot -> plot.linearUpTo(band).guides(-band, band)),
                chart(
                                "Parts of psi",
                                "arcsec",
                                "two-gyro filter: psi = psi1 + psi2 + psid",
                                LINE,
                                List.of("psi1", "psi2", "psid"),
                                HipparcosTrace.PSI1)
                        .finished(plot -> plot.linearUpTo(100)),
                chart(
                                "Innovations",
                                "arcsec",
                                "of the transits used; dashed lines: the narrow gate",
                                POINTS,
                                List.of("in control", "monitor"),
                                HipparcosTrace.INNOVATION)
                        .finished(plot -> plot.guides(-gate, gate)));
    }

    private List<Chart> torqueCharts() {
        double zLimit = scenario.get(OnboardKeys.parameter(Parameter.Z_ON_TIME_LIMIT_RTC));
        return List.of(
                chart(
                                "Disturbance torques",
                                "\u00b5N m",
                                "the size of each",
                                LINE,
                                List.of("solar", "gravity gradient", "aerodynamic", "magnetic", "gyro momentum"),
                                HipparcosTrace.SOLAR)
                        .finished(Plot::logarithmic),
                chart(
                                "Torque about z",
                                "\u00b5N m",
                                "all disturbances together",
                                LINE,
                                List.of("z"),
                                HipparcosTrace.TORQUE_Z)
                        .finished(plot -> plot.linearUpTo(2)),
                chart(
                        "Firings",
                        "rtc",
                        "signed on-times, in 1/75 s",
                        BARS,
                        List.of("x", "y", "z"),
                        HipparcosTrace.ON_X),
                chart(
                                "On-time sums",
                                "rtc",
                                "z firings stop past " + Words.plain(zLimit),
                                LINE,
                                List.of("+z", "-z"),
                                HipparcosTrace.PLUS_Z_SUM)
                        .finished(plot -> plot.guides(zLimit)),
                chart("Altitude", "km", "", LINE, List.of("altitude"), HipparcosTrace.ALTITUDE));
    }

    /** A chart with one trace for each label, from {@code first} on in the order of their declaration. */
    public static Chart chart(
            String title, String unit, String note, Plot.Style style, List<String> labels, HipparcosTrace first) {
        return new Chart(
                title,
                unit,
                note,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> new Chart.Series(labels.get(i), style, first.after(i)))
                        .toList(),
                UnaryOperator.identity());
    }

    @Override
    public List<Chart> overlayCharts() {
        List<Chart> charts = new ArrayList<>(besideCharts());
        charts.addAll(
                1,
                Stream.of(
                                eachAngle("Knowledge error, ", "arcsec", HipparcosTrace.KNOWLEDGE_PHI, 1),
                                eachAngle("Pointing error, ", "arcmin", HipparcosTrace.POINTING_PHI, 10),
                                Stream.of(
                                        Chart.of(
                                                        "Monitor's knowledge error, psi",
                                                        "arcsec",
                                                        LINE,
                                                        HipparcosTrace.MONITOR_PSI)
                                                .finished(plot -> plot.linearUpTo(1)),
                                        Chart.of("Innovations", "arcsec", POINTS, HipparcosTrace.INNOVATION)))
                        .flatMap(some -> some)
                        .toList());
        return charts;
    }

    private static Stream<Chart> eachAngle(String title, String unit, HipparcosTrace phi, double linearUpTo) {
        return IntStream.range(0, ANGLES.size())
                .mapToObj(axis -> Chart.of(title + ANGLES.get(axis), unit, LINE, phi.after(axis))
                        .finished(plot -> plot.linearUpTo(linearUpTo)));
    }

    @Override
    public List<Chart> besideCharts() {
        return List.of(
                Chart.of("Spin rate", "arcsec/s", LINE, HipparcosTrace.SPIN),
                Chart.of("z firings", "rtc", BARS, HipparcosTrace.ON_Z));
    }

    @Override
    public List<Lane> lanes() {
        AtomicBoolean recovering = new AtomicBoolean();
        return List.of(
                lane("occultation", true, "#7a6bb5", Condition.OCCULTATION::holds),
                lane("mapper blind", true, "#c9a227", Condition.MAPPER_BLIND::holds),
                lane("eclipse", false, "", Condition.ECLIPSE::holds),
                lane("no ground cover", false, "", Condition.NO_GROUND_COVER::holds),
                lane("z inhibited", false, "", record -> record.get(Housekeeping.Z_INHIBITED) == 1),
                new Lane(
                        "ground recovery",
                        false,
                        "",
                        cycle -> recovering.get(),
                        event -> recovering.set(Events.is(event, GroundEvent.RECOVERY_START)
                                || (recovering.get() && !Events.is(event, GroundEvent.RECOVERY_END)))),
                lane(
                        "out of lock",
                        false,
                        "#a63c00",
                        record -> record.knowledgeError().largest() >= CycleRecord.LOCK_ARCSEC));
    }

    private static Lane lane(String name, boolean shaded, String colour, Predicate<CycleRecord> holds) {
        return new Lane(name, shaded, colour, cycle -> holds.test(HipparcosCycle.recordOf(cycle)));
    }

    @Override
    public Glossary glossary() {
        return HipparcosGlossary.ALL;
    }

    @Override
    public List<KeyFigure> figures(Metrics metrics) {
        return HipparcosFigures.of(metrics);
    }

    @Override
    public List<KeyFigure> totals(Metrics sums) {
        return HipparcosFigures.shares(sums);
    }

    @Override
    public List<Metric> headlines() {
        return HEADLINES;
    }

    @Override
    public boolean hasWorstRun(Metric metric) {
        return HEADLINES.contains(metric) || ALSO_WORST.contains(metric);
    }

    @Override
    public boolean isWorstWhenLow(Metric metric) {
        return WORST_WHEN_LOW.contains(metric);
    }

    @Override
    public String whyUnmeasured() {
        return "Knowledge counts only after the first 20 min.";
    }

    @Override
    public List<RunTable> openTables(Path folder) {
        RunTable packets = new PacketTables(
                folder, scenario.get(OutputKeys.TELEMETRY_EVERY).cycles(scenario.units()) <= 1);
        return scenario.get(MapperKeys.COUNTS) ? List.of(packets, new CountsTable(folder)) : List.of(packets);
    }
}
