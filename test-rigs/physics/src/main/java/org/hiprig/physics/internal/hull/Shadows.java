package org.hiprig.physics.internal.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** Finds the parts of a hull that other parts hide from a source, by drawing it on a square of pixels as the source sees it. */
final class Shadows {
    private static final int PIXELS = 192;

    /** The rows are turned by this many radians, so that no edge of a regular hull runs along one. */
    private static final double SKEW = 0.4637;

    private final Vec3 source;
    private final Vec3 across;
    private final Vec3 up;
    private final Vec3 centre;
    private final double pixelM;
    private final double[] nearest = new double[PIXELS * PIXELS];
    private final int[] owners = new int[PIXELS * PIXELS];

    private interface Pixel {
        void visit(int column, int row, double height);
    }

    Shadows(Bounds bounds, Vec3 source) {
        this.source = source;
        across = Quat.about(source, SKEW).rotate(source.perpendicular());
        up = source.cross(across);
        centre = bounds.centre();
        pixelM = bounds.high().minus(bounds.low()).norm() / (PIXELS - 2);
        Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
    }

    /** Takes from a load that of the hidden parts. Of two facets in one place, the later covers the earlier. */
    Load.Both takenFrom(Load.Both load, List<Facet> facets) {
        List<Facet> facing = facets.stream()
                .filter(facet -> facet.area().dot(source) > 1e-9 * facet.area().norm())
                .toList();
        for (int number = 0; number < facing.size(); number++) {
            int owner = number;
            draw(facing.get(number), (column, row, height) -> {
                if (height > nearest[row * PIXELS + column] - 1e-4) {
                    nearest[row * PIXELS + column] = height;
                    owners[row * PIXELS + column] = owner;
                }
            });
        }
        Load.Both left = load;
        for (int number = 0; number < facing.size(); number++) {
            left = withoutHidden(left, facing.get(number), number);
        }
        return left;
    }

    private Load.Both withoutHidden(Load.Both load, Facet facet, int number) {
        List<Vec3> hidden = new ArrayList<>();
        draw(facet, (column, row, height) -> {
            if (owners[row * PIXELS + column] != number) {
                hidden.add(new Vec3(column - PIXELS / 2.0, row - PIXELS / 2.0, height));
            }
        });
        if (hidden.isEmpty()) {
            return load;
        }
        Vec3 mean = Vec3.sum(hidden.toArray(Vec3[]::new)).times(pixelM / hidden.size());
        Vec3 normal = facet.area().unit();
        return load.plus(
                -hidden.size() * pixelM * pixelM / normal.dot(source),
                centre.plus(mean.x(), across).plus(mean.y(), up).plus(mean.z(), source),
                normal,
                facet.finish(),
                source);
    }

    /** A point's column, row and height toward the source, all in pixels. */
    private Vec3 seen(Vec3 point) {
        Vec3 offset = point.minus(centre).times(1 / pixelM);
        return new Vec3(offset.dot(across) + PIXELS / 2.0, offset.dot(up) + PIXELS / 2.0, offset.dot(source));
    }

    private void draw(Facet facet, Pixel pixel) {
        Vec3 a = seen(facet.a());
        Vec3 b = seen(facet.b());
        Vec3 c = seen(facet.c());
        double whole = side(a, b, c.x(), c.y());
        int firstColumn = (int) Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x())));
        int lastColumn = (int) Math.max(a.x(), Math.max(b.x(), c.x()));
        int lastRow = (int) Math.max(a.y(), Math.max(b.y(), c.y()));
        for (int row = (int) Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y()))); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double ofA = side(b, c, column, row);
                double ofB = side(c, a, column, row);
                double ofC = side(a, b, column, row);
                if (ofA > 0 && ofB > 0 && ofC > 0) {
                    pixel.visit(column, row, (ofA * a.z() + ofB * b.z() + ofC * c.z()) / whole);
                }
            }
        }
    }

    /** Twice the area between an edge and a point, positive if the point is to its left. The reversed edge gives exactly its negative. */
    private static double side(Vec3 from, Vec3 to, double x, double y) {
        return (from.x() - x) * (to.y() - y) - (from.y() - y) * (to.x() - x);
    }
}
