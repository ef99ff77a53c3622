package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.protocols.ColumnProtocol;
import org.hiprig.drivers.internal.protocols.Columns;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * How one device is reached, checked.
 *
 * @param protocol null for the polled protocol
 * @param unit null unless it stands in for one flight gyro
 */
public record DeviceSetup(
        Device device,
        LinkAddress link,
        @Nullable Protocol protocol,
        Map<String, String> settings,
        @Nullable GyroUnit unit) {
    private static final Function<Scenario, List<DeviceSetup>> FITTED = DeviceSetup::readAll;

    public DeviceSetup(Device device, LinkAddress link, @Nullable Protocol protocol, Map<String, String> settings) {
        this(device, link, protocol, settings, null);
    }

    /** The devices that are fitted, the gyros first, and then any single gyro units. */
    public static List<DeviceSetup> of(Scenario scenario) {
        return scenario.derived(FITTED);
    }

    private static List<DeviceSetup> readAll(Scenario scenario) {
        List<DeviceSetup> setups = Stream.concat(
                        HipparcosKeys.fitted(scenario).stream().map(device -> read(scenario, device)),
                        scenario.get(GyroKeys.UNITS).stream().map(unit -> read(scenario, unit)))
                .toList();
        for (DeviceSetup setup : setups) {
            if (setup.protocol != null
                    && setup.isLive()
                    && setups.stream()
                                    .filter(other -> other.link.toString().equals(setup.link.toString()))
                                    .count()
                            > 1) {
                throw (setup.unit != null
                                ? setup.unit.link()
                                : scenario.node(HipparcosKeys.of(setup.device).link()))
                        .place()
                        .error("a streaming device cannot share " + setup.link, "Give it a link of its own");
            }
        }
        if (scenario.get(GyroKeys.MODE) == SensorMode.OVERLAY && setups.get(0).protocol == null) {
            throw scenario.node(GyroKeys.MODE)
                    .place()
                    .error("overlay needs a streaming gyro", "Set devices.gyros.protocol");
        }
        if (scenario.get(TrackerKeys.MODE) == SensorMode.OVERLAY
                && setups.stream()
                        .noneMatch(setup -> setup.device == Device.STAR_TRACKER
                                && setup.protocol != null
                                && !(setup.link instanceof LinkAddress.Emulated))) {
            throw scenario.node(TrackerKeys.MODE)
                    .place()
                    .error(
                            "overlay needs a real streaming tracker, or its capture",
                            "Set devices.star_tracker.protocol and its link");
        }
        return setups;
    }

    private static DeviceSetup read(Scenario scenario, Device device) {
        DeviceKeys keys = HipparcosKeys.of(device);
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
        if (device == Device.GYROS && axes(protocol, settings).size() == 1) {
            throw scenario.node(keys.settings())
                    .place()
                    .error(
                            "a gyro with one axis cannot stand in for all five",
                            "Give it under " + GyroKeys.UNITS.path());
        }
        return new DeviceSetup(device, link, protocol, settings);
    }

    private static DeviceSetup read(Scenario scenario, GyroUnit unit) {
        LinkAddress link = Values.link(unit.link(), "link");
        Place place = unit.protocol().place();
        Protocol protocol = protocols(scenario).named(unit.protocol().text("protocol"), place);
        if (protocol == null || link instanceof LinkAddress.Emulated) {
            throw place.error(
                    "a gyro unit must stream on a real link, or be a capture",
                    "Name its protocol and link; 'hiprig emulate' gives a unit to try");
        }
        Map<String, String> settings = Protocols.checked(protocol, Device.GYROS, unit.settings(), place);
        List<Integer> axes = axes(protocol, settings);
        if (unit.axis().map(axis -> !axes.contains(axis)).orElse(axes.size() > 1)) {
            throw place.error(
                    "it is not clear which axis of " + unit.name() + " to read",
                    "Give 'axis' as one of "
                            + axes.stream().map(Columns.AXES::get).toList() + ", with a minus sign to turn it round");
        }
        return new DeviceSetup(Device.GYROS, link, protocol, settings, unit);
    }

    private static List<Integer> axes(Protocol protocol, Map<String, String> settings) {
        return IntStream.range(0, 3)
                .filter(axis -> !(protocol instanceof ColumnProtocol named)
                        || named.columns(settings).has(Columns.AXES.get(axis)))
                .boxed()
                .toList();
    }

    /** Of a gyro unit, the one of its x, y and z that is read. */
    public int unitAxis() {
        return Objects.requireNonNull(unit)
                .axis()
                .orElseGet(
                        () -> axes(Objects.requireNonNull(protocol), settings).get(0));
    }

    public double latencyS(Scenario scenario) {
        return unit != null
                ? unit.latencyS()
                : Optional.ofNullable(HipparcosKeys.of(device).latencyMs())
                                .map(scenario::get)
                                .orElse(0.0)
                        / 1000;
    }

    private static Protocols protocols(Scenario scenario) {
        return scenario.find(LinkKeys.PROTOCOL_JARS)
                .map(jars -> new Protocols(
                        jars, scenario.node(LinkKeys.PROTOCOL_JARS).place()))
                .orElseGet(() -> new Protocols(List.of(), Place.of("the class path")));
    }

    /** Whether it is outside this process, and now. */
    public boolean isLive() {
        return link.isLive();
    }

    /** Whether it sends by its own clock, which no run can hurry or hold. */
    public boolean needsPacing() {
        return isLive() && protocol != null;
    }
}
