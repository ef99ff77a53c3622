package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/** Finds when stars meet the star mapper's slit groups. Geometry alone: no light and no noise. */
final class SlitCrossings {
    /** A star meets a group's first slit, {@code seconds} into the cycle. */
    record Crossing(Star star, boolean chevron, double seconds) {}

    static final double FIELD_AZIMUTH = 29 * Angles.DEGREE;
    /** The centres of the preceding and the following field. */
    static final List<Vec3> FIELDS = List.of(Vec3.direction(FIELD_AZIMUTH, 0), Vec3.direction(-FIELD_AZIMUTH, 0));

    static final double HALF_HEIGHT = 20 * Angles.ARCMIN;
    private static final double CHEVRON_LEAD = 22 * Angles.ARCMIN;
    /** More than a star can move across the scan in a cycle while the mapper still detects transits. */
    private static final double CROSS_SCAN_MARGIN = 12 * Angles.ARCMIN;

    /** Covers small-angle errors, and a firing that turns the body back within the cycle. */
    private static final double ROUGH_DOUBT = 10 * Angles.ARCSEC;

    /** More than the aberration at 30.3 km/s about the Sun and 11.2 km/s about the Earth. */
    private static final double MOST_ABERRATION = 30 * Angles.ARCSEC;

    /**
     * One field through one cycle. A cycle starts with the view with which the last one ended, so that no star is lost
     * or met twice between them.
     *
     * @param side 1 for the preceding field, and -1 for the following
     * @param offset of its slits along the scan, by a fault
     */
    private record Sweep(
            Vec3 field, int side, double offset, Motion motion, MapperOptics.View first, MapperOptics.View last) {}

    private final StarStrip strip;

    /** The real stars lie {@code positionError} rms from their catalogue places, in each coordinate. */
    SlitCrossings(StarCatalogue catalogue, double faintestVtMag, double positionError, long seed) {
        strip = new StarStrip(catalogue, HALF_HEIGHT + CROSS_SCAN_MARGIN, faintestVtMag, star -> {
            Vec3 offset = new Noise(seed, "star-" + star.index()).normals();
            return new Star(
                    star.index(), star.direction().plus(positionError, offset).unit(), star.vtMag(), star.btMag());
        });
    }

    List<Crossing> during(Motion motion, MapperOptics.View first, MapperOptics.View last, double offset) {
        List<Crossing> crossings = new ArrayList<>(2);
        double xAxis = strip.aim(motion.start().attitude());
        Quat start = motion.start().attitude();
        Vec3 turned = motion.end().turned();
        // The rough search goes by the catalogue's stars and the designed slits.
        double displaced = Math.abs(offset)
                + Math.abs(last.basicAngleError()) / 2
                + Math.abs(last.gridRotation()) * (HALF_HEIGHT + CHEVRON_LEAD)
                + (last.velocity().largest() == 0 ? 0 : 2 * MOST_ABERRATION);
        double span = turned.z() + CHEVRON_LEAD + CROSS_SCAN_MARGIN + 2 * displaced;
        double doubt = ROUGH_DOUBT + displaced + 2 * (Math.abs(turned.x()) + Math.abs(turned.y()));
        Vec3 up = start.rotate(Vec3.Z);
        for (int i = 0; i < FIELDS.size(); i++) {
            Vec3 field = FIELDS.get(i);
            Vec3 forward = start.rotate(Vec3.Z.cross(field));
            double from = xAxis + (i == 0 ? FIELD_AZIMUTH : -FIELD_AZIMUTH) - displaced;
            for (int place = strip.first(from), end = strip.end(from, span); place < end; place++) {

                // Most stars are not within a cycle's turn of either group, and two products show that.
                double height = Math.abs(strip.along(place, up));
                double along = strip.along(place, forward) - turned.z() / 2;
                double reach = turned.z() / 2 + doubt;
                if ((Math.abs(along) < reach || Math.abs(along - CHEVRON_LEAD + height) < reach)
                        && height < HALF_HEIGHT + doubt) {
                    examine(
                            strip.star(place),
                            new Sweep(field, i == 0 ? 1 : -1, offset, motion, first, last),
                            crossings);
                }
            }
        }
        return crossings;
    }

    private static void examine(Star star, Sweep sweep, List<Crossing> found) {
        Vec3 before = sweep.motion.start().attitude().unrotate(sweep.first.apparent(star.direction()));
        if (Math.abs(before.z()) < HALF_HEIGHT + CROSS_SCAN_MARGIN) {
            Vec3 after = sweep.motion.end().attitude().unrotate(sweep.last.apparent(star.direction()));
            find(star, sweep, false, before, after, found);
            find(star, sweep, true, before, after, found);
        }
    }

    private static void find(Star star, Sweep sweep, boolean chevron, Vec3 before, Vec3 after, List<Crossing> found) {
        double aheadBefore = ahead(before, sweep, sweep.first, chevron);
        double aheadAfter = ahead(after, sweep, sweep.last, chevron);
        if (aheadBefore <= 0 || aheadAfter > 0) {
            return;
        }
        // A straight line between the cycle's ends is up to an arcsecond off after a firing; a Newton step mends that.
        double speed = (aheadBefore - aheadAfter) / Motion.CYCLE_S;
        double seconds = aheadBefore / speed;
        Vec3 there = sweep.motion.at(seconds).attitude().unrotate(sweep.last.apparent(star.direction()));
        if (Math.abs(there.z() - sweep.last.gridRotation() * azimuth(there, sweep, sweep.last)) <= HALF_HEIGHT) {
            found.add(new Crossing(star, chevron, seconds + ahead(there, sweep, sweep.last, chevron) / speed));
        }
    }

    /** The scan angle left before a direction near the field meets the group. */
    private static double ahead(Vec3 direction, Sweep sweep, MapperOptics.View view, boolean chevron) {
        double azimuth = azimuth(direction, sweep, view);
        double height = direction.z() * (1 + direction.z() * direction.z() / 6);
        double alongGrid = azimuth + view.gridRotation() * height;
        double upGrid = height - view.gridRotation() * azimuth;
        return chevron ? alongGrid - (CHEVRON_LEAD - Math.abs(upGrid)) : alongGrid;
    }

    /** From the field's real centre. */
    private static double azimuth(Vec3 direction, Sweep sweep, MapperOptics.View view) {
        Vec3 field = sweep.field;
        double tangent = (direction.y() * field.x() - direction.x() * field.y())
                / (direction.x() * field.x() + direction.y() * field.y());
        return tangent * (1 - tangent * tangent / 3) - sweep.side * view.basicAngleError() / 2 - sweep.offset;
    }
}
