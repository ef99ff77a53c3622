package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit is passed in a heap of 256 MB. */
@Tag("campaign")
class LimitsIT {
    @TempDir
    Path folder;

    /** Gzipped, so that a large file is quick to write. */
    private Path file(String head, String repeated, int times) throws IOException {
        Path file = Files.createTempFile(folder, "input", ".gz");
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), StandardCharsets.UTF_8))) {
            out.write(head);
            for (int i = 0; i < times; i++) {
                out.write(repeated);
            }
        }
        return file;
    }

    private void refuses(String cause, Object... arguments) throws IOException {
        try (Jar jar = Jar.start(folder, arguments)) {
            assertThat(jar.exit()).as(jar.output()).isEqualTo(2);
            assertThat(jar.output()).contains(cause).hasLineCount(1);
        }
    }

    @Test
    void scenarios() throws IOException {
        refuses("over 3000000 characters", "run", file("", "# a comment\n", 300_000));
        refuses("over 200000 values", "run", file("checks: [", "1,1,1,1,1,1,1,1,1,\n", 150_000));
        refuses("30 levels", "run", file("checks: ", "[", 100_000));
        refuses(
                "aliases",
                "run",
                file(
                        "a0: &a0 [1]\n"
                                + IntStream.range(0, 12)
                                        .mapToObj(
                                                i -> "a%d: &a%1$d [%s]\n".formatted(i + 1, ("*a" + i + ",").repeat(9)))
                                        .collect(Collectors.joining()),
                        "",
                        0));
        refuses("10000 entries", "run", file("timeline:\n", "- {at: 1h, command: stop-spy}\n", 10_001));
        refuses(
                "with its repeats",
                "run",
                file("duration: 3000d\ntimeline:\n", "- {at: perigee, every: orbit, command: stop-spy}\n", 100));
        refuses("ten years", "run", "three-gyro-apogee", "--duration", "4000d");
    }

    @Test
    void tables() throws IOException {
        refuses("in one line", "gains", "check", file("", "0123456789", 1_000_000));
        refuses("stand blank", "ground", "scan-rate", file("t_s,bt,vt\n", "\n".repeat(10), 1_000_000));
        refuses(
                "over 2000000 stars",
                "run",
                "three-gyro-apogee",
                "--set",
                "sky.catalogue=" + file("ra_deg,dec_deg,v_mag\n", "1,2,9\n", 2_000_001));
        refuses(
                "over 2000000 rows",
                "replay",
                file("t,z\n", "1,2\n", 2_000_001),
                "--time",
                "t",
                "--gyro",
                "z",
                "--unit",
                "deg/s");
        refuses(
                "over 200000 rows",
                "ground",
                "spin-axis",
                "--mounting-deg",
                86,
                file(
                        "t_s,sun_x,sun_y,sun_z,nadir_x,nadir_y,nadir_z,earth_radius_deg,sun_angle_deg,earth_width_deg,dihedral_deg\n",
                        "1,1,0,0,0,1,0,9,90,9,9\n",
                        200_001));
    }
}
