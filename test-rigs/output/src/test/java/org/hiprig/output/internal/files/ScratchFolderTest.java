package org.hiprig.output.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {
    @Test
    void whatAKilledProcessLeftGoesAndWhatIsInUseStays(@TempDir Path parent) throws IOException {
        Path abandoned =
                Files.createDirectories(parent.resolve("hiprig-scratch-1/case")).getParent();
        Files.createFile(abandoned.resolve(FolderLock.FILE));
        Path someoneElses = Files.createDirectory(parent.resolve("hiprig-scratch-notes"));

        try (ScratchFolder first = ScratchFolder.makeIn(parent)) {
            Path held = Files.createFile(first.path().resolve("patch.tc"));
            ScratchFolder.makeIn(parent).close();

            assertThat(held).exists();
        }
        try (Stream<Path> left = Files.list(parent)) {
            assertThat(left).containsExactly(someoneElses);
        }
    }
}
