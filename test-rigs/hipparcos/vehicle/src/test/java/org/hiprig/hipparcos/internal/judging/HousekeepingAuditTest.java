package org.hiprig.hipparcos.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in software's telemetry is true, so each lie is put into it on its way to the audit. */
class HousekeepingAuditTest {
    private static final Scenario COMMANDED = ScenarioBuilder.load("three-gyro-apogee")
            .set("duration=5m")
            .set("""
                    timeline=[{at: 10s, command: select-gyros, gyros: [1, 2, 4]}, {at: 20s, command: set-control, control: false},
                      {at: 30s, command: fire-thruster, axis: z, on_time_rtc: 60}, {at: 40s, command: fire-thruster, axis: z, on_time_rtc: -60},
                      {at: 50s, command: set-omega0, omega0_deg: 0.1}, {at: 60s, command: inhibit-z-thrusters},
                      {at: 70s, command: set-gate, filter: three-gyro, gate: narrow}, {at: 80s, command: reset-on-time-sums}]""")
            .build();

    private static Map<String, String> untruths(Consumer<double[]> lie) {
        TelemetryWatch watch =
                new TelemetryWatch(ScenarioBuilder.ofDefaults("test").build());
        Flights.USUAL.fly(COMMANDED, new FlightObserver() {
            @Override
            public void exchanged(SensorInputs inputs, Packets uplink, Packets telemetry) {
                watch.exchanged(inputs, uplink, telemetry);
            }

            @Override
            public void cycle(CycleRecord record) {
                List<TelemetryPacket> packets = new ArrayList<>(record.packets());
                double[] values = record.housekeeping().values().clone();
                lie.accept(values);
                packets.set(
                        packets.size() - 1, new TelemetryPacket(TelemetryType.HOUSEKEEPING, record.cycle(), values));
                watch.cycle(new CycleRecord(record.truth(), record.trueAngles(), record.covered(), packets));
            }
        });
        return watch.notes().untruths();
    }

    @Test
    void trueTelemetryAndFieldsThatAreAbsentRaiseNothing() {
        assertThat(untruths(values -> {})).isEmpty();
        assertThat(untruths(values -> values[Housekeeping.GYRO_3.ordinal()] = Double.NaN))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "PLUS_Z_SUM, 0", "MINUS_Z_SUM, 0", "GYROS_SELECTED, 19", "GYROS_VALID, 11", "GYRO_3, 0", "CONTROL, 1",
                "Z_INHIBITED, 0",
        "Z_INHIBITED, 1", "OMEGA0, 0", "GATE, 0", "ESTIMATOR, 2", "MAPPER_OBSERVING, 0", "STARS_ON_BOARD, 7", "ON_Z, 0"
    })
    void aFieldThatIsStuckIsNamed(Housekeeping field, double value) {
        assertThat(untruths(values -> values[field.ordinal()] = value))
                .containsKey(field.field().name());
    }
}
