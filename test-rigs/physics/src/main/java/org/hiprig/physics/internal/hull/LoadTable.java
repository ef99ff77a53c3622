package org.hiprig.physics.internal.hull;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.hiprig.sky.internal.Vec3;

/** Loads on a grid of directions over the faces of a cube. Each is worked out when it is first needed, on any thread. */
final class LoadTable {
    /** Along an edge of the cube. Neighbouring directions are then at most 3.6 deg apart. */
    private static final int CELLS = 32;

    private static final int NODES = CELLS + 1;

    private final AtomicReferenceArray<Load.Both> nodes = new AtomicReferenceArray<>(6 * NODES * NODES);
    private final Function<Vec3, Load.Both> exact;

    LoadTable(Function<Vec3, Load.Both> exact) {
        this.exact = exact;
    }

    /** Interpolates the torque about a point, for a source in any direction. */
    Vec3 torque(Vec3 source, boolean ofLight, Vec3 about) {
        double largest = source.largest();
        int axis = Math.abs(source.x()) == largest ? 0 : Math.abs(source.y()) == largest ? 1 : 2;
        int face = 2 * axis + (source.get(axis) < 0 ? 1 : 0);
        double u = (source.get((axis + 1) % 3) / largest + 1) * CELLS / 2;
        double v = (source.get((axis + 2) % 3) / largest + 1) * CELLS / 2;
        int column = Math.min(CELLS - 1, (int) u);
        int row = Math.min(CELLS - 1, (int) v);
        Vec3 low = node(face, column, row, ofLight)
                .about(about)
                .toward(node(face, column + 1, row, ofLight).about(about), u - column);
        Vec3 high = node(face, column, row + 1, ofLight)
                .about(about)
                .toward(node(face, column + 1, row + 1, ofLight).about(about), u - column);
        return low.toward(high, v - row);
    }

    private Load node(int face, int column, int row, boolean ofLight) {
        int index = (face * NODES + row) * NODES + column;
        Load.Both load = nodes.get(index);
        if (load == null) {
            double[] direction = new double[3];
            direction[face / 2] = face % 2 == 0 ? 1 : -1;
            direction[(face / 2 + 1) % 3] = 2.0 * column / CELLS - 1;
            direction[(face / 2 + 2) % 3] = 2.0 * row / CELLS - 1;
            load = exact.apply(Vec3.of(direction).unit());
            nodes.set(index, load);
        }
        return ofLight ? load.light() : load.air();
    }
}
