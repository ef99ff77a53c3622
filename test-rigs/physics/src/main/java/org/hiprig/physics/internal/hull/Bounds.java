package org.hiprig.physics.internal.hull;

import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.sky.internal.Vec3;

/** The smallest box along the axes that holds some facets. */
public record Bounds(Vec3 low, Vec3 high) {
    public static Bounds of(List<Facet> facets) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            var extent = facets.stream()
                    .flatMap(Facet::corners)
                    .mapToDouble(corner -> corner.get(along))
                    .summaryStatistics();
            low[axis] = extent.getMin();
            high[axis] = extent.getMax();
        }
        return new Bounds(Vec3.of(low), Vec3.of(high));
    }

    /** Its longest edge. */
    public double size() {
        return high.minus(low).largest();
    }

    public Vec3 centre() {
        return low.toward(high, 0.5);
    }

    public boolean holds(Vec3 point) {
        return IntStream.range(0, 3)
                .allMatch(axis -> point.get(axis) >= low.get(axis) && point.get(axis) <= high.get(axis));
    }
}
