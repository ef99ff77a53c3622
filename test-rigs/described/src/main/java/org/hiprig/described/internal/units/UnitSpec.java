package org.hiprig.described.internal.units;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * One unit as a scenario describes it.
 *
 * @param first the place of its first channel among those of all units
 */
public record UnitSpec(String name, UnitKind kind, int first, Map<Figure, Figure.Value> values, Place place) {
    public static UnitSpec read(String name, Node node, int first) {
        String path = "vehicle.units." + name;
        Entry entry = new Entry(node, "the unit " + name);
        Node word = entry.required("kind");
        UnitKind kind = UnitKinds.ALL.get(Words.choose(
                word.text("kind"), UnitKinds.ALL.stream().map(UnitKind::name).toList(), "kind of unit", word.place()));
        // A misspelt key is named before the one that it leaves missing.
        kind.figures().forEach(figure -> entry.optional(figure.key()));
        entry.refuseOthers();
        Map<Figure, Figure.Value> values = new LinkedHashMap<>();
        for (Figure figure : kind.figures()) {
            Node given = figure.fallback().equals(Figure.REQUIRED)
                    ? entry.required(figure.key())
                    : entry.optional(figure.key())
                            .filter(value -> !value.isNull())
                            .orElseGet(() -> YamlText.value(figure.fallback(), path));
            if (!given.isNull() || figure.fallback().equals(Figure.REQUIRED)) {
                values.put(figure, figure.read(given, path + "." + figure.key()));
            }
        }
        return new UnitSpec(name, kind, first, values, node.place());
    }

    public int channels() {
        return kind.signals().stream().mapToInt(Signal::count).sum();
    }

    public boolean has(Figure figure) {
        return values.containsKey(figure);
    }

    private double[] numbers(Figure figure) {
        return Objects.requireNonNull(values.get(figure), figure.key()).numbers();
    }

    public double number(Figure figure) {
        return numbers(figure)[0];
    }

    Vec3 vector(Figure figure) {
        return Vec3.of(numbers(figure));
    }

    Quat quaternion(Figure figure) {
        return Quat.of(numbers(figure), 0);
    }

    /** The values that an error has in one run. */
    Vec3 drawn(Figure error, Luck luck) {
        return luck.draw(name, error, Optional.ofNullable(values.get(error)));
    }

    /** Its figures as they are known on board. The listed values of an error are the truth, and are left out. */
    public Map<String, double[]> nominal() {
        Map<String, double[]> figures = new LinkedHashMap<>();
        values.forEach((figure, value) -> {
            if (!figure.isDrawn() || !value.listed()) {
                figures.put(figure.key(), value.numbers().clone());
            }
        });
        return figures;
    }
}
