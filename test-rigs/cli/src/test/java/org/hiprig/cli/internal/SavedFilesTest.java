package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hiprig.output.internal.files.CsvFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
    private static final String SCENARIO = """
            epoch: 1992-07-21T00:00:00Z
            duration: 2m
            onboard:
              estimator: two-gyro
              parameters:
                band_arcmin: 0.5
            ground: {calibrate: false}
            timeline:
              - at: 1m
                command: inhibit-z-thrusters
            """;

    @TempDir
    Path folder;

    static Stream<byte[]> savedAs() {
        return Stream.concat(
                Stream.of(
                                "\uFEFF" + SCENARIO.replace("\n", "\r\n"),
                                SCENARIO.replace('\n', '\r'),
                                SCENARIO.replaceAll("(?m)^  ", "\t")
                                        .replace(": ", ":\t")
                                        .replace("calibrate:\t", "calibrate: "),
                                SCENARIO.replace("  ", "\u00a0\u00a0").replace("duration: ", "duration:\u00a0"),
                                SCENARIO.toUpperCase(Locale.ROOT),
                                "# caf\u00e9\n\n"
                                        + SCENARIO.replace("0.5", "5e-1")
                                                .replace("1992-07-21T00:00:00Z", "21 July 1992"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(
                        SCENARIO.getBytes(StandardCharsets.UTF_16),
                        ("# caf\u00e9\n" + SCENARIO).getBytes(Charset.forName("windows-1252"))));
    }

    @ParameterizedTest
    @MethodSource("savedAs")
    void aScenarioFliesTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
        assertThat(digest(bytes, "saved")).isEqualTo(digest(SCENARIO.getBytes(StandardCharsets.UTF_8), "clean"));
    }

    private String digest(byte[] scenario, String name) throws IOException {
        Hiprig.ok(
                "run",
                Files.write(folder.resolve(name + ".yaml"), scenario),
                "--summary-only",
                "--out",
                folder.resolve(name));
        return Hiprig.summary(folder.resolve(name)).get("outputs_sha256").asText();
    }

    @Test
    void usersTextIsNoFormulaInACsvFile() throws IOException {
        try (CsvFile csv = CsvFile.create(folder.resolve("t.csv"), List.of("a", "b", "c"))) {
            csv.text("=1+1").text(" @SUM(A1,\"x\")").number(-1.5).endRow();
        }

        assertThat(folder.resolve("t.csv")).hasContent("a,b,c\n'=1+1,\"' @SUM(A1,\"\"x\"\")\",-1.5\n");
    }
}
