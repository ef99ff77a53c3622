package org.hiprig.campaign.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;

/**
 * A numeric key, or one number of a list, that differs from run to run.
 *
 * @param name as the user wrote it, with any indices
 * @param numbers the two ends, the mean and the standard deviation, or the list
 */
public record Dispersion(String name, Key<?> key, List<Integer> indices, Kind kind, List<Double> numbers) {
    /** How values are drawn. */
    public enum Kind {
        UNIFORM,
        NORMAL,
        LIST
    }

    private static final Pattern FORM =
            Pattern.compile("\\s*(([\\w.]+)((?:\\[\\d{1,3}])*))\\s*=\\s*(\\w+)\\s*[:(](.*?)\\)?\\s*");

    /** From {@code key=uniform:1,2}, {@code key=normal:1,0.1} or {@code key=list:1,2,3}. */
    public static Dispersion parse(String text, Scenario scenario) {
        Place place = Place.of("--vary " + text);
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw place.error(
                    "this is not a dispersion", "Write KEY=uniform:LOW,HIGH, KEY=normal:MEAN,SIGMA or KEY=list:A,B,C");
        }
        Key<?> key = scenario.keys().get(form.group(2));
        if (key == null) {
            throw place.error(
                    "unknown key " + Words.quote(form.group(2)),
                    Words.suggest(form.group(2), scenario.keys().keySet()));
        }
        if (key.path().startsWith("orbit.") && OrbitKeys.file(scenario).isPresent()) {
            throw place.error(
                    "the orbit comes from a file, so " + key.path() + " would change nothing",
                    "Leave out the file, or this dispersion");
        }
        if (key.equals(RunKeys.SEED)) {
            throw place.error("each run has its own seed already", "Give the first with --seed");
        }
        Kind kind = Words.constant(form.group(4), List.of(Kind.values()), "distribution", place);
        List<Double> numbers = Arrays.stream(form.group(5).split(",", -1))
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
        Dispersion dispersion = new Dispersion(
                form.group(1),
                key,
                Pattern.compile("\\d+")
                        .matcher(form.group(3))
                        .results()
                        .map(index -> Integer.valueOf(index.group()))
                        .toList(),
                kind,
                numbers);
        dispersion.check(scenario, place);
        return dispersion;
    }

    /** A key that takes none of the given numbers is a mistake, where one bad draw is a failed run. */
    private void check(Scenario scenario, Place place) {
        InputException refusal = null;
        for (double number : numbers.subList(0, kind == Kind.NORMAL ? 1 : numbers.size())) {
            try {
                key.read(applied(scenario, Map.of(), rounded(number), place), scenario);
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

        return key.is(Key.Trait.COUNT)
                ? Math.rint(value)
                : new BigDecimal(value).round(new MathContext(9)).doubleValue();
    }

    /** The key's whole value with this number in it, over the changes made so far. */
    Node applied(Scenario scenario, Map<String, Node> changes, double value, Place place) {
        Node number = Node.of(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(), place);
        if (!indices.isEmpty() && scenario.find(key).isEmpty()) {
            throw place.error(key.path() + " has no value to vary a part of", "Give it one with --set");
        }
        return indices.isEmpty() ? number : replaced(changes.getOrDefault(key.path(), scenario.node(key)), 0, number);
    }

    private Node replaced(Node node, int depth, Node number) {
        if (depth == indices.size()) {
            return number;
        }
        List<Node> items = new ArrayList<>(Objects.requireNonNullElse(node.items(), List.of()));
        if (indices.get(depth) >= items.size()) {
            throw number.place().error(key.path() + " has no such item", "Count a list's items from 0");
        }
        items.set(indices.get(depth), replaced(items.get(indices.get(depth)), depth + 1, number));
        return Node.of(items, number.place());
    }
}
