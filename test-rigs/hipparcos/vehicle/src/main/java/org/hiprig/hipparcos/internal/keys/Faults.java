package org.hiprig.hipparcos.internal.keys;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hiprig.bridge.internal.LinkFault;
import org.hiprig.drivers.internal.Device;
import org.hiprig.hipparcos.internal.spacecraft.devices.Fault;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.scenario.internal.FaultType;
import org.hiprig.sky.internal.Angles;

/** The faults of Hipparcos's devices and of their links. */
public final class Faults {
    private static final String PROBABILITY = "probability";
    private static final Field GYRO =
            Field.choice("unit", Housekeeping.GYROS_VALID.field().labels(), "the gyro");
    private static final Field THRUSTER = Field.choice("unit", GasThrusters.names(), "the thruster");
    private static final Field TRACKER_AXIS = Field.choice(
                    "axis", List.of("x", "y", "z"), "of the tracker; z is its boresight")
            .orElse(0);
    private static final Field RATE_LIMIT =
            number("limit_arcsec_s", "arcsec/s", 100, 0, 1e6, "the fastest that it follows");
    private static final Field DELAY = number("delay_s", "s", 0.5, 0, 60, "how late");
    private static final Field WILD_SIZE = number("size_arcsec", "arcsec", 100, 0, 1e5, "their standard deviation");
    private static final int ALL_DEVICES = (1 << Device.values().length) - 1;
    private static final Field DEVICES = Field.set(
                    "device", Arrays.stream(Device.values()).map(Device::key).toList(), "whose links")
            .orElse(ALL_DEVICES);
    private static final Field CHANCE = chance("frame");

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
            device(Fault.Kind.GYRO_STUCK, "The gyro goes on reading its last rate.", 1, GYRO),
            device(Fault.Kind.GYRO_OFFSET, "The gyro's angle is off by a constant.", Angles.ARCSEC, GYRO, offset(1e5)),
            device(Fault.Kind.GYRO_SATURATED, "The gyro reads no rate above a limit.", Angles.ARCSEC, GYRO, RATE_LIMIT),
            device(Fault.Kind.GYRO_LATE, "The gyro gives an old angle as new.", 1, GYRO, DELAY),
            device(
                    Fault.Kind.GYRO_WILD,
                    "The gyro's angle makes random jumps.",
                    Angles.ARCSEC,
                    GYRO,
                    WILD_SIZE,
                    chance("cycle")),
            device(Fault.Kind.MAPPER_BLIND, "The star mapper sees nothing.", 1),
            device(Fault.Kind.MAPPER_STUCK, "The star mapper repeats its last star's transit in every cycle.", 1),
            device(
                    Fault.Kind.MAPPER_OFFSET,
                    "The star mapper's slits move forward along the scan.",
                    Angles.ARCSEC,
                    offset(3600)),
            device(
                    Fault.Kind.MAPPER_SATURATED,
                    "The star mapper's counts stop at a limit, so bright stars seem fainter.",
                    1,
                    number("limit_counts", "", 20, 0, 65_535, "in a sample")),
            device(Fault.Kind.MAPPER_LATE, "The star mapper dates its transits too late.", 1, DELAY),
            device(Fault.Kind.MAPPER_WILD, "Transits get a random time within their cycle.", 1, chance("transit")),
            device(Fault.Kind.TRACKER_BLIND, "The star tracker sees nothing.", 1),
            device(Fault.Kind.TRACKER_STUCK, "The star tracker repeats its last attitude.", 1),
            device(
                    Fault.Kind.TRACKER_OFFSET,
                    "The star tracker's attitude is off by a constant.",
                    Angles.ARCSEC,
                    TRACKER_AXIS,
                    offset(1e5)),
            device(
                    Fault.Kind.TRACKER_SATURATED,
                    "The star tracker follows no rate above a limit, and falls behind.",
                    Angles.ARCSEC,
                    RATE_LIMIT),
            device(Fault.Kind.TRACKER_LATE, "The star tracker gives an old attitude as new.", 1, DELAY),
            device(
                    Fault.Kind.TRACKER_WILD,
                    "Single attitudes have a large random error.",
                    Angles.ARCSEC,
                    WILD_SIZE,
                    chance("reading")),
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

    private Faults() {}

    /** The arguments are any of a choice of unit, a size and a probability. */
    private static FaultType device(Fault.Kind kind, String meaning, double toSi, Field... arguments) {
        return new FaultType(Field.label(kind), meaning, List.of(arguments), values -> {
            int unit = 0;
            double size = 0;
            double chance = 1;
            for (int i = 0; i < arguments.length; i++) {
                if (!arguments[i].labels().isEmpty()) {
                    unit = (int) values[i];
                } else if (arguments[i].name().equals(PROBABILITY)) {
                    chance = values[i];
                } else {
                    size = toSi * values[i];
                }
            }
            return new Actions.DeviceFault(new Fault(kind, unit, size, chance));
        });
    }

    private static Field offset(double most) {
        return number("offset_arcsec", "arcsec", 10, -most, most, "how far");
    }

    private static Field chance(String each) {
        return number(PROBABILITY, "", 0.05, 0, 1, "for each " + each);
    }

    private static FaultType link(LinkFault.Kind kind, String meaning, double perSi, Field... arguments) {
        return new FaultType(
                "link-" + Field.label(kind),
                meaning,
                List.of(arguments),
                values -> new Actions.LinkTrouble(
                        Arrays.stream(Device.values())
                                .filter(device -> ((int) values[0] & (1 << device.ordinal())) != 0)
                                .collect(Collectors.toSet()),
                        new LinkFault(kind, values.length > 1 ? values[1] / perSi : 1)));
    }

    private static Field number(String name, String unit, double fallback, double min, double max, String meaning) {
        return Field.number(name, WireType.F64, unit, min, max, meaning).orElse(fallback);
    }
}
