package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.described.internal.keys.Target;
import org.hiprig.described.internal.units.Glyph;
import org.hiprig.output.internal.page.Drawing;
import org.hiprig.physics.internal.hull.Bounds;
import org.hiprig.physics.internal.hull.Facet;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** Draws a hull with arrows and cones, as it is seen from one corner. What is further away is drawn first. */
final class HullView {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 330;
    private static final int LABEL_DIRECTIONS = 12;
    private static final String GREY = "#5b6675";
    private static final List<String> COLOURS = List.of("#009e73", "#0072b2", "#b0508a", "#d55e00", "#a07400", GREY);

    /** The hull's radius in pixels, and how far arrows and axes reach in such radii. */
    private static final double RADIUS = 82;

    private static final double ARROW_REACH = 1.45;
    private static final double AXIS_REACH = 1.85;

    /** A unit's glyph. Units of one {@code kind} have one colour. */
    record Arrow(String name, int kind, Glyph glyph) {}

    private record Shape(double nearness, Runnable draw) {}

    private final Drawing drawing = new Drawing(WIDTH, HEIGHT);
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Runnable> labels = new ArrayList<>();
    private final List<double[]> labelPlaces = new ArrayList<>();
    private final List<Facet> facets;
    private final List<Arrow> arrows;
    private final Vec3 centreOfMass;
    private final Vec3 middle;
    private final double radiusM;
    private final Vec3 toViewer;
    private final Vec3 right;
    private final Vec3 up;

    HullView(List<Facet> facets, Vec3 centreOfMass, List<Arrow> arrows, boolean fromAbove) {
        this.facets = facets;
        this.arrows = arrows;
        this.centreOfMass = centreOfMass;
        middle = facets.isEmpty() ? centreOfMass : Bounds.of(facets).centre();
        radiusM = Stream.concat(
                        facets.stream().flatMap(Facet::corners),
                        arrows.stream().flatMap(arrow -> arrow.glyph.from().stream()))
                .mapToDouble(point -> point.minus(middle).norm())
                .filter(distance -> distance > 0)
                .max()
                .orElse(1);
        toViewer = new Vec3(1, 0.62, 0.45).unit().times(fromAbove ? 1 : -1);
        right = Vec3.Z.cross(toViewer).unit();
        up = toViewer.cross(right);
    }

    /** {@code aims} name the axes that they point. */
    Drawing draw(List<Target.Aim> aims) {
        facets.stream().filter(facet -> facet.area().dot(toViewer) > 0).forEach(this::addFacet);
        Map<Vec3, String> axes = new LinkedHashMap<>();
        IntStream.range(0, 3)
                .forEach(axis -> axes.put(List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis), "+" + "xyz".charAt(axis)));
        // Adding zero makes a negative zero equal to the positive one.
        aims.forEach(aim ->
                axes.merge(aim.axis().plus(Vec3.ZERO), "to " + aim.words(), (name, words) -> name + ", " + words));
        axes.forEach((axis, name) -> addArrow(surface(axis), middle.plus(AXIS_REACH * radiusM, axis), name, GREY, 1));
        for (Arrow arrow : arrows) {
            Glyph glyph = arrow.glyph;
            String colour = COLOURS.get(arrow.kind % COLOURS.size());
            Vec3 from = glyph.from().orElseGet(() -> surface(glyph.direction()));
            Vec3 to = glyph.from().isPresent()
                    ? from.plus(0.5 * radiusM, glyph.direction())
                    : middle.plus(ARROW_REACH * radiusM, glyph.direction());
            addArrow(from, to, arrow.name, colour, 2);
            if (glyph.halfAngle() > 0) {
                addCone(from, glyph, colour);
            }
        }
        shapes.sort(Comparator.comparingDouble(Shape::nearness));
        shapes.forEach(shape -> shape.draw.run());
        double[] centre = seen(centreOfMass);
        drawing.line(new double[] {centre[0] - 5, centre[1], centre[0] + 5, centre[1]}, "#000", 1.5);
        drawing.line(new double[] {centre[0], centre[1] - 5, centre[0], centre[1] + 5}, "#000", 1.5);
        labels.forEach(Runnable::run);
        return drawing;
    }

    /** The outermost point at which a ray from the middle meets the hull, or else the middle. */
    private Vec3 surface(Vec3 direction) {
        double furthest = 0;
        for (Facet facet : facets) {
            double distance =
                    facet.area().dot(facet.a().minus(middle)) / facet.area().dot(direction);
            Vec3 point = middle.plus(distance, direction);
            Vec3 a = facet.a().minus(point);
            Vec3 b = facet.b().minus(point);
            Vec3 c = facet.c().minus(point);
            if (distance > furthest
                    && Stream.of(a.cross(b), b.cross(c), c.cross(a))
                            .allMatch(part -> part.dot(facet.area())
                                    >= -1e-9 * facet.area().dot(facet.area()))) {
                furthest = distance;
            }
        }
        return middle.plus(furthest, direction);
    }

    /** A large facet is cut up, so that its parts can be sorted among what lies before and behind it. */
    private void addFacet(Facet facet) {
        if (facet.b().minus(facet.a()).norm() > radiusM / 3 && facets.size() < 200) {
            Vec3 half = facet.a().toward(facet.b(), 0.5);
            addFacet(longestSideFirst(new Facet(facet.a(), half, facet.c(), facet.finish())));
            addFacet(longestSideFirst(new Facet(half, facet.b(), facet.c(), facet.finish())));
        } else if (!facet.equals(longestSideFirst(facet))) {
            addFacet(longestSideFirst(facet));
        } else {
            int shade = (int) (205
                    + 35
                            * facet.area()
                                    .unit()
                                    .dot(toViewer.plus(1.2, up)
                                            .plus(-0.8, right)
                                            .unit()));
            shapes.add(new Shape(
                    facet.centroid().dot(toViewer),
                    () -> drawing.polygon(
                            seen(facet.a(), facet.b(), facet.c()),
                            "rgb(" + (shade - 8) + "," + shade + "," + (shade + 10) + ")",
                            1)));
        }
    }

    private static Facet longestSideFirst(Facet facet) {
        return Stream.of(
                        facet,
                        new Facet(facet.b(), facet.c(), facet.a(), facet.finish()),
                        new Facet(facet.c(), facet.a(), facet.b(), facet.finish()))
                .reduce((best, other) -> other.b().minus(other.a()).norm()
                                > best.b().minus(best.a()).norm()
                        ? other
                        : best)
                .orElseThrow();
    }

    private void addArrow(Vec3 from, Vec3 to, String name, String colour, double thickness) {
        double[] ends = seen(from, to);
        Vec3 along = new Vec3(ends[2] - ends[0], ends[3] - ends[1], 1e-3).unit();
        double nearness = from.toward(to, 0.6).dot(toViewer) - 1e-3 * radiusM / thickness;
        shapes.add(new Shape(
                thickness < 2 ? from.plus(0.3 * radiusM, to.minus(from).unit()).dot(toViewer) : nearness, () -> {
                    drawing.line(ends, colour, thickness);
                    drawing.polygon(
                            new double[] {
                                ends[2],
                                ends[3],
                                ends[2] - 8 * along.x() - 3 * along.y(),
                                ends[3] - 8 * along.y() + 3 * along.x(),
                                ends[2] - 8 * along.x() + 3 * along.y(),
                                ends[3] - 8 * along.y() - 3 * along.x()
                            },
                            colour,
                            1);
                }));
        addLabel(ends[2], ends[3], along, name, colour);
    }

    /** Puts a label beyond an arrow's tip, or else at the nearest free place, with a thin line to the tip. */
    private void addLabel(double x, double y, Vec3 along, String name, String colour) {
        double halfWidth = 3.6 * name.length() + 2;
        for (int attempt = 0; ; attempt++) {
            int ring = attempt / LABEL_DIRECTIONS;
            Vec3 away = Quat.about(
                            Vec3.Z,
                            Angles.TURN * Math.ceil(attempt / 2.0) * (attempt % 2 == 0 ? 1 : -1) / LABEL_DIRECTIONS)
                    .rotate(along);
            double[] place = {x + (halfWidth + 3 + 12 * ring) * away.x(), y + (10 + 12 * ring) * away.y(), halfWidth};
            boolean free = labelPlaces.stream()
                    .noneMatch(other ->
                            Math.abs(other[0] - place[0]) < other[2] + halfWidth && Math.abs(other[1] - place[1]) < 13);
            boolean inside = Math.abs(place[0] - WIDTH / 2.0) < WIDTH / 2.0 - halfWidth
                    && Math.abs(place[1] - HEIGHT / 2.0) < HEIGHT / 2.0 - 7;
            if ((free && inside) || ring > 20) {
                labelPlaces.add(place);
                labels.add(() -> drawing.label(place[0], place[1], name, colour));
                shapes.add(new Shape(
                        Double.MAX_VALUE, () -> drawing.line(new double[] {x, y, place[0], place[1]}, colour, 0.5)));
                return;
            }
        }
    }

    private void addCone(Vec3 apex, Glyph glyph, String colour) {
        int sides = 36;
        Vec3 edge = Quat.about(glyph.direction().perpendicular(), glyph.halfAngle())
                .rotate(glyph.direction())
                .times(0.7 * radiusM);
        for (int side = 0; side < sides; side++) {
            Vec3 first = apex.plus(
                    Quat.about(glyph.direction(), Angles.TURN * side / sides).rotate(edge));
            Vec3 second = apex.plus(Quat.about(glyph.direction(), Angles.TURN * (side + 1) / sides)
                    .rotate(edge));
            shapes.add(new Shape(
                    apex.plus(0.3 * radiusM, glyph.direction())
                            .toward(first, 0.3)
                            .dot(toViewer),
                    () -> {
                        drawing.polygon(seen(apex, first, second), colour, 0.16);
                        drawing.line(seen(first, second), colour, 0.8);
                    }));
        }
    }

    /** The x and y of each point on the drawing. */
    private double[] seen(Vec3... points) {
        return Stream.of(points)
                .map(point -> point.minus(middle).times(RADIUS / radiusM))
                .flatMapToDouble(point -> DoubleStream.of(WIDTH / 2.0 + point.dot(right), HEIGHT / 2.0 - point.dot(up)))
                .toArray();
    }
}
