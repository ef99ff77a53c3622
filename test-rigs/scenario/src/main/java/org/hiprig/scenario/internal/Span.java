package org.hiprig.scenario.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Node;

/** A length of time as a user writes it: 600s, 1h30m, 2 orbits, 900 cycles. */
public record Span(double seconds, double cycles, double orbits) {
    public static final Span NONE = new Span(0, 0, 0);

    private static final Pattern PART =
            Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*([a-z]+)\\s*");
    private static final String REMEDY = "Give a time with its unit, such as 600s, 1h30m, 2 orbits or 900 cycles";

    public static Span of(Node node, String what) {
        return parse(node.text(what)).orElseThrow(() -> node.wrong(what, REMEDY));
    }

    static Optional<Span> parse(String text) {
        if (text.strip().equals("0")) {
            return Optional.of(NONE);
        }
        Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
        double seconds = 0;
        double cycles = 0;
        double orbits = 0;
        do {
            if (!part.lookingAt()) {
                return Optional.empty();
            }
            double count = Double.parseDouble(part.group(1));
            switch (part.group(2)) {
                case "ms" -> seconds += count / 1000;
                case "s", "sec", "second", "seconds" -> seconds += count;
                case "m", "min", "minute", "minutes" -> seconds += 60 * count;
                case "h", "hour", "hours" -> seconds += 3600 * count;
                case "d", "day", "days" -> seconds += 86_400 * count;
                case "cycle", "cycles" -> cycles += count;
                case "orbit", "orbits" -> orbits += count;
                default -> seconds = Double.NaN;
            }
            part.region(part.end(), part.regionEnd());
        } while (part.regionStart() < part.regionEnd());
        return seconds + cycles + orbits < 1e12 ? Optional.of(new Span(seconds, cycles, orbits)) : Optional.empty();
    }

    public double seconds(TimeUnits units) {
        return secondsApartFromOrbits(units.period()) + orbits * units.orbit().periodS();
    }

    public double secondsApartFromOrbits(Period period) {
        return seconds + cycles * (double) period.numerator() / (double) period.denominator();
    }

    /** Rounded up to whole cycles. */
    public long cycles(TimeUnits units) {
        return units.period().atOrAfter(seconds(units));
    }
}
