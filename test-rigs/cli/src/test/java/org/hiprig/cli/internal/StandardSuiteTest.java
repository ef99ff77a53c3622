package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard suite against good patches and subtly wrong ones. The tutorial's test validates occultation-survival. */
@Tag("campaign")
class StandardSuiteTest {
    @TempDir
    static Path cache;

    @TempDir
    Path folder;

    private TestPatches patches;

    @BeforeEach
    void open() {
        patches = new TestPatches(folder, cache);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z-thruster-guard|, with WAIVERS: search thruster-stuck",
                "hold-z-in-the-dark|, with WAIVERS: case perigee-three-gyro (largest_angle_arcmin)"
            })
    void theGoodOnesPassEveryCase(String name, String waivers) throws IOException {
        assertThat(patches.verdict(name))
                .startsWith("PASSED all 8 stages, on the suite standard" + waivers)
                .doesNotContain("NOT JUDGED");
        assertThat(patches.json().at("/telemetry/commands_not_executed")).isEmpty();
    }

    @Test
    void theSpyChangesNoFlight() throws IOException {
        assertThat(patches.verdict("spy", "--quick")).startsWith("PROVISIONAL");
        assertThat(patches.json().get("stages").toString()).contains("changes the flight in 0 of those cases");
    }

    @Test
    void aNewPatchPassesAsItIs() throws IOException {
        Hiprig.ok("patch", "new", folder.resolve("mine"));
        assertThat(patches.verdict(folder.resolve("mine"))).startsWith("PASSED all 8 stages, on the suite standard");
    }

    @Test
    void givingUpASoundZGyroIsALossThatOnlyWaiversExcuse() throws IOException {
        assertThat(patches.verdict("two-gyro")).startsWith("PASSED").contains("WAIVERS", "case perigee-three-gyro");
        assertThat(patches.verdict(patches.yaml("{estimator: two-gyro, gyros: [1, 2]}")))
                .startsWith("FAILED at the closed-loop stage");
        assertThat(patches.json().get("stages").toString()).contains("perigee-three-gyro: POINT-2");
    }

    @Test
    void hotDriftGainsSpoilTheInitialisation() throws IOException {
        assertThat(patches.verdict("hot-drift-gains")).startsWith("FAILED at the closed-loop stage");
        assertThat(patches.json().get("stages").toString()).containsPattern("Acting: [\\w-]+-extended");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z_on_time_limit_rtc: 1000000|closed-loop stage: gyro-fault-reversed: SPIN-1",
                "thruster_z_arcsec_s2: 12|shadow stage: apogee-two-gyro",
                "band_arcmin: 13|closed-loop stage: apogee: POINT-1",
                "transit_noise_arcsec: 300|closed-loop stage: gyroless-mapper"
            })
    void aWrongParameterFailsWhateverSuiteThePatchBrings(String parameter, String why) throws IOException {
        Files.writeString(
                folder.resolve("standard.yaml"), "{runs: 10, cases: [{name: apogee, scenario: {duration: 5m}}]}");
        assertThat(patches.verdict(patches.yaml("{suite: standard.yaml, parameters: {" + parameter + "}}")))
                .startsWith("FAILED at the " + why);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "on.set(1, -on.rtc(1));|POINT-1",
                "on.set(0, on.rtc(0) + 0 * Math.sqrt(20 - Math.abs(est.rateArcsecS(2))));|the code was dropped",
                "long k = in.cycle() % 300; if (k == 100) on.set(0, 8); if (k == 101) on.set(0, -8);|GAS-1",
                "if (Math.abs(est.rateArcsecS(1)) > 20) on.set(1, 40);|thruster-stuck-plus-y-three-gyro: TUMBLE-1"
            })
    void mistakesOfSignRangeAndThriftShowInClosedLoop(String body, String why) throws IOException {
        assertThat(patches.verdict(patches.controller("", body))).startsWith("FAILED at the closed-loop");
        assertThat(patches.json().get("stages").toString()).contains(why);
    }

    /**
     * An int of milliseconds is negative from day 25 to day 50. The fault only wastes gas, since weeks without control
     * take minutes longer to fly. ValidationPlanTest has a wrap that loses control.
     */
    @Test
    void aClockThatWrapsAfterWeeksShowsInTheLongFlight() throws IOException {
        String body = "ms += 1067; long k = in.cycle() % 300;"
                + " if (ms < 0 && k == 100) on.set(0, 8); if (ms < 0 && k == 101) on.set(0, -8);";
        assertThat(patches.verdict(patches.controller("int ms;", body)))
                .startsWith("FAILED at the long-flight stage: sixty-days: GAS-2")
                .containsPattern("first broken on day 2[56]");
    }
}
