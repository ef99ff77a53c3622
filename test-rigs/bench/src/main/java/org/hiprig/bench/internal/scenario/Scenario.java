package org.hiprig.bench.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.IntegratedOrbit;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.StarCatalogue;

/** A checked scenario: a value, given or by default, for every key that has one. Immutable. */
public final class Scenario {
    /** Ten years. */
    private static final long MAX_CYCLES = 295_650_000;

    private final Map<Key<?>, Node> nodes = new LinkedHashMap<>();
    private final Map<Key<?>, Object> values = new HashMap<>();
    private final Orbit orbit;
    private final List<DeviceSetup> devices;

    Scenario(Map<Key<?>, Node> given) {
        for (Key<?> key : Keys.all().values()) {
            Node node = given.get(key);
            if (node == null || node.isNull()) {
                node = YamlText.value(Keys.fallback(key, values), "the default of " + key.path());
            }
            if (!node.isNull()) {
                nodes.put(key, node);
                values.put(key, key.read(node));
            }
        }
        ScenarioRules.checkOrbit(this);
        orbit = IntegratedOrbit.ofElements(
                1000 * get(Keys.PERIGEE_KM),
                1000 * get(Keys.APOGEE_KM),
                radians(Keys.INCLINATION_DEG),
                radians(Keys.NODE_DEG),
                radians(Keys.PERIGEE_ARGUMENT_DEG),
                radians(Keys.TRUE_ANOMALY_DEG),
                get(Keys.J2));
        if (cycles() < 1 || cycles() > MAX_CYCLES) {
            throw node(Keys.DURATION).wrong("duration", "Give from one cycle to ten years");
        }
        ScenarioRules.checkOnboard(this);
        ScenarioRules.checkRateTable(this);
        devices = DeviceSetup.of(this);
    }

    /** The devices that are fitted, the gyros first. */
    public List<DeviceSetup> devices() {
        return devices;
    }

    /** The value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    @SuppressWarnings("unchecked") // Each value was made by its own key's reader.
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    /** The value of a key in degrees, in radians. */
    public double radians(Key<Double> key) {
        return get(key) * Angles.DEGREE;
    }

    /** Where a key's value was written. */
    public Node node(Key<?> key) {
        return Objects.requireNonNull(nodes.get(key), key.path());
    }

    public String name() {
        return find(Keys.NAME).orElse("scenario");
    }

    public Orbit orbit() {
        return orbit;
    }

    public long cycles() {
        return get(Keys.DURATION).cycles(orbit);
    }

    public Epoch epoch() {
        return new Epoch(get(Keys.EPOCH));
    }

    public ScanningLaw law() {
        return new ScanningLaw(epoch(), radians(Keys.X0_DEG));
    }

    public StarCatalogue catalogue() {
        return find(Keys.CATALOGUE).orElseGet(StarCatalogue::bundled);
    }

    /** Every key with its value, so that the text flies the same run whatever the defaults have become. */
    public String toYaml() {
        StringBuilder yaml = new StringBuilder("format: " + ScenarioBuilder.FORMAT + "\n");
        List<String> open = new ArrayList<>();
        for (Map.Entry<Key<?>, Node> entry : nodes.entrySet()) {
            List<String> path = List.of(entry.getKey().path().split("\\.", -1));
            for (int depth = 0; depth < path.size() - 1; depth++) {
                if (depth >= open.size() || !open.get(depth).equals(path.get(depth))) {
                    open.subList(depth, open.size()).clear();
                    open.add(path.get(depth));
                    yaml.append("  ".repeat(depth)).append(path.get(depth)).append(":\n");
                }
            }
            yaml.append("  ".repeat(path.size() - 1))
                    .append(path.get(path.size() - 1))
                    .append(':')
                    .append(valueText(entry.getKey(), entry.getValue()));
        }
        return yaml.toString();
    }

    private String valueText(Key<?> key, Node written) {
        if (values.get(key) instanceof LinkAddress.Capture capture) {
            return " " + YamlText.flow(Node.of(capture.toString(), written.place())) + "\n";
        }
        Node node = key.namesFiles()
                ? written.withFullPaths(key.path())
                : key.equals(Keys.TIMELINE) ? TimelineReader.withFullPaths(written) : written;
        List<Node> items = node.items();
        if (items != null && !items.isEmpty() && items.get(0).entries() != null) {
            return items.stream()
                    .map(item -> "  - " + YamlText.flow(item) + "\n")
                    .collect(Collectors.joining("", "\n", ""));
        }
        return " " + YamlText.flow(node) + "\n";
    }
}
