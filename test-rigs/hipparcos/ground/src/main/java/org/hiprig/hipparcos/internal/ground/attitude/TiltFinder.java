package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hiprig.sky.internal.Vec3;

/**
 * Finds the spin axis from identified stars. A sighting gives only the size of a star's height, so each sign is tried for
 * pairs of stars, and the tilt that most of the others agree with is taken.
 */
final class TiltFinder {
    private static final double AGREEMENT = 25;
    private static final int FEWEST = 4;

    /**
     * A star against a first guess of the attitude.
     *
     * @param lever how its height changes with a small inertial rotation of that guess
     */
    record Height(double predicted, double measuredSize, Vec3 lever) {
        double misfit(Vec3 tilt) {
            return Math.abs(Math.abs(predicted + lever.dot(tilt)) - measuredSize);
        }
    }

    private TiltFinder() {}

    /** The inertial rotation, in arcsec and across {@code axis}; empty unless one is clearly the best. */
    static Optional<Vec3> find(List<Height> heights, Vec3 axis) {
        Map<Vec3, Long> support = new LinkedHashMap<>();
        for (int i = 0; i < heights.size(); i++) {
            for (Height b : heights.subList(0, i)) {
                Height a = heights.get(i);
                double determinant = axis.dot(a.lever.cross(b.lever));
                // Two stars of one field at nearly one time fix only one direction of the tilt.
                for (int signs = 0; signs < 4 && Math.abs(determinant) > 0.4; signs++) {
                    double byA = (signs % 2 == 0 ? 1 : -1) * a.measuredSize - a.predicted;
                    double byB = (signs < 2 ? 1 : -1) * b.measuredSize - b.predicted;
                    Vec3 tilt =
                            b.lever.cross(axis).times(byA / determinant).plus(byB / determinant, axis.cross(a.lever));
                    support.put(
                            tilt,
                            heights.stream()
                                    .filter(height -> height.misfit(tilt) < AGREEMENT)
                                    .count());
                }
            }
        }
        long most = support.values().stream().mapToLong(Long::longValue).max().orElse(0);
        List<Vec3> best = support.keySet().stream()
                .filter(tilt -> support.getOrDefault(tilt, 0L) == most)
                .toList();
        boolean unique = best.stream().allMatch(tilt -> tilt.minus(best.get(0)).norm() < 4 * AGREEMENT);
        return most >= FEWEST && unique ? Optional.of(best.get(0)) : Optional.empty();
    }
}
