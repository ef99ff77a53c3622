package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.keys.SpacecraftKeys;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @TempDir
    Path folder;

    private Scenario load(String name, String text) throws IOException {
        return ScenarioBuilder.load(
                        Files.writeString(folder.resolve(name), text).toString())
                .build();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "orbit:~  perige_km: 500 | s.yaml:3: unknown key 'orbit.perige_km'. Did you mean 'perigee_km'?",
                "perigee_km: 500 | s.yaml:2: unknown key 'perigee_km'. Did you mean 'orbit.perigee_km'?",
                "orbit: {perigee_km: low} | s.yaml:2: orbit.perigee_km is 'low'. Give a number from 120",
                "orbit: {perigee_km: .nan} | s.yaml:2: orbit.perigee_km is '.nan'",
                "orbit: [1, 2] | s.yaml:2: orbit is a list of 2. Give keys",
                "orbit: {apogee_km: 400} | s.yaml:2: the perigee, 526 km, is above the apogee",
                "spacecraft: {inertia_kg_m2: [[1, 0, 0], [0, 1, 0], [0, 0, 5]]} | s.yaml:2: spacecraft.inertia_kg_m2 has the principal moments 1, 1, 5",
                "spacecraft: {inertia_kg_m2: [[5, 1, 0], [0, 5, 0], [0, 0, 5]]} | is not symmetric",
                "spacecraft: {initial: {quaternion_xyzw: [0, 0, 0, 0]}} | has length 0",
                "extends: s.yaml | s.yaml:2: 'extends' is circular",
                "extends: two-gyro-apoge | Did you mean 'two-gyro-apogee'?",
                "format: 2 | s.yaml:2: format is '2'",
                "duration: 4 | s.yaml:2: duration is '4'. Give a time with its unit",
                "duration: 0s | Give from one cycle",
                "epoch: 11/07/1992 | year first",
                "seed: 3 | s.yaml:2: the key 'seed' stands twice",
                "orbit: {j2: true | s.yaml:2: not valid YAML",
                "checks: &a [*a] | nested over 30 deep",
                "onboard: {monitor: three-gyro} | s.yaml:2: one filter cannot both control and monitor",
                "timeline:~- {at: 1h, fault: gyro-fail, unit: 6} | s.yaml:3: unknown unit '6'",
                "timeline:~- {at: 1h, fault: gyro-fail, unt: 5} | lacks 'unit'. Write it in place of 'unt'",
                "timeline:~- {at: 1h, command: stop-spy, for: 1h} | unknown key 'for'",
                "timeline:~- {at: 1h, command: set-parameter, name: band_arcmin, value: 500} | band_arcmin is '500'. Give a number from 0.5 to 120",
                "checks:~- {metric: lock_fractoin, min: 1} | Did you mean 'lock_fraction'?",
                "checks:~- {metric: lock_fraction} | the check has no limit"
            })
    void aBadScenarioNamesLineCauseAndRemedy(String lines, String message) {
        assertThatThrownBy(() -> load("s.yaml", "seed: 2\n" + lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"600s,563", "1h30m,5063", "900 cycles,900", "38400s,36000", "2 orbits,71959", "1.5 h,5063", "1e3s,938"})
    void durationsRoundUpToWholeCycles(String duration, long cycles) {
        assertThat(TestFlight.scenario("duration: " + duration).cycles()).isEqualTo(cycles);
    }

    @Test
    void keysMergeDownAChainAndListsAreReplaced() throws IOException {
        Files.createDirectories(folder.resolve("sub"));
        Files.writeString(folder.resolve("sub/stars.csv"), "id,ra_deg,dec_deg,v_mag,b_v\n1,10,20,5,0.3\n");
        Files.writeString(
                folder.resolve("sub/base.yaml"),
                "extends: two-gyro-apogee\nsky: {catalogue: stars.csv}\norbit: {node_deg: 77}");
        Scenario scenario = load("top.yaml", "extends: sub/base.yaml\norbit: {perigee_km: 600}\nchecks: []");
        assertThat(List.of(
                        scenario.get(OrbitKeys.NODE_DEG),
                        scenario.get(OrbitKeys.PERIGEE_KM),
                        scenario.get(OrbitKeys.TRUE_ANOMALY_DEG)))
                .containsExactly(77.0, 600.0, 163.5);
        assertThat(scenario.get(TimelineKeys.CHECKS)).isEmpty();
        assertThat(scenario.name()).isEqualTo("top");
        assertThat(SkySetup.catalogue(TestFlight.scenario(ScenarioText.of(scenario)))
                        .size())
                .isOne();
    }

    @Test
    void anEmptyFileIsTheReferenceSpacecraft() throws IOException {
        assertThat(load("empty.yaml", "").get(SpacecraftKeys.INERTIA).diagonal())
                .isEqualTo(new Vec3(542, 617, 495));
    }

    @Property(tries = 200, seed = "1")
    void anyNameSurvivesBeingWrittenAndReadAgain(
            @ForAll @net.jqwik.api.constraints.StringLength(min = 1, max = 30) String name) {
        Scenario named = ScenarioBuilder.load("parallel-test")
                .set("name", Node.of(name, Place.of("test")))
                .build();
        assertThat(TestFlight.scenario(ScenarioText.of(named)).name()).isEqualTo(name);
    }

    @Test
    void aScenarioOfFormat1StillFlies() {
        Scenario scenario = ScenarioBuilder.load("src/test/resources/format-1/scenario.yaml")
                .build();
        assertThat(scenario.get(TimelineKeys.TIMELINE)).hasSize(5);
        assertThat(Flights.USUAL.fly(scenario).passed()).isTrue();
    }
}
