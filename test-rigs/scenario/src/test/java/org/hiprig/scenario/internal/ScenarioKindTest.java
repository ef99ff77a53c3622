package org.hiprig.scenario.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two kinds of scenario, of which one has a cycle that a key sets. */
public class ScenarioKindTest {
    private static final KeyTable FIXED = new KeyTable().with(Key.Trait.FIXED);
    private static final Key<Double> MASS = FIXED.number("body.mass_kg", "3", 0, 9, "", "its mass");
    private static final Key<Double> HZ = FIXED.number("quick.hz", "4", 1, 100, "", "its rate");

    /** Flies where no other is chosen. */
    public static class Slow implements ScenarioKind {
        @Override
        public String name() {
            return "the slow one";
        }

        @Override
        public String section() {
            return "";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(MASS);
        }

        @Override
        public Dictionary dictionary(KeyValues values) {
            Period period =
                    values.find(HZ).map(hz -> new Period(1, hz.longValue())).orElse(new Period(16, 15));
            return new Dictionary(period, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
        }
    }

    /** Chosen by its section. */
    public static class Quick extends Slow {
        @Override
        public String name() {
            return "the quick one";
        }

        @Override
        public String section() {
            return "quick";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(HZ);
        }
    }

    private static Scenario read(String yaml) {
        return ScenarioBuilder.of(YamlText.document(yaml, "s.yaml"), "s").build();
    }

    @ParameterizedTest
    @CsvSource({
        "'duration: 38400s', 36000",
        "'duration: 900 cycles', 900",
        "'{duration: 1m, quick: {}}', 240",
        "'{quick: {hz: 7}, duration: 900 cycles}', 900",
        "'{quick.hz: 100, duration: 1s 3 cycles}', 103"
    })
    void aDurationIsCountedInTheCyclesOfTheChosenVehicle(String yaml, long cycles) {
        assertThat(read(yaml).cycles()).isEqualTo(cycles);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quick: {}\nbody: {mass_kg: 1}", "name: x\nbody: {mass_kg: 1}\nquick: {}"})
    void aKeyOfAnotherVehicleIsRefusedByNameInEitherOrder(String yaml) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:2", "'body", "belongs to the slow one", "flies the quick one");
    }

    @Test
    void aStoredScenarioChoosesItsVehicleAgain() {
        assertThat(read(ScenarioText.of(read("quick: {hz: 20}"))).period()).isEqualTo(new Period(1, 20));
    }

    @Test
    void aVehicleWithoutPatchesOrLinksSaysSo() {
        assertThatThrownBy(() -> read("{}").patched("spy")).hasMessageContaining("takes no patches");
        assertThatThrownBy(() -> ScenarioBuilder.ofDefaults("s").link(Node.of("udp", Place.of("--link"))))
                .hasMessageContaining("has a link");
    }

    /** A product with the period's length would differ in one stamp of eleven. */
    @Test
    void aCyclesStartIsTheNearestNumberToItsFraction() {
        Period period = new Period(16, 15);
        for (long cycle = 0; cycle < 20_000; cycle += 7) {
            assertThat(period.startS(cycle))
                    .isEqualTo(BigDecimal.valueOf(16 * cycle)
                            .divide(BigDecimal.valueOf(15), MathContext.DECIMAL128)
                            .doubleValue());
            assertThat(period.atOrAfter(period.startS(cycle))).isEqualTo(cycle);
        }
        assertThat(period.clock(3375 + 57)).isEqualTo("1:01:01");
    }
}
