package org.hiprig.probe.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Columns;
import org.hiprig.input.internal.Words;

/** Guesses the layout of lines of text that hold numbers. Text shows no unit, so that is left to the user. */
final class LineGuess {
    private static final Pattern LINE = Pattern.compile(
            "([^-+.\\d]*(?:(?<=[A-Za-z])\\d+[,;: \\t])?)([-+.\\d][-+.\\deE,; \\t]*?)\\s*(\\*\\p{XDigit}{2})?");
    private static final int FEWEST_LINES = 3;

    private record Layout(String prefix, String separator, int cells, boolean checksum) {}

    private LineGuess() {}

    /** {@code seconds} is how long the bytes took to come; NaN if that is not known. */
    static Optional<Guess> of(byte[] bytes, double seconds, Device expected) {
        Map<Layout, List<double[]>> rows = new HashMap<>();
        for (String text :
                new String(bytes, StandardCharsets.ISO_8859_1).lines().toList()) {
            Matcher line = LINE.matcher(text);
            if (text.length() < 500 && line.matches() && line.group(1).matches("[\\p{Print}\\t]*")) {
                String body = line.group(2);
                String separator = body.contains(",") ? "comma" : body.contains(";") ? "semicolon" : "space";
                double[] cells = Arrays.stream(body.split("\\s*[,;\\s]\\s*", -1))
                        .mapToDouble(cell -> Words.number(cell).orElse(Double.NaN))
                        .toArray();
                rows.computeIfAbsent(
                                new Layout(
                                        line.group(1).stripLeading(), separator, cells.length, line.group(3) != null),
                                first -> new ArrayList<>())
                        .add(cells);
            }
        }
        return rows.entrySet().stream()
                .filter(entry -> entry.getValue().size() >= FEWEST_LINES)
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                // The first and the last may be cut.
                .flatMap(most -> of(
                        most.getKey(),
                        most.getValue()
                                .subList(
                                        1,
                                        most.getValue().size()
                                                - (most.getValue().size() > FEWEST_LINES ? 1 : 0)),
                        most.getValue().size() / seconds,
                        expected));
    }

    private static Optional<Guess> of(Layout layout, List<double[]> rows, double hz, Device expected) {
        List<String> names = leadingColumns(layout, rows, hz);
        double step = names.contains("time") ? usualStep(rows, names.indexOf("time")) : Double.NaN;
        int first = names.size();
        boolean quaternion = layout.cells - first >= 4 && rows.stream().allMatch(row -> isUnit(row, first));
        boolean tracker = quaternion || expected == Device.STAR_TRACKER;
        if (layout.cells - first < 3) {
            return Optional.empty();
        }
        List<String> measured = quaternion ? Columns.QUATERNION : tracker ? Columns.POINTING : Columns.AXES;
        names.addAll(measured);
        names.addAll(Collections.nCopies(layout.cells - names.size(), "skip"));
        Map<String, String> settings = new LinkedHashMap<>(Map.of("columns", String.join(",", names)));
        List<String> toCheck = new ArrayList<>(List.of("the columns are guessed"
                + (quaternion ? ", with the scalar last" : ", and text does not show its unit")));
        settings.putAll(framing(layout));
        if (!tracker) {
            settings.put("unit", "deg/s");
        }
        addTiming(step, hz, tracker, settings, toCheck);
        return Optional.of(new Guess(tracker ? Device.STAR_TRACKER : Device.GYROS, "line", settings, toCheck));
    }

    private static Map<String, String> framing(Layout layout) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (!layout.prefix.isEmpty()) {
            settings.put("prefix", layout.prefix);
        }
        if (!layout.separator.equals("comma")) {
            settings.put("separator", layout.separator);
        }
        if (layout.checksum) {
            settings.put("checksum", "nmea");
        }
        return settings;
    }

    /** Of a column that counts up steadily; NaN for any other. */
    private static double usualStep(List<double[]> rows, int column) {
        double[] steps = IntStream.range(1, rows.size())
                .mapToDouble(row -> rows.get(row)[column] - rows.get(row - 1)[column])
                .sorted()
                .toArray();
        double median = steps[steps.length / 2];
        return Arrays.stream(steps)
                                .filter(step -> Math.abs(step - median) <= median / 2)
                                .count()
                        >= 0.9 * steps.length
                ? median
                : Double.NaN;
    }

    /** Where the rate is not known, it is taken to be near 30 Hz. */
    private static String timeUnit(double step, double hz) {
        long thousands = Math.round(Math.log10(step * (Double.isNaN(hz) ? 30 : hz)) / 3);
        return List.of("s", "ms", "us", "ns").get((int) Math.max(0, Math.min(3, thousands)));
    }

    private static boolean isUnit(double[] row, int first) {
        return Math.abs(Arrays.stream(row, first, first + 4)
                                .map(part -> part * part)
                                .sum()
                        - 1)
                < 0.01;
    }

    private static void addTiming(
            double step, double hz, boolean tracker, Map<String, String> settings, List<String> toCheck) {
        if (!Double.isNaN(step)) {
            settings.put("time_unit", timeUnit(step, hz));
        } else if (!tracker) {
            settings.put("rate_hz", hz >= 0.5 && hz <= 5000 ? Words.rounded(hz, 2) : "100");
        }
        if (Double.isNaN(hz) || Double.isNaN(step)) {
            toCheck.add(
                    Double.isNaN(step)
                            ? "its lines do not show the exact rate"
                            : "time_unit is guessed from the size of the steps");
        }
    }

    /** Those that count up: a time, a counter, or both. */
    private static List<String> leadingColumns(Layout layout, List<double[]> rows, double hz) {
        List<String> names = new ArrayList<>();
        while (names.size() < Math.min(2, layout.cells - 3) && usualStep(rows, names.size()) > 0) {
            boolean counts = usualStep(rows, names.size()) == 1 && !(hz > 500 || hz < 2) && names.isEmpty();
            names.add(names.contains("time") || counts ? "counter" : "time");
        }
        return names;
    }
}
