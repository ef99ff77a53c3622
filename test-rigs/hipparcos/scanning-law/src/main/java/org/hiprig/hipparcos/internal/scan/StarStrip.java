package org.hiprig.hipparcos.internal.scan;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/** The stars near the scanned great circle, sorted along it. It is gathered anew when the spin axis has moved on. */
public final class StarStrip {
    private static final double AXIS_PLAY = 0.75 * Angles.DEGREE;
    private static final double COS_AXIS_PLAY = FastMath.cos(AXIS_PLAY);
    private static final int BINS = 4096;

    /** How far a tilt of the axis within its play, and a rough azimuth, can shift a star along the strip. */
    private final double slack;

    private final StarCatalogue catalogue;
    private final double halfHeight;
    private final double faintestVtMag;
    private final UnaryOperator<Star> prepare;

    /** For each bin of azimuth, how many stars lie before it. */
    private final int[] before = new int[BINS + 1];

    private Quat frame = Quat.IDENTITY;
    private Vec3 axis = Vec3.ZERO;
    private Star[] stars = new Star[0];

    /** Their directions again, side by side in memory. */
    private double[] xyz = new double[0];

    /**
     * A strip that reaches at least {@code halfHeight} each side of the scan plane.
     *
     * @param prepare applied to each star as it enters the strip
     */
    public StarStrip(StarCatalogue catalogue, double halfHeight, double faintestVtMag, UnaryOperator<Star> prepare) {
        this.catalogue = catalogue;
        this.halfHeight = halfHeight;
        this.faintestVtMag = faintestVtMag;
        this.prepare = prepare;
        slack = 2 * AXIS_PLAY * (halfHeight + AXIS_PLAY) + 2 * Angles.ROUGH_ERROR;
    }

    /** Centres the strip on an attitude's x-y plane, and returns the strip azimuth of that attitude's x axis. */
    public double aim(Quat attitude) {
        Vec3 z = attitude.rotate(Vec3.Z);
        if (z.dot(axis) < COS_AXIS_PLAY) {
            axis = z;
            frame = attitude;
            gather();
        }
        return azimuth(attitude.rotate(Vec3.X));
    }

    /** Visits at least every star from one strip azimuth to {@code span} ahead of it, in that order. */
    public void visit(double from, double span, Consumer<Star> visitor) {
        for (int place = first(from), end = end(from, span); place < end; place++) {
            visitor.accept(star(place));
        }
    }

    /** The place at which such a visit starts. */
    public int first(double from) {
        return before[bin(wrap(from - slack))];
    }

    /** The place before which it ends; it may be in the strip's second round. */
    public int end(double from, double span) {
        double start = wrap(from - slack);
        int last = (int) ((start + span + 2 * slack + Math.PI) * (BINS / Angles.TURN));
        return Math.min(
                before[bin(start)] + stars.length,
                last < BINS ? before[Math.max(0, last + 1)] : stars.length + before[Math.min(BINS, last + 1 - BINS)]);
    }

    public Star star(int place) {
        return stars[place < stars.length ? place : place - stars.length];
    }

    /** That star's component along a direction. */
    public double along(int place, Vec3 direction) {
        int at = 3 * (place < stars.length ? place : place - stars.length);
        return xyz[at] * direction.x() + xyz[at + 1] * direction.y() + xyz[at + 2] * direction.z();
    }

    private static double wrap(double azimuth) {
        return Math.abs(azimuth) <= Math.PI ? azimuth : Angles.wrap(azimuth);
    }

    private static int bin(double azimuth) {
        return Math.max(0, Math.min(BINS - 1, (int) ((azimuth + Math.PI) * (BINS / Angles.TURN))));
    }

    /** Counts the stars into their bins, and then orders each bin by exact azimuth. */
    private void gather() {
        Star[] near = catalogue.nearCircle(axis, halfHeight + AXIS_PLAY, faintestVtMag).stream()
                .map(prepare)
                .toArray(Star[]::new);
        double[] azimuths = new double[near.length];
        Arrays.fill(before, 0);
        for (int i = 0; i < near.length; i++) {
            Vec3 local = frame.unrotate(near[i].direction());
            azimuths[i] = FastMath.atan2(local.y(), local.x());
            before[bin(azimuths[i]) + 1]++;
        }
        for (int bin = 0; bin < BINS; bin++) {
            before[bin + 1] += before[bin];
        }
        int[] next = before.clone();
        int[] order = new int[near.length];
        for (int i = 0; i < near.length; i++) {
            int bin = bin(azimuths[i]);
            int place = next[bin]++;
            for (; place > before[bin] && azimuths[order[place - 1]] > azimuths[i]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
        }
        stars = new Star[near.length];
        xyz = new double[3 * near.length];
        for (int place = 0; place < near.length; place++) {
            stars[place] = near[order[place]];
            System.arraycopy(stars[place].direction().toArray(), 0, xyz, 3 * place, 3);
        }
    }

    private double azimuth(Vec3 direction) {
        Vec3 local = frame.unrotate(direction);
        return Angles.roughAtan2(local.y(), local.x());
    }
}
