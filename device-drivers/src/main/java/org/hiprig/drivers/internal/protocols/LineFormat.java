package org.hiprig.drivers.internal.protocols;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Cycle;

/**
 * How a device lays out its lines of text.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param radians the angle unit of x, y and z
 * @param rateHz NaN if not given
 */
record LineFormat(
        Device device,
        String prefix,
        String separator,
        List<String> columns,
        boolean checksum,
        double secondsPerTick,
        Quantity quantity,
        double radians,
        double rateHz,
        int counterModulus) {

    /** What a gyro's x, y and z are. */
    enum Quantity {
        RATE,
        INCREMENT,
        TOTAL
    }

    private static final List<String> COMMON = List.of("time", "counter", "valid", "skip");
    private static final Map<String, String> SEPARATORS =
            Map.of("comma", ",", "semicolon", ";", "space", " ", "tab", "\t");

    static LineFormat of(Map<String, String> given) {
        Settings settings = new Settings(given);
        Device device = settings.device();
        String separator = settings.text("separator", "comma");
        separator = SEPARATORS.getOrDefault(separator, separator);
        if (separator.isEmpty() || separator.matches("(?s).*[-+.\\w\r\n*].*")) {
            throw new IllegalArgumentException("separator is " + Words.quote(separator)
                    + ". Give comma, semicolon, space, tab or a mark that no number holds");
        }
        String unit = settings.choice(
                "unit",
                "deg/s",
                "rad/s",
                "arcsec/s",
                "deg/h",
                "deg",
                "rad",
                "arcsec",
                "total-deg",
                "total-rad",
                "total-arcsec");
        LineFormat format = new LineFormat(
                device,
                settings.text("prefix", ""),
                separator,
                columns(settings, device),
                settings.choice("checksum", "none", "nmea").equals("nmea"),
                switch (settings.choice("time_unit", "s", "ms", "us")) {
                    case "ms" -> 1e-3;
                    case "us" -> 1e-6;
                    default -> 1;
                },
                unit.contains("/") ? Quantity.RATE : unit.startsWith("total") ? Quantity.TOTAL : Quantity.INCREMENT,
                unit.contains("arcsec") || unit.equals("deg/h")
                        ? Cycle.ARCSEC
                        : unit.contains("deg") ? Math.PI / 180 : 1,
                settings.number("rate_hz", Double.NaN, 0.5, 5000),
                (int) settings.number("counter_modulus", 256, 4, 1 << 30));
        settings.refuseOthers();
        if ((device == Device.GYROS || format.hasCounts())
                && !format.columns.contains("time")
                && Double.isNaN(format.rateHz)) {
            throw new IllegalArgumentException("nothing says how long a sample is. Add a time column, or give rate_hz");
        }
        return format;
    }

    private static List<String> columns(Settings settings, Device device) {
        if (device == Device.STAR_MAPPER && settings.text("columns", "").contains("_counts")) {
            return checked(settings.text("columns", ""), List.of("bt_counts", "vt_counts"), List.of());
        }
        List<String> required = switch (device) {
            case STAR_MAPPER -> List.of("vt");
            case STAR_TRACKER -> List.of("qx", "qy", "qz", "qw");
            default -> List.of("x", "y", "z");
        };
        List<String> optional = device == Device.GYROS
                ? List.of()
                : device == Device.STAR_MAPPER ? List.of("bt", "age") : List.of("age");
        String usual = String.join(
                ",",
                Stream.of(List.of("time"), required, optional)
                        .flatMap(List::stream)
                        .toList());
        return checked(settings.text("columns", usual), required, optional);
    }

    private static List<String> checked(String named, List<String> required, List<String> optional) {
        List<String> allowed =
                Stream.of(COMMON, required, optional).flatMap(List::stream).toList();
        List<String> columns = List.of(named.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
        for (String column : columns) {
            if (!allowed.contains(column)) {
                throw new IllegalArgumentException(
                        "unknown column " + Words.quote(column) + ". " + Words.suggest(column, allowed));
            }
        }
        if (!columns.containsAll(required)
                || columns.stream()
                        .anyMatch(column -> !column.equals("skip") && Collections.frequency(columns, column) > 1)) {
            throw new IllegalArgumentException(
                    "columns is " + columns + ". Name each once, among them " + String.join(", ", required));
        }
        return columns;
    }

    /** Whether the lines are a star mapper's raw samples. */
    boolean hasCounts() {
        return columns.contains("vt_counts");
    }

    /** NMEA 0183's checksum: the exclusive or of all characters, less a leading dollar sign. */
    static String checksumOf(String line) {
        return HexFormat.of().withUpperCase().toHexDigits((byte)
                line.chars().skip(line.startsWith("$") ? 1 : 0).reduce(0, (a, b) -> a ^ b));
    }
}
