package org.hiprig.hipparcos.internal.keys;

import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.input.internal.Node;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * The keys that every device has.
 *
 * @param latencyMs null for a device that cannot stream
 * @param fitted null if the spacecraft always has the device
 * @param section these and the device's own keys, by their paths
 */
public record DeviceKeys(
        Key<LinkAddress> link,
        Key<String> protocol,
        Key<Map<String, String>> settings,
        @Nullable Key<Double> latencyMs,
        @Nullable Key<Boolean> fitted,
        Map<String, Key<?>> section) {

    static final double LONGEST_LATENCY_MS = 1000;

    static DeviceKeys declare(KeyTable table, Device device) {
        String path = "devices." + device.key();
        KeyTable fixed = table.with(Key.Trait.FIXED, Key.Trait.NOT_REPLAYED);
        String name = device.key().replace('_', ' ');
        return new DeviceKeys(
                table.with(Key.Trait.WHOLE_RUN, Key.Trait.NOT_REPLAYED)
                        .add(
                                path + ".link",
                                "direct",
                                "",
                                "the link to the " + name
                                        + ": direct, udp or serial if emulated, or the address of a real device",
                                Values::link),
                fixed.add(
                        path + ".protocol",
                        Protocols.POLLED,
                        "",
                        "the protocol of the " + name + ": "
                                + (device == Device.GYROS
                                        ? "hiprig, stim300, kvh1750, vectornav, xsens, microstrain, line, binary, or your own"
                                        : device.canStream() ? "hiprig, line, binary, or your own" : "hiprig"),
                        Node::text),
                fixed.withFilesInside(
                        path + ScenarioBuilder.SETTINGS,
                        "{}",
                        "the settings of the protocol of the " + name,
                        (node, what, above) -> Values.settings(DeviceFiles.withFullPaths(node), what),
                        DeviceFiles.namedInside()),
                device.canStream()
                        ? fixed.number(
                                path + ".latency_ms",
                                "0",
                                0,
                                LONGEST_LATENCY_MS,
                                "",
                                "the time that the quickest frame from the real " + name
                                        + " takes from the measurement to this machine")
                        : null,
                null,
                table.byPath());
    }

    /** For a device that a spacecraft may lack. */
    static DeviceKeys optional(KeyTable table, Device device, String fittedByDefault, String meaning) {
        DeviceKeys keys = declare(table, device);
        Key<Boolean> fitted =
                table.with(Key.Trait.FIXED).flag("devices." + device.key() + ".fitted", fittedByDefault, meaning);
        return new DeviceKeys(keys.link, keys.protocol, keys.settings, keys.latencyMs, fitted, keys.section);
    }
}
