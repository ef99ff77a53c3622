package org.hiprig.hipparcos.internal.oldrevisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.PackedPatch;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.PatchFile;
import org.hiprig.hipparcos.internal.patch.code.ClassFiles;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisionsTest {
    private static Scenario read(String yaml) {
        return ScenarioBuilder.of(YamlText.document(yaml, "test.yaml"), "test").build();
    }

    private static String sha256(Scenario scenario) {
        return ScenarioPatches.all(scenario).findFirst().orElseThrow().sha256();
    }

    private static String checkpoint(String keys) {
        return ScenarioText.ofCheckpoint(read(keys), 5, "0");
    }

    private static String carrying(String checkpoint, Patch patch) {
        return checkpoint.replaceFirst(
                "(carried_patches: \\{spy: )[^}]*",
                "$1"
                        + Base64.getEncoder()
                                .encodeToString(PackedPatch.text(patch, false).getBytes(StandardCharsets.UTF_8)));
    }

    /** The file names are those of the release 46b4433. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-gyro",
                "z-thruster-guard",
                "spy",
                "hold-z-in-the-dark",
                "hot-drift-gains",
                "occultation-survival",
                "perigee-survival"
            })
    void aReleasedPatchNeedsNoFileOfTodaysAndIsWhatItsRevisionFlies(String name) {
        Patch frozen =
                PatchFile.shipped(name, path -> Revisions.frozenFile(3, path).orElseThrow());
        assertThat(sha256(read("{model_revision: 3, onboard.patches: " + name + "}")))
                .isEqualTo(frozen.sha256());
    }

    @ParameterizedTest
    @ValueSource(strings = {"onboard.patches: spy", "onboard.baseline: [spy]", "timeline: [{at: 1m, patch: spy}]"})
    void aCheckpointFliesThePatchThatItCarriesWhateverIsShippedByThen(String keys) {
        Patch other = PatchFile.read(Node.of("z-thruster-guard", Place.of("test")), "the patch");
        assertThat(sha256(read(checkpoint(keys)))).isEqualTo(sha256(read(keys)));
        assertThat(sha256(read(carrying(checkpoint(keys), other)))).isEqualTo(other.sha256());
    }

    @Test
    void carriedCodeThatBreaksTheRulesOrIsDamagedIsRefused() {
        List<byte[]> classes = ClassFiles.compile(
                Map.of(
                        "Late.java",
                        "public class Late implements org.hiprig.obsw.Estimator { public void estimate(org.hiprig.obsw.Inputs in, org.hiprig.obsw.Estimate out) { System.nanoTime(); } }"));
        Patch late = new Patch("spy", "", List.of(), List.of(), new SlotCode(Map.of(Slot.ESTIMATOR, classes)), null);
        String checkpoint = checkpoint("onboard.patches: spy");
        assertThatThrownBy(() -> read(carrying(checkpoint, late)))
                .hasMessageContaining("breaks the rules for flight code");
        assertThatThrownBy(() -> read(checkpoint.replace("{spy: ", "{spy: a.b")))
                .hasMessageContaining("is damaged");
    }
}
