package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A campaign that each release left unfinished after three runs, and journals of today's format. */
class JournalTest {
    private static final Path RELEASED = ReleaseTest.SAMPLES.resolve("unfinished.txt");
    private static final String SWEEP = "scan.omega0_deg=uniform:-180,180";

    @TempDir
    Path folder;

    /** The released scenario, but at the default revision, so that only the journal can tell which one it was. */
    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(
                folder.resolve("mine.yaml"),
                Files.readString(ReleaseTest.SAMPLES.resolve("scenarios/perigee-recovery.yaml"))
                        .replace("resume: []", ""));
    }

    private Path journal() {
        return folder.resolve("unfinished.txt");
    }

    /** The command that began the released campaign, if given its dispersion and a limit of 600 s. */
    private Hiprig campaign(int runs, String dispersion, int recoveryS) {
        return Hiprig.call(
                "campaign",
                folder.resolve("mine.yaml"),
                "--duration",
                "2h30m",
                "--set",
                "orbit.true_anomaly_deg=225",
                "--set",
                "checks=[{metric: recovery_s, max: " + recoveryS + "}]",
                "--vary",
                dispersion,
                "--runs",
                runs,
                "--out",
                folder);
    }

    private static List<String> column(Path file, String name) {
        List<String> cells = new ArrayList<>();
        Table.read(file, List.of(name), row -> cells.add(row.text(name)));
        return cells;
    }

    @ParameterizedTest
    @MethodSource("org.hiprig.cli.internal.ReleaseTest#releases")
    void aReleasedJournalEndsInTheRunsThatTheReleaseGave(Path release) throws IOException {
        Files.copy(release.resolve("unfinished.txt"), journal());
        assertThat(campaign(4, SWEEP, 600).err()).contains("Resuming after 3 of 4 runs");
        Path released = release.resolve("runs.csv");
        for (String name : List.of("run", "seed", "scan.omega0_deg", "outputs_sha256", "recovery_s", "status")) {
            assertThat(column(folder.resolve("runs.csv"), name))
                    .as(name)
                    .hasSize(4)
                    .isEqualTo(column(released, name));
        }
        assertThat(journal()).doesNotExist();
    }

    @Test
    void itsRunsAreJudgedByThePresentChecks() throws IOException {
        Files.copy(RELEASED, journal());
        assertThat(campaign(2, SWEEP, 1).exit()).isOne();
        assertThat(column(folder.resolve("runs.csv"), "status")).containsExactly("failed", "failed");
    }

    @Test
    void aCampaignThatDiffersInOneStoredRunIsRefusedAndLeavesTheJournal() throws IOException {
        Files.copy(RELEASED, journal());
        List<String> drawn = column(ReleaseTest.SAMPLES.resolve("runs.csv"), "scan.omega0_deg");
        Hiprig other = campaign(3, "scan.omega0_deg=list:" + drawn.get(0) + ",0," + drawn.get(2), 600);
        assertThat(other.exit()).isEqualTo(2);
        assertThat(other.err()).contains("unfinished campaign with another");
        assertThat(journal()).hasSameBinaryContentAs(RELEASED);

        // The control: the same list with the run as it was drawn is taken.
        assertThat(campaign(3, "scan.omega0_deg=list:" + String.join(",", drawn), 1000)
                        .exit())
                .isZero();
    }

    @Test
    void onceTakenOverItResumesWithoutFlyingAgainAndOnlyAsTheSameCampaign() throws IOException {
        Files.copy(RELEASED, journal());
        // A folder in the way of runs.csv ends the command when all is flown, and the journal stays.
        Path obstacle = Files.createDirectory(folder.resolve("runs.csv"));
        assertThat(campaign(3, SWEEP, 600).exit()).isEqualTo(3);
        Files.delete(obstacle);

        assertThat(campaign(3, SWEEP, 601).err()).contains("unfinished campaign with another");
        assertThat(campaign(3, SWEEP, 600).err())
                .contains("Resuming after 3 of 3 runs")
                .doesNotContain("flown again");
        assertThat(column(folder.resolve("runs.csv"), "status")).containsExactly("passed", "failed", "passed");
    }

    @Test
    void aCampaignWhoseBaselinePatchWasEditedIsAnotherCampaign() throws IOException {
        Path patch = Files.writeString(folder.resolve("beneath.yaml"), "parameters: {z_on_time_limit_rtc: 600}");
        Path scenario = Files.writeString(
                folder.resolve("short.yaml"),
                "{duration: 20s, ground: {calibrate: false}, onboard: {baseline: beneath.yaml}}");
        Object[] command = {"campaign", scenario, "--runs", 1, "--out", folder};
        Files.createFile(journal());
        Files.createDirectory(folder.resolve("runs.csv"));
        assertThat(Hiprig.call(command).exit()).isEqualTo(3);
        assertThat(Hiprig.call(command).err()).contains("Resuming after 1 of 1 runs");
        Files.writeString(patch, "parameters: {z_on_time_limit_rtc: 500}");
        assertThat(Hiprig.call(command).err()).contains("unfinished campaign with another");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hiprig campaign journal, format 3, of 00|newer hiprig",
                "hiprig campaign journal, format 2, model revision 999, of 00, by 00|newer hiprig",
                "hiprig campaign jour|not the head"
            })
    void aLaterOrDamagedHeadIsRefusedWithTheReason(String head, String reason) throws IOException {
        Files.writeString(journal(), head + "\n");
        Hiprig call = campaign(1, SWEEP, 600);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("unfinished.txt", reason);
    }
}
