package org.hiprig.benchmarks.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The warm speed of a described cubesat at 10 Hz on one core, beside that of three-gyro-apogee in another hiprig. The first argument
 * is that one's jar, and any others are further settings for the cubesat.
 */
public final class DescribedSpeed {
    private static final int ROUNDS = 9;
    private static final int WARMING_ROUNDS = 4;
    private static final double ROUND_S = 1.5;
    private static final double RUN_S = 4 * 3600;

    private DescribedSpeed() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        List<String> cubesat = Stream.concat(
                        Stream.of("vehicle.cycle_hz=10", "duration=4h", "checks=[]"),
                        Stream.of(args).skip(1))
                .toList();
        double[][] figures = new double[3][ROUNDS];
        try (URLClassLoader other = new URLClassLoader(
                new URL[] {Path.of(args[0]).toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            // The two take turns, so that a busy minute of the host falls on both.
            for (int round = -WARMING_ROUNDS; round < ROUNDS; round++) {
                int slot = Math.max(0, round);
                figures[0][slot] = speed(other, "three-gyro-apogee", List.of("duration=4h"));
                figures[1][slot] = speed(DescribedSpeed.class.getClassLoader(), "cubesat-nadir", cubesat);
                figures[2][slot] = figures[0][slot] / figures[1][slot];
            }
        }
        List<String> names = List.of(
                "three-gyro-apogee, simulated s/s",
                "cubesat-nadir at 10 Hz, simulated s/s",
                "the first over the second");
        for (int figure = 0; figure < figures.length; figure++) {
            Arrays.sort(figures[figure]);
            System.out.printf(
                    Locale.ROOT,
                    "%s: median %.1f, from %.1f to %.1f%n",
                    names.get(figure),
                    figures[figure][ROUNDS / 2],
                    figures[figure][0],
                    figures[figure][ROUNDS - 1]);
        }
    }

    /** Goes through the public Java API, which every release has. */
    private static double speed(ClassLoader hiprig, String scenario, List<String> settings)
            throws ReflectiveOperationException {
        Class<?> api = hiprig.loadClass("org.hiprig.bench.Simulation");
        long start = System.nanoTime();
        int runs = 0;
        while ((double) (System.nanoTime() - start) < ROUND_S * 1e9) {
            Object simulation = api.getMethod("of", String.class).invoke(null, scenario);
            for (String setting : Stream.concat(settings.stream(), Stream.of("seed=" + ++runs))
                    .toList()) {
                String[] parts = setting.split("=", 2);
                simulation = api.getMethod("set", String.class, Object.class).invoke(simulation, parts[0], parts[1]);
            }
            api.getMethod("fly").invoke(simulation);
        }
        return runs * RUN_S * 1e9 / (double) (System.nanoTime() - start);
    }
}
