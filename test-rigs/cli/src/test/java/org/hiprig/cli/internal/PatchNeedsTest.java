package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A patch that needs more memory than usual, and an orbit. */
class PatchNeedsTest {
    private static final String PATCH = "perigee-survival";

    @TempDir
    Path folder;

    private Hiprig fly(Object scenario, String out, Object... options) {
        return Hiprig.ok(Stream.concat(
                        Stream.of("run", scenario, "--duration=10m", "--set=checks=[]", "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void itGetsItsMemoryWhenPackedAtACheckpointAndInAReplay() {
        Hiprig.ok("patch", "pack", PATCH, "--out", folder.resolve("p.tc"));
        fly("two-gyro-apogee", "plain", "--checkpoint=100cycles");

        assertThat(fly("two-gyro-apogee", "packed", "--patch", folder.resolve("p.tc"))
                        .out())
                .contains("in force at the end: " + PATCH);
        assertThat(fly(folder.resolve("plain/checkpoint-100.yaml"), "resumed", "--patch", PATCH)
                        .out())
                .contains("in force at the end: " + PATCH)
                .doesNotContain("WARNINGS");
        assertThat(Hiprig.ok("replay", folder.resolve("plain"), "--patch", PATCH, "--out", folder.resolve("replayed"))
                        .out())
                .contains("the recording holds none");
    }

    @Test
    void aRunThatWithholdsTheOrbitSaysSo() {
        assertThat(fly("two-gyro-apogee", "run", "--patch", PATCH, "--set=ground.uplink_orbit=false")
                        .out())
                .contains("asks for an orbit, and got none");
    }
}
