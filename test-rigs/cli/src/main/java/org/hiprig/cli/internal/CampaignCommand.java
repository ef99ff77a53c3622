package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.Campaign;
import org.hiprig.campaign.internal.CampaignReport;
import org.hiprig.campaign.internal.CampaignRun;
import org.hiprig.campaign.internal.Dispersion;
import org.hiprig.campaign.internal.Fleet;
import org.hiprig.campaign.internal.Journal;
import org.hiprig.campaign.internal.ShellQuoting;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioRules;
import org.hiprig.validation.internal.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hiprig campaign}. */
@Command(
        name = "campaign",
        sortOptions = false,
        description = {
            "Flies a scenario on many seeds, from its own on. Exits 1 unless every run passes.",
            "To resume one that was interrupted, repeat the command with the same --out."
        })
final class CampaignCommand extends Subcommand {
    @Option(names = "--runs", required = true, paramLabel = "N", description = "How many.")
    String runs = "";

    @Option(
            names = "--vary",
            paramLabel = "KEY=HOW",
            description =
                    "Disperses a numeric key: uniform:LOW,HIGH, normal:MEAN,SIGMA or list:A,B,C. KEY[0] is one item of a list.")
    List<String> dispersions = new ArrayList<>();

    @Option(names = "--strict", description = "Fail each run in which anything that was asked for did not happen.")
    boolean strict;

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    SoftwareOptions software = new SoftwareOptions();

    @Mixin
    PatchOptions patching = new PatchOptions();

    @Mixin
    WorkerOptions workers = new WorkerOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        Scenario scenario = scenario();
        Campaign campaign = new Campaign(
                new Flights(software.hosts()),
                scenario,
                dispersions.stream()
                        .map(text -> Dispersion.parse(text, scenario))
                        .toList(),
                Suite.runs(Node.of(runs, Place.of("--runs")), "the count"));
        if (campaign.dispersions().stream().map(Dispersion::name).distinct().count() < dispersions.size()) {
            throw Place.of("--vary").error("a key is dispersed twice", "Keep one");
        }
        // Software that cannot start is refused before any file is written.
        campaign.flights().softwareFor(scenario).start().close();
        try (Fleet fleet = workers.open()) {
            return fly(campaign, fleet);
        }
    }

    /** An unfinished campaign keeps its model revision, as a checkpoint does. A --set still holds over it. */
    private Scenario scenario() throws IOException {
        Scenario asked = load();
        Optional<Integer> begunAt = ModelRevision.toGoOn(
                asked, output.out == null || output.force ? Optional.empty() : Journal.modelRevision(output.out));
        if (begunAt.isEmpty()) {
            return asked;
        }
        err().println("The unfinished campaign began at model revision " + begunAt.get());
        options.settings.add(0, RunKeys.MODEL_REVISION.path() + "=" + begunAt.get());
        return load();
    }

    private Scenario load() {
        return ScenarioRules.repeatable(
                software.appliedTo(options.load()).patches(patching.patches).build());
    }

    private int fly(Campaign campaign, Fleet fleet) throws IOException {
        RunFolder folder = folder(campaign.scenario().name());
        AtomicBoolean stopped = new AtomicBoolean();
        try (CtrlC ignored = new CtrlC(() -> stopped.set(true))) {
            List<CampaignRun> done;
            Journal journal = new Journal(folder, campaign);
            try (Progress progress = new Progress("runs", campaign.runs())) {
                int unconfirmed = journal.unconfirmed().size();
                if (unconfirmed > 0) {
                    err().println("Resuming after " + unconfirmed + " of " + campaign.runs()
                            + " runs. Another version of hiprig flew those, so they are flown again and compared");
                } else if (!journal.runs().isEmpty()) {
                    err().println("Resuming after " + journal.runs().size() + " of " + campaign.runs() + " runs");
                }
                campaign.fly(journal, fleet, stopped::get, progress::reached);
                done = journal.runs();
            }
            if (done.size() < campaign.runs()) {
                out().println("STOPPED after " + done.size() + " of " + campaign.runs()
                        + " runs. To go on, repeat the command with "
                        + ShellQuoting.line(List.of("--out", folder.path().toString())) + " and no --force");
                return Main.CHECK_FAILED;
            }
            CampaignReport report = new CampaignReport(campaign, done, runCommand(), strict);
            report.write(folder);
            report.lines().forEach(out()::println);
            out().println(folder.path().resolve(RunFolder.REPORT));
            return report.passed() ? 0 : Main.CHECK_FAILED;
        }
    }

    private RunFolder folder(String name) {
        if (output.out != null && !output.force && Files.exists(output.out.resolve(RunFolder.JOURNAL))) {
            RunFolder unfinished = output.keep(new RunFolder(output.out));
            unfinished.claim();
            return unfinished;
        }
        RunFolder folder = output.folder(name + "-campaign");
        folder.prepare();
        return folder;
    }

    private List<String> runCommand() {
        List<String> words = new ArrayList<>(List.of("hiprig", "run", options.scenario));
        options.settings.forEach(setting -> words.addAll(List.of("--set", setting)));
        Stream.ofNullable(options.duration).forEach(duration -> words.addAll(List.of("--duration", duration)));
        patching.patches.forEach(patch -> words.addAll(List.of("--patch", patch)));
        Stream.ofNullable(software.software).forEach(named -> words.addAll(List.of("--software", named)));
        if (strict) {
            words.add("--strict");
        }
        return words;
    }
}
