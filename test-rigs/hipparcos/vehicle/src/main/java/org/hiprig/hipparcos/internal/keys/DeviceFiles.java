package org.hiprig.hipparcos.internal.keys;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.protocols.BinaryProtocol;
import org.hiprig.input.internal.Node;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Values;

/** Finds the files that a device's keys name: captures among links, and descriptions among settings. */
final class DeviceFiles {
    private static final String CAPTURE = "file:";

    private DeviceFiles() {}

    static <T> Key.NamedFiles<T> namedInside() {
        return new Key.NamedFiles<>(
                (node, kind) -> withFullPaths(node), (node, value, bundle) -> renamed(node, bundle::add));
    }

    static Node withFullPaths(Node node) {
        return renamed(node, Path::toString);
    }

    /** The same settings, or list of units, with another name for each file. */
    static Node renamed(Node node, Function<Path, String> name) {
        if (node.items() != null) {
            return Node.of(
                    node.items().stream().map(item -> renamed(item, name)).toList(), node.place());
        }
        if (node.entries() == null) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>(node.entries());
        entries.replaceAll((key, value) -> {
            String text = Objects.requireNonNullElse(value.scalar(), "");
            if (key.equalsIgnoreCase("link")
                    && text.startsWith(CAPTURE)
                    && Values.link(value, key) instanceof LinkAddress.Capture capture) {
                return Node.of(CAPTURE + name.apply(capture.file()), value.place());
            }
            return key.equals(BinaryProtocol.DESCRIPTION) && text.matches("(?i).*\\.ya?ml")
                    ? Node.of(name.apply(value.file(key)), value.place())
                    : renamed(value, name);
        });
        return Node.of(entries, node.place());
    }
}
