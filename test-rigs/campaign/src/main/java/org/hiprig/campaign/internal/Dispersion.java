package org.hiprig.campaign.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyPath;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;

/**
 * A numeric key, or one number inside a key's value, that differs from run to run.
 *
 * @param name as the user wrote it, with any indices
 * @param numbers the two ends, the mean and the standard deviation, or the list
 */
public record Dispersion(String name, KeyPath path, Kind kind, List<Double> numbers) {
    /** How values are drawn. */
    public enum Kind {
        UNIFORM,
        NORMAL,
        LIST
    }

    private static final Pattern FORM = Pattern.compile("\\s*([\\w.*\\[\\]]+)\\s*=\\s*(\\w+)\\s*[:(](.*?)\\)?\\s*");

    /** From {@code key=uniform:1,2}, {@code key=normal:1,0.1} or {@code key=list:1,2,3}. */
    public static Dispersion parse(String text, Scenario scenario) {
        Place place = Place.of("--vary " + text);
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw place.error(
                    "this is not a dispersion", "Write KEY=uniform:LOW,HIGH, KEY=normal:MEAN,SIGMA or KEY=list:A,B,C");
        }
        String name = form.group(1);
        KeyPath path = KeyPath.parse(name, scenario.keys())
                .orElseThrow(() -> place.error(
                        "unknown key " + Words.quote(name),
                        Words.suggest(name, scenario.keys().keySet())));
        Key<?> key = path.key();
        if (key.path().startsWith("orbit.") && OrbitKeys.file(scenario).isPresent()) {
            throw place.error(
                    "the orbit comes from a file, so " + key.path() + " would change nothing",
                    "Leave out the file, or this dispersion");
        }
        if (key.equals(RunKeys.SEED)) {
            throw place.error("each run has its own seed already", "Give the first with --seed");
        }
        Kind kind = Words.constant(form.group(2), List.of(Kind.values()), "distribution", place);
        List<Double> numbers = Arrays.stream(form.group(3).split(",", -1))
                .map(word -> Node.of(word.strip(), place).number("a value", -1e15, 1e15))
                .toList();
        if (kind != Kind.LIST
                && (numbers.size() != 2 || numbers.get(1) < (kind == Kind.UNIFORM ? numbers.get(0) : 0))) {
            throw place.error(
                    "its numbers do not fit",
                    kind == Kind.UNIFORM
                            ? "Give the low end, then the high"
                            : "Give the mean, then a standard deviation of 0 or more");
        }
        if (path.hasIndex() && scenario.find(key).isEmpty()) {
            throw place.error(key.path() + " has no value to vary a part of", "Give it one with --set");
        }
        Dispersion dispersion = new Dispersion(name, path, kind, numbers);
        dispersion.check(scenario, place);
        return dispersion;
    }

    /** A key that takes none of the given numbers is a mistake, where one bad draw is a failed run. */
    private void check(Scenario scenario, Place place) {
        InputException refusal = null;
        for (double number : numbers.subList(0, kind == Kind.NORMAL ? 1 : numbers.size())) {
            try {
                Node value = node(rounded(number), place);
                path.key()
                        .read(
                                scenario.find(path.key()).isEmpty()
                                        ? path.placed(YamlText.value("", name), value)
                                        : path.placed(scenario.node(path.key()), value),
                                scenario);
                return;
            } catch (InputException e) {
                refusal = e;
            }
        }
        throw Objects.requireNonNull(refusal);
    }

    /** What {@link #parse} reads back. */
    String text() {
        return name + "=" + Field.label(kind) + ":"
                + numbers.stream().map(Words::plain).collect(Collectors.joining(","));
    }

    /** A list is taken in turn. A draw depends on the seed and the name alone, so other dispersions leave it as it is. */
    double draw(int index, long seed) {
        Random random = new Random(HexFormat.fromHexDigitsToLong(Sha256.of(seed + " " + name), 0, 16));
        return switch (kind) {
            case UNIFORM -> rounded(numbers.get(0) + random.nextDouble() * (numbers.get(1) - numbers.get(0)));
            case NORMAL -> rounded(numbers.get(0) + random.nextGaussian() * numbers.get(1));
            case LIST -> numbers.get(index % numbers.size());
        };
    }

    /** Nine digits keep a command readable; an on-board count is whole. */
    private double rounded(double value) {

        return path.key().is(Key.Trait.COUNT)
                ? Math.rint(value)
                : new BigDecimal(value).round(new MathContext(9)).doubleValue();
    }

    /** A drawn value as a scenario holds it. */
    static Node node(double value, Place place) {
        return Node.of(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(), place);
    }
}
