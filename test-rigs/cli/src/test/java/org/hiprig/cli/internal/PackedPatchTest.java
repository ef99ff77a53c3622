package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedPatchTest {
    @TempDir
    Path folder;

    private String digest(Object patch, String out) throws IOException {
        Hiprig.call(
                "run",
                "two-gyro-apogee",
                "--duration",
                "10m",
                "--summary-only",
                "--patch",
                patch,
                "--out",
                folder.resolve(out));
        return Hiprig.summary(folder.resolve(out)).get("outputs_sha256").asText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"occultation-survival", "two-gyro"})
    void aPackedPatchFliesAsItsSourceDoes(String patch) throws IOException {
        Path packed = folder.resolve("packed.tc");
        Hiprig.ok("patch", "pack", patch, "--out", packed);
        Files.writeString(packed, Files.readString(packed).replace("\n", "\r\n"));

        assertThat(digest(packed, "packed")).isEqualTo(digest(patch, "source"));

        Files.writeString(packed, Files.readString(packed).replaceFirst("1810c0", "1810c1"));
        assertThat(Hiprig.call("run", "two-gyro-apogee", "--patch", packed).err())
                .contains("not as 'hiprig patch pack' wrote it");
    }

    @Test
    void theFirstFormatStillOpens() throws IOException {
        Hiprig.ok("patch", "pack", "src/test/resources/telecommands-format-1.tc", "--out", folder.resolve("again.tc"));

        assertThat(Files.readAllLines(folder.resolve("again.tc")))
                .contains("# not validated")
                .containsSubsequence(Files.readAllLines(Path.of("src/test/resources/telecommands-format-1.tc")).stream()
                        .filter(line -> !line.startsWith("# sha256"))
                        .toList());
    }

    @Test
    void aMasterNeedsTheJarWithSpark() {
        Hiprig call = Hiprig.call(
                "campaign", "three-gyro-apogee", "--runs", 1, "--master", "local", "--out", folder.resolve("none"));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("hiprig-cluster");
    }
}
