package org.hiprig.hipparcos.internal.photometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Finds single peaks, looks for sets of them spaced as the slits are at any scan rate, and fits each set. */
final class PeakPatternFinder implements TransitFinder {
    /** A Gaussian of two samples loses little against any peak from 60 to 280 arcsec/s. */
    private static final double[] RESPONSE = IntStream.rangeClosed(-6, 6)
            .mapToDouble(i -> FastMath.exp(-i * i / 8.0))
            .toArray();

    private static final double NOISE_GAIN =
            Math.sqrt(Arrays.stream(RESPONSE).map(weight -> weight * weight).sum());
    /** In standard deviations: a peak that is tried as a slit; the weakest of the four; and their mean. */
    private static final double PEAK = 3.2;

    private static final double WEAKEST = 1.2;
    private static final double MEAN = 3.3;
    private static final int PEAK_CLEARANCE = 4;
    private static final int MAX_PEAKS = 80;
    /** Pairs of slits far enough apart to place the others; any three slits hold one such pair. */
    private static final int[][] PAIRS = {{0, 3}, {1, 3}, {0, 2}, {1, 2}};

    private record Guess(double first, double span, double strength) {}

    @Override
    public List<Detection> find(Window window, int from, int to) {
        double[] signal = window.correlated(RESPONSE);
        double sigma = NOISE_GAIN * Math.sqrt(window.vtBackground());
        List<Integer> peaks = peaks(signal, PEAK * sigma);
        List<Guess> guesses = new ArrayList<>();
        for (int a = 0; a < peaks.size(); a++) {
            for (int b = a + 1; b < peaks.size() && peaks.get(b) - peaks.get(a) <= Grid.LONGEST_SPAN; b++) {
                for (int[] slits : PAIRS) {
                    guess(signal, sigma, peaks.get(a), peaks.get(b), slits, guesses);
                }
            }
        }
        guesses.sort(Comparator.comparingDouble(guess -> -guess.strength));
        BitSet claimed = new BitSet(window.length());
        List<Detection> found = new ArrayList<>();
        for (Guess guess : guesses) {
            if (IntStream.range(0, 4)
                    .noneMatch(slit -> claimed.get((int) Math.round(guess.first + guess.span * Grid.SLITS[slit])))) {
                claim(guess, claimed);
                Detection fitted = guess.first > from - 4 && guess.first < to + 4
                        ? TransitFit.of(window, guess.first, guess.span)
                        : null;
                if (fitted != null && fitted.timeS() >= from && fitted.timeS() < to) {
                    found.add(fitted);
                }
            }
        }
        return found;
    }

    private static List<Integer> peaks(double[] signal, double threshold) {
        List<Integer> peaks = new ArrayList<>();
        for (int i = PEAK_CLEARANCE; i < signal.length - PEAK_CLEARANCE && peaks.size() < MAX_PEAKS; i++) {
            boolean highest = signal[i] > threshold;
            for (int step = 1; highest && step <= PEAK_CLEARANCE; step++) {
                highest = signal[i] > signal[i - step] && signal[i] >= signal[i + step];
            }
            if (highest) {
                peaks.add(i);
            }
        }
        return peaks;
    }

    private static void guess(double[] signal, double sigma, int peakA, int peakB, int[] slits, List<Guess> guesses) {
        double a = peakA + vertex(signal, peakA);
        double span = (peakB + vertex(signal, peakB) - a) / (Grid.SLITS[slits[1]] - Grid.SLITS[slits[0]]);
        double first = a - span * Grid.SLITS[slits[0]];
        if (span < Grid.SHORTEST_SPAN || span > Grid.LONGEST_SPAN || first < 0 || first + span > signal.length - 1) {
            return;
        }
        DoubleSummaryStatistics heights = Arrays.stream(Grid.SLITS)
                .map(share -> signal[(int) Math.round(first + span * share)])
                .summaryStatistics();
        double spread = Math.sqrt(sigma * sigma + Math.max(0, heights.getAverage()));
        boolean even = heights.getMin() > 0.7 * heights.getAverage() - 3 * spread;
        if (heights.getMin() > WEAKEST * sigma && heights.getAverage() > MEAN * sigma && even) {
            guesses.add(new Guess(first, span, heights.getAverage() + heights.getMin()));
        }
    }

    /** Where, within half a sample, a parabola through a maximum and its neighbours peaks. */
    static double vertex(double[] values, int at) {
        double curve = values[at - 1] - 2 * values[at] + values[at + 1];
        return curve < 0 ? (values[at - 1] - values[at + 1]) / (2 * curve) : 0;
    }

    /** The peaks of a transit cannot serve another. */
    private static void claim(Guess guess, BitSet claimed) {
        int reach = 1 + (int) (guess.span / Grid.SPAN);
        for (double share : Grid.SLITS) {
            int centre = (int) Math.round(guess.first + guess.span * share);
            claimed.set(Math.max(0, centre - reach), centre + reach + 1);
        }
    }
}
