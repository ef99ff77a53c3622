package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Node;
import org.hiprig.sky.internal.Orbit;

/** A time on the timeline: from the start of the run, or before or after an apsis. */
public record Moment(Anchor anchor, int sign, Span offset) {
    /** What the offset counts from. */
    public enum Anchor {
        START,
        PERIGEE,
        APOGEE
    }

    private static final Pattern AT_APSIS = Pattern.compile("(?i)\\s*(perigee|apogee)\\s*(?:([-+])(.*))?");

    public static Moment of(Node node, String what) {
        Matcher apsis = AT_APSIS.matcher(node.text(what));
        Optional<Moment> moment = apsis.matches()
                ? Span.parse(Objects.requireNonNullElse(apsis.group(3), "0"))
                        .map(offset -> new Moment(
                                Anchor.valueOf(apsis.group(1).toUpperCase(Locale.ROOT)),
                                "-".equals(apsis.group(2)) ? -1 : 1,
                                offset))
                : Span.parse(node.text(what)).map(offset -> new Moment(Anchor.START, 1, offset));
        return moment.orElseThrow(
                () -> node.wrong(what, "Give a time such as 1h30m, 900 cycles, perigee-40m or apogee"));
    }

    /** Its times up to {@code untilS}: one, or one for each apsis. A time before the start becomes the start. */
    public List<Double> timesS(TimeUnits units, double untilS) {
        return dueS(units, untilS).stream().map(timeS -> Math.max(0, timeS)).toList();
    }

    /** The same, but a time before the start is negative. */
    List<Double> dueS(TimeUnits units, double untilS) {
        double offsetS = sign * offset.seconds(units);
        Orbit orbit = units.orbit();
        if (anchor == Anchor.START) {
            return offsetS <= untilS ? List.of(offsetS) : List.of();
        }
        return orbit.apsisTimesS(anchor == Anchor.PERIGEE, untilS - Math.max(offsetS, -orbit.periodS())).stream()
                .map(apsisS -> apsisS + offsetS)
                .toList();
    }
}
