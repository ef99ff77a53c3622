package org.hiprig.sky.internal;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Sorts directions into the cells of a cubic grid, so that those near a great circle are found without looking at the rest. */
final class SkyCells {
    private static final int SIDE = 32;
    private static final double HALF_EDGE = 1.0 / SIDE;

    /** For each cell that holds any: the x, y and z of its centre, and where its members start. */
    private final double[] centres;

    private final int[] starts;
    private final int[] members;

    /** The members' directions, side by side in memory, and good enough to pass most over. */
    private final float[] rough;

    /** {@code xyz} has a direction at every {@code stride} values; those that are {@code chosen} are filed. */
    SkyCells(double[] xyz, int stride, IntPredicate chosen) {
        int[] cells = new int[xyz.length / stride];
        int[] before = new int[SIDE * SIDE * SIDE + 1];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = chosen.test(i)
                    ? (step(xyz[i * stride]) * SIDE + step(xyz[i * stride + 1])) * SIDE + step(xyz[i * stride + 2])
                    : -1;
            before[cells[i] + 1]++;
        }
        members = new int[cells.length - before[0]];
        before[0] = 0;
        int occupied = 0;
        for (int count : before) {
            occupied += count > 0 ? 1 : 0;
        }
        centres = new double[3 * occupied];
        starts = new int[occupied + 1];
        for (int cell = 0, kept = 0; kept < occupied; cell++) {
            if (before[cell + 1] > 0) {
                centres[3 * kept] = centre(cell / (SIDE * SIDE));
                centres[3 * kept + 1] = centre(cell / SIDE % SIDE);
                centres[3 * kept + 2] = centre(cell % SIDE);
                starts[++kept] = before[cell] + before[cell + 1];
            }
            before[cell + 1] += before[cell];
        }
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] >= 0) {
                members[before[cells[i]]++] = i;
            }
        }
        rough = new float[3 * members.length];
        for (int at = 0; at < rough.length; at++) {
            rough[at] = (float) xyz[members[at / 3] * stride + at % 3];
        }
    }

    private static int step(double coordinate) {
        return Math.min(SIDE - 1, (int) ((coordinate + 1) / (2 * HALF_EDGE)));
    }

    private static double centre(int step) {
        return (2 * step + 1) * HALF_EDGE - 1;
    }

    /** Visits at least every direction within a distance of the plane across a unit axis. Equal ones keep their order. */
    void nearPlane(Vec3 axis, double distance, IntConsumer visitor) {
        double reach = distance + HALF_EDGE * (Math.abs(axis.x()) + Math.abs(axis.y()) + Math.abs(axis.z())) + 1e-9;
        for (int cell = 0; cell < starts.length - 1; cell++) {
            if (Math.abs(centres[3 * cell] * axis.x()
                            + centres[3 * cell + 1] * axis.y()
                            + centres[3 * cell + 2] * axis.z())
                    <= reach) {
                for (int member = starts[cell]; member < starts[cell + 1]; member++) {
                    if (Math.abs(rough[3 * member] * axis.x()
                                    + rough[3 * member + 1] * axis.y()
                                    + rough[3 * member + 2] * axis.z())
                            <= distance + 1e-6) {
                        visitor.accept(members[member]);
                    }
                }
            }
        }
    }
}
