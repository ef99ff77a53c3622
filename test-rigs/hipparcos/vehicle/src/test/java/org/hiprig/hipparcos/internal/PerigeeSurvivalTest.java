package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerigeeSurvivalTest {
    /** One perigee, on a geometry that the seed picks. None of these seeds was used to tune the patch. */
    private static List<Metrics> fly(int seeds, String keys) {
        return IntStream.range(820_001, 820_001 + seeds)
                .parallel()
                .mapToObj(seed -> Flights.USUAL
                        .fly(TestFlight.scenario(
                                "{extends: perigee-autonomy, seed: %d, duration: 7h, orbit: {node_deg: %d, perigee_argument_deg: %d}, scan: {omega0_deg: %d}, %s}"
                                        .formatted(seed, seed * 47 % 360, seed * 101 % 360, seed * 151 % 360, keys)))
                        .metrics())
                .toList();
    }

    private static double sum(List<Metrics> runs, Metric metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).sum();
    }

    @Test
    void lockComesBackAfterPerigeeOnlyWithThePatch() {
        List<Metrics> patched = fly(4, "");

        assertThat(sum(patched, HipparcosMetric.PERIGEES_RELOCKED)).isGreaterThanOrEqualTo(3);
        assertThat(sum(patched, HipparcosMetric.FALSE_LOCKS)).isZero();
        assertThat(sum(fly(4, "onboard: {patches: []}"), HipparcosMetric.PERIGEES_RELOCKED))
                .isZero();
    }

    @Tag("campaign")
    @Test
    void nineFirstPerigeesInTenEndInLockWithTheSpinKept() {
        List<Metrics> runs = fly(40, "");

        assertThat(sum(runs, HipparcosMetric.PERIGEES_RELOCKED)).isGreaterThanOrEqualTo(36);
        assertThat(runs)
                .filteredOn(run -> Math.abs(run.get(HipparcosMetric.PERIGEE_SPIN_CHANGE_ARCSEC_S)) <= 3)
                .hasSizeGreaterThanOrEqualTo(36);
        assertThat(runs)
                .filteredOn(run -> run.get(HipparcosMetric.RELOCK_MEDIAN_S) <= 300)
                .hasSizeGreaterThan(20);
        assertThat(sum(runs, HipparcosMetric.FALSE_LOCKS) + sum(runs, BenchMetric.PATCH_DROPS))
                .isZero();
    }

    @Tag("campaign")
    @Test
    void itWorksOnTopOfOccultationSurvival() {
        List<Metrics> runs = fly(10, "onboard: {baseline: [occultation-survival]}");

        assertThat(sum(runs, HipparcosMetric.PERIGEES_RELOCKED)).isGreaterThanOrEqualTo(8);
        assertThat(sum(runs, HipparcosMetric.FALSE_LOCKS)
                        + sum(runs, BenchMetric.PATCH_DROPS)
                        + sum(runs, HipparcosMetric.COMMANDS_REFUSED))
                .isZero();
    }

    @Test
    void withNoStarsForHoursItGivesUpAndInhibitsZ() {
        TestFlight flight = TestFlight.of("""
                {extends: two-gyro-apogee, duration: 4h, orbit: {true_anomaly_deg: 250}, onboard: {patches: perigee-survival},
                 timeline: [{at: 3m, fault: mapper-blind}]}""");

        assertThat(flight.events("patch-gave-up")).hasSize(1);
        assertThat(flight.events("patch-lock")).isEmpty();
        long gaveUp = flight.events("patch-gave-up").get(0).cycle();
        assertThat(flight.cycles())
                .filteredOn(record -> record.cycle() > gaveUp)
                .isNotEmpty()
                .allMatch(record -> record.get(Housekeeping.Z_INHIBITED) == 1 && record.get(Housekeeping.ON_Z) == 0);
    }

    @Test
    void theOrbitOnBoardFollowsTheTrueOneThroughPerigee(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Where.java"), """
                import org.hiprig.obsw.*;
                public final class Where implements Estimator {
                    public void estimate(Inputs in, Estimate out) {
                        double distance = 0;
                        double speed = 0;
                        for (int axis = 0; axis < 3; axis++) {
                            distance += in.positionKm(axis) * in.positionKm(axis);
                            speed += in.airspeedKmS(axis) * in.airspeedKmS(axis);
                        }
                        out.set(0, Math.sqrt(distance), 0);
                        out.set(1, Math.sqrt(speed), 0);
                    }
                }""");
        Path patch = Files.writeString(folder.resolve("patch.yaml"), "code: {estimator: Where.java}");

        List<CycleRecord> cycles = TestFlight.of(
                        "{duration: 7h, timeline: [{at: 5m, patch: '%s', monitor_for: 9h}]}".formatted(patch))
                .cycles()
                .stream()
                .filter(record -> record.timeS() > 600)
                .toList();

        assertThat(cycles)
                .allMatch(record -> Math.abs(record.get(Housekeeping.PATCH_PHI)
                                - 6378.137
                                - record.truth().altitudeM() / 1000)
                        < 2);
        // By the vis-viva equation the speed at perigee is 9.96 km/s, and the air there moves along at 0.50 km/s.
        assertThat(cycles.stream()
                        .mapToDouble(record -> record.get(Housekeeping.PATCH_THETA))
                        .max()
                        .orElseThrow())
                .isCloseTo(9.46, within(0.02));
    }
}
