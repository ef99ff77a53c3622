package org.hiprig.bench.internal.scenario;

import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Protocols;

/** The keys that say how one device is reached. */
public record DeviceKeys(Key<LinkAddress> link, Key<String> protocol, Key<Map<String, String>> settings) {
    static final String SETTINGS = ".settings";

    static DeviceKeys declare(KeyTable table, Device device) {
        String path = "devices." + device.key();
        boolean first = device == Device.GYROS;
        return new DeviceKeys(
                table.add(
                        path + ".link",
                        "direct",
                        "",
                        first
                                ? "direct, udp or serial for an emulated device; the address of a real one"
                                : "as for the gyros",
                        Values::link),
                table.add(
                        path + ".protocol",
                        Protocols.POLLED,
                        "",
                        first
                                ? "hiprig, stim300, kvh1750, line, or your own"
                                : device == Device.THRUSTERS || device == Device.INSTRUMENT
                                        ? "hiprig"
                                        : "hiprig, line, or your own",
                        Node::text),
                table.add(path + SETTINGS, "{}", "", "the protocol's own", Values::settings));
    }
}
