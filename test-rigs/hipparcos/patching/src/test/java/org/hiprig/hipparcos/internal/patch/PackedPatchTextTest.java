package org.hiprig.hipparcos.internal.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.hipparcos.internal.patch.code.ClassFiles;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.hipparcos.internal.patch.code.SlotCode;
import org.hiprig.hipparcos.internal.patch.linking.CodeRules;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.junit.jupiter.api.Test;

class PackedPatchTextTest {
    @Test
    void aPackedPatchComesBackWholeAndAChangedDigitIsNoticed() {
        Patch patch = PatchFile.read(Node.of("hot-drift-gains", Place.of("test")), "the patch");
        String text = PackedPatch.text(patch, false);
        assertThat(PackedPatch.read(text, Place.of("p.tc"), Optional.empty())
                        .image()
                        .bytes())
                .isEqualTo(patch.image().bytes());
        assertThatThrownBy(
                        () -> PackedPatch.read(text.replaceFirst("\n18", "\n19"), Place.of("p.tc"), Optional.empty()))
                .hasMessageContaining("Pack the patch again");
    }

    @Test
    void codeThatReadsTheClockIsNamedWithItsLine() {
        List<byte[]> classes =
                ClassFiles.compile(Map.of("Late.java", "class Late {\n long now() { return System.nanoTime(); } }"));
        assertThat(CodeRules.check(new SlotCode(Map.of(Slot.ESTIMATOR, classes))))
                .singleElement()
                .asString()
                .startsWith("Late.java:2: the code uses java.lang.System.nanoTime");
    }
}
