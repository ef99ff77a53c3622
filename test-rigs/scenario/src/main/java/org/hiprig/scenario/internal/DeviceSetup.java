package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Map;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.input.internal.Place;
import org.jspecify.annotations.Nullable;

/**
 * How one device is reached, checked.
 *
 * @param protocol null for the polled protocol
 */
public record DeviceSetup(
        Device device, LinkAddress link, @Nullable Protocol protocol, Map<String, String> settings) {
    /** Those of a scenario's devices that are fitted. */
    static List<DeviceSetup> of(Scenario scenario) {
        List<DeviceSetup> setups = Keys.fitted(scenario).stream()
                .map(device -> read(scenario, device))
                .toList();
        for (DeviceSetup setup : setups) {
            if (setup.protocol != null
                    && setup.isLive()
                    && setups.stream()
                                    .filter(other -> other.link.toString().equals(setup.link.toString()))
                                    .count()
                            > 1) {
                throw scenario.node(Keys.of(setup.device).link())
                        .place()
                        .error("a streaming device cannot share " + setup.link, "Give it a link of its own");
            }
        }
        if (scenario.get(GyroKeys.MODE) == GyroMode.OVERLAY && setups.get(0).protocol == null) {
            throw scenario.node(GyroKeys.MODE)
                    .place()
                    .error("overlay needs a streaming gyro", "Set devices.gyros.protocol");
        }
        return setups;
    }

    private static DeviceSetup read(Scenario scenario, Device device) {
        DeviceKeys keys = Keys.of(device);
        LinkAddress link = scenario.get(keys.link());
        Place place = scenario.node(keys.protocol()).place();
        Map<String, String> given = scenario.get(keys.settings());
        Protocol protocol = scenario.get(keys.protocol()).equals(Protocols.POLLED)
                ? null
                : protocols(scenario).named(scenario.get(keys.protocol()), place);
        if (protocol == null) {
            if (link instanceof LinkAddress.Capture || !given.isEmpty()) {
                throw scenario.node(given.isEmpty() ? keys.link() : keys.settings())
                        .place()
                        .error(
                                "the hiprig protocol takes no capture and no settings",
                                "Set " + keys.protocol().path());
            }
            return new DeviceSetup(device, link, null, Map.of());
        }
        if (!device.canStream()) {
            throw place.error("the " + device.key() + " cannot use a streaming sensor's protocol", "Use hiprig");
        }
        Map<String, String> settings = Protocols.checked(
                protocol,
                device,
                given,
                given.isEmpty() ? place : scenario.node(keys.settings()).place());
        if (link instanceof LinkAddress.Emulated && !(protocol instanceof Emulable)) {
            throw place.error(
                    "the protocol " + protocol.name() + " has no emulator",
                    "Name a real link or a capture in " + keys.link().path());
        }
        return new DeviceSetup(device, link, protocol, settings);
    }

    private static Protocols protocols(Scenario scenario) {
        return scenario.find(LinkKeys.PROTOCOL_JARS)
                .map(jars -> new Protocols(
                        jars, scenario.node(LinkKeys.PROTOCOL_JARS).place()))
                .orElseGet(() -> new Protocols(List.of(), Place.of("the class path")));
    }

    /** Whether it is outside this process, and now. */
    public boolean isLive() {
        return link instanceof LinkAddress.Udp || link instanceof LinkAddress.Serial;
    }

    /** Whether it sends by its own clock, which no run can hurry or hold. */
    public boolean needsPacing() {
        return isLive() && protocol != null;
    }
}
