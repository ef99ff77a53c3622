package org.hiprig.hipparcos.internal.photometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The method of 1992: fold the two outer slits at each trial spacing, correlate with one slit's response, and interpolate
 * the peak over position and spacing. The rate follows from the spacing exactly, not by the paper's linear form.
 */
final class FoldedFinder implements TransitFinder {
    private static final double NOMINAL_ARCSEC_PER_SAMPLE = 168.75 / Grid.SAMPLE_HZ;
    /** Thirteen points, the mean of the vertical and the chevron slit at the nominal rate. */
    private static final double[] RESPONSE = IntStream.rangeClosed(-6, 6)
            .mapToDouble(i -> (SlitResponse.VERTICAL.at(i * NOMINAL_ARCSEC_PER_SAMPLE)
                            + SlitResponse.CHEVRON.at(i * NOMINAL_ARCSEC_PER_SAMPLE))
                    / 2)
            .toArray();

    private static final double SQUARES =
            Arrays.stream(RESPONSE).map(weight -> weight * weight).sum();
    /** In standard deviations: what opens a window, and what each slit must show. */
    private static final double THRESHOLD = 5;

    private static final double CONFIRMED = 3;
    /** A window reaches this far to each side of a transit, and must hold no other. */
    private static final int CLEAR_SAMPLES = 190;
    /** Once settled, eleven spacings are tried. */
    private static final int SETTLED_REACH = 5;

    private int settledSpacing;
    private int agreed;

    @Override
    public List<Detection> find(Window window, int from, int to) {
        double[] signal = window.correlated(RESPONSE);
        double sigma = Math.sqrt(SQUARES * window.vtBackground());
        List<Detection> found = new ArrayList<>();
        for (int at = Math.max(2, from); at < to; at++) {
            if (signal[at] > THRESHOLD * sigma && signal[at] > signal[at - 1] && signal[at] >= signal[at + 1]) {
                Detection detection = agreed < 3
                        ? null
                        : fold(
                                window,
                                signal,
                                sigma,
                                at,
                                settledSpacing - SETTLED_REACH,
                                settledSpacing + SETTLED_REACH);
                detection = detection != null ? detection : fold(window, signal, sigma, at, 0, Integer.MAX_VALUE);
                if (detection != null) {
                    int spacing = (int) Math.round(Grid.spanAt(detection.rateArcsecS()));
                    agreed = Math.abs(spacing - settledSpacing) <= 2 ? agreed + 1 : 0;
                    settledSpacing = spacing;
                    found.add(detection);
                    at += spacing;
                }
            }
        }
        return found;
    }

    private static @Nullable Detection fold(
            Window window, double[] signal, double sigma, int at, int shortest, int longest) {
        int best = 0;
        for (int spacing = Math.max(shortest, (int) Grid.SHORTEST_SPAN);
                spacing <= Math.min(longest, Grid.LONGEST_SPAN) && at + spacing < signal.length - 2;
                spacing++) {
            boolean peak =
                    signal[at + spacing] > signal[at + spacing - 1] && signal[at + spacing] >= signal[at + spacing + 1];
            if (peak
                    && isConfirmed(signal, sigma, at, spacing)
                    && (best == 0 || signal[at + spacing] > signal[at + best])) {
                best = spacing;
            }
        }
        if (best == 0) {
            return null;
        }
        // The folded signal is a sum of two terms, so its peak over position and spacing is that of each.
        double first = at + PeakPatternFinder.vertex(signal, at);
        double span = at + best + PeakPatternFinder.vertex(signal, at + best) - first;
        double height = (signal[at] + signal[at + best]) / 2;
        double blue = (blue(window, at) + blue(window, at + best)) / 2;
        if (blue <= 0 || !isAlone(signal, Math.max(THRESHOLD * sigma, 0.3 * height), first, span)) {
            return null;
        }
        double arcsecPerSample = Grid.SPAN / span;
        double gain = IntStream.rangeClosed(-6, 6)
                .mapToDouble(i -> RESPONSE[i + 6]
                        * (SlitResponse.VERTICAL.at(i * arcsecPerSample) + SlitResponse.CHEVRON.at(i * arcsecPerSample))
                        / 2)
                .sum();
        double rate = Grid.spanAt(span);
        return new Detection(
                first,
                rate,
                rate / span * Math.sqrt(jitter(window, signal, at) + jitter(window, signal, at + best)),
                Grid.magnitude(height / gain),
                Grid.magnitude(blue / gain),
                0);
    }

    /** The inner slits must be where this spacing puts them, and about as high as the outer. */
    private static boolean isConfirmed(double[] signal, double sigma, int at, int spacing) {
        DoubleSummaryStatistics heights = Arrays.stream(Grid.SLITS)
                .map(share -> between(signal, at + spacing * share))
                .summaryStatistics();
        return heights.getMin() > CONFIRMED * sigma && heights.getMin() > 0.4 * heights.getMax();
    }

    /** No side lobe may stand where none of the four slits explains it. */
    private static boolean isAlone(double[] signal, double threshold, double first, double span) {
        double reach = 6 + SlitResponse.REACH * span / Grid.SPAN;
        return IntStream.range(
                        Math.max(0, (int) first - CLEAR_SAMPLES),
                        Math.min(signal.length, (int) (first + span) + CLEAR_SAMPLES))
                .filter(at -> signal[at] > threshold)
                .allMatch(at ->
                        Arrays.stream(Grid.SLITS).anyMatch(share -> Math.abs(at - first - span * share) < reach));
    }

    private static double between(double[] signal, double position) {
        int below = (int) position;
        return signal[below] + (position - below) * (signal[below + 1] - signal[below]);
    }

    private static double blue(Window window, int at) {
        return IntStream.rangeClosed(-6, 6)
                .mapToDouble(i -> RESPONSE[i + 6] * (window.bt()[at + i] - window.btBackground()))
                .sum();
    }

    /** The variance, in samples squared, that photon noise gives a peak's interpolated position. */
    private static double jitter(Window window, double[] signal, int at) {
        double slopeVariance = IntStream.rangeClosed(-5, 5)
                .mapToDouble(i -> FastMath.pow((RESPONSE[i + 5] - RESPONSE[i + 7]) / 2, 2) * window.vt()[at + i])
                .sum();
        return slopeVariance / FastMath.pow(signal[at - 1] - 2 * signal[at] + signal[at + 1], 2);
    }
}
