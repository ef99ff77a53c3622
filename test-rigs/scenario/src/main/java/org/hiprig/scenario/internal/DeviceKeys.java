package org.hiprig.scenario.internal;

import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.scenario.internal.text.Node;
import org.hiprig.scenario.internal.text.Values;

/** The keys that say how one device is reached. */
public record DeviceKeys(Key<LinkAddress> link, Key<String> protocol, Key<Map<String, String>> settings) {
    static final String SETTINGS = ".settings";

    static DeviceKeys declare(KeyTable table, Device device) {
        String path = "devices." + device.key();
        KeyTable fixed = table.with(Key.Trait.FIXED, Key.Trait.NOT_REPLAYED);
        boolean first = device == Device.GYROS;
        return new DeviceKeys(
                table.with(Key.Trait.WHOLE_RUN, Key.Trait.NOT_REPLAYED)
                        .add(
                                path + ".link",
                                "direct",
                                "",
                                first
                                        ? "direct, udp or serial for an emulated device; the address of a real one"
                                        : "as for the gyros",
                                Values::link),
                fixed.add(
                        path + ".protocol",
                        Protocols.POLLED,
                        "",
                        first
                                ? "hiprig, stim300, kvh1750, line, or your own"
                                : device == Device.THRUSTERS || device == Device.INSTRUMENT
                                        ? "hiprig"
                                        : "hiprig, line, or your own",
                        Node::text),
                fixed.add(path + SETTINGS, "{}", "", "the protocol's own", Values::settings));
    }
}
