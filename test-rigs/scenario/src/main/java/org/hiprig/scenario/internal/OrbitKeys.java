package org.hiprig.scenario.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.ElementSets;
import org.hiprig.sky.internal.EphemerisMessage;
import org.hiprig.sky.internal.IntegratedOrbit;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.OrbitFile;
import org.hiprig.sky.internal.Vec3;

/** The keys of the orbit. */
public final class OrbitKeys {
    public static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);

    private static final double LOWEST_KM = 120;
    private static final double HIGHEST_KM = 200_000;

    public static final Key<Double> PERIGEE_KM = FIXED.number(
            "orbit.perigee_km",
            "526",
            LOWEST_KM,
            HIGHEST_KM,
            "P",
            "the orbit's lowest altitude, over an Earth of radius 6378.137 km");
    public static final Key<Double> APOGEE_KM = FIXED.number(
            "orbit.apogee_km",
            "35900",
            LOWEST_KM,
            HIGHEST_KM,
            "P",
            "the orbit's highest altitude, over an Earth of radius 6378.137 km");
    public static final Key<Double> INCLINATION_DEG =
            FIXED.number("orbit.inclination_deg", "6.8", 0, 180, "P", "the orbit's inclination to the J2000 equator");
    public static final Key<Double> NODE_DEG =
            FIXED.number("orbit.node_deg", "30", -360, 360, "A", "right ascension of the ascending node");
    public static final Key<Double> PERIGEE_ARGUMENT_DEG = FIXED.number(
            "orbit.perigee_argument_deg",
            "40",
            -360,
            360,
            "A",
            "the angle along the orbit from the ascending node to perigee");
    public static final Key<Double> TRUE_ANOMALY_DEG = FIXED.number(
            "orbit.true_anomaly_deg",
            "180",
            -360,
            360,
            "",
            "the angle along the orbit from perigee to the spacecraft at the start");
    public static final Key<Boolean> J2 = FIXED.flag("orbit.j2", "true", "whether the Earth is oblate");

    public static final Key<OrbitFile> TLE = FIXED.files(
            "orbit.tle",
            "a file with a two-line element set, in place of the other orbit keys",
            (node, what) -> ElementSets.read(node.file(what)));
    public static final Key<OrbitFile> OEM = FIXED.files(
            "orbit.oem",
            "a CCSDS orbit ephemeris message, in place of the other orbit keys",
            (node, what) -> EphemerisMessage.read(node.file(what)));
    public static final Key<OrbitFile> OMM = FIXED.files(
            "orbit.omm",
            "a CCSDS orbit mean-elements message for SGP4, in place of the other orbit keys",
            (node, what) -> ElementSets.read(node.file(what)));

    static final List<Key<OrbitFile>> FILES = List.of(TLE, OEM, OMM);

    private OrbitKeys() {}

    /** The file from which the orbit comes, if one is named. */
    public static Optional<OrbitFile> file(KeyValues values) {
        return FILES.stream().flatMap(key -> values.find(key).stream()).findFirst();
    }

    /** The keys of perigee and apogee for an orbit as it starts; none if they cannot hold it. */
    static Map<Key<?>, Node> heightsOf(Orbit orbit) {
        Vec3 position = orbit.start().position();
        Vec3 velocity = orbit.start().velocity();
        Vec3 momentum = position.cross(velocity);
        double eccentricity = velocity.cross(momentum)
                .times(1 / Earth.MU_M3_S2)
                .minus(position.unit())
                .norm();
        double semiLatusRectum = momentum.dot(momentum) / Earth.MU_M3_S2;
        double perigeeKm = (semiLatusRectum / (1 + eccentricity) - Earth.RADIUS_M) / 1000;
        double apogeeKm = (semiLatusRectum / (1 - eccentricity) - Earth.RADIUS_M) / 1000;
        Place place = Place.of("the orbit's file");
        return perigeeKm < LOWEST_KM || apogeeKm > HIGHEST_KM
                ? Map.of()
                : Map.of(
                        PERIGEE_KM,
                        Node.of(Words.plain(perigeeKm), place),
                        APOGEE_KM,
                        Node.of(Words.plain(apogeeKm), place));
    }

    static Orbit orbit(KeyValues values) {
        return file(values)
                .map(file -> file.from(values.get(RunKeys.EPOCH)))
                .orElseGet(() -> IntegratedOrbit.ofElements(
                        1000 * values.get(PERIGEE_KM),
                        1000 * values.get(APOGEE_KM),
                        values.radians(INCLINATION_DEG),
                        values.radians(NODE_DEG),
                        values.radians(PERIGEE_ARGUMENT_DEG),
                        values.radians(TRUE_ANOMALY_DEG),
                        values.get(J2)));
    }
}
