package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands with a vehicle that only the tests' class path holds. */
class OtherVehicleTest {
    @Test
    void aTurntableIsRunReplayedComparedAndFlownInACampaign(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("table.yaml"),
                "duration: 20s\nturntable: {start_deg: 5}\nchecks: [{metric: final_error_deg, max: 0.05}]\n");
        Path run = folder.resolve("run");
        assertThat(Hiprig.ok("run", file, "--out", run).out()).contains("200 cycles (0:00:20)", "PASSED: 1 of 1");
        assertThat(Hiprig.ok("replay", run).out()).startsWith("SAME outputs in all 200 cycles");
        assertThat(Hiprig.ok(
                                "campaign",
                                file,
                                "--runs",
                                20,
                                "--vary",
                                "turntable.start_deg=uniform:-90,90",
                                "--out",
                                folder.resolve("many"))
                        .out())
                .contains("every check holds in all 20 runs");
        Hiprig.call("run", "three-gyro-apogee", "--duration", "5s", "--out", folder.resolve("other"));
        assertThat(Hiprig.call("compare", run, folder.resolve("other"), "--out", folder.resolve("both"))
                        .err())
                .contains("Compare runs of one vehicle");
        // What is Hipparcos's alone says so.
        for (List<Object> words : List.<List<Object>>of(
                List.of("devices", file),
                List.of("replay", run, "--serve"),
                List.of("ground", "alignment", run),
                List.of("ground", "phase", run),
                List.of("ground", "scan-rate", run),
                List.of("ground", "calibrate", run),
                List.of("ground", "spin-axis", run),
                List.of("patch", "validate", "spy", "--recording", run, "--out", folder.resolve("proof")))) {
            Hiprig call = Hiprig.call(words.toArray());
            assertThat(call.err()).as(words.toString()).contains("is for Hipparcos alone");
            assertThat(call.exit()).isEqualTo(2);
        }
    }
}
