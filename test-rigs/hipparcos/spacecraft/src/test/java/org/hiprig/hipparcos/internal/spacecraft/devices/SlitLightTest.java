package org.hiprig.hipparcos.internal.spacecraft.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlitLightTest {
    @ParameterizedTest
    @EnumSource(SlitLight.class)
    void theTableGivesTheErrorFunctionOutToItsReach(SlitLight light) {
        for (double distance = -2.8; distance <= 2.8; distance += 0.00037) {
            assertThat(light.quickly(distance)).isCloseTo(light.exactly(distance), withinPercentage(1e-6));
        }
    }
}
