package org.hiprig.described.internal.cycle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.hiprig.described.internal.keys.Declarations;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.described.internal.world.Disturbance;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.sky.internal.Vec3;

/** Where each quantity stands among a cycle's channels. Those of every spacecraft come first, then the units, the commands and the telemetry. */
public final class Columns {
    private static final List<Channel> COMMON = new ArrayList<>();

    public static final int ATTITUDE =
            each("true_q%s", "xyzw", "", WireType.F64, Channel.Role.WORLD, "the true attitude, from body to J2000");
    public static final int RATE =
            each("true_w%s_deg_s", "xyz", "deg/s", WireType.F64, Channel.Role.WORLD, "the true body rate");
    public static final int POSITION =
            each("true_%s_m", "xyz", "m", WireType.F64, Channel.Role.WORLD, "the position in J2000");
    public static final int FIELD =
            each("true_b%s_nt", "xyz", "nT", WireType.F64, Channel.Role.WORLD, "the Earth's field in body axes");
    public static final int TORQUE = each(
            "torque_%s_n_m",
            "xyz", "N m", WireType.F64, Channel.Role.WORLD, "the sum of the disturbances, in body axes");
    public static final int POINTING = one(
            "pointing_error_deg",
            "deg",
            WireType.F64,
            Channel.Role.WORLD,
            "the angle from the target in force to the true attitude");
    public static final int KNOWLEDGE = one(
            "knowledge_error_deg",
            "deg",
            WireType.F64,
            Channel.Role.STATUS,
            "the angle from the true attitude to the estimate");
    public static final int POINTING_AXES = each(
            "pointing_error_%s_deg",
            "xyz", "deg", WireType.F32, Channel.Role.WORLD, "the pointing error as a rotation about the body's axes");
    public static final int DISTURBANCES = disturbances();
    public static final int SUNLIGHT =
            one("sunlight", "", WireType.F32, Channel.Role.WORLD, "the share of the Sun's disc that is in view");
    public static final int PROPELLANT =
            one("propellant_kg", "kg", WireType.F64, Channel.Role.WORLD, "the propellant used so far");
    public static final int VELOCITY =
            each("true_v%s_m_s", "xyz", "m/s", WireType.F64, Channel.Role.WORLD, "the velocity in J2000");
    public static final int TARGET = each(
            "target.quaternion_xyzw[%s]",
            "0123", "", WireType.F64, Channel.Role.WORLD, "the attitude that the ground wants");
    public static final int TARGET_RATE = each(
            "target.rate_rad_s[%s]",
            "012", "rad/s", WireType.F32, Channel.Role.WORLD, "its rate over the coming cycle, in its own axes");
    public static final int ESTIMATE = each(
            "estimate.quaternion_xyzw[%s]",
            "0123", "", WireType.F64, Channel.Role.STATUS, "the attitude that the software believes");

    /** The first channel of the first unit. */
    public static final int UNITS = COMMON.size();

    private final List<UnitSpec> units;
    private final List<Channel> channels = new ArrayList<>(COMMON);
    private final int firstCommand;
    private final int[] commands;
    private final int firstTelemetry;

    /** One unit's signal, with the place of its first channel and its limit; that is NaN if it has none. */
    public record Gauge(String unit, int channel, double limit) {
        public double percent(double[] channels) {
            return 100 * channels[channel] / limit;
        }
    }

    public Columns(KeyValues scenario) {
        units = scenario.get(VehicleKeys.UNITS);
        units.forEach(unit -> unit.kind().signals().forEach(signal -> add(unit.name(), signal)));
        firstCommand = channels.size();
        List<Declarations.Command> declared = scenario.get(VehicleKeys.COMMANDS);
        commands = new int[declared.size()];
        for (int command = 0; command < commands.length; command++) {
            commands[command] = channels.size();
            String prefix = "commands." + declared.get(command).label() + ".";
            channels.add(new Channel(
                    Field.flag(prefix + "arrived", "whether the command came in this cycle"), Channel.Role.WORLD));
            declared.get(command).arguments().forEach(field -> add(prefix, field, Channel.Role.WORLD));
        }
        firstTelemetry = channels.size();
        scenario.get(VehicleKeys.TELEMETRY).forEach(field -> add("telemetry.", field, Channel.Role.STATUS));
    }

    private static int one(String name, String unit, WireType type, Channel.Role role, String meaning) {
        COMMON.add(new Channel(Field.signed(name, type, unit, Double.MAX_VALUE, meaning), role));
        return COMMON.size() - 1;
    }

    private static int each(
            String pattern, String parts, String unit, WireType type, Channel.Role role, String meaning) {
        parts.chars().forEach(part -> one(pattern.replace("%s", Character.toString(part)), unit, type, role, meaning));
        return COMMON.size() - parts.length();
    }

    private static int disturbances() {
        for (Disturbance torque : Disturbance.values()) {
            one(
                    "torque_" + Field.label(torque).replace('-', '_') + "_n_m",
                    "N m",
                    WireType.F32,
                    Channel.Role.WORLD,
                    "the size of each disturbance that acts");
        }
        return COMMON.size() - Disturbance.values().length;
    }

    private void add(String unit, Signal signal) {
        for (int part = 0; part < signal.count(); part++) {
            String name = unit + "." + signal.name() + (signal.count() > 1 ? "[" + part + "]" : "");
            channels.add(
                    signal.equals(Signal.VALID)
                            ? new Channel(Field.flag(name, signal.meaning()), Channel.Role.WORLD)
                            : Channel.of(
                                    name,
                                    signal.unit(),
                                    signal.written() ? Channel.Role.ACTUATION : Channel.Role.WORLD,
                                    signal.meaning()));
        }
    }

    private void add(String prefix, Field field, Channel.Role role) {
        channels.add(new Channel(
                Field.number(prefix + field.name(), field.type(), "", field.min(), field.max(), field.meaning()),
                role));
    }

    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    /** The channel after those of the last unit, with which the commands begin. */
    public int firstCommand() {
        return firstCommand;
    }

    /** The channel that says whether a command has arrived. Its arguments follow. */
    public int arrived(int command) {
        return commands[command];
    }

    public int firstTelemetry() {
        return firstTelemetry;
    }

    /** The channel of a value of the built-in software; -1 if the scenario does not declare it. */
    public int of(Reported value) {
        return channels.stream().map(Channel::name).toList().indexOf("telemetry." + value.key());
    }

    /** That signal of every unit that has it. */
    public List<Gauge> gauges(Signal signal) {
        return gauges(signal, unit -> true);
    }

    public List<Gauge> gauges(Signal signal, Predicate<UnitSpec> among) {
        return units.stream()
                .filter(unit -> unit.kind().signals().contains(signal) && among.test(unit))
                .map(unit -> new Gauge(
                        unit.name(),
                        UNITS
                                + unit.first()
                                + unit.kind().signals().stream()
                                        .takeWhile(other -> !other.equals(signal))
                                        .mapToInt(Signal::count)
                                        .sum(),
                        signal.limit().map(unit::number).orElse(Double.NaN)))
                .toList();
    }

    /** Three channels from a place on. */
    public static Vec3 vector(double[] channels, int at) {
        return new Vec3(channels[at], channels[at + 1], channels[at + 2]);
    }
}
