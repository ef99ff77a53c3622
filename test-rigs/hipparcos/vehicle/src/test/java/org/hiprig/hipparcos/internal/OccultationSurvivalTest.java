package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.cycle.Condition;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.scan.Ephemeris;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class OccultationSurvivalTest {
    private static final String PATCH = "occultation-survival";

    /** None of these seeds was used to tune the patch. */
    private static List<Metrics> fly(String yaml, int seeds, boolean patched) {
        Scenario scenario = patched ? TestFlight.scenario(yaml).patched(PATCH) : TestFlight.scenario(yaml);
        return IntStream.range(11_001, 11_001 + seeds)
                .parallel()
                .mapToObj(seed -> Flights.USUAL.fly(scenario.withSeed(seed)).metrics())
                .toList();
    }

    private static double sum(List<Metrics> runs, Metric metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).sum();
    }

    @Tag("campaign")
    @Test
    void lockOutlastsNineteenOccultationsInTwentyForNoMoreGas() {
        List<Metrics> baseline = fly("extends: occultation-season", 6, false);
        List<Metrics> patched = fly("extends: occultation-season", 6, true);
        double lost =
                sum(patched, HipparcosMetric.OCCULTATIONS_LOST) / sum(patched, HipparcosMetric.OCCULTATIONS_JUDGED);

        assertThat(sum(patched, HipparcosMetric.OCCULTATIONS_JUDGED)).isGreaterThanOrEqualTo(200);
        assertThat(lost)
                .isLessThanOrEqualTo(0.05)
                .isLessThanOrEqualTo(sum(baseline, HipparcosMetric.OCCULTATIONS_LOST)
                        / sum(baseline, HipparcosMetric.OCCULTATIONS_JUDGED)
                        / 5);
        assertThat(sum(patched, HipparcosMetric.THRUSTER_TOTAL_RTC))
                .isLessThanOrEqualTo(1.1 * sum(baseline, HipparcosMetric.THRUSTER_TOTAL_RTC));
        assertThat(sum(patched, BenchMetric.PATCH_DROPS)).isZero();
    }

    @Tag("campaign")
    @Test
    void aWeekOnTwoGyrosIsInLockFor93PercentOfItsUsableTime() {
        assertThat(fly("extends: two-gyro-week", 2, true))
                .allMatch(run -> run.get(HipparcosMetric.LOCK_FRACTION) >= 0.93);
    }

    @Tag("campaign")
    @Test
    void accuracyAtApogeeIsNoWorse() {
        List<Metrics> baseline = fly("extends: two-gyro-apogee", 10, false);
        List<Metrics> patched = fly("extends: two-gyro-apogee", 10, true);

        assertThat(EnumSet.range(HipparcosMetric.KNOWLEDGE_RMS_PHI_ARCSEC, HipparcosMetric.KNOWLEDGE_RMS_PSI_ARCSEC))
                .allMatch(axis -> sum(patched, axis) <= sum(baseline, axis));
    }

    @Test
    void itFindsTheStarsAgainWithNoHelpAfterAFiringThatWentFarWrongInTheDark() {
        String yaml = """
                {extends: two-gyro-apogee, duration: 1h20m, timeline: [{at: 1h, fault: mapper-blind, for: 10m},
                 {at: 1h, fault: thruster-weak, unit: +z, for: 2m}, {at: 61m, command: fire-thruster, axis: z, on_time_rtc: 12}]}""";

        assertThat(sum(fly(yaml, 10, false), HipparcosMetric.LOCKED_AT_END)).isZero();
        assertThat(sum(fly(yaml, 10, true), HipparcosMetric.LOCKED_AT_END)).isEqualTo(10);
    }

    @Test
    void itCatchesATiltThatLeftTheGateInTheDark() {
        String yaml = """
                {extends: two-gyro-apogee, duration: 1h30m, timeline: [{at: 1h, fault: mapper-blind, for: 5m},
                 {at: 1h, fault: gyro-drift, unit: 1, drift_arcsec_s: 0.15, for: 5m}]}""";
        assertThat(sum(fly(yaml, 10, false), HipparcosMetric.LOCKED_AT_END))
                .as("without the patch")
                .isLessThan(5);

        assertThat(sum(fly(yaml, 10, true), HipparcosMetric.LOCKED_AT_END)).isEqualTo(10);
    }

    @Test
    void asMonitorOrBesideThreeGyrosItsEstimatorChangesNothing() {
        String twoGyro = "{extends: two-gyro-apogee, duration: 1h, timeline: [%s]}";
        TestFlight monitored = TestFlight.of(twoGyro.formatted("{at: 5m, patch: " + PATCH + ", monitor_for: 2h}"));

        assertThat(monitored.last().get(Housekeeping.PATCH_PSI))
                .isCloseTo(monitored.last().trueAngles().z(), within(3.0));
        assertThat(monitored.last().knowledgeError())
                .isEqualTo(TestFlight.of(twoGyro.formatted("")).last().knowledgeError());
        assertThat(TestFlight.of("{duration: 1h, onboard: {patches: " + PATCH + "}}")
                        .last()
                        .knowledgeError())
                .isEqualTo(TestFlight.of("duration: 1h").last().knowledgeError());
    }

    @Test
    void theSeasonHasOccultationsByTheMoonAsWellAsTheEarth() {
        Scenario season = TestFlight.scenario(
                "{extends: occultation-season, duration: 1d, ground: {recovery: false}, onboard: {estimator: three-gyro}, timeline: []}");
        Ephemeris sky = new Ephemeris(season.epoch(), season.orbit(), SkySetup.law(season));
        Set<String> bodies = new HashSet<>();
        Flights.USUAL.fly(season, FlightObserver.ofRecords(record -> {
            if (Condition.OCCULTATION.holds(record)) {
                Surroundings around = sky.at(record.timeS());
                bodies.add(
                        DoubleStream.of(29, -29)
                                        .anyMatch(azimuth -> around.earthNear(
                                                record.truth()
                                                        .attitude()
                                                        .rotate(Vec3.direction(Math.toRadians(azimuth), 0)),
                                                FastMath.sinCos(Math.toRadians(4))))
                                ? "Earth"
                                : "Moon");
            }
        }));

        assertThat(bodies).containsExactlyInAnyOrder("Earth", "Moon");
    }
}
