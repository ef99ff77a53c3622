package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.input.internal.Table;
import org.hiprig.scenario.internal.BenchMetric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line says of a run, against the run's own events and its replay. */
class FiguresTest {
    private static final String NEAR_PERIGEE = "orbit.true_anomaly_deg=235";

    @TempDir
    Path folder;

    @Test
    void aRecoveryIsToldAsItsEventsHaveItAndAgainInReplay() throws IOException {
        Path run = folder.resolve("run");
        Hiprig call = Hiprig.ok(
                "run",
                "perigee-recovery",
                "--set",
                NEAR_PERIGEE,
                "--set",
                "checks=[]",
                "--duration",
                "2h20m",
                "--out",
                run);
        JsonNode summary = Hiprig.summary(run);
        Map<String, Double> timesS = new HashMap<>();
        Table.read(
                run.resolve("events.csv"),
                List.of("event", "t_s"),
                row -> timesS.put(row.text("event"), Double.parseDouble(row.text("t_s"))));

        // The event lock-regained comes once lock has held for a minute.
        assertThat(summary.at("/metrics/relock_median_s").asDouble())
                .isCloseTo(
                        timesS.getOrDefault("lock-regained", 0.0) - 60 - timesS.getOrDefault("mapper-blind-end", 0.0),
                        within(2.0));
        assertThat(call.out())
                .contains("ideal world", "1 of 1", "0 of 1 confirmed")
                .doesNotContain("expects a failure");
        assertThat(summary.get("world").asText()).isEqualTo("ideal");
        assertThat(summary.get("story").asText())
                .containsSubsequence("lock was lost", "perigee", "began a recovery", "lock was back");
        assertThat(run.resolve("report.html"))
                .content()
                .contains(summary.get("story").asText(), "ideal world");

        Hiprig.ok("replay", run, "--out", folder.resolve("again"));
        JsonNode again = Hiprig.summary(folder.resolve("again"));
        assertThat(again.get("story")).isEqualTo(summary.get("story"));
        HipparcosMetric.withTheBenchs().stream()
                .filter(metric -> !BenchMetric.isOfHealth(metric))
                .map(metric -> "/metrics/" + metric.key())
                .forEach(path -> assertThat(again.at(path)).as(path).isEqualTo(summary.at(path)));
    }

    @Test
    void aCampaignKeepsThePerigeesThatNeverRelockedAndSaysThatFailureWasExpected() throws IOException {
        Hiprig call = Hiprig.ok(
                "campaign",
                "perigee-spin-up",
                "--runs",
                2,
                "--duration",
                "2h20m",
                "--set",
                NEAR_PERIGEE,
                "--set",
                "timeline=[]",
                "--set",
                "checks=[{metric: locked_at_end, max: 0}]",
                "--out",
                folder);

        assertThat(call.out())
                .containsPattern("World +ideal")
                .containsPattern("relocked within 30 min +0 of 2")
                .containsPattern("relock_median_s +(Infinity / ){4}Infinity")
                .contains("expects a failure: lock lost at the end");
        assertThat(Hiprig.summary(folder).at("/metrics/relock_median_s/runs").asInt())
                .isEqualTo(2);
    }
}
