package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Link;
import org.hiprig.bridge.internal.Links;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.bridge.internal.Pacer;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.analysis.gyrolog.RebuildReport;
import org.hiprig.hipparcos.internal.keys.HipparcosRules;
import org.hiprig.hipparcos.internal.served.RecordedDevices;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Json;
import org.hiprig.results.internal.RunTables;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.recording.Comparison;
import org.hiprig.results.internal.recording.Divergence;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.results.internal.report.FlownRun;
import org.hiprig.results.internal.report.OverlayReport;
import org.hiprig.results.internal.report.RunHistory;
import org.hiprig.results.internal.report.RunReport;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.vehicle.internal.report.Shortfall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hiprig replay}. */
@Command(
        name = "replay",
        sortOptions = false,
        description = {
            "Feeds a run's recording to the flight software and confirms the same outputs; exits 1 if they differ.",
            "Given a CSV gyro log instead, it rebuilds the spin change, the phase drift and the z torque."
        })
final class ReplayCommand extends Subcommand {
    @Parameters(paramLabel = "RUN_DIR|LOG", description = "A run's folder, its recording.bin, or a gyro log.")
    Path source = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Shows what other onboard settings would have estimated. For a log: the inertia or the thrusters' strength.")
    List<String> settings = new ArrayList<>();

    @Mixin
    SoftwareOptions software = new SoftwareOptions();

    @Mixin
    PatchOptions patching = new PatchOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--serve",
            description = "Plays the recorded devices out to flight software elsewhere, as 'hiprig devices' would.")
    boolean serve;

    @Option(
            names = "--raw",
            paramLabel = "DEVICE",
            description = "Plays one real device's bytes out as they came, by default in real time.")
    @Nullable
    String raw;

    @Mixin
    ServeOptions serving = new ServeOptions();

    @Mixin
    LogOptions log = new LogOptions();

    @Override
    public Integer call() {
        if (Files.isRegularFile(source) && !String.valueOf(source.getFileName()).endsWith(".bin")) {
            refusePatches();
            RunFolder folder = output.folder(
                            String.valueOf(source.getFileName()).replaceAll("\\..*", "") + "-rebuilt")
                    .apartFrom(source);
            RebuildReport report = log.rebuild(source, settings);
            report.write(folder);
            report.lines().forEach(out()::println);
            out().println(folder.path().resolve(RunFolder.REPORT));
            return 0;
        }
        Recording recording = new Recording(source);
        if (serve || raw != null || spec.commandLine().getParseResult().hasMatchedOption("--link")) {
            refusePatches();
            recording.cut().ifPresent(err()::println);
            playOut(recording);
            return 0;
        }
        FlightSoftware.Factory factory = software.forReplay(recording);
        Replay replay = new Replay(factory, recording, settings, patching.patches);
        recording.cut().ifPresent(cut -> {
            out().println(cut);
            salvage(recording);
        });
        if (isCheck() && output.out == null) {
            RunResult result = replay.run(List.of());
            out().println(confirmation(replay, result));
            troubles(result).forEach(out()::println);
        } else {
            withFiles(recording, replay);
        }
        return isCheck() && replay.divergence().firstField().isPresent() ? Main.CHECK_FAILED : 0;
    }

    /** Gives a run that was killed the files that it never wrote, from what was recorded. */
    private void salvage(Recording recording) {
        Path home = recording.file().toAbsolutePath().resolveSibling("");
        if (!Files.exists(home.resolve(RunFolder.SCENARIO))
                || !recording.file().endsWith(RunFolder.RECORDING)
                || Stream.of(RunFolder.SUMMARY, RunFolder.REPORT)
                        .map(home::resolve)
                        .anyMatch(Files::exists)
                || !Files.isWritable(home)) {
            return;
        }
        try (RunFolder folder = new RunFolder(home)) {
            folder.claim();
            FlownRun run = Comparison.read(recording, recording.cycles());
            RunResult result = run.result().salvaged();
            folder.write(RunFolder.SUMMARY, Summary.json(result, Map.of()));
            folder.write(RunFolder.REPORT, RunReport.html(result, run.history(), null));
            out().println(result.verdict() + ". Its summary and report, marked incomplete, are now in " + home);
        } catch (InputException stillRunning) {
            out().println("The run is still going on, and will write its own report");
        }
    }

    private boolean isCheck() {
        return settings.isEmpty() && patching.patches.isEmpty();
    }

    private void refusePatches() {
        if (!patching.patches.isEmpty() || software.software != null) {
            throw Place.of(software.software == null ? "--patch" : "--software")
                    .error("no flight software runs in this kind of replay", "Leave it out");
        }
    }

    private void playOut(Recording recording) {
        HipparcosRules.require(recording.recorded().kind(), source);
        if (raw == null) {
            try (RecordedDevices devices = new RecordedDevices(recording)) {
                serving.serve(devices, recording.cycles(), 0, () -> {}, served -> {}, out());
            }
            return;
        }
        int unit = raw.matches("gyro-[1-5]") ? Integer.parseInt(raw.substring("gyro-".length())) : 0;
        Device device =
                unit > 0 ? Device.GYROS : Words.constant(raw, List.of(Device.values()), "device", Place.of("--raw"));
        try (Links links = new Links()) {
            Link link = EmulateCommand.openToSend(links, serving.address(), out());
            if (RecordedDevices.playRaw(
                            recording,
                            device,
                            unit,
                            link,
                            new Pacer(serving.pace(Pace.REAL_TIME), links.inbox()),
                            links.inbox())
                    == 0) {
                throw Place.of(recording.file())
                        .error(
                                "it holds no bytes of a real " + raw,
                                "Use --serve, which plays the samples of any device");
            }
            links.inbox().workUntil(() -> false, System.nanoTime() + Pace.REAL_TIME.nanos(0.5));
        }
    }

    private void withFiles(Recording recording, Replay replay) {
        RunFolder folder = output.folder(replay.scenario().name() + "-replay").apartFrom(recording.file());
        FlownRun recorded = Comparison.read(recording, recording.cycles());
        folder.prepare();
        RunHistory history = new RunHistory(recording.recorded(), recording.cycles());
        RunResult result;
        try (RunTables tables = new RunTables(folder.path(), recording.recorded(), false);
                Progress progress = new Progress("cycles", recording.cycles())
                        .warningsTo(err(), recording.recorded().period(), false)) {
            result = replay.run(List.of(tables, history, progress));
        }
        List<String> findings = Stream.concat(
                        isCheck()
                                ? Stream.of(confirmation(replay, result))
                                : whatIf(replay.divergence(), replay.followsRecordedActuation()).stream(),
                        troubles(result))
                .toList();
        OverlayReport report = new OverlayReport("recorded", recorded, "replayed", new FlownRun(result, history));
        Optional<Divergence.Point> opened = replay.divergence().firstActuation();
        folder.write(
                RunFolder.SUMMARY,
                Summary.json(
                        result,
                        Json.object(
                                        "first_difference_cycle",
                                        cycleOf(
                                                isCheck()
                                                        ? replay.divergence().firstField()
                                                        : replay.divergence().firstState()))
                                .with("open_loop_from_cycle", cycleOf(opened))));
        folder.write(
                RunFolder.REPORT,
                report.html(
                        replay.scenario().name() + ", replayed",
                        String.join(
                                ", ",
                                Stream.concat(settings.stream(), patching.patches.stream())
                                        .toList()),
                        (isCheck() ? replay.divergence().firstField() : opened).isEmpty(),
                        findings,
                        opened.map(point -> Map.of("loop open", point.cycle())).orElse(Map.of())));
        findings.forEach(out()::println);
        CompareCommand.printMetrics(report, out());
        out().println(folder.path().resolve(RunFolder.REPORT));
    }

    /** What the software did wrong or refused, which the comparison alone would not show. */
    private static Stream<String> troubles(RunResult result) {
        return result.shortfalls().stream()
                .filter(shortfall -> shortfall.kind().compareTo(Shortfall.Kind.COMMAND_REFUSED) <= 0)
                .map(shortfall -> "Warning: " + shortfall.text() + ".");
    }

    static double cycleOf(Optional<Divergence.Point> point) {
        return point.map(found -> (double) found.cycle()).orElse(Double.NaN);
    }

    private static String confirmation(Replay replay, RunResult result) {
        return replay.divergence()
                .firstField()
                .map(point -> "DIFFERENT from " + point.text("in the recording", "now"))
                .orElse("SAME outputs in all " + result.cycles() + " cycles; outputs_sha256 " + result.outputsSha256());
    }

    private static List<String> whatIf(Divergence divergence, boolean told) {
        String estimates = divergence
                .firstState()
                .map(point -> "The first difference is in " + point.text("in the recording", "now") + ".")
                .orElse("The new settings change nothing in this run.");
        return divergence
                .firstActuation()
                .map(point -> List.of(
                        "The loop is open from " + point.text("in the recording", "now") + ".",
                        "From there on the spacecraft still moves as recorded, and the filters are "
                                + (told ? "" : "not ") + "told of the recorded firings. The new on-times are only what"
                                + " the controller asks for. To close the loop, go on from a checkpoint.",
                        estimates))
                .orElse(List.of("Every firing is as recorded, so the loop stays closed to the end.", estimates));
    }
}
