package org.hiprig.input.internal;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A YAML value that knows where it was written. Scalars stay text until a key says what they mean. */
public record Node(
        Place place,
        @Nullable Path folder,
        @Nullable String scalar,
        @Nullable List<Node> items,
        @Nullable Map<String, Node> entries) {
    /** A scalar from somewhere other than a file. */
    public static Node of(String text, Place place) {
        return new Node(place, null, text, null, null);
    }

    public static Node of(List<Node> items, Place place) {
        return new Node(place, null, null, items, null);
    }

    public static Node of(Map<String, Node> entries, Place place) {
        return new Node(place, null, null, null, entries);
    }

    public boolean isNull() {
        return scalar == null && items == null && entries == null;
    }

    public String text(String what) {
        if (scalar == null) {
            throw wrong(what, "Give a single value");
        }
        return scalar;
    }

    public List<Node> list(String what) {
        if (items == null) {
            throw wrong(what, "Give a list, as [a, b] or as lines that begin with '- '");
        }
        return items;
    }

    /** A list, for which a lone value may stand. */
    public List<Node> oneOrMore() {
        return items == null ? List.of(this) : items;
    }

    public Map<String, Node> map(String what) {
        if (entries == null) {
            throw wrong(what, "Give keys with values, as in 'key: value'");
        }
        return entries;
    }

    /** The same with its keys in lower case. */
    public Map<String, Node> foldedMap(String what) {
        Map<String, Node> folded = new LinkedHashMap<>();
        map(what).forEach((key, value) -> {
            if (folded.put(key.toLowerCase(Locale.ROOT), value) != null) {
                throw value.place.error("the key " + Words.quote(key) + " stands twice", "Keep one");
            }
        });
        return folded;
    }

    public double number(String what, double min, double max) {
        double value = scalar == null ? Double.NaN : Words.number(scalar).orElse(Double.NaN);
        if (!(value >= min && value <= max)) {
            throw wrong(
                    what,
                    "Give a number from " + Words.plain(min) + " to " + Words.plain(max)
                            + (scalar != null && scalar.contains(",")
                                    ? ", with a decimal point: in YAML a comma separates values"
                                    : ""));
        }
        return value;
    }

    public long whole(String what) {
        try {
            return new BigDecimal(text(what).strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw wrong(what, "Give a whole number of at most 18 digits");
        }
    }

    public int whole(String what, int min, int max) {
        number(what, min, max);
        return (int) whole(what);
    }

    public double[] numbers(String what, int count, double min, double max) {
        if (items == null || items.size() != count) {
            throw wrong(what, "Give a list of " + count + " numbers");
        }
        return items.stream()
                .mapToDouble(item -> item.number("a value of " + what, min, max))
                .toArray();
    }

    public boolean flag(String what) {
        return switch (text(what).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw wrong(what, "Give true or false");
        };
    }

    public <E extends Enum<E>> E choice(String what, List<E> allowed) {
        return Words.constant(text(what), allowed, what, place);
    }

    /** A file, relative to the one that names it. */
    public Path file(String what) {
        try {
            return (folder == null ? Path.of(text(what)) : folder.resolve(text(what)))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw wrong(what, "Give a path that this system allows");
        }
    }

    /** The same with each file named by its full path, so that it holds from any folder. A shipped name stays. */
    public Node withFullPaths(String what, Predicate<String> isShipped) {
        if (items != null) {
            return of(
                    items.stream()
                            .map(item -> item.withFullPaths(what, isShipped))
                            .toList(),
                    place);
        }
        return isShipped.test(text(what)) ? this : of(file(what).toString(), place);
    }

    public InputException wrong(String what, String remedy) {
        String found = scalar != null
                ? Words.quote(scalar)
                : items != null ? "a list of " + items.size() : entries != null ? "a set of keys" : "empty";
        return place.error(what + " is " + found, remedy);
    }
}
