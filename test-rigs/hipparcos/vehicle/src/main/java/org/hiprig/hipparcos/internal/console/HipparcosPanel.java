package org.hiprig.hipparcos.internal.console;

import static org.hiprig.hipparcos.internal.report.HipparcosPresentation.chart;
import static org.hiprig.output.internal.page.Plot.Style.BARS;
import static org.hiprig.output.internal.page.Plot.Style.LINE;
import static org.hiprig.output.internal.page.Plot.Style.POINTS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Condition;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.HipparcosCycle;
import org.hiprig.hipparcos.internal.flight.CalibrationFlights;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.report.HipparcosPresentation;
import org.hiprig.hipparcos.internal.report.HipparcosTrace;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.output.internal.page.Html;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Earth;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.CycleData;

/** Hipparcos's tiles, plots and patches in the console. */
public final class HipparcosPanel extends Panel {
    private static final List<String> ANGLES = List.of("phi", "theta", "psi");

    private final Scenario scenario;
    private final FlightSoftware software;
    private final double periodS;
    /** It goes up with the first switch to the two-gyro filter, if the scenario foresaw none. */
    private List<Uplink> calibration;

    public HipparcosPanel(Scenario scenario, FlightSoftware software) {
        super(new HipparcosPresentation(scenario));
        this.scenario = scenario;
        this.software = software;
        periodS = scenario.orbit().periodS();
        calibration = uplinks(CalibrationFlights.forUnplannedSwitch(scenario), ", calibrated for the two-gyro filter");
    }

    private static List<Uplink> uplinks(List<CommandRequest> requests, String why) {
        return requests.stream()
                .map(request -> new Uplink(
                        request.command(),
                        request.cycle(),
                        request.values(),
                        request.command().label() + why))
                .toList();
    }

    @Override
    public List<LivePlot> plots() {
        return List.of(
                new LivePlot(
                        chart("Spin rate", "arcsec/s", "", LINE, List.of("true", "estimated"), HipparcosTrace.SPIN),
                        168.5,
                        169),
                new LivePlot(chart("Knowledge error", "arcsec", "", LINE, ANGLES, HipparcosTrace.KNOWLEDGE_PHI), -1, 1),
                new LivePlot(chart("Pointing error", "arcmin", "", LINE, ANGLES, HipparcosTrace.POINTING_PHI), -1, 1),
                new LivePlot(
                        chart(
                                "Innovations",
                                "arcsec",
                                "",
                                POINTS,
                                List.of("largest of a cycle"),
                                HipparcosTrace.INNOVATION),
                        -1,
                        1),
                new LivePlot(chart("Firings", "rtc", "", BARS, List.of("x", "y", "z"), HipparcosTrace.ON_X), -10, 10),
                new LivePlot(
                        chart("z on-time sums", "rtc", "", LINE, List.of("+z", "\u2212z"), HipparcosTrace.PLUS_Z_SUM),
                        0,
                        50));
    }

    @Override
    public String asset(String name) {
        return Html.asset(HipparcosPanel.class, name);
    }

    @Override
    public Map<String, Object> setup() {
        return Json.object("coverRadius", 1 + 1000 * scenario.get(GroundKeys.COVER_ABOVE_KM) / Earth.RADIUS_M)
                .with("firstCommand", Telecommand.SET_ESTIMATOR.label());
    }

    @Override
    public Supplier<Map<String, Object>> status(CycleData cycle) {
        CycleRecord record = HipparcosCycle.recordOf(cycle);
        double zLimitRtc = software instanceof HipparcosSoftware.ReadableParameters readable
                ? readable.parameter(Parameter.Z_ON_TIME_LIMIT_RTC)
                : Double.NaN;
        return () -> Json.object("zLimit", zLimitRtc)
                .with("locked", record.isLocked())
                .with("error", record.knowledgeError().largest())
                .with("spin", record.rateArcsecS().z())
                .with(
                        "conditions",
                        Arrays.stream(Condition.values())
                                .filter(condition -> condition.holds(record))
                                .map(Field::label)
                                .toList())
                .with("orbit", place(record.truth(), periodS));
    }

    /** On the Kepler ellipse of this period through the present state; lengths in Earth radii. */
    private static Map<String, Object> place(Truth truth, double periodS) {
        double meanMotion = 2 * Math.PI / periodS;
        double axisM = Math.cbrt(Earth.MU_M3_S2 / (meanMotion * meanMotion));
        double eCos = 1 - truth.position().norm() / axisM;
        double eSin = truth.climb() / Math.sqrt(Earth.MU_M3_S2 * axisM);
        double eccentricAnomaly = Math.atan2(eSin, eCos);
        double sincePerigeeS = (eccentricAnomaly - eSin) / meanMotion;
        return Json.object("axis", axisM / Earth.RADIUS_M)
                .with("eccentricity", Math.hypot(eCos, eSin))
                .with("anomaly", eccentricAnomaly)
                .with("altitude", truth.altitudeM() / 1000)
                .with("toPerigee", sincePerigeeS < 0 ? -sincePerigeeS : periodS - sincePerigeeS);
    }

    @Override
    public List<Answer> answers(CycleData cycle) {
        return HipparcosCycle.recordOf(cycle).packets().stream()
                .filter(packet -> packet.type() == TelemetryType.EVENT)
                .map(HipparcosPanel::answer)
                .toList();
    }

    private static Answer answer(TelemetryPacket packet) {
        FlightEvent event = FlightEvent.ALL.get((int) packet.get("event"));
        Refusal refusal = Refusal.ALL.get((int) packet.get("refusal"));
        return new Answer(
                (int) packet.get("value"),
                (int) packet.get("opcode"),
                Field.label(event).replace("command-", ""),
                event != FlightEvent.COMMAND_QUEUED,
                "in cycle " + packet.cycle() + (refusal == Refusal.NONE ? "" : ": " + refusal.reason()));
    }

    @Override
    public List<Uplink> command(Uplink asked) {
        return afterCalibration(
                asked.command() == Telecommand.SET_ESTIMATOR
                        && Arrays.stream(asked.values()).anyMatch(filter -> filter == Filter.TWO_GYRO.ordinal()),
                List.of(asked));
    }

    @Override
    public List<Uplink> patch(String yaml, Map<String, String> files, boolean asMonitor) {
        Patch patch = PatchFile.withoutCode(yaml, files);
        return afterCalibration(
                patch.estimator().equals(Optional.of(Filter.TWO_GYRO)),
                uplinks(patch.uplink(asMonitor), " of " + Words.quote(patch.name())));
    }

    private List<Uplink> afterCalibration(boolean startsTwoGyro, List<Uplink> uplinks) {
        return startsTwoGyro
                ? Stream.concat(calibration.stream(), uplinks.stream()).toList()
                : uplinks;
    }

    @Override
    public void sent(List<Uplink> uplinks) {
        calibration = uplinks.containsAll(calibration) ? List.of() : calibration;
    }
}
