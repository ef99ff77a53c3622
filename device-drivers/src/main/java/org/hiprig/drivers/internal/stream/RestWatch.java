package org.hiprig.drivers.internal.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** Measures the mean rate of a unit that should be at rest, and whether it was. */
public final class RestWatch {
    private static final int BLOCKS = 20;
    private static final double KNOCK_IN_SIGMAS = 8;
    private static final double LEAST_KNOCK = Cycle.ARCSEC;

    /** Of normal noise, the median size of the difference of two values, in standard deviations. */
    private static final double MEDIAN_DIFFERENCE = 0.954;

    /** A unit's own low-pass filter can make its samples seem this much quieter than they are. */
    private static final double SMOOTHING = 100;

    private final double blockS;
    private final List<Double> blockRates = new ArrayList<>();
    private double angle;
    private double seconds;
    private double inBlock;
    private double inBlockS;
    private double lastRate;
    private double steps;
    private long samples;

    /** For a measurement of about so many seconds. */
    public RestWatch(double forS) {
        blockS = forS / BLOCKS;
    }

    public void add(double spanS, double rotation) {
        angle += rotation;
        seconds += spanS;
        steps += samples++ == 0 ? 0 : Math.abs(rotation / spanS - lastRate);
        lastRate = rotation / spanS;
        inBlock += rotation;
        inBlockS += spanS;
        if (inBlockS >= blockS && blockRates.size() < 10 * BLOCKS) {
            blockRates.add(inBlock / inBlockS);
            inBlock = 0;
            inBlockS = 0;
        }
    }

    /** The time that its samples cover. */
    public double seconds() {
        return seconds;
    }

    public double meanRate() {
        return angle / seconds;
    }

    /** The angle, in radians, that it turned beyond its steady rate and its noise; 0 if it lay still. */
    public double knock() {
        if (blockRates.size() < 4) {
            return 0;
        }
        double lengthS = (seconds - inBlockS) / blockRates.size();
        double usual = median(blockRates.stream().mapToDouble(rate -> rate));
        double scatter = Math.min(
                median(IntStream.range(1, blockRates.size())
                                .mapToDouble(i -> Math.abs(blockRates.get(i) - blockRates.get(i - 1))))
                        / MEDIAN_DIFFERENCE,
                SMOOTHING * steps / (double) samples * Math.sqrt(seconds / (double) samples / lengthS));
        return DoubleStream.concat(
                        blockRates.stream().mapToDouble(rate -> (rate - usual) * lengthS),
                        DoubleStream.of(inBlock - usual * inBlockS))
                .map(Math::abs)
                .filter(excess -> excess > LEAST_KNOCK + KNOCK_IN_SIGMAS * scatter * lengthS)
                .sum();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
