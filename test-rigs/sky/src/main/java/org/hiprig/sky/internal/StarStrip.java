package org.hiprig.sky.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;

/** The stars near the scanned great circle, sorted along it. It is gathered anew when the spin axis has moved on. */
public final class StarStrip {
    private static final double AXIS_PLAY = 0.75 * Angles.DEGREE;
    private static final double COS_AXIS_PLAY = FastMath.cos(AXIS_PLAY);

    /** How far a tilt of the axis within its play can shift a star along the strip. */
    private final double slack;

    private final StarCatalogue catalogue;
    private final double halfHeight;
    private final double faintestVtMag;
    private final UnaryOperator<Star> prepare;
    private Quat frame = Quat.IDENTITY;
    private Vec3 axis = Vec3.ZERO;
    private Star[] stars = new Star[0];
    private double[] azimuths = new double[0];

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
        slack = 2 * AXIS_PLAY * (halfHeight + AXIS_PLAY);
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
        double start = Angles.wrap(from - slack);
        int found = Arrays.binarySearch(azimuths, start);
        int first = found >= 0 ? found : -found - 1;
        double end = start + span + 2 * slack;
        for (int i = first; i < first + stars.length; i++) {
            boolean wrapped = i >= stars.length;
            int star = wrapped ? i - stars.length : i;
            if (azimuths[star] + (wrapped ? Angles.TURN : 0) > end) {
                return;
            }
            visitor.accept(stars[star]);
        }
    }

    private void gather() {
        record Placed(double azimuth, Star star) {}
        List<Placed> placed = catalogue.nearCircle(axis, halfHeight + AXIS_PLAY, faintestVtMag).stream()
                .map(prepare)
                .map(star -> new Placed(azimuth(star.direction()), star))
                .sorted(Comparator.comparingDouble(Placed::azimuth))
                .toList();
        stars = placed.stream().map(Placed::star).toArray(Star[]::new);
        azimuths = placed.stream().mapToDouble(Placed::azimuth).toArray();
    }

    private double azimuth(Vec3 direction) {
        Vec3 local = frame.unrotate(direction);
        return FastMath.atan2(local.y(), local.x());
    }
}
