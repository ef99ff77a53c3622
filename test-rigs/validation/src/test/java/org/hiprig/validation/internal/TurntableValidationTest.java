package org.hiprig.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.dylibso.chicory.wabt.Wat2Wasm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.Flights;
import org.hiprig.validation.internal.suite.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proves builds of the turntable's software against its built-in one. */
class TurntableValidationTest {
    private static final String MODULE = """
        (module (memory 1)
          (func (export "hiprig_request") (result i32) i32.const 0)
          (func (export "hiprig_answer") (result i32) i32.const 16)
          (func (export "hiprig_step") (param i32) (result i32)
            (f64.store (i32.const 16) (f64.load (i32.const 0)))
            (f64.store (i32.const 24) (f64.sub (f64.neg (f64.load (i32.const 0)))
                                               (f64.mul (f64.const %s) (f64.load (i32.const 8)))))
            %s i32.const 16))
        """;
    private static final String SUITE = """
        runs: 10
        requirements: {HOLD: {text: It holds., measure: pointing_deg, max: 0.5}}
        cases: [{name: hold, requirements: HOLD, scenario: {turntable: {}, duration: %s}}]
        """;

    @TempDir
    Path folder;

    private Verdict validate(String damping, String lastInstruction, String suiteText) throws IOException {
        Path build =
                Files.write(folder.resolve("new.wasm"), Wat2Wasm.parse(MODULE.formatted(damping, lastInstruction)));
        Suite suite = Suite.read(Node.of(
                Files.writeString(folder.resolve("suite.yaml"), suiteText).toString(), Place.of("test")));
        Submission submission = new BuildSubmission(
                suite.example(),
                Build.read(build.toString(), Optional.empty()),
                Build.read("built-in", Optional.empty()),
                Optional.empty());
        Validation.Options options = new Validation.Options(
                suite,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                AuthorRequests.NONE,
                Optional.of(folder.resolve("cache")));
        try (RunFolder out = new RunFolder(folder.resolve("verdict"))) {
            return new Validation(Flights.USUAL, submission, options)
                    .run(out, new Workers(2), stage -> {}, flown -> {});
        }
    }

    @Test
    void aHarmlessBuildPassesAndTheVerdictSaysWhatWasNotChecked() throws IOException {
        assertThat(validate("1.99", "", SUITE.formatted("20s")).line())
                .startsWith("PASSED")
                .contains("telemetry NOT CHECKED")
                .doesNotContain("CHANGED NO FLIGHT");
        assertThat(folder.resolve("verdict/report.html"))
                .content()
                .contains("hold: pointing")
                .doesNotContain("star mapper");
    }

    @Test
    void aBuildThatRingsFailsAndTheChannelThatPartsIsNamed() throws IOException {
        assertThat(validate("0.2", "", SUITE.formatted("20s")).line())
                .startsWith("FAILED at the closed-loop stage")
                .contains("pointing");
        assertThat(folder.resolve("verdict/verdict.json"))
                .content()
                .contains("first part in cycle 1 (0:00:00), where drive_deg_s2 is");
    }

    @Test
    void aBuildThatTrapsFailsAtBoot() throws IOException {
        assertThat(validate("2", "unreachable", SUITE.formatted("20s")).line())
                .startsWith("FAILED at the boot stage")
                .contains("it trapped");
    }

    /** Pointing counts only after 10 s. */
    @Test
    void flightsWithNothingToMeasureAreNoPass() throws IOException {
        assertThat(validate("2", "", SUITE.formatted("5s")).outcome()).isEqualTo(Verdict.Outcome.INCONCLUSIVE);
    }

    @Test
    void aSearchThatTheVehicleLacksIsNoPass() throws IOException {
        assertThat(validate("2", "", SUITE.formatted("20s") + "search_tries: 5").line())
                .startsWith("INCONCLUSIVE at the search stage");
    }

    @Test
    void aBuildWithNoEstimateFails() throws IOException {
        assertThat(validate("2", "(f64.store (i32.const 16) (f64.const nan))", SUITE.formatted("20s"))
                        .line())
                .startsWith("FAILED")
                .contains("estimate_deg is not a number");
    }
}
