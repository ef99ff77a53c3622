package org.hiprig.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Json;
import org.hiprig.results.internal.recording.Comparison;
import org.hiprig.results.internal.recording.Divergence;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.report.OverlayReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hiprig compare}. */
@Command(
        name = "compare",
        sortOptions = false,
        description =
                "Lays two recorded runs over one another, with their first divergence and their metrics side by side.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "RUN_DIR", description = "Run A.")
    Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "RUN_DIR", description = "Run B.")
    Path second = Path.of("");

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Recording one = new Recording(first);
        Recording two = new Recording(second);
        RunFolder folder = output.folder("comparison").apartFrom(one.file()).apartFrom(two.file());
        Comparison comparison = Comparison.of(one, two);
        Divergence divergence = comparison.divergence();
        List<String> findings = new ArrayList<>();
        findings.add(divergence
                .firstState()
                .or(divergence::firstField)
                .map(point -> "First divergence in " + point.text("in A", "in B") + ".")
                .orElse("No divergence: the outputs are identical in all " + Math.min(one.cycles(), two.cycles())
                        + " cycles that both have."));
        divergence
                .firstField()
                .filter(point -> divergence
                        .firstState()
                        .filter(state -> state.cycle() > point.cycle())
                        .isPresent())
                .ifPresent(point ->
                        findings.add("Other telemetry differs earlier, in " + point.text("in A", "in B") + "."));
        divergence
                .firstActuation()
                .ifPresent(point ->
                        findings.add("The first firing that differs is in " + point.text("in A", "in B") + "."));
        Stream.of(one, two).forEach(recording -> recording.cut().ifPresent(findings::add));

        OverlayReport report = new OverlayReport("A", comparison.first(), "B", comparison.second());
        folder.prepare();
        folder.write(
                RunFolder.REPORT,
                report.html(
                        "Two runs",
                        "A: " + first + "; B: " + second,
                        true,
                        findings,
                        divergence
                                .firstState()
                                .map(point -> Map.of("first divergence", point.cycle()))
                                .orElse(Map.of())));
        folder.write(
                RunFolder.SUMMARY,
                Json.text(Json.object("format", 1)
                        .with(
                                "first_divergence_cycle",
                                ReplayCommand.cycleOf(divergence.firstState().or(divergence::firstField)))
                        .with("first_differing_firing_cycle", ReplayCommand.cycleOf(divergence.firstActuation()))));
        findings.forEach(out()::println);
        printMetrics(report, out());
        out().println(folder.path().resolve(RunFolder.REPORT));
        return 0;
    }

    static void printMetrics(OverlayReport report, PrintWriter out) {
        if (!report.metricLines().isEmpty()) {
            out.printf(Locale.ROOT, "  %-30s %12s %12s%n", "", report.firstName(), report.secondName());
            report.metricLines().forEach(out::println);
        }
    }
}
