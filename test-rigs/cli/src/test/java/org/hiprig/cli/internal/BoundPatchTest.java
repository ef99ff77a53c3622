package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundPatchTest {
    private static final String PATCH = "z-thruster-guard";

    @TempDir
    Path folder;

    private static String sha256(String patch) {
        return PatchFile.read(Node.of(patch, Place.of("test")), "patch").sha256();
    }

    /** Packs against a pass on top of the spy, with some keys of that verdict changed. */
    private Hiprig pack(Map<String, Object> changes, String... baseline) throws IOException {
        Map<String, Object> verdict = Json.object("format", 1)
                .with("passed", true)
                .with("provisional", false)
                .with("verdict", "PASSED with a\nwaiver")
                .with("patch_sha256", sha256(PATCH))
                .with("baseline_sha256", BuiltInSoftware.FACTORY.identity().sha256())
                .with("suite", "mine")
                .with("suite_sha256", "5e1")
                .with("on_board", List.of(Json.object("name", "spy").with("sha256", sha256("spy"))));
        verdict.putAll(changes);
        Files.writeString(folder.resolve("verdict.json"), Json.text(verdict));
        return Hiprig.call(Stream.concat(
                        Stream.of("patch", "pack", PATCH, "--verdict", folder, "--out", packed()),
                        Arrays.stream(baseline).map(name -> "--baseline=" + name))
                .toArray());
    }

    private Path packed() {
        return folder.resolve("guard.tc");
    }

    private String runPacked() {
        return Hiprig.ok(
                        "run",
                        "three-gyro-apogee",
                        "--duration",
                        "5s",
                        "--set",
                        "checks=[]",
                        "--patch",
                        packed(),
                        "--out",
                        folder.resolve("run"))
                .out();
    }

    private void assertRefused(Hiprig call, String cause) {
        assertThat(call.exit()).as(call.err()).isEqualTo(1);
        assertThat(call.out()).contains(cause);
        assertThat(packed()).doesNotExist();
    }

    @Test
    void withoutAVerdictBothTerminalAndFileSaySo() {
        assertThat(Hiprig.ok("patch", "pack", PATCH, "--out", packed()).out()).contains("not validated");
        assertThat(packed()).content().contains("# not validated\n");
        assertThat(runPacked()).contains("The packed file guard.tc is not validated.");
    }

    @Test
    void aBoundFileCarriesTheVerdictAndItsDigests() throws IOException {
        assertThat(pack(Map.of(), "spy").out()).contains("PASSED with a").doesNotContain("not validated");
        assertThat(Files.readAllLines(packed()))
                .contains(
                        "# validated: PASSED with a waiver",
                        "# suite: mine",
                        "# suite_sha256: 5e1",
                        "# baseline_sha256: "
                                + BuiltInSoftware.FACTORY.identity().sha256(),
                        "# on_board_sha256: " + sha256("spy"))
                .doesNotContain("# not validated");
        assertThat(runPacked()).contains("The packed file guard.tc was validated: PASSED with a waiver.");
        assertThat(folder.resolve("run/report.html")).content().contains("guard.tc was validated");
        assertThat(Hiprig.summary(folder.resolve("run"))
                        .at("/packed_files/0/validated")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aVerdictThatDoesNotVouchForItIsRefusedWithTheCause() throws IOException {
        assertRefused(
                pack(Map.of("passed", false, "verdict", "FAILED at the budget stage"), "spy"),
                "FAILED at the budget stage");
        assertRefused(pack(Map.of("provisional", true), "spy"), "provisional");
        assertRefused(pack(Map.of("patch_sha256", sha256("two-gyro")), "spy"), "another patch");
        assertRefused(pack(Map.of("baseline_sha256", "0"), "spy"), "another build");
        assertRefused(pack(Map.of()), "not on the unpatched software");
        assertRefused(pack(Map.of(), "spy", "two-gyro"), "validated on 'spy'");
    }

    @Test
    void aMissingVerdictIsAnErrorOfInput() {
        assertThat(Hiprig.call("patch", "pack", PATCH, "--verdict", folder, "--out", packed())
                        .err())
                .contains("no verdict.json");
        assertThat(Hiprig.call("patch", "pack", PATCH, "--baseline", "spy", "--out", packed())
                        .err())
                .contains("Give --verdict");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{baseline: spy, patches: FILE} | [] | false",
                "{patches: spy} | [{at: 9s, patch: FILE}] | false",
                "{patches: FILE} | [] | true",
                "{patches: [spy, FILE]} | [] | true",
                "{patches: two-gyro} | [{at: 9s, patch: FILE}] | true",
                "{patches: spy} | [{at: 5s, command: roll-back-patch}, {at: 9s, patch: FILE}] | true"
            })
    void aRunWarnsIfItGoesOnOtherPatchesThanItWasValidatedOn(String onboard, String timeline, boolean warns)
            throws IOException {
        pack(Map.of(), "spy");
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "{duration: 20s, ground: {calibrate: false}, onboard: %s, timeline: %s}"
                        .formatted(onboard, timeline)
                        .replace("FILE", "guard.tc"));
        String warnings = Hiprig.ok("run", scenario, "--summary-only", "--out", folder.resolve("run"))
                .err();
        assertThat(warnings.contains("verdict-does-not-apply")).as(warnings).isEqualTo(warns);
        assertThat(Files.readString(folder.resolve("run/summary.json")).contains("patch-verdict"))
                .isEqualTo(warns);
    }
}
