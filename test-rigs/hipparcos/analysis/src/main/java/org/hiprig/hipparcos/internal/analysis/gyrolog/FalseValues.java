package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.input.internal.Words;

/** Finds the values of a column that are no measurements. */
final class FalseValues {
    /** A value is out of line if it is this many usual steps from its neighbours. A lone one that is no marker needs far more. */
    private static final double ODD_STEPS = 20;

    private static final double WILD_STEPS = 1000;
    private static final List<Double> ENDS_OF_RANGES =
            List.of(32_767.0, 32_768.0, 65_535.0, 2_147_483_647.0, 2_147_483_648.0, 4_294_967_295.0);

    private final double[] values;
    private final double usualStep;

    FalseValues(double[] values) {
        this.values = values;
        double[] plain = Arrays.stream(values).filter(value -> !isMarker(value)).toArray();
        double[] steps = IntStream.range(1, plain.length)
                .mapToDouble(row -> Math.abs(plain[row] - plain[row - 1]))
                .sorted()
                .toArray();
        usualStep = steps.length == 0 ? 0 : steps[steps.length * 9 / 10];
    }

    /** What loggers write for "no value": a row of nines, the end of an integer's range, or something vast. */
    private static boolean isMarker(double value) {
        double size = Math.abs(value);
        double toNextPower = size < 99 ? 0 : Math.pow(10, Math.ceil(Math.log10(size))) - size;
        boolean nines = toNextPower > 0 && toNextPower <= 1 && Words.plain(size).matches("9{2,}\\.9+|9{3,}");
        return nines || size >= 1e19 || ENDS_OF_RANGES.contains(size);
    }

    /** The rows with a marker that is out of line with the nearest true value. */
    BitSet fills() {
        BitSet found = new BitSet();
        double before = Arrays.stream(values)
                .filter(value -> !isMarker(value))
                .findFirst()
                .orElse(Double.NaN);
        for (int row = 0; row < values.length; row++) {
            found.set(row, isMarker(values[row]) && Math.abs(values[row] - before) > ODD_STEPS * usualStep);
            before = found.get(row) ? before : values[row];
        }
        return found;
    }

    /** The rows at which a noisy column drops to exactly zero, as loggers write when the sensor is silent. */
    BitSet dropouts() {
        double[] others = Arrays.stream(values)
                .filter(value -> value != 0 && !isMarker(value))
                .toArray();
        double step = new FalseValues(others).usualStep;
        BitSet found = new BitSet();
        double before = others.length == 0 ? 0 : others[0];
        for (int row = 0; row < values.length && step > 0; row++) {
            found.set(row, values[row] == 0 && Math.abs(before) > ODD_STEPS * step);
            before = found.get(row) || isMarker(values[row]) ? before : values[row];
        }
        return found;
    }

    /** Whether a row alone leaps far from two neighbours that agree. */
    boolean isWild(int row) {
        return row > 0
                && row < values.length - 1
                && usualStep > 0
                && Math.abs(values[row] - values[row - 1])
                        > WILD_STEPS * Math.max(usualStep, Math.abs(values[row + 1] - values[row - 1]));
    }

    boolean endsOutOfLine() {
        int last = values.length - 1;
        return last > 0 && Math.abs(values[last] - values[last - 1]) > ODD_STEPS * usualStep;
    }
}
