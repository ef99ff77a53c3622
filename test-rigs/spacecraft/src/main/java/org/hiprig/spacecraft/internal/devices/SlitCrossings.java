package org.hiprig.spacecraft.internal.devices;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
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

    /** Covers small-angle errors, and a firing that turns the body back within the cycle. */
    private static final double ROUGH_DOUBT = 10 * Angles.ARCSEC;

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
        Quat start = motion.start().attitude();
        Vec3 turned = motion.end().turned();
        double span = turned.z() + CHEVRON_LEAD + CROSS_SCAN_MARGIN;
        double doubt = ROUGH_DOUBT + 2 * (Math.abs(turned.x()) + Math.abs(turned.y()));
        Vec3 up = start.rotate(Vec3.Z);
        for (int i = 0; i < FIELDS.size(); i++) {
            Vec3 field = FIELDS.get(i);
            Vec3 forward = start.rotate(Vec3.Z.cross(field));
            double from = xAxis + (i == 0 ? FIELD_AZIMUTH : -FIELD_AZIMUTH);
            for (int place = strip.first(from), end = strip.end(from, span); place < end; place++) {

                // Most stars are not within a cycle's turn of either group, and two products show that.
                double height = Math.abs(strip.along(place, up));
                double along = strip.along(place, forward) - turned.z() / 2;
                double reach = turned.z() / 2 + doubt;
                if ((Math.abs(along) < reach || Math.abs(along - CHEVRON_LEAD + height) < reach)
                        && height < HALF_HEIGHT + doubt) {
                    examine(strip.star(place), field, motion, crossings);
                }
            }
        }
        return crossings;
    }

    private static void examine(Star star, Vec3 field, Motion motion, List<Crossing> found) {
        Vec3 before = motion.start().attitude().unrotate(star.direction());
        if (Math.abs(before.z()) < HALF_HEIGHT + CROSS_SCAN_MARGIN) {
            Vec3 after = motion.end().attitude().unrotate(star.direction());
            find(star, field, false, before, after, motion, found);
            find(star, field, true, before, after, motion, found);
        }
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
