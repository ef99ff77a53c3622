package org.hiprig.described.internal.keys;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.described.internal.units.Figure;
import org.hiprig.described.internal.units.Luck;
import org.hiprig.described.internal.units.UnitKind;
import org.hiprig.described.internal.units.UnitKinds;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.described.internal.world.Disturbance;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.described.executive.DescribedExecutive;
import org.hiprig.obsw.internal.described.executive.Reported;
import org.hiprig.output.internal.text.Json;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.ScenarioSchema;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The keys under {@code vehicle}. */
public final class VehicleKeys {
    public static final String SECTION = "vehicle";
    public static final int MOST_UNITS = 64;
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Key.Trait.FIXED);

    static final Key<Double> CYCLE_HZ = FIXED.number(
            "vehicle.cycle_hz", "", 0.1, 100, "", "how often the flight software runs; 4 unless cycle_s is given");
    static final Key<Period> CYCLE_S = FIXED.add(
            "vehicle.cycle_s",
            "",
            "",
            "the length of a cycle in place of cycle_hz, which may be a fraction such as 16/15",
            VehicleKeys::cycle);
    public static final Key<Double> OUTPUT_DELAY_S = FIXED.number(
            "vehicle.output_delay_s", "0", 0, 10, "", "how long after a cycle's start its orders reach the actuators");
    public static final Key<Inertia> INERTIA = FIXED.with(Key.Trait.SYMMETRIC)
            .add(
                    "vehicle.inertia_kg_m2",
                    "",
                    "",
                    "the inertia about the centre of mass with the wheels locked, as three rows; it is required",
                    Values::inertia);
    public static final Key<Vec3> CENTRE_OF_MASS = FIXED.vector(
            "vehicle.centre_of_mass_m", "[0, 0, 0]", -1000, 1000, "", "the centre of mass, from the hull's origin");
    public static final Key<FacetedHull> HULL = FIXED.with(Key.Trait.NOT_REPLAYED)
            .nested(
                    "vehicle.hull",
                    "",
                    "the outer shape: a box, plates, a mesh, or several of these",
                    HullReader.schema(),
                    HullReader::read,
                    HullReader.FILES);
    public static final Key<Vec3> DIPOLE =
            FIXED.vector("vehicle.dipole_a_m2", "[0, 0, 0]", -1e5, 1e5, "", "the spacecraft's own magnetic moment");
    public static final Key<Set<Disturbance>> TORQUES = FIXED.add(
            "vehicle.torques",
            "[solar, gravity-gradient, aerodynamic, magnetic]",
            "",
            "the disturbances that act; torquers act even with []",
            VehicleKeys::torques);
    public static final Key<Double> SOLAR_FLUX = FIXED.number(
            "vehicle.solar_flux_sfu",
            "150",
            60,
            400,
            "",
            "the Sun's flux at 10.7 cm, which the air follows: 70 at solar minimum, and 250 at a high maximum");
    public static final Key<Double> AP = FIXED.number(
            "vehicle.geomagnetic_ap", "15", 0, 400, "", "the daily geomagnetic index, which the air follows too");
    public static final Key<Double> ALBEDO =
            FIXED.number("vehicle.albedo", "0.3", 0, 1, "", "the share of sunlight that the Earth scatters back");
    public static final Key<Double> PROPELLANT_KG =
            FIXED.number("vehicle.propellant_kg", "", 0, 1e6, "", "what the tank holds; by default it never runs dry");
    public static final BodyError INERTIA_ERROR =
            error(Figure.error("inertia_error_percent", 50, 3, "the error of the moment of inertia about each axis"));
    public static final BodyError CENTRE_ERROR = error(Figure.error(
            "centre_of_mass_error_percent",
            100,
            1,
            "the error of the centre of mass along each axis, as a share of the hull's longest side"));
    public static final BodyError DIPOLE_ERROR = error(Figure.error(
            "dipole_error_percent", 1000, 30, "the error of the dipole along each axis, as a share of its size"));
    public static final BodyError AIR_ERROR =
            error(Figure.singleError("air_error_percent", 1000, 20, "the error of the air's density"));
    public static final Key<Quat> INITIAL_ATTITUDE = FIXED.add(
            "vehicle.initial.quaternion_xyzw",
            "",
            "",
            "the attitude at the start; by default that of the first target, or else of J2000",
            Values::quaternion);
    public static final Key<Vec3> INITIAL_RATE = FIXED.vector(
            "vehicle.initial.rate_deg_s",
            "",
            -1000,
            1000,
            "",
            "the body rate at the start; by default that of the first target if the attitude is too, or else zero");
    public static final Key<List<Target>> TARGETS = TABLE.with(Key.Trait.CHANGEABLE)
            .nested(
                    "vehicle.targets",
                    "[]",
                    "the attitudes that the ground wants, each from its time on",
                    Target.schema(),
                    (node, what, above) -> Target.read(node, what),
                    KeyTable.noFiles());
    public static final Key<List<UnitSpec>> UNITS = FIXED.with(Key.Trait.MERGED)
            .nested(
                    "vehicle.units",
                    "{}",
                    "the sensors and actuators, by their names",
                    unitsSchema(),
                    (node, what, above) -> units(node, what),
                    KeyTable.noFiles());
    public static final Key<List<Field>> TELEMETRY = FIXED.nested(
            "vehicle.telemetry",
            Stream.of(Reported.values())
                    .map(value -> value.key() + ": " + value.type())
                    .collect(Collectors.joining(", ", "{", "}")),
            "the names and types of the values that the flight software sends",
            Json.object("type", "object"),
            (node, what, above) -> Declarations.fields(node, what),
            KeyTable.noFiles());
    public static final Key<List<Declarations.Command>> COMMANDS = FIXED.nested(
            "vehicle.commands",
            "{" + DescribedExecutive.SET_MODE + ": {" + DescribedExecutive.MODE + ": int32}}",
            "the commands that the flight software takes, each with the names and types of its arguments",
            Json.object("type", "object"),
            (node, what, above) -> Declarations.commands(node, what),
            KeyTable.noFiles());

    private VehicleKeys() {}

    /** An error of the body that the worlds draw, as they do those of units. */
    public record BodyError(Figure figure, Key<Figure.Value> key) {
        /** As a share, on each of three axes. */
        public Vec3 drawn(KeyValues scenario, Luck luck) {
            return luck.draw(SECTION, figure, scenario.find(key)).times(0.01);
        }
    }

    public static List<Key<?>> all() {
        return List.copyOf(TABLE.byPath().values());
    }

    private static BodyError error(Figure figure) {
        return new BodyError(
                figure,
                FIXED.shaped(
                        SECTION + "." + figure.key(),
                        "",
                        "",
                        figure.meaning() + "; the realistic world draws " + Words.plain(figure.realistic()),
                        Json.object("type", List.of("number", "array", "null")),
                        figure::read));
    }

    /** The cycle as an exact fraction. */
    public static Period period(KeyValues values) {
        return values.find(CYCLE_S)
                .orElseGet(() -> fraction(1, values.find(CYCLE_HZ).orElse(4.0)));
    }

    private static Period cycle(Node node, String what) {
        double[] parts = Stream.of(node.text(what).split("/", -1))
                .mapToDouble(part -> Words.number(part).orElse(Double.NaN))
                .toArray();
        double divisor = parts.length == 1 ? 1 : parts[1];
        if (parts.length > 2
                || !(divisor > 1e-6 && divisor < 1e9 && parts[0] / divisor >= 0.01 && parts[0] / divisor <= 10)) {
            throw node.wrong(what, "Give a number or a fraction from 0.01 to 10, such as 16/15");
        }
        return fraction(parts[0], divisor);
    }

    /** Each part keeps eight digits, so that a cycle's number times the numerator fits a long. */
    private static Period fraction(double over, double under) {
        BigDecimal top = BigDecimal.valueOf(over).round(new MathContext(8));
        BigDecimal bottom = BigDecimal.valueOf(under).round(new MathContext(8));
        int places = Math.max(top.scale(), bottom.scale());
        BigInteger numerator = top.movePointRight(places).toBigIntegerExact();
        BigInteger denominator = bottom.movePointRight(places).toBigIntegerExact();
        BigInteger common = numerator.gcd(denominator);
        return new Period(
                numerator.divide(common).longValueExact(),
                denominator.divide(common).longValueExact());
    }

    private static Set<Disturbance> torques(Node node, String what) {
        Set<Disturbance> acting = EnumSet.noneOf(Disturbance.class);
        node.oneOrMore().forEach(item -> acting.add(item.choice("torque", List.of(Disturbance.values()))));
        return acting;
    }

    private static List<UnitSpec> units(Node node, String what) {
        Map<String, Node> named = Names.checked(node, what, MOST_UNITS, Names.NOT_FOR_UNITS);
        List<UnitSpec> units = new ArrayList<>();
        named.forEach((name, unit) -> units.add(UnitSpec.read(
                name, unit, units.stream().mapToInt(UnitSpec::channels).sum())));
        return List.copyOf(units);
    }

    /** A unit without its kind, as one that changes a unit of the scenario that it extends, may have any key. */
    private static Map<String, Object> unitsSchema() {
        List<Json.Members> byKind = UnitKinds.ALL.stream()
                .map(kind -> {
                    Json.Members keys = Json.object("kind", Json.object("const", kind.name()));
                    Json.Members isKind = Json.object("required", List.of("kind"))
                            .with("type", "object")
                            .with("properties", Map.copyOf(keys));
                    kind.figures().forEach(figure -> keys.put(figure.key(), figure.schema()));
                    return Json.object("if", isKind).with("then", ScenarioSchema.closed(keys));
                })
                .toList();
        return Json.object("type", List.of("object", "null"))
                .with(
                        "additionalProperties",
                        Json.object("type", List.of("object", "null"))
                                .with(
                                        "properties",
                                        Json.object(
                                                "kind",
                                                Json.object(
                                                        "enum",
                                                        UnitKinds.ALL.stream()
                                                                .map(UnitKind::name)
                                                                .toList())))
                                .with("allOf", byKind));
    }
}
