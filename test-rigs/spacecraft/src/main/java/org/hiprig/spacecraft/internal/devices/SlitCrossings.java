package org.hiprig.spacecraft.internal.devices;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.StarStrip;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Motion;

/** Finds when stars meet the star mapper's slit groups. Geometry alone: no light and no noise. */
final class SlitCrossings {
    /** A star meets a group's first slit, {@code seconds} into the cycle. */
    record Crossing(Star star, boolean chevron, double seconds) {}

    static final double FIELD_AZIMUTH = 29 * Angles.DEGREE;
    /** The centres of the preceding and the following field. */
    static final List<Vec3> FIELDS = List.of(Vec3.direction(FIELD_AZIMUTH, 0), Vec3.direction(-FIELD_AZIMUTH, 0));

    private static final double HALF_HEIGHT = 20 * Angles.ARCMIN;
    private static final double CHEVRON_LEAD = 22 * Angles.ARCMIN;
    /** More than a star can move across the scan in a cycle while the mapper still detects transits. */
    private static final double CROSS_SCAN_MARGIN = 12 * Angles.ARCMIN;

    private final StarStrip strip;

    /** The real stars lie {@code positionError} rms from their catalogue places, in each coordinate. */
    SlitCrossings(StarCatalogue catalogue, double faintestVtMag, double positionError, long seed) {
        strip = new StarStrip(catalogue, HALF_HEIGHT + CROSS_SCAN_MARGIN, faintestVtMag, star -> {
            Vec3 offset = new Noise(seed, "star-" + star.index()).normals();
            return new Star(
                    star.index(), star.direction().plus(positionError, offset).unit(), star.vtMag(), star.btMag());
        });
    }

    List<Crossing> during(Motion motion) {
        List<Crossing> crossings = new ArrayList<>(2);
        double xAxis = strip.aim(motion.start().attitude());
        double span = motion.end().turned().z() + CHEVRON_LEAD + CROSS_SCAN_MARGIN;
        for (int i = 0; i < FIELDS.size(); i++) {
            Vec3 field = FIELDS.get(i);
            strip.visit(xAxis + (i == 0 ? FIELD_AZIMUTH : -FIELD_AZIMUTH), span, star -> {
                Vec3 before = motion.start().attitude().unrotate(star.direction());
                if (Math.abs(before.z()) < HALF_HEIGHT + CROSS_SCAN_MARGIN) {
                    Vec3 after = motion.end().attitude().unrotate(star.direction());
                    find(star, field, false, before, after, motion, crossings);
                    find(star, field, true, before, after, motion, crossings);
                }
            });
        }
        return crossings;
    }

    private static void find(
            Star star, Vec3 field, boolean chevron, Vec3 before, Vec3 after, Motion motion, List<Crossing> found) {
        double aheadBefore = ahead(before, field, chevron);
        double aheadAfter = ahead(after, field, chevron);
        if (aheadBefore <= 0 || aheadAfter > 0) {
            return;
        }
        // A straight line between the cycle's ends is up to an arcsecond off after a firing; one Newton step mends
        // that.
        double speed = (aheadBefore - aheadAfter) / Motion.CYCLE_S;
        double seconds = aheadBefore / speed;
        Vec3 there = motion.at(seconds).attitude().unrotate(star.direction());
        if (Math.abs(there.z()) <= HALF_HEIGHT) {
            found.add(new Crossing(star, chevron, seconds + ahead(there, field, chevron) / speed));
        }
    }

    /** The scan angle left before a direction near the field meets the group. */
    private static double ahead(Vec3 direction, Vec3 field, boolean chevron) {
        double tangent = (direction.y() * field.x() - direction.x() * field.y())
                / (direction.x() * field.x() + direction.y() * field.y());
        double azimuth = tangent * (1 - tangent * tangent / 3);
        double height = direction.z() * (1 + direction.z() * direction.z() / 6);
        return chevron ? azimuth - (CHEVRON_LEAD - Math.abs(height)) : azimuth;
    }
}
