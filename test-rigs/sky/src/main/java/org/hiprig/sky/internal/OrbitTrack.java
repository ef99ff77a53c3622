package org.hiprig.sky.internal;

import java.util.function.DoubleFunction;

/** Positions along an orbit at any recent or coming time, for a user that cannot promise to go only forward. */
public final class OrbitTrack implements DoubleFunction<Vec3> {
    /** Nine hours. */
    private static final int KEPT = 1024;

    private final Orbit orbit;
    private final OrbitState[] nodes = new OrbitState[KEPT];
    private long newest;

    public OrbitTrack(Orbit orbit) {
        this.orbit = orbit;
        nodes[0] = orbit.start();
    }

    @Override
    public Vec3 apply(double tS) {
        long node = (long) (Math.max(0, tS) / Orbit.NODE_S);
        if (node <= newest - KEPT) {
            newest = 0;
            nodes[0] = orbit.start();
        }
        for (; newest <= node; newest++) {
            nodes[slot(newest + 1)] = orbit.next(
                    nodes[slot(newest)], (double) newest * Orbit.NODE_S, (double) (newest + 1) * Orbit.NODE_S);
        }
        return nodes[slot(node)]
                .toward(nodes[slot(node + 1)], Orbit.NODE_S)
                .position(tS / Orbit.NODE_S - (double) node);
    }

    private static int slot(long node) {
        return (int) (node % KEPT);
    }
}
