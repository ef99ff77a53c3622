package org.hiprig.described.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.described.internal.report.DescribedMetric;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.Noise;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Check;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random 12U cubesats with the units of cubesat-nadir. {@code -Dhiprig.firstSeed} and {@code -Dhiprig.world} choose others. */
@Tag("campaign")
class RandomCubesatsTest {
    @Test
    void nearlyAllDetumbleAndThenPoint() {
        int first = Integer.getInteger("hiprig.firstSeed", 1);
        List<RunResult> results = IntStream.range(first, first + 100)
                .parallel()
                .mapToObj(seed -> Flights.USUAL.fly(cubesat(seed)))
                .toList();
        List<RunResult> detumbled = results.stream()
                .filter(result -> result.metrics().get(DescribedMetric.DETUMBLE_S) > 0)
                .toList();
        for (Check check : results.get(0).checks()) {
            double[] values = detumbled.stream()
                    .mapToDouble(result -> result.metrics().get(check.metric()))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s, in %d runs: median %.4g, largest %.4g%n",
                    check.metric().key(),
                    values.length,
                    values[values.length / 2],
                    values[values.length - 1]);
        }
        assertThat(detumbled).hasSizeGreaterThanOrEqualTo(95);
        assertThat(detumbled.stream()
                        .filter(result -> !result.passed())
                        .map(result -> String.join("\n", Summary.lines(result))))
                .isEmpty();
        assertThat(detumbled).noneMatch(result -> result.story().contains("gave up"));
    }

    /** The masses lie along three random axes, so that each principal moment is from 0.1 to 0.4 kg m2. */
    private static Scenario cubesat(int seed) {
        Noise noise = new Noise(seed, "cubesat");
        Quat principal = randomAttitude(noise);
        Inertia inertia = new Inertia(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            double spread = noise.uniform(0.05, 0.2);
            for (Vec3 other : List.of(axis.perpendicular(), axis.cross(axis.perpendicular()))) {
                inertia = inertia.less(-spread, principal.rotate(other));
            }
        }
        Function<Vec3, String> list = vector -> Arrays.toString(Arrays.stream(vector.toArray())
                .map(part -> Math.rint(part * 1e6) / 1e6)
                .toArray());
        Quat start = randomAttitude(noise);
        double heightKm = noise.uniform(400, 700);
        return ScenarioBuilder.load("cubesat-nadir")
                .set("seed=" + seed)
                .set("world=" + System.getProperty("hiprig.world", "realistic"))
                .set("duration=6 orbits")
                .set("epoch=" + Instant.parse("2024-01-01T00:00:00Z").plusSeconds((long) noise.uniform(0, 1.5e8)))
                .set("orbit={perigee_km: " + heightKm + ", apogee_km: " + (heightKm + noise.uniform(0, 50))
                        + ", inclination_deg: " + noise.uniform(30, 150) + ", node_deg: " + noise.uniform(0, 360)
                        + ", true_anomaly_deg: " + noise.uniform(0, 360) + "}")
                .set("vehicle.inertia_kg_m2="
                        + Stream.of(inertia.x(), inertia.y(), inertia.z())
                                .map(list)
                                .toList())
                .set("vehicle.initial.quaternion_xyzw=" + List.of(start.x(), start.y(), start.z(), start.w()))
                .set("vehicle.initial.rate_deg_s="
                        + list.apply(noise.normals().unit().times(10 * Math.cbrt(noise.uniform(0, 1)))))
                .build();
    }

    private static Quat randomAttitude(Noise noise) {
        return new Quat(noise.normal(), noise.normal(), noise.normal(), noise.normal()).unit();
    }
}
