package org.hiprig.hipparcos.internal.ground;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.ground.attitude.KnownSky;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** Chooses reference stars from the catalogue and predicts when the scanning law brings each to a field. */
final class StarFileMaker {
    /** A star at the vertical group of a field, for a spacecraft exactly on the scanning law. */
    record Entry(double timeS, ViewField field, double zeta, double vtMag) {}

    /** Only the brightest star of each such stretch of time is taken, which evens out the Milky Way. */
    static final double SLOT_S = 5;

    private static final double SLIT_REACH = 20 * Angles.ARCMIN;

    /** A star this far out is seen only while the spacecraft leans its way, but that is better than an empty slot. */
    private static final double FURTHEST = SLIT_REACH + 10 * Angles.ARCMIN;

    /** The axis' travel in the longest stretch asked for, with room to spare. */
    private static final double MARGIN = 5 * Angles.ARCMIN;

    private final KnownSky sky;
    private final StarStrip strip;

    StarFileMaker(StarCatalogue catalogue, KnownSky sky, double faintestVtMag) {
        this.sky = sky;
        strip = new StarStrip(catalogue, FURTHEST + MARGIN, faintestVtMag, star -> star);
    }

    /** The entries from one time up to another, in time order; the stretch should be ten minutes at most. */
    List<Entry> between(double fromS, double toS, double omega0) {
        ScanningLaw law = sky.law();
        UnaryOperator<Vec3> apparent = sky.apparent((fromS + toS) / 2);
        Quat first = law.despun(fromS);
        Stretch stretch = new Stretch(
                fromS, first, first.rotationTo(law.despun(toS)).times(1 / (toS - fromS)), sky.omega0(omega0));
        Quat start = stretch.attitude(fromS);
        double xAxis = strip.aim(start);
        Vec3 up = start.rotate(Vec3.Z);
        double reach = FURTHEST + 1.1 * stretch.drift.norm() * (toS - fromS);
        @Nullable Entry[] bySlot = new Entry[slot(toS, fromS) + 1];
        for (ViewField field : ViewField.values()) {
            double azimuth = FastMath.atan2(field.sinAzimuth(), field.cosAzimuth());
            int end = strip.end(xAxis + azimuth, ScanningLaw.SCAN_RATE * (toS - fromS));
            for (int place = strip.first(xAxis + azimuth); place < end; place++) {
                if (Math.abs(strip.along(place, up)) <= reach) {
                    Entry entry = stretch.crossing(
                            apparent.apply(strip.star(place).direction()),
                            strip.star(place).vtMag(),
                            start,
                            field,
                            azimuth);
                    if (entry.timeS >= fromS && entry.timeS < toS && Math.abs(entry.zeta) <= FURTHEST) {
                        bySlot[slot(entry.timeS, fromS)] = better(bySlot[slot(entry.timeS, fromS)], entry);
                    }
                }
            }
        }
        return Arrays.stream(bySlot).flatMap(Stream::ofNullable).toList();
    }

    private static int slot(double timeS, double fromS) {
        return (int) (Math.floor(timeS / SLOT_S) - Math.floor(fromS / SLOT_S));
    }

    /** One within the slits' reach comes first, then the brighter, then the one found first. */
    private static Entry better(@Nullable Entry held, Entry other) {
        if (held == null) {
            return other;
        }
        boolean heldIsOut = Math.abs(held.zeta) > SLIT_REACH;
        if (heldIsOut != (Math.abs(other.zeta) > SLIT_REACH)) {
            return heldIsOut ? other : held;
        }
        return other.vtMag < held.vtMag ? other : held;
    }

    /** The scanning law over a few minutes, in which its axis drifts steadily. */
    private record Stretch(double fromS, Quat first, Vec3 drift, double omega0) {
        Quat attitude(double tS) {
            return first.times(Quat.ofRotation(drift.times(tS - fromS)))
                    .times(Quat.about(Vec3.Z, Angles.wrap(omega0 + ScanningLaw.SCAN_RATE * tS)));
        }

        Entry crossing(Vec3 direction, double vtMag, Quat start, ViewField field, double azimuth) {
            double roughS = fromS + secondsTo(start.unrotate(direction), azimuth);
            Vec3 there = attitude(roughS).unrotate(direction);
            return new Entry(roughS + secondsTo(there, azimuth), field, FastMath.asin(there.z()), vtMag);
        }

        private static double secondsTo(Vec3 direction, double azimuth) {
            return Angles.wrap(FastMath.atan2(direction.y(), direction.x()) - azimuth) / ScanningLaw.SCAN_RATE;
        }
    }
}
