package org.hiprig.hipparcos.internal.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.GainTables;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.ScenarioSchema;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Vec3;

/** The keys of the flight software. */
public final class OnboardKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable ONBOARD = TABLE.with(Trait.CHANGEABLE, Trait.ONBOARD);
    private static final KeyTable FIRST_STATE = TABLE.with(Trait.FIXED, Trait.ONBOARD, KeyRole.STARTS_FILTERS);

    public static final Key<Filter> ESTIMATOR = ONBOARD.with(KeyRole.STARTS_FILTERS)
            .choice("onboard.estimator", "three-gyro", Filter.values(), "the filter in control");
    public static final Key<Filter> MONITOR = ONBOARD.with(KeyRole.STARTS_FILTERS)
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
            GainTables::isShippedTable,
            GainTables::gainTables);
    public static final Key<List<GainTable>> NARROW_GAINS = ONBOARD.files(
            "onboard.gains.narrow",
            "the gain table for the narrow gate, or one for each filter, in place of the shipped one",
            GainTables::isShippedTable,
            GainTables::gainTables);
    public static final Key<Map<String, Patch>> CARRIED_PATCHES = TABLE.with(Trait.FIXED, Trait.NOT_REPLAYED)
            .add(
                    "onboard.carried_patches",
                    "",
                    "",
                    "the shipped patches that a checkpoint names, as they were when it was made; hiprig writes this key",
                    CarriedPatches::read);
    public static final Key<List<Patch>> BASELINE = ONBOARD.files(
            "onboard.baseline",
            "patches that are already on board, each a layer of its own, beneath onboard.patches",
            ShippedPatches.NAMES::contains,
            (node, what, above) -> node.oneOrMore().stream()
                    .map(layer -> ScenarioPatches.read(layer, what, above))
                    .toList(),
            (node, layers, bundle) -> Node.of(
                    layers.stream()
                            .map(patch -> ScenarioPatches.packed(node, patch, bundle))
                            .toList(),
                    node.place()));
    public static final Key<Patch> PATCHES = ONBOARD.files(
            "onboard.patches",
            "patches that are in force from the start, over the other onboard keys",
            ShippedPatches.NAMES::contains,
            ScenarioPatches::read,
            ScenarioPatches::packed);
    public static final Key<Integer> SPARE_MEMORY = TABLE.deriving(
            ONBOARD.with(Trait.UNWRITTEN_DEFAULT)
                    .shaped(
                            "onboard.spare_memory_bytes",
                            Integer.toString(Memory.SPARE_BYTES),
                            "A",
                            "the memory that the images of all patches share; by default more if a patch says that it needs more",
                            Json.object("type", "integer").with("minimum", 0).with("maximum", Memory.MOST_SPARE_BYTES),
                            (node, what) -> node.whole(what, 0, Memory.MOST_SPARE_BYTES)),
            values -> Optional.of(Integer.toString(Patch.spareBytesFor(
                    ScenarioPatches.beforeAnyCheckpoint(values).distinct().toList()))));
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
            Arrays.stream(Parameter.values()).map(OnboardKeys::declare).toList();

    private OnboardKeys() {}

    public static Key<Double> parameter(Parameter parameter) {
        return PARAMETERS.get(parameter.ordinal());
    }

    private static Key<Double> declare(Parameter parameter) {
        Field field = parameter.field();
        return (field.type().isWhole() ? ONBOARD.with(Trait.COUNT) : ONBOARD)
                .shaped(
                        "onboard.parameters." + field.name(),
                        Words.plain(field.fallback()),
                        String.valueOf(parameter.origin()),
                        field.meaning(),
                        ScenarioSchema.of(field),
                        (node, what) -> Values.field(field, node, what));
    }
}
