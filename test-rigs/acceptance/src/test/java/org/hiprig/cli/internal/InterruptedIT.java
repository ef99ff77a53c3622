package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.hiprig.results.internal.recording.Recording;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedIT {
    @TempDir
    Path folder;

    private Jar flyingForAWhile() throws IOException {
        Jar run = Jar.start(folder, "run", "two-gyro-apogee", "--pace", "50x", "--out", "run");
        Path telemetry = folder.resolve("run/telemetry.csv");
        await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(telemetry) && Files.size(telemetry) > 20_000);
        return run;
    }

    /** The virtual machine treats this signal as it does Ctrl-C, which a process started in the background would ignore. */
    @Test
    void aRequestToStopEndsTheRunWithAllItsFilesWhole() throws IOException {
        try (Jar run = flyingForAWhile()) {
            run.process().destroy();
            assertThat(run.exit()).isNotZero();
            assertThat(run.output()).contains("STOPPED after");
        }
        JsonNode summary = Hiprig.summary(folder.resolve("run"));
        assertThat(summary.get("passed").asBoolean()).isFalse();
        assertThat(Files.readAllLines(folder.resolve("run/telemetry.csv")))
                .hasSize(1 + summary.get("cycles").asInt());
        assertThat(folder.resolve("run/report.html")).content().endsWith("</html>\n");
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out())
                .contains(summary.get("outputs_sha256").asText())
                .doesNotContain("cut");
    }

    @Test
    void afterAKillTheRecordingHoldsEveryCycleThatWasFlown() throws IOException {
        try (Jar run = flyingForAWhile()) {
            run.process().destroyForcibly();
            assertThat(run.exit()).isNotZero();
        }
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out()).contains("was cut after cycle", "SAME");
        assertThat(new Recording(folder.resolve("run")).cycles())
                .isGreaterThanOrEqualTo(
                        Files.readAllLines(folder.resolve("run/telemetry.csv")).size() - 1L);
    }

    @Tag("campaign")
    @Test
    void aKilledCampaignResumesToTheSameFile() throws IOException {
        Function<String, Object[]> command =
                out -> new Object[] {"campaign", "three-gyro-apogee", "--runs", 40, "--out", folder.resolve(out)};
        Path journal = folder.resolve("cut/unfinished.txt");
        try (Jar campaign = Jar.start(folder, command.apply("cut"))) {
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(20))
                    .until(() ->
                            Files.exists(journal) && Files.readAllLines(journal).size() > 3);
            campaign.process().destroyForcibly();
            assertThat(campaign.exit()).isNotZero();
        }
        String text = Files.readString(journal);
        Files.writeString(journal, text.substring(0, text.length() - 3));
        assertThat(Hiprig.call("campaign", "two-gyro-apogee", "--runs", 40, "--out", folder.resolve("cut"))
                        .err())
                .contains("unfinished campaign");
        assertThat(Hiprig.ok(command.apply("cut")).err()).contains("Resuming after");
        Hiprig.ok(command.apply("whole"));
        assertThat(folder.resolve("cut/runs.csv")).hasSameTextualContentAs(folder.resolve("whole/runs.csv"));
    }

    /** A limit on the size of files fails a write just as a full disk does. */
    @Test
    void aFullDiskExitsThreeAndLeavesARecordingThatOpens() throws IOException {
        try (Jar run = Jar.program(
                folder,
                Hiprig.program("sh"),
                "-c",
                "ulimit -f 3000; exec \"$0\" -jar \"$1\" run two-gyro-apogee --out run",
                Path.of(System.getProperty("java.home"), "bin", "java"),
                Jar.FILE)) {
            assertThat(run.exit()).isEqualTo(3);
            assertThat(run.output()).contains("disk space");
        }
        assertThat(Hiprig.ok("replay", folder.resolve("run")).out()).contains("was cut after cycle", "SAME");
    }

    @Tag("campaign")
    @Test
    void twoHundredAndFortyOrbitsFitASmallHeapAndASmallReport() throws IOException {
        try (Jar run = Jar.start(folder, "run", "on-time-survey", "--out", "run")) {
            assertThat(run.exit()).as(run.output()).isZero();
        }
        assertThat(Files.size(folder.resolve("run/report.html"))).isLessThan(5_000_000);
    }
}
