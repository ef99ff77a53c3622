package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.hiprig.hipparcos.internal.patch.code.ClassFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our own valid files, damaged at random. Each must be flown, or refused in words. */
@Timeout(120)
class MutationTest {
    private static final int TRIALS = 60;
    private static final Path SAMPLES = Path.of("src/test/resources");
    private static final List<String> ODD = List.of(
            "", "-1", "1e999", "NaN", "99999999999999999999", "[", "{}", "*a", "\"", "\n", "null", "\0", ": ", ",");

    @TempDir
    Path folder;

    private final Random random = new Random(11);
    private final Set<Integer> exits = new HashSet<>();

    /** A reader that refused everything would also say nothing of an internal error. */
    @AfterEach
    void someWereRefusedAndSomeWereTaken() {
        assertThat(exits).containsAnyOf(2, 3).containsAnyOf(0, 1);
    }

    private void survives(Object... arguments) {
        Hiprig call = Hiprig.call(arguments);
        assertThat(call.err()).as(Arrays.toString(arguments)).doesNotContain("internal error", "\tat ");
        exits.add(call.exit());
    }

    private void flies(Object scenario, Object... more) {
        survives(Stream.concat(
                        Stream.of(
                                "run",
                                scenario,
                                "--duration",
                                "10s",
                                "--set",
                                "ground.calibrate=false",
                                "--summary-only",
                                "--force",
                                "--out",
                                folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    private byte[] damaged(byte[] bytes, int from, int to) {
        byte[] copy = bytes.clone();
        random.ints(1 + random.nextInt(3), from, to)
                .forEach(at -> copy[at] =
                        (byte) (random.nextBoolean() ? random.nextInt() : copy[at] ^ (1 << random.nextInt(8))));
        return copy;
    }

    private Path reworded(Path file, String name) throws IOException {
        List<String> words = new ArrayList<>(List.of(Files.readString(file).split("(?<=[\\s,:\\[{])", -1)));
        random.ints(2, 0, words.size())
                .forEach(at -> words.set(
                        at,
                        random.nextBoolean()
                                ? ODD.get(random.nextInt(ODD.size())) + " "
                                : words.get(random.nextInt(words.size()))));
        return Files.writeString(folder.resolve(name), String.join("", words));
    }

    @ParameterizedTest
    @CsvSource({
        "test-rigs/scenarios/gyro-failure.yaml, '', ''",
        "test-rigs/patches/two-gyro.yaml, three-gyro-apogee, onboard.patches",
        "fixed-gain-tables/tables/two-gyro-narrow.csv, two-gyro-apogee, onboard.gains.extended"
    })
    void textFiles(String sound, String scenario, String key) throws IOException {
        Path file = Hiprig.ROOT.resolve(sound);
        for (int trial = 0; trial < TRIALS; trial++) {
            Path damaged = reworded(file, file.getFileName().toString());
            if (scenario.isEmpty()) {
                flies(damaged);
            } else {
                flies(scenario, "--set", key + "=" + damaged);
            }
        }
    }

    /** The checksums are made good again, so that the damage reaches what lies behind them. */
    @Test
    @Tag("campaign")
    void recordings() throws IOException {
        Hiprig.call(
                "run",
                "parallel-test",
                "--duration",
                "5s",
                "--patch",
                "hold-z-in-the-dark",
                "--out",
                folder.resolve("run"));
        byte[] sound = Files.readAllBytes(folder.resolve("run/recording.bin"));
        List<Integer> blocks = IntStream.iterate(
                        10,
                        at -> at < sound.length - 13,
                        at -> at + 13 + ByteBuffer.wrap(sound).getInt(at + 1))
                .boxed()
                .toList();
        for (int trial = 0; trial < 3 * TRIALS; trial++) {
            int block = blocks.get(random.nextInt(blocks.size()));
            int length = ByteBuffer.wrap(sound).getInt(block + 1);
            byte[] bytes = damaged(sound, block + 9, block + 9 + length);
            CRC32 crc = new CRC32();
            crc.update(bytes, block + 9, length);
            ByteBuffer.wrap(bytes).putInt(block + 9 + length, (int) crc.getValue());
            survives(
                    "replay",
                    Files.write(
                            folder.resolve("r.bin"),
                            trial % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes),
                    "--force",
                    "--out",
                    folder.resolve("out"));
        }
    }

    @Test
    void compiledPatches() throws IOException {
        byte[] sound = ClassFiles.compile(
                        Map.of("Unchanged.java", Files.readString(SAMPLES.resolve("patch-format-1/Unchanged.java"))))
                .get(0);
        Path patch = Files.writeString(folder.resolve("p.yaml"), "code: {estimator: p.jar}");
        for (int trial = 0; trial < 2 * TRIALS; trial++) {
            try (java.util.zip.ZipOutputStream jar =
                    new java.util.zip.ZipOutputStream(Files.newOutputStream(folder.resolve("p.jar")))) {
                jar.putNextEntry(new ZipEntry("Unchanged.class"));
                jar.write(damaged(sound, 0, sound.length));
            }
            flies("three-gyro-apogee", "--patch", patch);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stim300", "kvh1750", "line"})
    void sensorFrames(String protocol) throws IOException {
        Path capture = folder.resolve("sound.bin");
        Hiprig.ok("emulate", "--protocol", protocol, "--duration", "1s", "--pace", "fast", "--to", "file:" + capture);
        byte[] sound = Files.readAllBytes(capture);
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = Arrays.copyOf(sound, trial == 0 ? 3 : 4 + random.nextInt(sound.length - 4));
            for (int round = 0; round < trial; round++) {
                bytes = damaged(bytes, 0, bytes.length);
            }
            survives(
                    "probe",
                    "--protocol",
                    protocol,
                    "--json",
                    "--from",
                    "file:" + Files.write(folder.resolve("damaged.bin"), bytes));
        }
    }
}
