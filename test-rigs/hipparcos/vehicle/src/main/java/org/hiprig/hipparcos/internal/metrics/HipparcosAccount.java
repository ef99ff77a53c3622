package org.hiprig.hipparcos.internal.metrics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.shortfalls.PackedFileStatus;
import org.hiprig.hipparcos.internal.shortfalls.PatchOutcome;
import org.hiprig.hipparcos.internal.spin.SpinSurvey;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.report.Account;
import org.hiprig.vehicle.internal.report.Shortfall;

/**
 * What there is to tell of a run of Hipparcos, beside its metrics.
 *
 * @param patches those that ran
 * @param spinSurvey present if Sun and Earth sensors were read
 */
public record HipparcosAccount(
        Scenario scenario,
        String story,
        List<Shortfall> shortfalls,
        List<PatchOutcome> patches,
        List<ApsisOnTime> apsides,
        Optional<SpinSurvey> spinSurvey)
        implements Account {
    /** With fewer apsides than this there is no survey to plot. */
    private static final int SURVEY_APSIDES = 10;

    @Override
    public List<String> notes() {
        return Stream.concat(
                        Stream.of(PatchOutcome.sentence(patches)).filter(sentence -> !sentence.isEmpty()),
                        PackedFileStatus.of(scenario).stream().map(PackedFileStatus::sentence))
                .toList();
    }

    @Override
    public Map<String, Object> summaryKeys() {
        return Json.object(
                        "patches",
                        patches.stream()
                                .map(patch -> Json.object("name", patch.name())
                                        .with("state", Field.label(patch.state()))
                                        .with("code_dropped", patch.codeDropped()))
                                .toList())
                .with("packed_files", packedFiles());
    }

    private List<Json.Members> packedFiles() {
        return PackedFileStatus.of(scenario).stream()
                .map(status -> Json.object("file", status.file())
                        .with("validated", status.verdict().isPresent())
                        .with("on_this_software", status.onThisSoftware())
                        .with("words", status.sentence()))
                .toList();
    }

    @Override
    public List<Plot> plots() {
        if (apsides.size() < SURVEY_APSIDES) {
            return List.of();
        }
        double[] days = apsides.stream()
                .mapToDouble(apsis -> Cycle.startS(apsis.cycle()) / 86_400)
                .toArray();
        return List.of(new Plot("+z less -z on-time", "rtc", "from an hour before each apsis to an hour after", days)
                .against("days", false)
                .add(
                        "perigee",
                        Plot.Style.POINTS,
                        1,
                        apsides.stream()
                                .mapToDouble(apsis -> apsis.perigee() ? apsis.netZRtc() : Double.NaN)
                                .toArray())
                .add(
                        "apogee",
                        Plot.Style.POINTS,
                        0,
                        apsides.stream()
                                .mapToDouble(apsis -> apsis.perigee() ? Double.NaN : apsis.netZRtc())
                                .toArray()));
    }

    @Override
    public void write(RunFolder folder) {
        spinSurvey.ifPresent(survey -> survey.write(folder, scenario.name()));
    }
}
