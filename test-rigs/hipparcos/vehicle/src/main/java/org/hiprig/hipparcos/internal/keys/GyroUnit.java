package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Angles;

/**
 * A real gyro on a link of its own, which stands in for one flight gyro.
 *
 * @param gyro from 0
 * @param axis which of the unit's x, y and z is read, from 0; empty for its only one
 * @param sign negative if that axis points against the flight gyro's
 * @param offset in rad/s, in the unit's own sense
 */
public record GyroUnit(
        int gyro,
        Node link,
        Node protocol,
        Map<String, String> settings,
        Optional<Integer> axis,
        double sign,
        SensorMode mode,
        double latencyS,
        Optional<Double> offset) {
    private static final List<String> AXES = List.of("x", "y", "z", "-x", "-y", "-z");

    static List<GyroUnit> read(Node list, String what) {
        Map<Integer, GyroUnit> units = new TreeMap<>();
        for (Node item : list.oneOrMore()) {
            Entry entry = new Entry(DeviceFiles.withFullPaths(item), "a gyro unit");
            Optional<Integer> axis = entry.optional("axis")
                    .map(node -> Words.choose(node.text("axis").replace("+", ""), AXES, "axis", node.place()));
            GyroUnit unit = new GyroUnit(
                    entry.required("gyro").whole("gyro", 1, SensorInputs.GYROS) - 1,
                    entry.required("link"),
                    entry.required("protocol"),
                    entry.optional("settings")
                            .map(node -> Values.settings(node, "settings"))
                            .orElse(Map.of()),
                    axis.map(index -> index % 3),
                    axis.orElse(0) < 3 ? 1 : -1,
                    entry.optional("mode")
                            .map(node -> node.choice("mode", List.of(SensorMode.values())))
                            .orElse(SensorMode.DIRECT),
                    entry.optional("latency_ms")
                            .map(node -> node.number("latency_ms", 0, DeviceKeys.LONGEST_LATENCY_MS) / 1000)
                            .orElse(0.0),
                    entry.optional("offset_arcsec_s")
                            .map(node -> node.number("offset_arcsec_s", -1e5, 1e5) * Angles.ARCSEC));
            entry.refuseOthers();
            if (units.put(unit.gyro, unit) != null) {
                throw item.place().error("two units of " + what + " stand in for gyro " + (unit.gyro + 1), "Keep one");
            }
        }
        return List.copyOf(units.values());
    }

    /** Its name in events, and for playing its bytes again. */
    public String name() {
        return "gyro-" + (gyro + 1);
    }
}
