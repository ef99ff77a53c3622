package org.hiprig.described.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.described.internal.units.Figure;
import org.hiprig.described.internal.world.Around;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Moment;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioSchema;
import org.hiprig.scenario.internal.Span;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.EarthFrame;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * An attitude that the ground wants from some time on: a fixed one, or up to two body axes that each point somewhere.
 *
 * @param base the fixed attitude, or that in which the body's two axes make the {@link #frame} of J2000 itself
 * @param aims the first is met exactly, and the second as nearly as that allows; empty for a fixed attitude
 */
public record Target(Moment at, Quat base, List<Aim> aims, String text) {
    private static final int MOST = 1000;
    private static final List<String> WORDS = List.of("nadir", "sun", "velocity", "orbit-normal");

    /** A unit vector in J2000 that may move. */
    public interface Direction {
        Vec3 at(Around around, Epoch epoch);
    }

    /** A body axis, and where it should point, which {@code words} names. */
    public record Aim(Vec3 axis, Direction toward, String words) {}

    static List<Target> read(Node list, String what) {
        if (list.list(what).size() > MOST) {
            throw list.wrong(what, "Keep it to " + MOST + " targets");
        }
        return list.list(what).stream().map(Target::readOne).toList();
    }

    private static Target readOne(Node node) {
        Entry entry = new Entry(node, "a target");
        Moment at = entry.optional("at")
                .map(time -> Moment.of(time, "at"))
                .orElse(new Moment(Moment.Anchor.START, 1, Span.NONE));
        Optional<Quat> fixed =
                entry.optional("quaternion_xyzw").map(given -> Values.quaternion(given, "quaternion_xyzw"));
        List<Aim> aims = new ArrayList<>();
        if (fixed.isEmpty()) {
            aims.add(aim(entry, ""));
            if (entry.optional("second_axis").isPresent()
                    || entry.optional("second_toward").isPresent()) {
                aims.add(aim(entry, "second_"));
            }
        }
        entry.refuseOthers();
        if (aims.size() == 2
                && (aims.get(0).axis.cross(aims.get(1).axis).norm() < 0.01
                        || aims.get(0).words.equals(aims.get(1).words))) {
            throw node.place()
                    .error(
                            "the target's two axes, or its two directions, are parallel",
                            "Give a second axis and direction across the first, or leave them out");
        }
        Map<String, Node> keys = node.foldedMap("a target");
        keys.remove("at");
        Quat base = aims.size() == 2
                ? frame(aims.get(0).axis, aims.get(0).axis.cross(aims.get(1).axis))
                        .inverse()
                : fixed.orElse(Quat.IDENTITY);
        return new Target(at, base, aims, YamlText.flow(Node.of(keys, node.place())));
    }

    /** The rotation that takes x to a unit vector, and y along a vector at right angles to that. */
    public static Quat frame(Vec3 x, Vec3 across) {
        Vec3 y = across.unit();
        return Quat.ofAxes(x, y, x.cross(y));
    }

    private static Aim aim(Entry entry, String prefix) {
        Vec3 axis = Figure.direction(entry.required(prefix + "axis"), prefix + "axis");
        Node toward = entry.required(prefix + "toward");
        if (toward.entries() != null) {
            return new Aim(axis, place(new Entry(toward, "a direction")), YamlText.flow(toward));
        }
        int word = Words.choose(toward.text(prefix + "toward"), WORDS, "direction", toward.place());
        return new Aim(
                axis,
                (around, epoch) -> switch (word) {
                    case 0 -> around.sky().position().times(-1).unit();
                    case 1 -> around.sky().sun().unit();
                    case 2 -> around.sky().velocity().unit();
                    default ->
                        around.sky().position().cross(around.sky().velocity()).unit();
                },
                WORDS.get(word));
    }

    private static Direction place(Entry entry) {
        boolean inSky = entry.optional("ra_deg").isPresent()
                || entry.optional("dec_deg").isPresent();
        String aroundKey = inSky ? "ra_deg" : "longitude_deg";
        String upKey = inSky ? "dec_deg" : "latitude_deg";
        double longitude = entry.required(aroundKey).number(aroundKey, -360, 360) * Angles.DEGREE;
        double latitude = entry.required(upKey).number(upKey, -90, 90) * Angles.DEGREE;
        entry.refuseOthers();
        Vec3 fixed = inSky ? Vec3.direction(longitude, latitude) : EarthFrame.place(latitude, longitude, 0);
        return inSky
                ? (around, epoch) -> fixed
                : (around, epoch) -> EarthFrame.toJ2000(epoch, around.timeS())
                        .rotate(fixed)
                        .minus(around.sky().position())
                        .unit();
    }

    /** The cycle from which it holds; empty if that lies after the run. */
    public Optional<Long> cycle(Scenario scenario) {
        return at.timesS(scenario.units(), scenario.period().startS(scenario.cycles() - 1)).stream()
                .findFirst()
                .map(scenario.period()::atOrAfter);
    }

    static Map<String, Object> schema() {
        Map<String, Object> axis = Json.object("examples", List.of("+z", List.of(0, 0, 1)));
        Map<String, Object> toward = Json.object(
                "anyOf",
                List.of(
                        Json.object("enum", WORDS),
                        ScenarioSchema.closed(Json.object("ra_deg", ScenarioSchema.number(-360, 360))
                                .with("dec_deg", ScenarioSchema.number(-90, 90))
                                .with("latitude_deg", ScenarioSchema.number(-90, 90))
                                .with("longitude_deg", ScenarioSchema.number(-360, 360)))));
        return Json.object("type", List.of("array", "null"))
                .with(
                        "items",
                        ScenarioSchema.closed(Json.object("at", Json.object("examples", List.of("10m", "1 orbit")))
                                .with("axis", axis)
                                .with("toward", toward)
                                .with("second_axis", axis)
                                .with("second_toward", toward)
                                .with("quaternion_xyzw", Json.object("type", "array"))));
    }
}
