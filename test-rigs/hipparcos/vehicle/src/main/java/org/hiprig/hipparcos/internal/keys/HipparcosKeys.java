package org.hiprig.hipparcos.internal.keys;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.Scenario;

/**
 * The keys that Hipparcos adds to a scenario, section by section. The defaults are the reference spacecraft.
 *
 * <p>A section's class uses neither this one nor another section while it is initialised, so any may be touched first.
 */
public final class HipparcosKeys {

    private HipparcosKeys() {}

    /** In the order in which they are read and written. */
    public static List<Key<?>> all() {
        return Stream.of(
                        Stream.of(
                                        SkyKeys.TABLE,
                                        SpacecraftKeys.TABLE,
                                        OnboardKeys.TABLE,
                                        GroundKeys.TABLE,
                                        LinkKeys.TABLE)
                                .map(KeyTable::byPath),
                        Stream.of(Device.values()).map(device -> of(device).section()),
                        Stream.of(SunEarthKeys.TABLE.byPath()))
                .flatMap(sections -> sections)
                .flatMap(section -> section.values().stream())
                .toList();
    }

    public static DeviceKeys of(Device device) {
        return switch (device) {
            case GYROS -> GyroKeys.DEVICE;
            case STAR_MAPPER -> MapperKeys.DEVICE;
            case STAR_TRACKER -> TrackerKeys.DEVICE;
            case THRUSTERS -> ThrusterKeys.DEVICE;
            case INSTRUMENT -> InstrumentKeys.DEVICE;
        };
    }

    /** The devices that a scenario's spacecraft has, in their order. */
    public static Set<Device> fitted(Scenario scenario) {
        return Stream.of(Device.values())
                .filter(device -> Optional.ofNullable(of(device).fitted())
                        .map(scenario::get)
                        .orElse(true))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Device.class)));
    }
}
