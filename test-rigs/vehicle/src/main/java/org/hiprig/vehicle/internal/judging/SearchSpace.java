package org.hiprig.vehicle.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The scenarios that a search can try. */
public interface SearchSpace {
    /** The margin of each measure that the search judges, in their order. */
    Map<Measure, Double> margins();

    /** A smaller difference between two flights is no hint of harm, however large its share. */
    default double leastDifference(Measure measure) {
        return 0;
    }

    /** Every name by which a waiver can leave a part of the search out. */
    List<String> traits();

    /** Any one of the scenarios. */
    Point random(Random random);

    /** One of the scenarios. */
    interface Point {
        /** A scenario file that states no seed. */
        String yaml();

        /** The names by which it can be waived. */
        Stream<String> traits();

        /** One that differs in some of its choices. */
        Point mutated(Random random);

        /** The same but for luck. */
        Point nearby(Random random);

        /** Those of its choices that are quantities, each from 0 to 1. */
        double[] quantities();

        /** The same with other values for those. */
        Point withQuantities(double[] quantities);

        /** Each way to make it plainer or shorter, in the order in which they are tried. Every point has as many. */
        List<Point> simplifications();
    }
}
