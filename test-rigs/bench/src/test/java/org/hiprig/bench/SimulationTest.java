package org.hiprig.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void aTestFliesAScenarioWithAPatchInAFewLines() {
        Simulation runaway = Simulation.of("runaway-z-gyro").set("seed", 3);
        Simulation.Result guarded = runaway.patch("z-thruster-guard").fly();
        assertThat(guarded.metric("thruster_plus_z_rtc")).isBetween(1000.0, 1040.0);
        assertThat(guarded.passed()).isFalse();
        assertThat(runaway.fly().passed()).isTrue();
    }

    @Test
    void badInputIsAnIllegalArgumentWithItsRemedy() {
        assertThatThrownBy(Simulation.of("two-gyro-apogee").patch("two-giro")::fly)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("Did you mean 'two-gyro'");
    }
}
