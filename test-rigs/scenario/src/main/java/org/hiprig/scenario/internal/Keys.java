package org.hiprig.scenario.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.drivers.internal.Device;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.Dates;
import org.hiprig.obsw.internal.dictionary.Filter;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.scenario.internal.patch.PatchFile;
import org.hiprig.scenario.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.text.Json;
import org.hiprig.scenario.internal.text.Node;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.CatalogueFile;
import org.hiprig.sky.internal.OrbitFile;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Inertia;
import org.hiprig.spacecraft.internal.dynamics.Torque;
import org.orekit.propagation.analytical.tle.TLE;

/** Every key of a scenario. The defaults are the reference spacecraft. */
public final class Keys {
    private static final KeyTable T = new KeyTable();
    private static final KeyTable WHOLE_RUN = T.with(Trait.WHOLE_RUN);
    private static final KeyTable NOT_REPLAYED = WHOLE_RUN.with(Trait.NOT_REPLAYED);
    private static final KeyTable FIXED = T.with(Trait.FIXED);
    private static final KeyTable CHANGEABLE = T.with(Trait.CHANGEABLE);
    private static final KeyTable ONBOARD = CHANGEABLE.with(Trait.ONBOARD);
    private static final KeyTable FIRST_STATE = FIXED.with(Trait.ONBOARD, Trait.STARTS_FILTERS);

    public static final Key<String> NAME =
            WHOLE_RUN.add("name", "", "", "shown in the outputs; by default the file's name", Node::text);
    public static final Key<String> DESCRIPTION =
            WHOLE_RUN.add("description", "", "", "what the scenario shows", Node::text);
    public static final Key<Instant> EPOCH = FIXED.add(
            "epoch",
            "1992-07-11T00:00:00Z",
            "P",
            "the start; UTC unless it says otherwise. With an orbit file, by default its own",
            (node, what) -> Dates.instant(node.text(what), what, node.place()));
    public static final Key<Span> DURATION =
            WHOLE_RUN.add("duration", "4h", "", "rounded up to whole cycles", Span::of);
    public static final Key<Long> SEED = FIXED.add("seed", "1", "", "fixes every random draw", Node::whole);
    public static final Key<Integer> MODEL_REVISION = FIXED.shaped(
            "model_revision",
            Integer.toString(ModelRevision.NEWEST),
            "",
            "the revision of the ground's methods and the world's models; a checkpoint keeps the one with which it was made",
            Json.object("type", "integer", "minimum", ModelRevision.FIRST, "maximum", ModelRevision.NEWEST),
            ModelRevision::read);

    public static final Key<Double> PERIGEE_KM =
            FIXED.number("orbit.perigee_km", "526", 120, 200_000, "P", "altitude over a 6378.137 km Earth");
    public static final Key<Double> APOGEE_KM =
            FIXED.number("orbit.apogee_km", "35900", 120, 200_000, "P", "the same for apogee");
    public static final Key<Double> INCLINATION_DEG =
            FIXED.number("orbit.inclination_deg", "6.8", 0, 180, "P", "to the J2000 equator");
    public static final Key<Double> NODE_DEG =
            FIXED.number("orbit.node_deg", "30", -360, 360, "A", "right ascension of the ascending node");
    public static final Key<Double> PERIGEE_ARGUMENT_DEG =
            FIXED.number("orbit.perigee_argument_deg", "40", -360, 360, "A", "from the node");
    public static final Key<Double> TRUE_ANOMALY_DEG =
            FIXED.number("orbit.true_anomaly_deg", "180", -360, 360, "", "at the start");
    public static final Key<Boolean> J2 = FIXED.flag("orbit.j2", "true", "whether the Earth is oblate");

    public static final Key<OrbitFile> TLE = FIXED.files(
            "orbit.tle",
            "a two-line element set, in place of the elements above",
            (node, what) -> OrbitFile.tle(node.file(what)));
    public static final Key<OrbitFile> OEM = FIXED.files(
            "orbit.oem", "a CCSDS orbit ephemeris message, likewise", (node, what) -> OrbitFile.oem(node.file(what)));

    public static final Key<CatalogueFile> CATALOGUE = FIXED.files(
            "sky.catalogue",
            "a star catalogue; by default Hipparcos",
            (node, what) -> CatalogueFile.read(node.file(what)));
    public static final Key<Double> STAR_ERROR_ARCSEC = FIXED.number(
            "sky.position_error_arcsec",
            "0.35",
            0,
            60,
            "A",
            "of the real stars against the catalogue, each coordinate");
    public static final Key<Double> OMEGA0_DEG =
            FIXED.number("scan.omega0_deg", "0", -360, 360, "", "the scanning law's phase from the Sun at the start");
    public static final Key<Double> X0_DEG =
            FIXED.number("scan.x0_deg", "40.1", -360, 360, "D", "where the spin axis is on its cone about the Sun");

    public static final Key<Inertia> INERTIA = CHANGEABLE.add(
            "spacecraft.inertia_kg_m2",
            "[[542, -2, 3], [-2, 617, -1.5], [3, -1.5, 495]]",
            "D",
            "the tensor; its products are assumed",
            Values::inertia);
    public static final Key<Set<Torque>> TORQUES = CHANGEABLE.add(
            "spacecraft.torques",
            "[solar, gravity-gradient, aerodynamic, magnetic, gyro-momentum]",
            "P",
            "the disturbances that act",
            Values::torques);
    public static final Key<Vec3> DIPOLE =
            CHANGEABLE.vector("spacecraft.dipole_a_m2", "[0.5, -0.4, 2]", -1000, 1000, "A", "magnetic moment");
    public static final Key<Vec3> GYRO_MOMENTUM = CHANGEABLE.vector(
            "spacecraft.gyro_momentum_n_m_s",
            "[0.003, -0.002, 0.005]",
            -0.1,
            0.1,
            "A",
            "of the spinning gyros together");
    public static final Key<Quat> INITIAL_ATTITUDE = FIXED.add(
            "spacecraft.initial.quaternion_xyzw",
            "",
            "",
            "body to J2000; by default on the scanning law",
            Values::quaternion);
    public static final Key<Vec3> INITIAL_RATE =
            FIXED.vector("spacecraft.initial.rate_arcsec_s", "", -1e5, 1e5, "", "in body axes; by default the law's");

    public static final Key<Filter> ESTIMATOR = ONBOARD.with(Trait.STARTS_FILTERS)
            .choice("onboard.estimator", "three-gyro", Filter.values(), "the filter in control");
    public static final Key<Filter> MONITOR = ONBOARD.with(Trait.STARTS_FILTERS)
            .choice("onboard.monitor", "none", Filter.values(), "the filter beside it");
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
            "a gain table, or one for each filter, in place of the shipped",
            Values::isShippedTable,
            Values::gainTables);
    public static final Key<List<GainTable>> NARROW_GAINS = ONBOARD.files(
            "onboard.gains.narrow", "the same for the narrow gate", Values::isShippedTable, Values::gainTables);
    public static final Key<Patch> PATCHES = ONBOARD.files(
            "onboard.patches",
            "patches that are in force from the start, over the other onboard keys",
            ShippedPatches.NAMES::contains,
            PatchFile::read);
    public static final Key<Vec3> START_ANGLE_ERROR = FIRST_STATE.vector(
            "onboard.start_error.angles_arcsec",
            "[4, -3, 5]",
            -648_000,
            648_000,
            "A",
            "first estimate less truth: phi, theta, psi");
    public static final Key<Vec3> START_DRIFT_ERROR = FIRST_STATE.vector(
            "onboard.start_error.drifts_arcsec_s",
            "[0.002, -0.002, 0.002]",
            -1000,
            1000,
            "A",
            "the same for the gyro drifts");
    public static final Key<Double> START_RATE_ERROR = FIRST_STATE.number(
            "onboard.start_error.scan_rate_arcsec_s",
            "0.02",
            -1000,
            1000,
            "A",
            "the same for the two-gyro filter's scan rate, and for each rate of the gyroless one");

    public static final Key<Double> AD_ARCSEC =
            ONBOARD.number("onboard.torque_model.ad_arcsec", "", -1e5, 1e5, "", "Ad, in place of the calibrated value");
    public static final Key<Double> BD_ARCSEC =
            ONBOARD.number("onboard.torque_model.bd_arcsec", "", -1e5, 1e5, "", "Bd, likewise");
    private static final List<Key<Double>> PARAMETERS =
            Arrays.stream(Parameter.values()).map(ONBOARD::parameter).toList();

    public static final Key<Double> GROUND_DELAY_S =
            FIXED.number("ground.delay_s", "45", 0, 600, "P", "from an event on board to the arrival of the answer");
    public static final Key<Double> COVER_ABOVE_KM = FIXED.number(
            "ground.cover_above_km",
            "8000",
            0,
            1e6,
            "D",
            "the stations reach the spacecraft above this altitude: 9.5 h of an orbit");
    public static final Key<Double> REFERENCE_LIMIT_MAG =
            FIXED.number("ground.faintest_star_mag", "9", -2, 15, "A", "VT of the faintest star in the star file");
    public static final Key<Span> NARROW_AFTER = FIXED.add(
            "ground.narrow_after", "10m", "A", "when the filters go from the extended gate to the narrow", Span::of);

    public static final Key<Boolean> CALIBRATE = FIXED.flag(
            "ground.calibrate", "true", "whether Ad, Bd and the z thrusters are calibrated in a flight before the run");
    public static final Key<Boolean> RECOVERY =
            FIXED.flag("ground.recovery", "false", "whether the ground restarts a filter that has lost lock");
    public static final Key<Vec3> GROUND_INERTIA = FIXED.vector(
            "ground.inertia_kg_m2", "[542, 617, 495]", 1, 1e9, "D", "the principal moments as the ground knows them");

    public static final Key<Boolean> SPIN_DRIFT = FIXED.flag(
            "ground.spin_axis_drifts", "false", "whether the fit to Sun and Earth sensor frames lets the axis drift");

    public static final Key<List<Path>> PROTOCOL_JARS = FIXED.files(
            "devices.protocol_jars",
            "jars with protocols of your own",
            (node, what) ->
                    node.oneOrMore().stream().map(item -> item.file(what)).toList());
    public static final Key<Double> INPUT_WINDOW_MS = WHOLE_RUN.number(
            "devices.input_window_ms",
            "50",
            1,
            400,
            "A",
            "in a paced run, a sample that comes later than this into its cycle is missing");
    public static final Key<LinkAddress> RATE_TABLE = NOT_REPLAYED.add(
            "devices.rate_table.link", "", "", "where to send the true rate in each cycle", Values::link);

    private static final DeviceKeys GYROS = DeviceKeys.declare(T, Device.GYROS);
    public static final Key<GyroMode> GYRO_MODE = FIXED.with(Trait.NOT_REPLAYED)
            .choice("devices.gyros.mode", "direct", GyroMode.values(), "what a streaming gyro measures");
    public static final Key<Span> GYRO_CALIBRATION = FIXED.add(
            "devices.gyros.calibration", "10s", "", "overlay: how long to measure the offset before the run", Span::of);
    public static final Key<Vec3> GYRO_OFFSET = FIXED.vector(
            "devices.gyros.offset_arcsec_s",
            "",
            -1e5,
            1e5,
            "",
            "a streaming gyro's constant offset, to take off; it replaces the calibration");
    public static final Key<Quat> GYRO_MOUNTING = FIXED.add(
            "devices.gyros.mounting_xyzw",
            "[0, 0, 0, 1]",
            "",
            "a streaming gyro's axes to the body's",
            Values::quaternion);
    public static final Key<Double> GYRO_CLOCK_PPM = FIXED.number(
            "devices.gyros.clock_error_ppm", "0", -1e4, 1e4, "", "how fast an emulated streaming gyro's clock runs");
    public static final Key<Double> GYRO_ARW = CHANGEABLE.number(
            "devices.gyros.arw_arcsec_sqrt_s",
            "0.02",
            0,
            1000,
            "P",
            "angle random walk; by default 9 for stim300 and 0.72 for kvh1750");
    public static final Key<Double> GYRO_DRIFT_WALK =
            CHANGEABLE.number("devices.gyros.drift_walk_arcsec_s_sqrt_s", "6.3e-5", 0, 10, "P", "drift random walk");
    public static final Key<Double> GYRO_STEP = CHANGEABLE.number(
            "devices.gyros.step_arcsec", "0.0324", 0, 100, "P", "resolution; the remainder is carried over");
    public static final Key<Double> GYRO_MIN_DRIFT = FIXED.number(
            "devices.gyros.min_drift_arcsec_s",
            "0.005",
            0,
            1000,
            "P",
            "each gyro starts with a drift of either sign, from this size");
    public static final Key<Double> GYRO_MAX_DRIFT =
            FIXED.number("devices.gyros.max_drift_arcsec_s", "0.035", 0, 1000, "P", "up to this one");

    private static final DeviceKeys MAPPER = DeviceKeys.declare(T, Device.STAR_MAPPER);
    public static final Key<Boolean> MAPPER_FROM_COUNTS = FIXED.flag(
            "devices.star_mapper.from_counts",
            "false",
            "hiprig protocol: find the flight software's transits in the raw counts");
    public static final Key<Double> MAPPER_PEAK = CHANGEABLE.number(
            "devices.star_mapper.peak_counts",
            "6",
            0.01,
            1e4,
            "A",
            "a sample's counts at the peak of a star of magnitude 9");
    public static final Key<Double> MAPPER_DARK = CHANGEABLE.number(
            "devices.star_mapper.dark_counts", "3", 0, 1e4, "A", "a sample's background outside the belts");
    public static final Key<Double> MAPPER_BLIND_KM = CHANGEABLE.number(
            "devices.star_mapper.blind_below_km", "6000", -1e5, 1e5, "A", "the belts blind it below this altitude");
    public static final Key<Double> MAPPER_SPIKES = CHANGEABLE.number(
            "devices.star_mapper.spikes_per_s", "0.02", 0, 20, "A", "false transits outside the belts");
    public static final Key<Double> SHUTTER_MARGIN_DEG = CHANGEABLE.number(
            "devices.star_mapper.shutter_margin_deg",
            "3",
            0,
            60,
            "A",
            "the shutters close with the Earth's limb or the Moon this near a field");

    private static final DeviceKeys TRACKER = DeviceKeys.declare(T, Device.STAR_TRACKER);
    public static final Key<Boolean> TRACKER_FITTED =
            FIXED.flag("devices.star_tracker.fitted", "true", "Hipparcos had none; only the gyroless filter uses it");
    public static final Key<Quat> TRACKER_MOUNTING = CHANGEABLE.add(
            "devices.star_tracker.mounting_xyzw",
            "[1, 0, 0, 0]",
            "A",
            "tracker to body; its boresight is its z axis",
            Values::quaternion);
    public static final Key<Double> TRACKER_DELAY_S =
            CHANGEABLE.number("devices.star_tracker.delay_s", "0.2", 0, 1.06, "A", "age of a reading");
    public static final Key<Vec3> TRACKER_ALIGNMENT = CHANGEABLE.vector(
            "devices.star_tracker.alignment_arcsec",
            "[1, 1, 1]",
            0,
            3600,
            "A",
            "half-widths of the three alignment errors");
    public static final Key<Vec3> TRACKER_CORRELATED = CHANGEABLE.vector(
            "devices.star_tracker.correlated_arcsec",
            "[1, 1, 2]",
            0,
            3600,
            "A",
            "correlated error about each tracker axis");
    public static final Key<Double> TRACKER_DECORRELATION = CHANGEABLE.number(
            "devices.star_tracker.decorrelation_per_deg",
            "60",
            0,
            1e9,
            "A",
            "Kc: how fast that error is renewed as the boresight moves");
    public static final Key<Vec3> TRACKER_WHITE = CHANGEABLE.vector(
            "devices.star_tracker.white_arcsec",
            "[6, 6, 12]",
            0,
            3600,
            "P",
            "white noise about each tracker axis, at rest");
    public static final Key<Vec3> TRACKER_GROWTH = CHANGEABLE.vector(
            "devices.star_tracker.white_growth_per_deg_s",
            "[1, 0.5, 0.1]",
            0,
            1e6,
            "A",
            "a1, a2, a3: its growth with the rate across the boresight in deg/s");

    private static final DeviceKeys THRUSTERS = DeviceKeys.declare(T, Device.THRUSTERS);
    public static final Key<Double> THRUSTER_ACCELERATION = CHANGEABLE.number(
            "devices.thrusters.acceleration_arcsec_s2", "9", 0, 1000, "P", "nominal, about each axis");
    public static final Key<Double> THRUSTER_SCALE_ERROR = CHANGEABLE.number(
            "devices.thrusters.scale_error_percent",
            "3",
            0,
            25,
            "A",
            "standard deviation of each thruster's fixed error");
    public static final Key<Double> THRUSTER_SCATTER = CHANGEABLE.number(
            "devices.thrusters.scatter_percent", "1.5", 0, 25, "A", "standard deviation from firing to firing");

    private static final DeviceKeys INSTRUMENT = DeviceKeys.declare(T, Device.INSTRUMENT);
    public static final Key<Boolean> INSTRUMENT_FITTED =
            FIXED.flag("devices.instrument.fitted", "false", "an instrument like DIVA's, for the gyroless filter");
    public static final Key<Double> BASIC_ANGLE_DEG =
            FIXED.number("devices.instrument.basic_angle_deg", "100", 0, 180, "A", "between its two fields");
    public static final Key<Double> INSTRUMENT_INTERVAL_S =
            FIXED.number("devices.instrument.interval_s", "8", 2.2, 1e4, "P", "from star to star in each field");
    public static final Key<Double> INSTRUMENT_ALONG =
            FIXED.number("devices.instrument.along_arcsec", "0.036", 0, 3600, "P", "noise along the scan");
    public static final Key<Double> INSTRUMENT_ACROSS =
            FIXED.number("devices.instrument.across_arcsec", "0.89", 0, 3600, "P", "and across it");

    public static final Key<Boolean> SPIN_SENSORS = FIXED.flag(
            "devices.sun_earth.fitted",
            "false",
            "Sun and Earth sensors, from whose frames the ground finds the spin axis");
    public static final Key<Double> SPIN_MOUNTING_DEG =
            FIXED.number("devices.sun_earth.mounting_deg", "86", 1, 179, "A", "the Earth sensor's angle from z");
    public static final Key<List<Double>> SPIN_BIASES_DEG = FIXED.add(
            "devices.sun_earth.biases_deg",
            "[0.1, -0.15, 0.2, 0.08]",
            "A",
            "of the Sun angle, the mounting, the dihedral angle and the Earth's radius",
            (node, what) -> Arrays.stream(node.numbers(what, 4, -5, 5)).boxed().toList());
    public static final Key<Vec3> SPIN_NOISE_DEG = FIXED.vector(
            "devices.sun_earth.noise_deg",
            "[0.02, 0.05, 0.05]",
            0,
            5,
            "A",
            "of the Sun angle, the Earth's width and the dihedral angle");

    public static final Key<List<TimelineEntry>> TIMELINE =
            CHANGEABLE.with(Trait.NOT_REPLAYED).timeline("timeline", "faults and telecommands");
    public static final Key<List<Check>> CHECKS =
            WHOLE_RUN.add("checks", "[]", "", "limits on the metrics", Check::read);

    public static final Key<Boolean> RECORDING =
            NOT_REPLAYED.flag("output.recording", "true", "whether to write recording.bin, about 15 MB an orbit");
    public static final Key<Boolean> COUNTS = NOT_REPLAYED.flag(
            "output.counts",
            "false",
            "whether to read the raw counts all the time, and write counts.csv: 30 MB an hour");
    public static final Key<Span> TELEMETRY_EVERY = NOT_REPLAYED.add(
            "output.telemetry_every",
            "1 cycle",
            "",
            "thins telemetry.csv, about 20 MB an orbit, and drops transits.csv",
            Span::of);
    public static final Key<List<Moment>> CHECKPOINTS = NOT_REPLAYED.add(
            "output.checkpoints",
            "[]",
            "",
            "times at which to save a checkpoint",
            (node, what) ->
                    node.oneOrMore().stream().map(item -> Moment.of(item, what)).toList());
    public static final Key<Map<String, Node>> BESIDE = NOT_REPLAYED.add(
            "output.beside",
            "{}",
            "",
            "keys with other values: the report also shows the run that they give",
            Node::map);
    public static final Key<List<Resumption>> RESUME = NOT_REPLAYED.add(
            "resume",
            "[]",
            "",
            "written by hiprig: the checkpoints passed, and what changed at each",
            Resumption::read);

    public static final Key<List<Order.Given>> OPERATED = NOT_REPLAYED.add(
            "operated", "[]", "", "written by hiprig: what an operator or a ground system did", Order.Given::read);

    private Keys() {}

    /** By their paths, in the order above. */
    public static Map<String, Key<?>> all() {
        return T.byPath();
    }

    public static DeviceKeys of(Device device) {
        return List.of(GYROS, MAPPER, TRACKER, THRUSTERS, INSTRUMENT).get(device.ordinal());
    }

    /** A key's default, given the values of the keys before it. */
    static String fallback(Key<?> key, Map<Key<?>, Object> earlier) {
        Map<String, String> dataSheetArw = Map.of("stim300", "9", "kvh1750", "0.72");
        return key.equals(GYRO_ARW)
                ? dataSheetArw.getOrDefault(
                        String.valueOf(earlier.get(GYROS.protocol())).toLowerCase(Locale.ROOT), key.fallback())
                : key.fallback();
    }

    public static Key<Double> parameter(Parameter parameter) {
        return PARAMETERS.get(parameter.ordinal());
    }
}
