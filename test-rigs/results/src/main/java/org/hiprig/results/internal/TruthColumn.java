package org.hiprig.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.sky.internal.Vec3;

/** A column of telemetry.csv that comes from truth. */
public record TruthColumn(String name, boolean precise, String meaning, ToDoubleFunction<CycleRecord> value) {
    public static final List<TruthColumn> ALL = all();

    private static List<TruthColumn> all() {
        List<TruthColumn> all = new ArrayList<>();
        all.add(new TruthColumn(
                "altitude_km",
                true,
                "the true altitude, over an Earth of radius 6378.137 km",
                record -> record.truth().altitudeM() / 1000));
        all.add(new TruthColumn(
                "true_qx",
                true,
                "the x part of the true attitude quaternion, body to J2000",
                record -> record.truth().attitude().x()));
        all.add(new TruthColumn(
                "true_qy",
                true,
                "the y part of the true attitude quaternion, body to J2000",
                record -> record.truth().attitude().y()));
        all.add(new TruthColumn(
                "true_qz",
                true,
                "the z part of the true attitude quaternion, body to J2000",
                record -> record.truth().attitude().z()));
        all.add(new TruthColumn(
                "true_qw",
                true,
                "the scalar part of the true attitude quaternion, body to J2000",
                record -> record.truth().attitude().w()));
        addAxes(all, "true_w%s_arcsec_s", List.of("x", "y", "z"), true, "body rate", CycleRecord::rateArcsecS);
        addAxes(all, "true_%s_arcsec", List.of("phi", "theta", "psi"), true, "error angle", CycleRecord::trueAngles);
        addAxes(
                all,
                "torque_%s_n_m",
                List.of("x", "y", "z"),
                false,
                "disturbance torque over the cycle before",
                record -> record.truth().totalTorque());
        return List.copyOf(all);
    }

    private static void addAxes(
            List<TruthColumn> all,
            String name,
            List<String> axes,
            boolean precise,
            String meaning,
            Function<CycleRecord, Vec3> vector) {
        for (int i = 0; i < axes.size(); i++) {
            int axis = i;
            all.add(new TruthColumn(
                    name.replace("%s", axes.get(axis)),
                    precise,
                    meaning + " about " + "xyz".charAt(axis),
                    record -> vector.apply(record).get(axis)));
        }
    }
}
