package org.hiprig.physics.internal.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.sky.internal.Vec3;

/** A triangle of a hull. Seen from outside, its corners run anticlockwise. */
public record Facet(Vec3 a, Vec3 b, Vec3 c, Finish finish) {
    /** The twelve of a box about the origin. */
    public static List<Facet> box(Vec3 size, Finish finish) {
        List<Vec3> edges = List.of(Vec3.X.times(size.x()), Vec3.Y.times(size.y()), Vec3.Z.times(size.z()));
        List<Facet> facets = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 first = edges.get((axis + 1) % 3);
            Vec3 second = edges.get((axis + 2) % 3);
            facets.addAll(rectangle(edges.get(axis).times(0.5), first, second, finish));
            facets.addAll(rectangle(edges.get(axis).times(-0.5), second, first, finish));
        }
        return facets;
    }

    /** One side of a rectangle with these edges. It faces along the first edge times the second. */
    public static List<Facet> rectangle(Vec3 centre, Vec3 first, Vec3 second, Finish finish) {
        Vec3 start = centre.plus(-0.5, first).plus(-0.5, second);
        Vec3 opposite = start.plus(first).plus(second);
        return List.of(
                new Facet(start, start.plus(first), opposite, finish),
                new Facet(start, opposite, start.plus(second), finish));
    }

    /** Its outward normal times its area. */
    public Vec3 area() {
        return b.minus(a).cross(c.minus(a)).times(0.5);
    }

    public Vec3 centroid() {
        return a.plus(b).plus(c).times(1 / 3.0);
    }

    public Stream<Vec3> corners() {
        return Stream.of(a, b, c);
    }

    /** Its other side. */
    public Facet back() {
        return new Facet(a, c, b, finish);
    }
}
