package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.input.internal.InputException;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptionTest {
    private static final String TEXT = Flown.BARE + """
              centre_of_mass_m: [0, 0, 0.01]
              hull: {box_m: [0.2, 0.2, 0.3]}
              targets:
                - {at: 1m, axis: +z, toward: nadir, second_axis: +x, second_toward: velocity}
              units:
                imu: {kind: gyro, arw_deg_sqrt_h: 0.15}
                RW1: {kind: wheel, axis: [1, 0, 0], max_torque_n_m: 0.004, max_momentum_n_m_s: 0.03}
              commands: {go: {Speed: float64}}
            timeline:
              - {at: 1m, fault: dead, unit: RW1}
              - {at: 2m, command: go, Speed: 2}
            checks:
              - {metric: pointing_p95_deg, from: 2m, to: 3m, max: 1}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.12]]|0.62]]|6|no larger than the sum of the other two",
                "0.12]]|-0.12]]|6|principal moments",
                "[[0.21, 0.01|[[0.21, 0.03|6|not symmetric",
                "axis: [1, 0, 0]|axis: [0, 0, 0]|14|vehicle.units.RW1.axis is zero",
                "axis: +z|axis: [0, 0, 0]|11|axis is zero",
                "axis: +z|axis: -x|11|are parallel",
                "toward: nadir|toward: earth|11|unknown direction",
                "2026-03-01|2031-03-01|1|IGRF-14 holds from the start of 1900",
                "2026-03-01|1899-03-01|1|from 1900",
                "2026-03-01T00:00|2029-12-31T23:55|1|IGRF-14",
                "cycle_hz: 1|cycle_hz: 200|5|from 0.1 to 100",
                "cycle_hz: 1|cycle_s: 1/0|5|such as 16/15",
                "kind: gyro|kind: giro|13|Did you mean 'gyro'",
                "arw_deg_sqrt_h|arw_deg_sqrt_s|13|Did you mean 'arw_deg_sqrt_h'",
                "max_torque_n_m:|max_torque:|14|Did you mean 'max_torque_n_m'",
                "max_torque_n_m: 0.004,||14|lacks 'max_torque_n_m'",
                "0.03}|0.03, initial_momentum_n_m_s: 1}|14|more than its greatest momentum",
                "0.03}|0.03, inertia_kg_m2: 0.2}|6|rotors make up over half",
                "imu:|class:|13|taken by C or C++",
                "imu:|orbit:|13|is taken by the software's inputs",
                "imu:|imu-1:|13|cannot be a name",
                "imu:|rw1:|14|stands twice",
                "Speed: float64|at: float64|15|is taken",
                "Speed: float64|Speed: text|15|unknown type",
                "fault: dead|fault: noisy|17|unknown fault of RW1 'noisy'",
                "unit: RW1|unit: rw2|17|unknown unit 'rw2'",
                "command: go|command: stop|18|unknown command",
                "to: 3m|to: 1m|20|stretch holds no cycle",
                "metric: pointing_p95_deg|column: pointing|20|Did you mean 'pointing_error_deg'",
                "[0, 0, 0.01]|[0, 0, 10]|8|Give it in metres",
                "box_m: [0.2, 0.2, 0.3]|specular: 0.5|9|has no shape",
                "box_m: [0.2, 0.2, 0.3]|mesh: gone.obj|9|there is no file"
            })
    void aMistakeIsRefusedAtItsLine(String sound, String mistaken, int line, String words) {
        assertThat(TEXT).contains(sound);
        assertThatThrownBy(() -> Flown.scenario(TEXT.replace(sound, Objects.toString(mistaken, ""))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("mine.yaml:" + line + ":")
                .hasMessageContaining(words);
    }

    @Test
    void aProductOfInertiaIsSetOnBothSides() {
        assertThat(Flown.scenario(TEXT, "vehicle.inertia_kg_m2[0][2]=0.004")
                        .get(VehicleKeys.INERTIA)
                        .z()
                        .x())
                .isEqualTo(0.004);
    }

    @Test
    void aRunBesideWithOtherUnitsReadsTimelineAndChecksAgain() {
        assertThatThrownBy(() -> Flown.scenario(TEXT, "output.beside={vehicle.units.rw1: null}"))
                .hasMessageContaining("unknown unit 'RW1'");
        Scenario beside = Flown.scenario(
                        TEXT, "checks=[{column: telemetry.mode, min: 0}]", "output.beside={vehicle.units.imu: null}")
                .beside()
                .orElseThrow();
        int column = beside.excerpts().findFirst().orElseThrow().column().orElseThrow();
        assertThat(beside.dictionary().channels().get(column).name()).isEqualTo("telemetry.mode");
    }

    @Test
    void settingsInsideOneKeyAddUpAtACheckpoint() {
        Scenario resumed = Flown.scenario(
                TEXT + "resume: [{cycle: 30, outputs_sha256: none}]",
                "vehicle.targets[0].at=2m",
                "vehicle.targets[0].toward=sun");
        assertThat(resumed.inForceAt(30).text(VehicleKeys.TARGETS)).contains("at: 2m", "toward: sun");
    }

    @ParameterizedTest
    @ValueSource(strings = {"units.imv=", "units={imv: null}"})
    void aUnitThatIsNotThereCannotBeTakenOut(String setting) {
        assertThatThrownBy(() -> Flown.scenario(TEXT, setting)).hasMessageContaining("Did you mean 'imu'");
    }

    @Test
    void lightAndAirNeedAHullAndNoneIsLent() {
        assertThatThrownBy(() -> Flown.of(Flown.BARE, "vehicle.torques=")).hasMessageContaining("has no hull");
    }

    @Test
    void thereIsALimitToTheUnits() {
        String units = IntStream.range(0, 65)
                .mapToObj(number -> "g" + number + ": {kind: gnss}")
                .collect(Collectors.joining(", ", "units={", "}"));
        assertThatThrownBy(() -> Flown.scenario(Flown.BARE, units)).hasMessageContaining("Keep it to 64");
    }

    @Test
    void theMostOrdersAndTelemetryFitOnePacket() {
        String units = IntStream.range(0, 64)
                .mapToObj(number -> "m" + number + ": {kind: torquer, axis: x, max_dipole_a_m2: 1}")
                .collect(Collectors.joining(", ", "units={", "}"));
        String telemetry = IntStream.range(0, 48)
                .mapToObj(number -> "v" + number + ": float64")
                .collect(Collectors.joining(", ", "vehicle.telemetry={", "}"));
        assertThat(Flown.of(Flown.BARE, "duration=3s", units, telemetry)
                        .result()
                        .complete())
                .isTrue();
    }

    @Test
    void aMeshInMillimetresMustSaySo() throws IOException {
        Files.writeString(
                folder.resolve("hull.obj"),
                "v 0 0 0\nv 200 0 0\nv 0 200 0\nv 0 0 300\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        Path file = Files.writeString(
                folder.resolve("mine.yaml"), TEXT.replace("box_m: [0.2, 0.2, 0.3]", "mesh: hull.obj"));
        assertThatThrownBy(() -> ScenarioBuilder.load(file.toString()).build())
                .hasMessageContaining("mine.yaml:9")
                .hasMessageContaining("millimetres")
                .hasMessageContaining("mesh_unit: mm");
        assertThat(ScenarioBuilder.load(file.toString())
                        .set("vehicle.hull.mesh_unit=mm")
                        .build()
                        .get(VehicleKeys.HULL)
                        .bounds()
                        .size())
                .isCloseTo(0.3, within(1e-12));
    }

    @Test
    void settingsReachEveryNumberAndLeaveTheRest() {
        Scenario scenario = Flown.scenario(
                TEXT,
                "units.rw1.max_torque_n_m=0.5",
                "units.RW1.axis[2]=2",
                "vehicle.inertia_kg_m2[2][2]=0.2",
                "vehicle.hull.box_m[0]=0.9",
                "vehicle.targets[0].at=2m",
                "vehicle.dipole_a_m2[1]=3",
                "units.imu={kind: gnss}");
        assertThat(scenario.text(VehicleKeys.UNITS))
                .isEqualTo(
                        "{imu: {kind: gnss}, RW1: {kind: wheel, axis: [1, 0, 2], max_torque_n_m: 0.5, max_momentum_n_m_s: 0.03}}");
        assertThat(scenario.get(VehicleKeys.INERTIA).diagonal()).isEqualTo(new Vec3(0.21, 0.26, 0.2));
        assertThat(scenario.get(VehicleKeys.HULL).bounds().size()).isEqualTo(0.9);
        assertThat(scenario.get(VehicleKeys.TARGETS).get(0).cycle(scenario)).contains(120L);
        assertThat(scenario.get(VehicleKeys.DIPOLE)).isEqualTo(new Vec3(0, 3, 0));
        assertThatThrownBy(() -> Flown.scenario(TEXT, "units.rw9.max_torque_n_m=1"))
                .hasMessageContaining("vehicle.units has nothing called 'rw9'");
        assertThatThrownBy(() -> Flown.scenario(TEXT, "units.rw1.axis[3]=1"))
                .hasMessageContaining("vehicle.units.rw1.axis has no such item");
        assertThatThrownBy(() -> Flown.scenario(TEXT, "units.rw1.axis=+x", "units.rw1.axis[1]=1"))
                .hasMessageContaining("vehicle.units.rw1.axis is not written as a list");
        assertThatThrownBy(() -> Flown.scenario(TEXT, "units.imu.mounting_xyzw[0]=1"))
                .hasMessageContaining("vehicle.units.imu.mounting_xyzw is not written as a list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vehicle:\n", "format: 1\n"})
    void theVehicleMayStandInAFileOfItsOwn(String head) throws IOException {
        String keys = Flown.BARE.substring(Flown.BARE.indexOf("  cycle_hz"));
        Files.writeString(
                Files.createDirectory(folder.resolve("craft")).resolve("bus.yaml"),
                head + (head.startsWith("vehicle") ? keys : keys.replaceAll("(?m)^  ", "")));
        Path file = Files.writeString(folder.resolve("mine.yaml"), "vehicle: craft/bus.yaml\n");
        assertThat(ScenarioBuilder.load(file.toString())
                        .build()
                        .get(VehicleKeys.INERTIA)
                        .diagonal())
                .isEqualTo(new Vec3(0.21, 0.26, 0.12));
    }

    @ParameterizedTest
    @CsvSource({"cycle_s: 16/15, 16, 15", "cycle_hz: 0.3, 10, 3", "cycle_s: 0.25, 1, 4", "cycle_hz: 100, 1, 100"})
    void theCycleIsAnExactFraction(String key, long numerator, long denominator) {
        assertThat(Flown.scenario(Flown.BARE.replace("cycle_hz: 1", key)).period())
                .isEqualTo(new Period(numerator, denominator));
    }

    @Test
    void anOrbitThatWasNotGivenIsNamedAsHipparcoss() {
        assertThat(Flown.of(Flown.BARE.replaceFirst("orbit.*", ""), "duration=1s")
                        .result()
                        .account()
                        .notes())
                .anyMatch(note -> note.contains("orbit.apogee_km is not given"));
    }
}
