package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hiprig.sky.internal.Angles.ARCMIN;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.setup.WorldErrors;
import org.hiprig.hipparcos.internal.spacecraft.Climate;
import org.hiprig.hipparcos.internal.spacecraft.devices.Fault;
import org.hiprig.hipparcos.internal.spacecraft.devices.GyroError;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Weather;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioText;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class WorldTest {
    private static final int SEEDS = 400;
    private static final Scenario HARSH = TestFlight.scenario("world: harsh");

    private static double rms(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }

    @Test
    void theDrawsFollowTheSeedAndHaveTheirStatedSizes() {
        List<WorldErrors> worlds = LongStream.range(0, SEEDS)
                .mapToObj(seed -> WorldErrors.of(HARSH.withSeed(seed)))
                .toList();
        assertThat(worlds).allSatisfy(world -> {
            assertThat(world.optics().basicAngleError() / ARCSEC).isBetween(-5.0, 5.0);
            assertThat(world.optics().gridRotation() / ARCMIN).isBetween(-3.0, 3.0);
        });
        assertThat(rms(worlds.stream().mapToDouble(world -> world.optics().basicAngleError() / ARCSEC)))
                .isCloseTo(5 / Math.sqrt(3), withinPercentage(9));
        assertThat(rms(worlds.stream().mapToDouble(world -> world.optics().gridRotation() / ARCMIN)))
                .isCloseTo(3 / Math.sqrt(3), withinPercentage(9));
        List<GyroError> gyros =
                worlds.stream().flatMap(world -> world.gyros().stream()).toList();
        assertThat(rms(gyros.stream().mapToDouble(GyroError::scale))).isCloseTo(0.001, withinPercentage(6));
        assertThat(rms(gyros.stream().mapToDouble(GyroError::tilt)) / ARCSEC)
                .isCloseTo(60 * Math.sqrt(2), withinPercentage(6));
        assertThat(rms(worlds.stream()
                        .flatMap(world -> world.coupling().stream())
                        .mapToDouble(Vec3::norm)))
                .isCloseTo(0.02 * Math.sqrt(2), withinPercentage(6));
    }

    @Test
    void halfOfTheWeathersVarianceIsNewAtEachPerigee() {
        Climate.Figures figures = WorldErrors.of(HARSH).weather();
        List<Weather> first = new ArrayList<>();
        List<Weather> next = new ArrayList<>();
        for (long seed = 0; seed < 5000; seed++) {
            Climate climate = new Climate(figures, seed);
            first.add(climate.at(5.3 * 3600));
            next.add(climate.at(16 * 3600));
        }
        assertThat(first.stream().mapToDouble(Weather::densityFactor).average().orElseThrow())
                .isCloseTo(1, within(0.02));
        assertThat(rms(first.stream().mapToDouble(weather -> weather.densityFactor() - 1)))
                .isCloseTo(0.4, withinPercentage(6));
        assertThat(rms(next.stream().mapToDouble(weather -> weather.fieldError().y())))
                .isCloseTo(0.08, withinPercentage(4));
        assertThat(rms(IntStream.range(0, 5000)
                        .mapToDouble(i -> next.get(i).fieldError().x()
                                - first.get(i).fieldError().x())))
                .isCloseTo(0.08, withinPercentage(4));
        // The logarithm's variance is ln(1 + 0.4^2).
        assertThat(rms(IntStream.range(0, 5000)
                        .mapToDouble(i -> Math.log(
                                next.get(i).densityFactor() / first.get(i).densityFactor()))))
                .isCloseTo(0.385, withinPercentage(4));
    }

    @Test
    void aKeyOverridesItsOwnDrawAndNoOther() {
        WorldErrors drawn = WorldErrors.of(HARSH);
        WorldErrors set = WorldErrors.of(
                TestFlight.scenario(
                        "{world: harsh, devices: {star_mapper: {basic_angle_error_arcsec: 2}, gyros: {scale_error_percent: 0}}}"));
        assertThat(set.optics().basicAngleError()).isEqualTo(2 * ARCSEC);
        assertThat(set.optics().gridRotation()).isEqualTo(drawn.optics().gridRotation());
        assertThat(set.gyros().get(4).scale()).isCloseTo(0, within(1e-15));
        assertThat(set.gyros().get(4).tilt()).isEqualTo(drawn.gyros().get(4).tilt());
    }

    @Test
    void aChangeOfWorldBringsItsOwnDefaults() {
        Scenario ideal = TestFlight.scenario("seed: 1");
        Scenario changed = ideal.with(Map.of("world", HARSH.node(RunKeys.WORLD)));
        assertThat(WorldErrors.of(changed)).isEqualTo(WorldErrors.of(HARSH));
        assertThat(SkySetup.starErrorArcsec(changed)).isEqualTo(1.1);
        assertThat(SkySetup.starErrorArcsec(ideal)).isEqualTo(0.35);
        assertThat(WorldErrors.of(ideal).summary()).isEmpty();
    }

    @Test
    void aRunNamesItsDrawsAndItsScenarioFileRepeatsIt() {
        TestFlight flight = TestFlight.of(
                "{world: harsh, seed: 7, duration: 5m, ground: {clock_error_ms: 2.5}, devices: {star_mapper: {grid_rotation_arcmin: 1.5}}}");
        assertThat(flight.events("world"))
                .singleElement()
                .satisfies(event -> assertThat(event.detail())
                        .contains(
                                "grid rotation 1.5 arcmin",
                                "field error 8 percent",
                                "ground's inertia errors",
                                "ground's orbit error",
                                "ground's clock error 2.5 ms"));
        assertThat(TestFlight.of(ScenarioText.of(flight.result().scenario()))
                        .result()
                        .outputsSha256())
                .isEqualTo(flight.result().outputsSha256());
    }

    @Test
    void aTimelineGivesAFaultItsUnitSizeAndChance() {
        Scenario scenario = TestFlight.scenario("""
                timeline:
                  - {at: 0, fault: gyro-wild, unit: 2, size_arcsec: 30, probability: 0.2}
                  - {at: 0, fault: mapper-late, delay_s: 2}
                  - {at: 0, fault: mapper-wild, probability: 0.3}
                  - {at: 0, fault: tracker-offset, axis: z, offset_arcsec: -5}
                """);
        assertThat(scenario.get(TimelineKeys.TIMELINE))
                .map(entry -> ((Actions.DeviceFault) entry.action()).fault())
                .containsExactly(
                        new Fault(Fault.Kind.GYRO_WILD, 1, 30 * ARCSEC, 0.2),
                        new Fault(Fault.Kind.MAPPER_LATE, 0, 2),
                        new Fault(Fault.Kind.MAPPER_WILD, 0, 0, 0.3),
                        new Fault(Fault.Kind.TRACKER_OFFSET, 2, -5 * ARCSEC));
    }
}
