package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped suites against good patches and subtly wrong ones. Fewer seeds serve where the answer is plain. */
@Tag("campaign")
class StandardSuiteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"spy,10", "z-thruster-guard,10", "two-gyro,15", "hold-z-in-the-dark,30"})
    void theGoodOnesPass(String name, int runs) throws IOException {
        assertThat(new TestPatches(folder).verdict(name, "--runs", runs)).startsWith("PASSED");
    }

    @Test
    void aNewPatchPassesAsItIs() throws IOException {
        Hiprig.ok("patch", "new", folder.resolve("mine"));
        assertThat(new TestPatches(folder).verdict(folder.resolve("mine"))).startsWith("PASSED");
    }

    @Test
    void hotDriftGainsSpoilTheInitialisation() throws IOException {
        assertThat(new TestPatches(folder).verdict("hot-drift-gains", "--runs", 10))
                .startsWith("FAILED at the closed-loop stage: initialisation: accuracy is worse");
    }

    @Test
    void givingUpASoundZGyroIsALoss() throws IOException {
        assertThat(new TestPatches(folder).verdict("two-gyro", "--suite", "standard", "--runs", 6))
                .startsWith("FAILED at the closed-loop stage: perigee-three-gyro");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z_on_time_limit_rtc: 1000000|closed-loop stage: gyro-fault: spin excursion is worse",
                "thruster_z_arcsec_s2: 12|shadow stage: apogee-two-gyro"
            })
    void aWrongParameterFails(String parameter, String why) throws IOException {
        TestPatches patches = new TestPatches(folder);
        assertThat(patches.verdict(patches.yaml("parameters: {" + parameter + "}"), "--runs", 6))
                .startsWith("FAILED at the " + why);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "on.set(1, -on.rtc(1));|is worse",
                "on.set(0, on.rtc(0) + 0 * Math.sqrt(20 - Math.abs(est.rateArcsecS(2))));|the code was dropped",
                "long k = in.cycle() % 600; if (k == 300) on.set(0, 4); if (k == 301) on.set(0, -4);|gas is worse"
            })
    void aFlippedSignARareNanAndALeakShowOnlyInClosedLoop(String body, String why) throws IOException {
        TestPatches patches = new TestPatches(folder);
        assertThat(patches.verdict(patches.controller("", body), "--runs", 6))
                .startsWith("FAILED at the closed-loop")
                .contains(why);
    }
}
