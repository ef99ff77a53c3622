package org.hiprig.scenario.internal;

import java.util.Arrays;
import java.util.List;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Memory;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.text.Json;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.Vec3;

/** The keys of the flight software. */
public final class OnboardKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable ONBOARD = TABLE.with(Trait.CHANGEABLE, Trait.ONBOARD);
    private static final KeyTable FIRST_STATE = TABLE.with(Trait.FIXED, Trait.ONBOARD, Trait.STARTS_FILTERS);

    public static final Key<Filter> ESTIMATOR = ONBOARD.with(Trait.STARTS_FILTERS)
            .choice("onboard.estimator", "three-gyro", Filter.values(), "the filter in control");
    public static final Key<Filter> MONITOR = ONBOARD.with(Trait.STARTS_FILTERS)
            .choice(
                    "onboard.monitor",
                    "none",
                    Filter.values(),
                    "a second filter, which runs beside the one in control and steers nothing");
    public static final Key<Boolean> CONTROL =
            ONBOARD.flag("onboard.control", "true", "whether band control fires the thrusters");
    public static final Key<Double> GYRO_SELECTION = ONBOARD.add(
            "onboard.gyros",
            "[1, 2, 5]",
            "A",
            "the gyros in use; the two-gyro filter ignores 4 and 5",
            (node, what) -> Values.field(Telecommand.SELECT_GYROS.arguments().get(0), node, what));
    public static final Key<List<GainTable>> EXTENDED_GAINS = ONBOARD.files(
            "onboard.gains.extended",
            "the gain table for the extended gate, or one for each filter, in place of the shipped one",
            Values::isShippedTable,
            Values::gainTables);
    public static final Key<List<GainTable>> NARROW_GAINS = ONBOARD.files(
            "onboard.gains.narrow",
            "the gain table for the narrow gate, or one for each filter, in place of the shipped one",
            Values::isShippedTable,
            Values::gainTables);
    public static final Key<List<Patch>> BASELINE = ONBOARD.files(
            "onboard.baseline",
            "patches that are already on board, each a layer of its own, beneath onboard.patches",
            ShippedPatches.NAMES::contains,
            (node, what) -> node.oneOrMore().stream()
                    .map(layer -> PatchFile.read(layer, what))
                    .toList());
    public static final Key<Patch> PATCHES = ONBOARD.files(
            "onboard.patches",
            "patches that are in force from the start, over the other onboard keys",
            ShippedPatches.NAMES::contains,
            PatchFile::read);
    public static final Key<Integer> SPARE_MEMORY = ONBOARD.shaped(
            "onboard.spare_memory_bytes",
            Integer.toString(Memory.SPARE_BYTES),
            "A",
            "the memory that the images of all patches share; by default more if a patch says that it needs more",
            Json.object("type", "integer", "minimum", 0, "maximum", Memory.MOST_SPARE_BYTES),
            (node, what) -> node.whole(what, 0, Memory.MOST_SPARE_BYTES));
    public static final Key<Vec3> START_ANGLE_ERROR = FIRST_STATE.vector(
            "onboard.start_error.angles_arcsec",
            "[4, -3, 5]",
            -648_000,
            648_000,
            "A",
            "the error of the filters' first estimate of phi, theta and psi");
    public static final Key<Vec3> START_DRIFT_ERROR = FIRST_STATE.vector(
            "onboard.start_error.drifts_arcsec_s",
            "[0.002, -0.002, 0.002]",
            -1000,
            1000,
            "A",
            "the error of the filters' first estimate of the gyro drifts about x, y and z");
    public static final Key<Double> START_RATE_ERROR = FIRST_STATE.number(
            "onboard.start_error.scan_rate_arcsec_s",
            "0.02",
            -1000,
            1000,
            "A",
            "the error of the two-gyro filter's first scan rate, and of each first rate of the gyroless filter");

    public static final Key<Double> AD_ARCSEC = ONBOARD.number(
            "onboard.torque_model.ad_arcsec",
            "",
            -1e5,
            1e5,
            "",
            "Ad, the amplitude of the cosine in the z-torque model, in place of the calibrated value");
    public static final Key<Double> BD_ARCSEC = ONBOARD.number(
            "onboard.torque_model.bd_arcsec",
            "",
            -1e5,
            1e5,
            "",
            "Bd, the amplitude of the sine in the z-torque model, in place of the calibrated value");
    private static final List<Key<Double>> PARAMETERS =
            Arrays.stream(Parameter.values()).map(ONBOARD::parameter).toList();

    private OnboardKeys() {}

    public static Key<Double> parameter(Parameter parameter) {
        return PARAMETERS.get(parameter.ordinal());
    }
}
