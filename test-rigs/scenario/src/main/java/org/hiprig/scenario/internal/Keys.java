package org.hiprig.scenario.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.Device;

/**
 * Every key of a scenario, section by section. The defaults are the reference spacecraft.
 *
 * <p>A section's class uses neither this one nor another section while it is initialised, so any may be touched first.
 */
public final class Keys {
    private static final Map<String, Key<?>> ALL = gather();

    private Keys() {}

    private static Map<String, Key<?>> gather() {
        Map<String, Key<?>> all = new LinkedHashMap<>();
        Stream.of(
                        RunKeys.TABLE,
                        OrbitKeys.TABLE,
                        SkyKeys.TABLE,
                        SpacecraftKeys.TABLE,
                        OnboardKeys.TABLE,
                        GroundKeys.TABLE,
                        LinkKeys.TABLE)
                .forEach(section -> all.putAll(section.byPath()));
        Stream.of(Device.values()).forEach(device -> all.putAll(of(device).section()));
        Stream.of(SunEarthKeys.TABLE, TimelineKeys.TABLE, OutputKeys.TABLE)
                .forEach(section -> all.putAll(section.byPath()));
        return Collections.unmodifiableMap(all);
    }

    /** By their paths, in the order in which they are read and written. */
    public static Map<String, Key<?>> all() {
        return ALL;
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

    /** A key's default, given the values of the keys before it. */
    static String fallback(Key<?> key, Map<Key<?>, Object> earlier) {
        Map<String, String> dataSheetArw =
                Map.of("stim300", "9", "kvh1750", "0.72", "vectornav", "13", "xsens", "25", "microstrain", "18");
        return key.equals(GyroKeys.ARW)
                ? dataSheetArw.getOrDefault(
                        String.valueOf(earlier.get(GyroKeys.DEVICE.protocol())).toLowerCase(Locale.ROOT),
                        key.fallback())
                : key.fallback();
    }
}
