package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ground and the filters in each world, on seeds that no tuning has seen. It prints the figures of the manual. */
@Tag("campaign")
class WorldCampaignTest {
    private static final int FIRST_SEED = 31_001;

    private static List<Metrics> fly(int runs, IntFunction<String> scenario) {
        return IntStream.range(FIRST_SEED, FIRST_SEED + runs)
                .parallel()
                .mapToObj(seed -> Flights.USUAL
                        .fly(TestFlight.scenario(scenario.apply(seed)))
                        .metrics())
                .toList();
    }

    /** In rising order; a run that lacks the figure comes last. */
    private static double[] sorted(List<Metrics> runs, Metric metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).sorted().toArray();
    }

    private static double sum(List<Metrics> runs, Metric metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).sum();
    }

    /** Two hours each side of a perigee, with the date, the orbit's orientation and the phase drawn at random. */
    private static String perigee(String world, int seed) {
        Random random = new Random(seed * 7919L + 13);
        return "{extends: perigee-recovery, world: %s, seed: %d, epoch: %s, duration: 4h, scan: {omega0_deg: %d}, orbit: {true_anomaly_deg: 210, node_deg: %d, perigee_argument_deg: %d}}"
                .formatted(
                        world,
                        seed,
                        Instant.parse("1992-01-01T00:00:00Z").plusSeconds(random.nextInt(31_000_000)),
                        random.nextInt(360),
                        random.nextInt(360),
                        random.nextInt(360));
    }

    private static List<Metrics> perigees(String world, int count) {
        List<Metrics> runs = fly(count, seed -> perigee(world, seed));
        double[] recoveries = sorted(runs, HipparcosMetric.RECOVERY_S);
        System.out.printf(
                "%s: lock after %d of %d perigees, median %.0f s from cover; %.0f within 30 min, median %.0f s from blindness; %.0f false locks in %.0f; %.0f refusals%n",
                world,
                Arrays.stream(recoveries).filter(Double::isFinite).count(),
                count,
                recoveries[count / 2],
                sum(runs, HipparcosMetric.PERIGEES_RELOCKED),
                sorted(runs, HipparcosMetric.RELOCK_MEDIAN_S)[count / 2],
                sum(runs, HipparcosMetric.FALSE_LOCKS),
                sum(runs, HipparcosMetric.LOCK_CONFIRMATIONS),
                sum(runs, HipparcosMetric.COMMANDS_REFUSED));
        return runs;
    }

    @Test
    void lockComesBackAfterNearlyEveryPerigee() {
        double[] recoveries = sorted(perigees("realistic", 100), HipparcosMetric.RECOVERY_S);
        assertThat(recoveries[94]).isFinite();
        assertThat(recoveries[50]).isLessThan(600);
    }

    @Test
    void theGroundNeverConfirmsAFalseLock() {
        List<Metrics> runs = perigees("harsh", 200);
        assertThat(sum(runs, HipparcosMetric.LOCK_CONFIRMATIONS)).isGreaterThanOrEqualTo(200);
        assertThat(sum(runs, HipparcosMetric.FALSE_LOCKS)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"realistic", "ideal"})
    void threeGyrosStayInLockForAWeekWithTheGroundWatching(String world) {
        double[] fractions = sorted(
                fly(
                        20,
                        seed ->
                                "{extends: three-gyro-apogee, world: %s, seed: %d, duration: 7d, ground: {recovery: true}}"
                                        .formatted(world, seed)),
                HipparcosMetric.LOCK_FRACTION);
        System.out.printf("%s week: lock fraction from %.3f, median %.3f%n", world, fractions[0], fractions[10]);
        assertThat(Arrays.stream(fractions)).allMatch(fraction -> fraction >= 0.95);
    }

    @ParameterizedTest
    @CsvSource({
        "three-gyro, realistic, 0.6",
        "two-gyro, realistic, 0.6",
        "three-gyro, harsh, 1.5",
        "two-gyro, harsh, 1.5"
    })
    void theKnowledgeAtApogeeSurvivesTheWorld(String filter, String world, double limit) {
        List<Metrics> runs =
                fly(100, seed -> "{extends: %s-apogee, world: %s, seed: %d}".formatted(filter, world, seed));
        List<HipparcosMetric> axes = List.of(
                HipparcosMetric.KNOWLEDGE_RMS_PHI_ARCSEC,
                HipparcosMetric.KNOWLEDGE_RMS_THETA_ARCSEC,
                HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC);
        double[] worst = runs.stream()
                .mapToDouble(run -> axes.stream().mapToDouble(run::get).max().orElseThrow())
                .sorted()
                .toArray();
        System.out.printf(
                "%s, %s: medians %s; worst axis, median %.2f, worst seed %.2f%n",
                filter,
                world,
                axes.stream()
                        .map(axis -> "%.2f".formatted(sorted(runs, axis)[50]))
                        .toList(),
                worst[50],
                worst[99]);
        assertThat(worst[50]).isLessThan(limit);
    }
}
