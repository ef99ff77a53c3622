package org.hiprig.sky.internal;

import java.util.ArrayList;
import java.util.List;

/** An orbit that looks for its apsides once, however many entries of a timeline ask for them. For one thread. */
public final class KnownApsides implements Orbit {
    private final Orbit orbit;
    private final double[] searchedS = new double[2];
    private final List<List<Double>> found = new ArrayList<>(List.of(List.of(), List.of()));

    public KnownApsides(Orbit orbit) {
        this.orbit = orbit;
    }

    @Override
    public OrbitState start() {
        return orbit.start();
    }

    @Override
    public OrbitState next(OrbitState state, double fromS, double toS) {
        return orbit.next(state, fromS, toS);
    }

    @Override
    public List<Double> apsisTimesS(boolean perigee, double untilS) {
        int kind = perigee ? 1 : 0;
        if (untilS > searchedS[kind]) {
            searchedS[kind] = searchedS[kind] == 0 ? untilS : Math.max(untilS, 2 * searchedS[kind]);
            found.set(kind, orbit.apsisTimesS(perigee, searchedS[kind]));
        }
        return found.get(kind).stream().takeWhile(timeS -> timeS <= untilS).toList();
    }
}
