package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkFault;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.dictionary.WireType;
import org.hiprig.scenario.internal.text.Entry;
import org.hiprig.scenario.internal.text.Node;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.Angles;
import org.hiprig.spacecraft.internal.devices.Fault;
import org.hiprig.spacecraft.internal.devices.GasThrusters;

/** A fault that a timeline or an operator can name, declared once for reading and for the console's form. */
public record FaultType(
        String name, String meaning, List<Field> arguments, Function<double[], TimelineEntry.Action> action) {
    private static final Field GYRO =
            Field.choice("unit", Housekeeping.GYROS_VALID.field().labels(), "the gyro");
    private static final Field THRUSTER = Field.choice("unit", GasThrusters.names(), "the thruster");
    private static final int ALL_DEVICES = (1 << Device.values().length) - 1;
    private static final Field DEVICES = Field.set(
                    "device", Arrays.stream(Device.values()).map(Device::key).toList(), "whose links")
            .orElse(ALL_DEVICES);
    private static final Field CHANCE = number("probability", "", 0.05, 0, 1, "for each frame");

    public static final List<FaultType> ALL = List.of(
            device(Fault.Kind.GYRO_FAIL, "The gyro reads no rotation, and does not know it.", 1, GYRO),
            device(
                    Fault.Kind.GYRO_NOISE,
                    "The gyro gains white rate noise.",
                    Angles.ARCSEC,
                    GYRO,
                    number("noise_arcsec_s", "arcsec/s", 1.2, 0, 1e4, "its deviation")),
            device(
                    Fault.Kind.GYRO_DRIFT,
                    "The gyro's drift steps.",
                    Angles.ARCSEC,
                    GYRO,
                    number("drift_arcsec_s", "arcsec/s", 0.1, -1e4, 1e4, "the step")),
            device(Fault.Kind.MAPPER_BLIND, "The star mapper sees nothing.", 1),
            device(Fault.Kind.TRACKER_BLIND, "The star tracker sees nothing.", 1),
            device(Fault.Kind.THRUSTER_STUCK, "The valve stays open.", 1, THRUSTER),
            device(
                    Fault.Kind.THRUSTER_WEAK,
                    "The thruster loses thrust.",
                    1,
                    THRUSTER,
                    number("thrust_fraction", "", 0.5, 0, 1, "what remains")),
            link(LinkFault.Kind.DROP, "Frames are lost.", 1, DEVICES, CHANCE),
            link(LinkFault.Kind.CORRUPT, "Frames have a bit flipped.", 1, DEVICES, CHANCE),
            link(LinkFault.Kind.DUPLICATE, "Frames come twice.", 1, DEVICES, CHANCE),
            link(LinkFault.Kind.REORDER, "Frames are overtaken by the next.", 1, DEVICES, CHANCE),
            link(
                    LinkFault.Kind.DELAY,
                    "Frames come late, in a paced run.",
                    1000,
                    DEVICES,
                    number("delay_ms", "ms", 100, 0, 10_000, "how late")),
            link(LinkFault.Kind.UNPLUG, "Nothing gets through.", 1, DEVICES));

    /** Reads a fault and its arguments. A link's fault may leave out "link-". */
    static TimelineEntry.Action read(Node name, Entry entry) {
        List<String> names = ALL.stream().map(FaultType::name).toList();
        String word = name.text("fault");
        FaultType type = ALL.get(
                Words.choose(names.contains("link-" + word) ? "link-" + word : word, names, "fault", name.place()));
        return type.action.apply(Values.arguments(type.arguments, entry));
    }

    private static FaultType device(Fault.Kind kind, String meaning, double toSi, Field... arguments) {
        return new FaultType(
                Field.label(kind),
                meaning,
                List.of(arguments),
                values -> new TimelineEntry.DeviceFault(new Fault(
                        kind, values.length > 0 ? (int) values[0] : 0, values.length > 1 ? toSi * values[1] : 0)));
    }

    private static FaultType link(LinkFault.Kind kind, String meaning, double perSi, Field... arguments) {
        return new FaultType(
                "link-" + Field.label(kind),
                meaning,
                List.of(arguments),
                values -> new TimelineEntry.LinkTrouble(
                        Arrays.stream(Device.values())
                                .filter(device -> ((int) values[0] & (1 << device.ordinal())) != 0)
                                .collect(Collectors.toSet()),
                        new LinkFault(kind, values.length > 1 ? values[1] / perSi : 1)));
    }

    private static Field number(String name, String unit, double fallback, double min, double max, String meaning) {
        return Field.number(name, WireType.F64, unit, min, max, meaning).orElse(fallback);
    }
}
