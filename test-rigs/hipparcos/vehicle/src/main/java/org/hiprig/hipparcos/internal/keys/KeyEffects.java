package org.hiprig.hipparcos.internal.keys;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.spacecraft.devices.Fault;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Torque;
import org.hiprig.input.internal.YamlText;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.OrbitKeys;
import org.hiprig.scenario.internal.Scenario;

/** The conditions under which keys have an effect. A key that is not named here always has one. */
public final class KeyEffects {
    /**
     * What a run did, as far as a condition depends on it.
     *
     * @param filters those that were ever in control or monitoring
     * @param controlled whether band control was ever on
     */
    public record Flown(Set<Filter> filters, boolean controlled) {}

    /** Something that was set and had no effect, and why. */
    public record Idle(String what, String reason) {}

    private record Condition(List<Key<?>> keys, BiPredicate<Scenario, Flown> holds, String otherwise) {}

    /** Of the keys that were found written out, since reading a default takes time. */
    private static final Map<Key<?>, Object> DEFAULTS = new ConcurrentHashMap<>();

    /** Of two that fail for one key, the first is the one to tell. */
    private static final List<Condition> CONDITIONS = Stream.of(world(), devices(), onboard(), ground())
            .flatMap(List::stream)
            .toList();

    private KeyEffects() {}

    private static List<Condition> world() {
        return List.of(
                when(
                        s -> OrbitKeys.file(s).isEmpty(),
                        "the orbit comes from orbit.tle, orbit.oem or orbit.omm",
                        except(OrbitKeys.TABLE.byPath().values(), OrbitKeys.TLE, OrbitKeys.OEM, OrbitKeys.OMM)),
                when(s -> !s.get(SkyKeys.SUN_POINTING), "the spin axis points at the Sun", List.of(SkyKeys.X0_DEG)),
                when(
                        KeyEffects::beginsEveryHold,
                        "a stretch of it begins after the run's end",
                        List.of(SkyKeys.ZERO_PRECESSION)),
                acting(Torque.MAGNETIC, List.of(SpacecraftKeys.DIPOLE, SkyKeys.FIELD_ERROR)),
                acting(Torque.AERODYNAMIC, List.of(SkyKeys.DENSITY_ERROR)));
    }

    private static List<Condition> devices() {
        List<Key<?>> tracker = join(
                model(TrackerKeys.DEVICE),
                parameters(
                        Parameter.TRACKER_WHITE_ACROSS_ARCSEC,
                        Parameter.TRACKER_WHITE_ABOUT_ARCSEC,
                        Parameter.TRACKER_BIAS_ARCSEC,
                        Parameter.TRACKER_CORRELATED_ACROSS_ARCSEC,
                        Parameter.TRACKER_CORRELATED_ABOUT_ARCSEC,
                        Parameter.TRACKER_DECORRELATION_PER_DEG));
        List<Key<?>> instrument = join(
                model(InstrumentKeys.DEVICE),
                parameters(Parameter.INSTRUMENT_ALONG_ARCSEC, Parameter.INSTRUMENT_ACROSS_ARCSEC));
        return List.of(
                when(
                        s -> HipparcosKeys.fitted(s).contains(Device.STAR_TRACKER),
                        "no star tracker is fitted",
                        join(tracker, List.of(TrackerKeys.DEVICE.protocol(), TrackerKeys.DEVICE.settings()))),
                when(s -> HipparcosKeys.fitted(s).contains(Device.INSTRUMENT), "no instrument is fitted", instrument),
                running(
                        Filter.GYROLESS,
                        join(
                                join(tracker, instrument),
                                List.of(Objects.requireNonNull(InstrumentKeys.DEVICE.fitted())))),
                when(
                        s -> s.get(SunEarthKeys.FITTED),
                        "no Sun and Earth sensors are fitted",
                        join(SunEarthKeys.TABLE.byPath().values(), List.of(GroundKeys.SPIN_DRIFT))),
                when(
                        s -> gyros(s).protocol() != null,
                        "it is for a streaming gyro, and the gyros are polled",
                        List.of(GyroKeys.OFFSET, GyroKeys.MOUNTING, GyroKeys.CLOCK_PPM)),
                when(
                        s -> (s.get(GyroKeys.MODE) == SensorMode.OVERLAY
                                        && s.find(GyroKeys.OFFSET).isEmpty())
                                || s.get(GyroKeys.UNITS).stream()
                                        .anyMatch(unit -> unit.mode() == SensorMode.OVERLAY
                                                && unit.offset().isEmpty()),
                        "the offset is measured only in overlay mode, and only if none is given",
                        List.of(GyroKeys.CALIBRATION)),
                when(
                        s -> gyros(s).link() instanceof LinkAddress.Emulated,
                        "the gyro is not emulated",
                        List.of(GyroKeys.CLOCK_PPM)),
                when(
                        s -> s.get(TrackerKeys.MODE) == SensorMode.OVERLAY,
                        "the tracker is not in overlay mode",
                        List.of(TrackerKeys.CALIBRATION)),
                latency(Device.GYROS),
                latency(Device.STAR_MAPPER),
                latency(Device.STAR_TRACKER));
    }

    private static Condition latency(Device device) {
        return when(
                s -> DeviceSetup.of(s).stream()
                        .anyMatch(setup -> setup.device() == device
                                && setup.unit() == null
                                && setup.protocol() != null
                                && !(setup.link() instanceof LinkAddress.Emulated)),
                "it is for a real stream or a capture",
                List.of(Objects.requireNonNull(HipparcosKeys.of(device).latencyMs())));
    }

    private static List<Condition> onboard() {
        return List.of(
                running(
                        Filter.GYROLESS,
                        parameters(
                                Parameter.INERTIA_X_KG_M2,
                                Parameter.INERTIA_Y_KG_M2,
                                Parameter.INERTIA_Z_KG_M2,
                                Parameter.TORQUE_WALK_XY_ARCSEC_S2_SQRT_S,
                                Parameter.TORQUE_WALK_Z_ARCSEC_S2_SQRT_S,
                                Parameter.THRUSTER_ERROR_PERCENT,
                                Parameter.OUTLIER_SIGMAS,
                                Parameter.TRANSIT_NOISE_ARCSEC,
                                Parameter.TRACKER_RESTART_ARCSEC)),
                new Condition(
                        parameters(Parameter.TRACKER_RESTART_ARCSEC),
                        (s, flown) -> flown.filters().size() > 1,
                        "no other filter ran beside the gyroless one"),
                new Condition(
                        List.of(OnboardKeys.AD_ARCSEC, OnboardKeys.BD_ARCSEC),
                        (s, flown) -> flown.filters().contains(Filter.TWO_GYRO)
                                || ScenarioPatches.all(s)
                                        .anyMatch(
                                                patch -> !patch.code().classes().isEmpty()),
                        neverRan(Filter.TWO_GYRO)),
                new Condition(
                        parameters(
                                Parameter.BAND_ARCMIN,
                                Parameter.TRIGGER_FRACTION,
                                Parameter.RETURN_TIME_S,
                                Parameter.RATE_LIMIT_ARCSEC_S,
                                Parameter.RATE_AVERAGE_CYCLES),
                        (s, flown) -> flown.controlled(),
                        "band control was never on"),
                when(
                        s -> s.get(SkyKeys.PHASE_KNOWN),
                        "with no phase known, the ground finds the first state",
                        List.of(
                                OnboardKeys.START_ANGLE_ERROR,
                                OnboardKeys.START_DRIFT_ERROR,
                                OnboardKeys.START_RATE_ERROR)),
                new Condition(
                        join(
                                List.of(
                                        OnboardKeys.START_ANGLE_ERROR,
                                        OnboardKeys.START_DRIFT_ERROR,
                                        OnboardKeys.START_RATE_ERROR),
                                parameters(
                                        Parameter.NARROW_GATE_ARCSEC,
                                        Parameter.MAGNITUDE_GATE_MAG,
                                        Parameter.BRIGHT_LIMIT_MAG)),
                        (s, flown) -> !flown.filters().isEmpty(),
                        "no filter ran"));
    }

    private static List<Condition> ground() {
        return List.of(when(
                s -> s.get(GroundKeys.RECOVERY),
                "ground.recovery is off",
                List.of(GroundKeys.OPERATOR_DELAY, GroundKeys.SPIN_GYRO)));
    }

    /** The keys that differ from their defaults and had no effect. */
    public static List<Idle> idle(Scenario scenario, Flown flown) {
        Map<String, Idle> idle = new LinkedHashMap<>();
        for (Condition condition : CONDITIONS) {
            List<Key<?>> set =
                    condition.keys.stream().filter(key -> isSet(key, scenario)).toList();
            if (!set.isEmpty() && !condition.holds.test(scenario, flown)) {
                set.forEach(key -> idle.putIfAbsent(key.path(), new Idle(key.path(), condition.otherwise)));
            }
        }
        for (Key<List<GainTable>> key : List.of(OnboardKeys.EXTENDED_GAINS, OnboardKeys.NARROW_GAINS)) {
            for (GainTable table : scenario.find(key).orElse(List.of())) {
                if (!flown.filters().contains(table.filter())) {
                    String what = "the " + Field.label(table.filter()) + " table in " + key.path();
                    idle.put(what, new Idle(what, neverRan(table.filter())));
                }
            }
        }
        return List.copyOf(idle.values());
    }

    /** Why a fault can strike nothing; empty if it can, or if the action is no fault. */
    public static Optional<String> idle(Scenario scenario, Action action) {
        if (action instanceof Actions.LinkTrouble trouble
                && Collections.disjoint(trouble.devices(), HipparcosKeys.fitted(scenario))) {
            return Optional.of("its device is not fitted");
        }
        if (!(action instanceof Actions.DeviceFault fault)) {
            return Optional.empty();
        }
        Device device = device(fault.fault().kind());
        if (!HipparcosKeys.fitted(scenario).contains(device)) {
            return Optional.of("its device is not fitted");
        }
        return DeviceSetup.of(scenario).stream()
                .filter(setup -> setup.device() == device
                        && (setup.unit() == null
                                || setup.unit().gyro() == fault.fault().unit())
                        && setup.protocol() != null
                        && !(setup.link() instanceof LinkAddress.Emulated))
                .findFirst()
                .map(setup -> "its device is a real one, or a capture");
    }

    private static Device device(Fault.Kind kind) {
        return switch (kind) {
            case GYRO_FAIL, GYRO_NOISE, GYRO_DRIFT, GYRO_STUCK, GYRO_OFFSET, GYRO_SATURATED, GYRO_LATE, GYRO_WILD ->
                Device.GYROS;
            case MAPPER_BLIND, MAPPER_STUCK, MAPPER_OFFSET, MAPPER_SATURATED, MAPPER_LATE, MAPPER_WILD ->
                Device.STAR_MAPPER;
            case TRACKER_BLIND, TRACKER_STUCK, TRACKER_OFFSET, TRACKER_SATURATED, TRACKER_LATE, TRACKER_WILD ->
                Device.STAR_TRACKER;
            default -> Device.THRUSTERS;
        };
    }

    /** Values are compared, and not their source, since a run's own scenario.yaml states every key. */
    private static boolean isSet(Key<?> key, Scenario scenario) {
        return scenario.find(key)
                .filter(value -> key.fallback().isEmpty()
                        || !value.equals(DEFAULTS.computeIfAbsent(key, first -> fallback(key, scenario))))
                .isPresent();
    }

    private static Object fallback(Key<?> key, Scenario scenario) {
        return key.read(YamlText.value(key.fallback(), "the default of " + key.path()), scenario);
    }

    private static boolean beginsEveryHold(Scenario scenario) {
        return scenario.get(SkyKeys.ZERO_PRECESSION).stream()
                .noneMatch(hold -> hold.at()
                        .timesS(scenario.units(), Cycle.startS(scenario.cycles()))
                        .isEmpty());
    }

    private static DeviceSetup gyros(Scenario scenario) {
        return DeviceSetup.of(scenario).get(0);
    }

    private static Condition when(Predicate<Scenario> holds, String otherwise, List<Key<?>> keys) {
        return new Condition(keys, (scenario, flown) -> holds.test(scenario), otherwise);
    }

    private static Condition running(Filter filter, List<Key<?>> keys) {
        return new Condition(keys, (scenario, flown) -> flown.filters().contains(filter), neverRan(filter));
    }

    private static Condition acting(Torque torque, List<Key<?>> keys) {
        return when(
                s -> s.get(SpacecraftKeys.TORQUES).contains(torque),
                "spacecraft.torques leaves out " + Field.label(torque),
                keys);
    }

    private static String neverRan(Filter filter) {
        return "the " + Field.label(filter) + " filter never ran";
    }

    /** The keys of an optional device's own model. */
    private static List<Key<?>> model(DeviceKeys keys) {
        return except(
                keys.section().values(),
                keys.link(),
                keys.protocol(),
                keys.settings(),
                Objects.requireNonNull(keys.fitted()));
    }

    private static List<Key<?>> parameters(Parameter... parameters) {
        return Stream.of(parameters).<Key<?>>map(OnboardKeys::parameter).toList();
    }

    private static List<Key<?>> except(Collection<Key<?>> keys, Key<?>... others) {
        return keys.stream().filter(key -> !List.of(others).contains(key)).toList();
    }

    private static List<Key<?>> join(Collection<Key<?>> some, Collection<Key<?>> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
