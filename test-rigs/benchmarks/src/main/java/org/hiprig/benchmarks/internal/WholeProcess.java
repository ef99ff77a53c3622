package org.hiprig.benchmarks.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.campaign.internal.Workers;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/** The figures that only a whole run or a whole process can give. Its argument is the launcher. */
public final class WholeProcess {
    private static final int TRIALS = 7;

    private final String launcher;
    private final Path folder = Files.createTempDirectory("hiprig-benchmark");

    /** The median wall time of a process, and the most memory that it held; NaN where Linux's /proc is not there to ask. */
    private record Cost(double seconds, double megabytes) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
        }
    }

    private WholeProcess(String launcher) throws IOException {
        this.launcher = launcher;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        WholeProcess figures = new WholeProcess(args[0]);
        try {
            figures.warm();
            figures.processes();
        } finally {
            try (Stream<Path> files = Files.walk(figures.folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private void warm() throws IOException {
        Scenario apogee = ScenarioBuilder.load("three-gyro-apogee").build();
        throughput(apogee, 1, 200);
        show("three-gyro-apogee, warm", speed(apogee, 100));
        show(
                "a whole orbit, warm",
                speed(
                        ScenarioBuilder.load("three-gyro-apogee")
                                .set("duration=1 orbit")
                                .build(),
                        40));
        double[] gains = new double[TRIALS];
        Arrays.setAll(gains, trial -> throughput(apogee, 2, 200) / throughput(apogee, 1, 100));
        show("a campaign on one worker", Math.round(throughput(apogee, 1, 100)) + " runs/s");
        Arrays.sort(gains);
        show(
                "two workers over one",
                String.format(
                        Locale.ROOT, "median %.2f, from %.2f to %.2f", median(gains), gains[0], gains[TRIALS - 1]));
        show("ten times the stars, the new ones too faint", speed(withMoreStars(13), 100));
        show("ten times the stars, as bright as the rest", speed(withMoreStars(0), 20));
    }

    /** Each run with its set-up, on a seed of its own. */
    private static String speed(Scenario scenario, int runs) {
        double[] speeds = new double[runs];
        Arrays.setAll(speeds, seed -> {
            long start = System.nanoTime();
            return Cycle.startS(Flights.USUAL.fly(scenario.withSeed(seed)).cycles())
                    * 1e9
                    / (double) (System.nanoTime() - start);
        });
        long[] transits = new long[1];
        Flights.USUAL.fly(
                scenario,
                FlightObserver.ofRecords(cycle -> transits[0] += cycle.packets().size() - 1));
        return String.format(
                Locale.ROOT,
                "median %.0f, best %.0f simulated s/s; %d transits and events a run",
                median(speeds),
                Arrays.stream(speeds).max().orElseThrow(),
                transits[0]);
    }

    private static double throughput(Scenario scenario, int workers, int runs) {
        long start = System.nanoTime();
        new Workers(workers)
                .fly(
                        List.of(scenario),
                        (scenarios, seed) -> Flights.USUAL
                                .fly(scenarios.get(0).withSeed(seed))
                                .cycles(),
                        IntStream.range(0, runs).boxed().toList(),
                        () -> false,
                        cycles -> {});
        return runs * 1e9 / (double) (System.nanoTime() - start);
    }

    /** The bundled stars, and for each nine made-up ones that are so much fainter. */
    private Scenario withMoreStars(double fainterMag) throws IOException {
        Path file = folder.resolve("stars.csv");
        Files.deleteIfExists(file);
        Random random = new Random(1);
        try (CsvFile csv = CsvFile.create(file, List.of("ra_deg", "dec_deg", "v_mag"))) {
            for (int index = 0; index < 10 * StarCatalogue.bundled().size(); index++) {
                Star star = StarCatalogue.bundled().star(index / 10);
                boolean real = index % 10 == 0;
                Vec3 at = real
                        ? star.direction()
                        : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
                csv.number(Math.toDegrees(Math.atan2(at.y(), at.x())))
                        .number(Math.toDegrees(Math.asin(at.z())))
                        .shortNumber(star.vtMag() - 0.07 + (real ? 0 : fainterMag))
                        .endRow();
            }
        }
        return ScenarioBuilder.load("three-gyro-apogee")
                .set(SkyKeys.CATALOGUE.path(), Node.of(file.toString(), Place.of(file)))
                .build();
    }

    private void processes() throws IOException, InterruptedException {
        show("--help", cost(TRIALS, "--help"));
        show("one orbit with every output", cost(TRIALS, "run perigee-spin-up --out out --force"));
        show("a week on two gyros with every output", cost(3, "run perigee-autonomy --duration 7d --out out --force"));
        for (int orbits : List.of(30, 300)) {
            show(
                    orbits + " orbits, summary only",
                    cost(1, "run on-time-survey --summary-only --out out --force --duration " + orbits + "orbits"));
        }
        for (int runs : List.of(200, 2000)) {
            show(
                    "a campaign of " + runs + " runs",
                    cost(1, "campaign three-gyro-apogee --out many --force --runs " + runs));
        }
    }

    private Cost cost(int trials, String arguments) throws IOException, InterruptedException {
        double[] seconds = new double[trials];
        double megabytes = Double.NaN;
        for (int trial = 0; trial < trials; trial++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments.split(" ", -1)))
                            .toList())
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                megabytes = peakMegabytes(process).orElse(megabytes);
            }
            seconds[trial] = (double) (System.nanoTime() - start) / 1e9;
        }
        return new Cost(median(seconds), megabytes);
    }

    private static Optional<Double> peakMegabytes(Process process) {
        try {
            return Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
                    .results()
                    .findFirst()
                    .map(found -> Long.parseLong(found.group(1)) / 1024.0);
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void show(String what, Object figure) {
        System.out.printf(Locale.ROOT, "%-46s %s%n", what, figure);
    }
}
