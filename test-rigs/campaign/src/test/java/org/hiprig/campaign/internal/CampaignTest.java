package org.hiprig.campaign.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Turntable;
import org.hiprig.vehicle.internal.Turntables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
    @TempDir
    Path path;

    private static Campaign campaign(int runs) {
        Scenario scenario = Turntables.scenario(
                "timeline=[{at: 0, fault: wheel-dead}]", "checks=[{metric: final_error_deg, max: 2.5}]");
        return new Campaign(
                Flights.USUAL, scenario, List.of(Dispersion.parse("turntable.start_deg=list:1,-2,3", scenario)), runs);
    }

    private List<CampaignRun> fly(Campaign campaign, List<Long> progress) throws IOException {
        Journal journal = new Journal(new RunFolder(path), campaign);
        campaign.fly(journal, new Workers(1), () -> false, progress::add);
        return journal.runs();
    }

    /** With a dead wheel the table stays where it began. */
    @Test
    void theReportGathersTheVehiclesOwnMetric() throws IOException {
        CampaignReport report = new CampaignReport(
                campaign(3), fly(campaign(3), new ArrayList<>()), List.of("hiprig", "run", "table.yaml"), false);
        report.write(new RunFolder(path));
        assertThat(String.join("\n", report.lines()))
                .containsPattern("final_error_deg +1 / 1.1 / 2 / 2.9 / 3")
                .endsWith("FAILED: of 3 runs, 1 broke a check and 0 could not be flown");
        assertThat(path.resolve("summary.json"))
                .content()
                .contains("hiprig run table.yaml --set turntable.start_deg=3 --seed 3");
    }

    @Test
    void aJournalSparesTheRunsThatWereFlown() throws IOException {
        List<Long> progress = new ArrayList<>();
        fly(campaign(2), new ArrayList<>());
        assertThat(fly(campaign(4), progress))
                .extracting(run -> run.metrics().get(Turntable.FINAL_ERROR))
                .containsExactly(1.0, 2.0, 3.0, 1.0);
        assertThat(progress).containsExactly(3L, 4L);
    }
}
