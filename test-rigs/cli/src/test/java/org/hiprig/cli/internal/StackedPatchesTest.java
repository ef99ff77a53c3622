package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackedPatchesTest {
    private static final String BIG = "occultation-survival";

    @TempDir
    Path folder;

    private Hiprig run(String out, String keys, Object... options) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve(out + ".yaml"), "{duration: 1m, ground: {calibrate: false}, " + keys + "}");
        return Hiprig.call(
                Stream.concat(Stream.of("run", scenario, "--out", folder.resolve(out)), Arrays.stream(options))
                        .toArray());
    }

    /** The sizes of the images that came into force, and with a minus sign of those rolled back, after a check that nothing was refused. */
    private List<Integer> history(String out) throws IOException {
        String events = Files.readString(folder.resolve(out).resolve("events.csv"));
        assertThat(events).doesNotContain("refused", "checkpoint-differs");
        return Pattern.compile("patch of (\\d+) bytes is (in force|rolled back)")
                .matcher(events)
                .results()
                .map(match -> Integer.parseInt(match.group(1)) * (match.group(2).equals("in force") ? 1 : -1))
                .toList();
    }

    private static int bytes(String patch) {
        return PatchFile.read(Node.of(patch, Place.of("test")), "patch").image().bytes().length;
    }

    private List<String> column(String out, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(out).resolve("telemetry.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    @Test
    void aSecondPatchComesAndGoesWhileTheCodeOfTheFirstRunsOnUntouched() throws IOException {
        String first = "onboard: {estimator: two-gyro, patches: " + BIG + "}";
        run("one", first);
        run("two", first + ", timeline: [{at: 10s, patch: z-thruster-guard}, {at: 40s, command: roll-back-patch}]");
        assertThat(history("two")).containsExactly(bytes(BIG), bytes("z-thruster-guard"), -bytes("z-thruster-guard"));
        assertThat(column("two", "patch_psi_arcsec")).doesNotContain("").isEqualTo(column("one", "patch_psi_arcsec"));
        assertThat(Hiprig.ok("replay", folder.resolve("two")).out()).startsWith("SAME");
    }

    @Test
    void patchesThatCannotFitAreRefusedBeforeTheRunUnlessARollbackMakesRoom() throws IOException {
        String second = "{at: 20s, patch: " + BIG + "}]";
        Hiprig call = run("full", "onboard: {baseline: " + BIG + "}, timeline: [" + second);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("full.yaml", "16384", "taken by " + BIG, "onboard.spare_memory_bytes");
        run("freed", "onboard: {baseline: " + BIG + "}, timeline: [{at: 9s, command: roll-back-patch}, " + second);
        assertThat(history("freed")).containsExactly(bytes(BIG), -bytes(BIG), bytes(BIG));
    }

    @Test
    void theLargestMemoryIsFilledInCycleZeroAndReplays() throws IOException {
        run("large", "onboard: {spare_memory_bytes: 65535, baseline: " + Collections.nCopies(5, BIG) + "}");
        assertThat(history("large")).hasSize(5);
        assertThat(Files.readAllLines(folder.resolve("large/events.csv")))
                .filteredOn(line -> line.contains("patch") || line.contains("set-state"))
                .allMatch(line -> line.startsWith("0,"));
        assertThat(Hiprig.ok("replay", folder.resolve("large")).out()).startsWith("SAME");
    }

    @Test
    void aReplayExchangesTheRecordedPatchOrTheBaselineAndKeepsTheOther() throws IOException {
        run("flown", "onboard: {baseline: [two-gyro, " + BIG + "], patches: spy}");
        Hiprig.ok("replay", folder.resolve("flown"), "--patch", "z-thruster-guard", "--out", folder.resolve("patch"));
        assertThat(history("patch")).containsExactly(bytes("two-gyro"), bytes(BIG), bytes("z-thruster-guard"));
        assertThat(column("patch", "est_psi_arcsec")).isEqualTo(column("flown", "est_psi_arcsec"));
        Hiprig.ok(
                "replay",
                folder.resolve("flown"),
                "--set",
                "onboard.baseline=z-thruster-guard",
                "--out",
                folder.resolve("baseline"));
        assertThat(history("baseline")).containsExactly(bytes("z-thruster-guard"), bytes("spy"));
        assertThat(Hiprig.call("replay", folder.resolve("flown"), "--patch", BIG, "--out", folder.resolve("full"))
                        .err())
                .contains("spare on board");
    }

    @Test
    void aCheckpointExchangesOnlyTheLayersThatChangeAndThoseAbove() throws IOException {
        run(
                "saved",
                "model_revision: 1, onboard: {baseline: two-gyro, patches: spy}, output: {checkpoints: [20 cycles]}");
        Path checkpoint = folder.resolve("saved/checkpoint-20.yaml");
        int twoGyro = bytes("two-gyro");
        int spy = bytes("spy");
        int guard = bytes("z-thruster-guard");
        Hiprig.ok("run", checkpoint, "--set", "onboard.patches=z-thruster-guard", "--out", folder.resolve("top"));
        assertThat(history("top")).containsExactly(twoGyro, spy, -spy, guard);
        Hiprig.ok("run", checkpoint, "--set", "onboard.baseline=z-thruster-guard", "--out", folder.resolve("all"));
        assertThat(history("all")).containsExactly(twoGyro, spy, -spy, -twoGyro, guard, spy);
    }

    @Test
    void aScenarioPutOnABaselineKeepsItsOwnLayersAboveItAndTravelsWithThem() throws IOException {
        Scenario scenario = ScenarioPatches.onBaseline(
                        ScenarioBuilder.load("three-gyro-apogee")
                                .set("onboard.baseline=two-gyro")
                                .patches(List.of("spy", "z-thruster-guard"))
                                .build(),
                        List.of("hold-z-in-the-dark", "two-gyro"))
                .patched("spy");
        for (Scenario one : List.of(scenario, new PortableScenario(scenario).open(folder))) {
            assertThat(ScenarioPatches.baseline(one))
                    .extracting(Patch::name)
                    .containsExactly("hold-z-in-the-dark", "two-gyro", "spy + z-thruster-guard");
            assertThat(ScenarioPatches.top(one).map(Patch::name)).contains("spy");
        }
    }
}
