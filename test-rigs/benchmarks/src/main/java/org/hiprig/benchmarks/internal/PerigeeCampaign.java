package org.hiprig.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Condition;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.physics.internal.Noise;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.flight.RunEvent;

/**
 * Flies {@code perigee-autonomy} on random geometries, and pools the figures of every perigee. The arguments are the number of
 * runs, the first seed, and any settings.
 */
public final class PerigeeCampaign {
    private PerigeeCampaign() {}

    /** What one perigee came to. Errors are as the blindness ends. */
    private static final class Passage {
        int number;
        double spinChange;
        double psiError;
        double tiltError;
        double psi;
        double relockS = Double.POSITIVE_INFINITY;
    }

    /** Lock counts once it has held for ten minutes. */
    private static final class Watch implements FlightObserver {
        final List<Passage> passages = new ArrayList<>();
        int givenUp;
        private double spinBefore = Double.NaN;
        private double sightedS;
        private double lockedSinceS;

        @Override
        public void cycle(CycleRecord record) {
            boolean blind = Condition.MAPPER_BLIND.holds(record);
            if (blind && Double.isNaN(spinBefore)) {
                spinBefore = record.rateArcsecS().z();
            } else if (!blind && !Double.isNaN(spinBefore)) {
                Passage passage = new Passage();
                passage.number = passages.size() + 1;
                passage.spinChange = Math.abs(record.rateArcsecS().z() - spinBefore);
                passage.psiError = Math.abs(record.knowledgeError().z());
                passage.tiltError = Math.max(
                        Math.abs(record.knowledgeError().x()),
                        Math.abs(record.knowledgeError().y()));
                passage.psi = Math.abs(record.trueAngles().z());
                passages.add(passage);
                spinBefore = Double.NaN;
                sightedS = record.timeS();
            }
            lockedSinceS = record.isLocked() && !blind ? lockedSinceS : record.timeS();
            if (!passages.isEmpty() && record.timeS() - lockedSinceS > 600) {
                Passage last = passages.get(passages.size() - 1);
                last.relockS = Math.min(last.relockS, Math.max(0, lockedSinceS - sightedS));
            }
        }

        @Override
        public void event(RunEvent event) {
            givenUp += Events.is(event, FlightEvent.PATCH_GAVE_UP) ? 1 : 0;
        }
    }

    private record Flown(long seed, Watch watch, Metrics metrics, double threeGyroGas) {}

    public static void main(String[] args) {
        ScenarioBuilder builder = ScenarioBuilder.load("perigee-autonomy");
        Stream.of(args).skip(2).forEach(builder::set);
        Scenario scenario = builder.build();
        List<Flown> runs = LongStream.range(0, Long.parseLong(args[0]))
                .parallel()
                .mapToObj(run -> fly(scenario, Long.parseLong(args[1]) + run))
                .toList();
        List<Passage> all =
                runs.stream().flatMap(run -> run.watch.passages.stream()).toList();
        for (Flown run : runs) {
            run.watch.passages.stream()
                    .filter(passage -> passage.relockS > 1800)
                    .findFirst()
                    .ifPresent(passage -> System.out.printf(
                            Locale.ROOT,
                            "seed %d: no lock after perigee %d, which left psi %.0f and the tilt %.0f arcsec off%n",
                            run.seed,
                            passage.number,
                            passage.psiError,
                            passage.tiltError));
        }
        System.out.printf(
                Locale.ROOT,
                "relocked within 30 min: %d of %d; spin change within 3 arcsec/s: %d; gave up: %d%n",
                all.stream().filter(passage -> passage.relockS <= 1800).count(),
                all.size(),
                all.stream().filter(passage -> passage.spinChange <= 3).count(),
                runs.stream().mapToInt(run -> run.watch.givenUp).sum());
        show("relock, s", all.stream().mapToDouble(passage -> passage.relockS));
        show(
                "psi error at the first perigee, arcsec",
                all.stream().filter(passage -> passage.number == 1).mapToDouble(passage -> passage.psiError));
        show(
                "psi error at later ones",
                all.stream().filter(passage -> passage.number > 1).mapToDouble(passage -> passage.psiError));
        show("true psi, arcsec", all.stream().mapToDouble(passage -> passage.psi));
        show("tilt error, arcsec", all.stream().mapToDouble(passage -> passage.tiltError));
        show("spin change, arcsec/s", all.stream().mapToDouble(passage -> passage.spinChange));
        show(
                "gas over a three-gyro flight's",
                runs.stream()
                        .mapToDouble(run -> run.metrics.get(HipparcosMetric.THRUSTER_TOTAL_RTC) / run.threeGyroGas));
        show("good data", runs.stream().mapToDouble(run -> run.metrics.get(HipparcosMetric.GOOD_DATA_FRACTION)));
        Stream.of(
                        HipparcosMetric.LOCK_CONFIRMATIONS,
                        HipparcosMetric.FALSE_LOCKS,
                        HipparcosMetric.OCCULTATIONS_JUDGED,
                        HipparcosMetric.OCCULTATIONS_LOST,
                        BenchMetric.PATCH_DROPS)
                .forEach(metric -> System.out.printf(
                        Locale.ROOT,
                        "%s: %.0f%n",
                        metric.key(),
                        runs.stream()
                                .mapToDouble(run -> run.metrics.get(metric))
                                .sum()));
        show("most steps in a call", runs.stream().mapToDouble(run -> run.metrics.get(BenchMetric.PATCH_STEPS_MAX)));
    }

    private static Flown fly(Scenario usual, long seed) {
        Random random = new Random(new Noise(seed, "geometry").bits());
        Place here = Place.of("the campaign");
        Scenario scenario = usual.withSeed(seed)
                .with(Stream.of("orbit.node_deg", "orbit.perigee_argument_deg", "scan.omega0_deg")
                        .collect(Collectors.toMap(
                                key -> key, key -> Node.of(Integer.toString(random.nextInt(360)), here))));
        Flights flights = Flights.USUAL;
        Watch watch = new Watch();
        Scenario threeGyros = scenario.with(Map.of(
                "onboard.patches",
                Node.of(List.of(), here),
                "onboard.estimator",
                Node.of("three-gyro", here),
                "ground.recovery",
                Node.of("true", here)));
        return new Flown(
                seed,
                watch,
                flights.fly(scenario, watch).metrics(),
                flights.fly(threeGyros).metrics().get(HipparcosMetric.THRUSTER_TOTAL_RTC));
    }

    private static void show(String what, DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        if (sorted.length > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: least %.4g, median %.4g, nine in ten %.4g, most %.4g%n",
                    what,
                    sorted[0],
                    sorted[sorted.length / 2],
                    sorted[sorted.length * 9 / 10],
                    sorted[sorted.length - 1]);
        }
    }
}
