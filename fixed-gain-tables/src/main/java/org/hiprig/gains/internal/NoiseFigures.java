package org.hiprig.gains.internal;

import java.util.Arrays;
import java.util.List;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;

/** A value for every {@link NoiseFigure}. Immutable. */
public final class NoiseFigures {
    public static final NoiseFigures REFERENCE = new NoiseFigures(Arrays.stream(NoiseFigure.values())
            .mapToDouble(NoiseFigure::reference)
            .toArray());

    private static final List<String> KEYS =
            Arrays.stream(NoiseFigure.values()).map(NoiseFigure::key).toList();

    private final double[] values;

    private NoiseFigures(double[] values) {
        this.values = values;
    }

    public double get(NoiseFigure figure) {
        return values[figure.ordinal()];
    }

    public NoiseFigures with(NoiseFigure figure, double value) {
        double[] changed = values.clone();
        changed[figure.ordinal()] = value;
        return new NoiseFigures(changed);
    }

    /** With one figure as a user gave it. */
    public NoiseFigures with(String key, String text, Place place) {
        NoiseFigure figure = NoiseFigure.values()[Words.choose(key, KEYS, "noise figure", place)];
        // Each star gives two transits, and the design allows for one in a cycle.
        double min = figure == NoiseFigure.STAR_INTERVAL_S ? 2.2 : 1e-20;
        double max = figure == NoiseFigure.BRIGHT_SHARE ? 1 : 1e4;
        double value = Words.number(text.replace(',', '.')).orElse(Double.NaN);
        if (!(value >= min && value <= max)) {
            throw place.error(
                    figure.key() + " is " + Words.quote(text),
                    "Give a number from " + Words.plain(min) + " to " + Words.plain(max));
        }
        return with(figure, value);
    }

    NoiseFigures scaled(NoiseFigure figure, double factor) {
        return with(figure, get(figure) * factor);
    }

    double squared(NoiseFigure figure) {
        return get(figure) * get(figure);
    }
}
