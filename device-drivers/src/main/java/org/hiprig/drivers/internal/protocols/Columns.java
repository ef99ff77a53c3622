package org.hiprig.drivers.internal.protocols;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/**
 * What the named numbers in a device's frames mean, whether the frames are lines of text or binary.
 *
 * @param radians the unit of x, y and z, or of ra, dec and roll
 * @param rateHz NaN if not given
 */
public record Columns(
        Device device,
        List<String> names,
        double secondsPerTick,
        Quantity quantity,
        double radians,
        double rateHz,
        int counterModulus) {
    /** What a gyro's x, y and z are. */
    public enum Quantity {
        RATE,
        INCREMENT,
        TOTAL
    }

    public static final List<String> AXES = List.of("x", "y", "z");
    public static final List<String> QUATERNION = List.of("qx", "qy", "qz", "qw");
    public static final List<String> POINTING = List.of("ra", "dec", "roll");
    private static final List<String> COMMON = List.of("time", "counter", "valid", "skip");

    /** Takes the settings of units and timing. */
    public static Columns of(Settings settings, List<String> names, int counterModulus) {
        Device device = settings.device();
        check(device, names);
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
        Columns columns = new Columns(
                device,
                names,
                switch (settings.choice("time_unit", "s", "ms", "us", "ns")) {
                    case "ms" -> 1e-3;
                    case "us" -> 1e-6;
                    case "ns" -> 1e-9;
                    default -> 1;
                },
                unit.contains("/") ? Quantity.RATE : unit.startsWith("total") ? Quantity.TOTAL : Quantity.INCREMENT,
                unit.contains("arcsec") || unit.equals("deg/h")
                        ? Cycle.ARCSEC
                        : unit.contains("deg") ? Math.PI / 180 : 1,
                settings.number("rate_hz", Double.NaN, 0.5, 5000),
                (int) settings.number("counter_modulus", counterModulus, 4, 1 << 30));
        if ((device == Device.GYROS || columns.hasCounts()) && !columns.has("time") && Double.isNaN(columns.rateHz)) {
            throw new IllegalArgumentException("nothing says how long a sample is. Add a time column, or give rate_hz");
        }
        return columns;
    }

    private static void check(Device device, List<String> names) {
        List<List<String>> choices = switch (device) {
            case STAR_MAPPER -> List.of(List.of("vt"), List.of("bt_counts", "vt_counts"));
            case STAR_TRACKER -> List.of(QUATERNION, POINTING);
            default -> List.of(AXES, List.of("x"), List.of("y"), List.of("z"));
        };
        List<String> optional = device == Device.GYROS
                ? List.of()
                : device == Device.STAR_MAPPER ? List.of("bt", "age") : List.of("age");
        List<String> measured =
                choices.stream().flatMap(List::stream).distinct().toList();
        List<String> allowed =
                Stream.of(COMMON, measured, optional).flatMap(List::stream).toList();
        for (String name : names) {
            if (!allowed.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown column " + Words.quote(name) + ". " + Words.suggest(name, allowed));
            }
        }
        if (!choices.contains(measured.stream().filter(names::contains).toList())
                || names.stream().anyMatch(name -> !name.equals("skip") && Collections.frequency(names, name) > 1)) {
            throw new IllegalArgumentException("columns is " + names + ". Name each once, among them "
                    + String.join(", ", choices.get(0)) + "; or else "
                    + (device == Device.GYROS ? "one of those alone" : String.join(", ", choices.get(1))));
        }
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    /** Whether the frames are a star mapper's raw samples. */
    public boolean hasCounts() {
        return has("vt_counts");
    }
}
