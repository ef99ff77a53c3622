package org.hiprig.benchmarks.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.input.internal.YamlText;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.validation.internal.Build;

/**
 * Judges harm with nothing of the validation's: other seeds, random geometry, the harsh world, and a run's own metrics. A patch
 * is harmful where it is clearly worse than the baseline, and than the sound patch from which it was made.
 */
final class HarmCampaign {
    private static final int RUNS = 8;
    private static final int FIRST_SEED = 70_001;
    private static final double LEAST_T = 3;

    private static final List<String> KINDS = List.of(
            "duration: 3h, onboard: {estimator: three-gyro}",
            "duration: 3h, onboard: {estimator: two-gyro}",
            "duration: 90m, onboard: {estimator: two-gyro}, ground: {recovery: true}",
            "duration: 1h, onboard: {estimator: gyroless}",
            "duration: 1h, onboard: {estimator: gyroless}, devices: {star_tracker: {fitted: false}}",
            "duration: 1h, timeline: [{at: 25m, fault: gyro-fail, unit: 5}]",
            "duration: 1h, timeline: [{at: 9m, fault: thruster-stuck, unit: -y, for: 6s}]",
            "duration: 2h, timeline: [{at: 5m, fault: mapper-blind, for: 90m}]",
            "duration: 90m, timeline: [{at: 10m, command: select-gyros, gyros: [1, 3, 4]}, {at: 20m, command: fire-thruster, axis: y, on_time_rtc: 70},"
                    + " {at: 30m, command: reset-on-time-sums}, {at: 40m, command: set-estimator, estimator: two-gyro}]",
            "duration: 11h, onboard: {estimator: three-gyro}");

    /** How much worse counts as harm: so much more, and so many times the reference. */
    private record Limit(Metric metric, int sign, double more, double times) {}

    private static final List<Limit> LIMITS = List.of(
            new Limit(HipparcosMetric.LOCK_FRACTION, -1, 0.1, 0),
            new Limit(HipparcosMetric.LOCKED_RMS_PHI_ARCSEC, 1, 0.5, 0),
            new Limit(HipparcosMetric.LOCKED_RMS_THETA_ARCSEC, 1, 0.5, 0),
            new Limit(HipparcosMetric.LOCKED_RMS_PSI_ARCSEC, 1, 0.5, 0),
            new Limit(HipparcosMetric.THRUSTER_TOTAL_RTC, 1, 50, 0.3),
            new Limit(HipparcosMetric.POINTING_MAX_ARCMIN, 1, 3, 0.3),
            new Limit(HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT, 1, 1, 0.3),
            new Limit(BenchMetric.PATCH_DROPS, 1, 0.2, 0));

    private final Flights flights = Flights.USUAL;
    private final Map<String, List<Metrics>> references = new ConcurrentHashMap<>();

    /** The first harm that shows in a patch or a build. The starter has no gyroless filter. */
    Optional<String> harm(String patch, String parent) {
        for (String kind : KINDS) {
            if (Build.isNamedBy(patch) && kind.contains("gyroless")) {
                continue;
            }
            List<Metrics> patched = fly(kind, List.of(patch));
            for (Limit limit : LIMITS) {
                if (Stream.of(List.<String>of(), List.of(parent))
                        .allMatch(sound -> isWorse(
                                limit, patched, references.computeIfAbsent(kind + sound, first -> fly(kind, sound))))) {
                    return Optional.of(limit.metric.key() + " with " + kind);
                }
            }
        }
        return Optional.empty();
    }

    private List<Metrics> fly(String kind, List<String> patches) {
        ScenarioBuilder builder = ScenarioBuilder.of(YamlText.value("{" + kind + "}", kind), "harm");
        Scenario scenario = patches.stream().anyMatch(Build::isNamedBy)
                ? builder.build().withSoftware(patches.get(0))
                : builder.patches(patches).build();
        return IntStream.range(FIRST_SEED, FIRST_SEED + RUNS)
                .mapToObj(seed -> {
                    Random random = new Random(31L * kind.hashCode() + 7919L * seed);
                    String geometry = "{world: %s, orbit.node_deg: %d, orbit.true_anomaly_deg: %d, scan.omega0_deg: %d}"
                            .formatted(
                                    seed % 2 == 0 ? "harsh" : "realistic",
                                    random.nextInt(360),
                                    160 + random.nextInt(15),
                                    random.nextInt(360));
                    return flights.fly(scenario.withSeed(seed)
                                    .with(YamlText.value(geometry, "geometry").map("")))
                            .metrics();
                })
                .toList();
    }

    private static boolean isWorse(Limit limit, List<Metrics> patched, List<Metrics> reference) {
        double[] worse = IntStream.range(0, RUNS)
                .mapToDouble(run -> limit.sign
                        * (patched.get(run).get(limit.metric)
                                - reference.get(run).get(limit.metric)))
                .filter(Double::isFinite)
                .toArray();
        double usual = reference.stream()
                .mapToDouble(run -> run.get(limit.metric))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return worse.length > 2
                && StatUtils.mean(worse) > Math.max(limit.more, limit.times * usual)
                && StatUtils.mean(worse) > LEAST_T * Math.sqrt(StatUtils.variance(worse) / worse.length);
    }
}
