package org.hiprig.sky.internal;

import java.util.Random;

/** A made-up sky that is about as dense and as bright as the Hipparcos catalogue, and holds none of its stars. It is always the same. */
final class SyntheticSky {
    /** Round counts of the stars brighter than V = 0, 1, 2 and so on. */
    private static final int[] BRIGHTER = {
        4, 15, 50, 170, 520, 1600, 5000, 15_500, 41_000, 83_000, 108_000, 115_500, 118_000
    };

    /** The galaxy's north pole, in J2000. */
    private static final Vec3 POLE = new Vec3(-0.8677, -0.1981, 0.4560);

    /** The Milky Way is this much denser than the poles, and thins over this sine of latitude. */
    private static final double CROWDING = 1.1;

    private static final double THICKNESS = 0.3;

    private SyntheticSky() {}

    static StarCatalogue make() {
        Random random = new Random(1989);
        int count = BRIGHTER[BRIGHTER.length - 1];
        StarCatalogue.Builder stars = new StarCatalogue.Builder(count);
        for (int rank = 1, next = 1; rank <= count; rank++) {
            next += rank > BRIGHTER[next] ? 1 : 0;
            double magnitude = next
                    - StrictMath.log((double) BRIGHTER[next] / rank)
                            / StrictMath.log((double) BRIGHTER[next] / BRIGHTER[next - 1]);
            // Dwarfs and giants make two humps of colour.
            double colour = random.nextInt(5) < 3 ? 0.4 + 0.25 * normal(random) : 1.2 + 0.25 * normal(random);
            stars.add(direction(random), magnitude, Math.max(-0.3, colour));
        }
        return stars.build();
    }

    private static double normal(Random random) {
        return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
    }

    private static Vec3 direction(Random random) {
        while (true) {
            Vec3 point =
                    new Vec3(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1);
            if (point.norm() <= 1
                    && point.norm() > 0.1
                    && (1 + CROWDING) * random.nextDouble()
                            < 1
                                    + CROWDING
                                            * StrictMath.exp(
                                                    -Math.abs(point.unit().dot(POLE)) / THICKNESS)) {
                return point.unit();
            }
        }
    }
}
