package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault has had no effect if the run is the same, cycle for cycle, as one without it. */
class IdleFaultTest {
    private static final String WARNING = "had no effect";

    private static Flown flown(String scenario, String setting, String timeline) {
        return Flown.of(scenario, "duration=40s", setting, "timeline=[" + timeline + "]");
    }

    /** At 9 deg/s a cubesat's tracker is blind and its wheels coast. A spacecraft with no target and no rate fires no thruster. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cubesat-nadir|vehicle.initial.rate_deg_s=[6, 5, 4]|st|dead stuck offset noisy late wild|true",
                "cubesat-nadir|vehicle.initial.rate_deg_s=[0, 0, 0]|st|dead stuck offset noisy late wild|false",
                "cubesat-nadir|vehicle.initial.rate_deg_s=[6, 5, 4]|rw1|dead stuck weak reversed|true",
                "cubesat-nadir|vehicle.initial.rate_deg_s=[0, 0, 0]|rw1|dead stuck weak reversed|false",
                "cubesat-nadir|vehicle.initial.rate_deg_s=[6, 5, 4]|mtx|dead weak reversed|false",
                "cubesat-nadir|units.mag.rate_hz=0.01|mag|offset noisy wild|true",
                "smallsat-thrusters|vehicle.initial.rate_deg_s=[0, 0, 0]|t1|dead weak reversed|true",
                "smallsat-thrusters|vehicle.initial.rate_deg_s=[0, 0, 0]|t1|stuck|false",
                "smallsat-thrusters|vehicle.initial.rate_deg_s=[-20, 0, 0]|t1|dead weak reversed|false"
            })
    void aRunWarnsOfAFaultJustIfThatChangedNothing(
            String scenario, String setting, String unit, String faults, boolean isIdle) {
        Object[] sound = flown(scenario, setting, "").rows().toArray();
        for (String fault : faults.split(" ", -1)) {
            Flown faulty = flown(scenario, setting, "{at: 5s, for: 30s, fault: " + fault + ", unit: " + unit + "}");
            assertThat(Arrays.deepEquals(faulty.rows().toArray(), sound))
                    .as(fault)
                    .isEqualTo(isIdle);
            assertThat(faulty.shortfalls().contains(WARNING)).as(fault).isEqualTo(isIdle);
        }
    }

    @Test
    void eachEntryIsJudgedByItself() {
        assertThat(flown("cubesat-nadir", "seed=1", """
                        {at: 5s, fault: weak, unit: rw1}, {at: 5s, fault: offset, unit: imu, size_deg_s: 0},
                        {at: 5s, fault: noisy, unit: imu}, {at: 5s, fault: dead, unit: gps}, {at: 1h, fault: dead, unit: rw2}
                        """.replace('\n', ' '))
                        .shortfalls()
                        .lines()
                        .filter(line -> line.contains(WARNING)))
                .satisfiesExactly(
                        line -> assertThat(line).contains("entry 2", "imu gave what a sound one would"),
                        line -> assertThat(line).contains("entry 4", "does not read a gnss"));
    }
}
