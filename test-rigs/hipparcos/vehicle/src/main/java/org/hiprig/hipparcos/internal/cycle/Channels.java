package org.hiprig.hipparcos.internal.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.scenario.internal.Channel;
import org.hiprig.sky.internal.Vec3;

/** Hipparcos's channels: truth, whether the ground is in reach, and then housekeeping. */
public final class Channels {
    public static final List<Channel> ALL = declare();
    /** The place of the first field of housekeeping. */
    public static final int HOUSEKEEPING = ALL.size() - Housekeeping.values().length;

    private static final int RATES = 5;

    private Channels() {}

    private static List<Channel> declare() {
        List<Field> world = new ArrayList<>(
                List.of(exact("altitude_km", "km", "the true altitude, over an Earth of radius 6378.137 km")));
        for (String part : List.of("x", "y", "z", "w")) {
            world.add(exact(
                    "true_q" + part,
                    "",
                    "the " + part.replace("w", "scalar") + " part of the true attitude quaternion, body to J2000"));
        }
        List<String> axes = List.of("x", "y", "z");
        axes.forEach(axis -> world.add(exact("true_w" + axis + "_arcsec_s", "arcsec/s", "body rate about " + axis)));
        axes.forEach(axis -> world.add(exact(
                "true_" + List.of("phi", "theta", "psi").get(axes.indexOf(axis)) + "_arcsec",
                "arcsec",
                "error angle about " + axis)));
        axes.forEach(axis -> world.add(Field.real(
                "torque_" + axis + "_n_m", "N m", "disturbance torque over the cycle before about " + axis)));
        world.add(Field.flag("ground_cover", "whether the ground can reach the spacecraft"));
        return Stream.concat(
                        world.stream().map(field -> new Channel(field, Channel.Role.WORLD)),
                        Stream.of(Housekeeping.values()).map(field -> new Channel(field.field(), role(field))))
                .toList();
    }

    private static Field exact(String name, String unit, String meaning) {
        return Channel.of(name, unit, Channel.Role.WORLD, meaning).field();
    }

    private static Channel.Role role(Housekeeping field) {
        return switch (field) {
            case ON_X, ON_Y, ON_Z -> Channel.Role.ACTUATION;
            case EST_PHI, EST_THETA, EST_PSI, MONITOR_PHI, MONITOR_THETA, MONITOR_PSI -> Channel.Role.ESTIMATE;
            default -> Channel.Role.STATUS;
        };
    }

    /** Writes a cycle's values, in the order of {@link #ALL}. */
    static void fill(CycleRecord record, double[] values) {
        Truth truth = record.truth();
        values[0] = truth.altitudeM() / 1000;
        values[1] = truth.attitude().x();
        values[2] = truth.attitude().y();
        values[3] = truth.attitude().z();
        values[4] = truth.attitude().w();
        put(record.rateArcsecS(), values, RATES);
        put(record.trueAngles(), values, RATES + 3);
        put(truth.totalTorque(), values, RATES + 6);
        values[HOUSEKEEPING - 1] = record.covered() ? 1 : 0;
        System.arraycopy(record.housekeeping().values(), 0, values, HOUSEKEEPING, values.length - HOUSEKEEPING);
    }

    private static void put(Vec3 vector, double[] values, int first) {
        values[first] = vector.x();
        values[first + 1] = vector.y();
        values[first + 2] = vector.z();
    }
}
