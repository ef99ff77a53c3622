package org.hiprig.ground.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import org.hipparchus.util.FastMath;
import org.hiprig.obsw.internal.dictionary.ViewField;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.ScanningLaw;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.StarStrip;
import org.hiprig.sky.internal.Vec3;

/** Chooses reference stars from the catalogue and predicts when the scanning law brings each to a field. */
final class StarFileMaker {
    /** A star at the vertical group of a field, for a spacecraft exactly on the scanning law. */
    record Entry(double timeS, ViewField field, double zeta, double vtMag) {}

    /** Only the brightest star of each such stretch of time is taken, which evens out the Milky Way. */
    static final double SLOT_S = 5;

    private static final double SLIT_REACH = 20 * Angles.ARCMIN;
    /** A star this far out is seen only while the spacecraft leans its way, but that is better than an empty slot. */
    private static final double FURTHEST = SLIT_REACH + 10 * Angles.ARCMIN;

    private static final Comparator<Entry> BEST_FIRST = Comparator.comparing(
                    (Entry entry) -> Math.abs(entry.zeta) > SLIT_REACH)
            .thenComparingDouble(Entry::vtMag);
    /** The axis' travel in the longest stretch asked for, with room to spare. */
    private static final double MARGIN = 5 * Angles.ARCMIN;

    private final ScanningLaw law;
    private final StarStrip strip;

    StarFileMaker(StarCatalogue catalogue, ScanningLaw law, double faintestVtMag) {
        this.law = law;
        strip = new StarStrip(catalogue, FURTHEST + MARGIN, faintestVtMag, star -> star);
    }

    /** The entries from one time up to another, in time order; the stretch should be ten minutes at most. */
    List<Entry> between(double fromS, double toS, double omega0) {
        Quat first = law.despun(fromS);
        Vec3 drift = first.rotationTo(law.despun(toS)).times(1 / (toS - fromS));
        DoubleFunction<Quat> attitude = tS -> first.times(Quat.ofRotation(drift.times(tS - fromS)))
                .times(Quat.about(Vec3.Z, Angles.wrap(omega0 + ScanningLaw.SCAN_RATE * tS)));
        Quat start = attitude.apply(fromS);
        double xAxis = strip.aim(start);
        Map<Long, Entry> bySlot = new TreeMap<>();
        for (ViewField field : ViewField.values()) {
            double azimuth = FastMath.atan2(field.sinAzimuth(), field.cosAzimuth());
            strip.visit(xAxis + azimuth, ScanningLaw.SCAN_RATE * (toS - fromS), star -> {
                double roughS = fromS + secondsTo(start.unrotate(star.direction()), azimuth);
                Vec3 there = attitude.apply(roughS).unrotate(star.direction());
                Entry entry =
                        new Entry(roughS + secondsTo(there, azimuth), field, FastMath.asin(there.z()), star.vtMag());
                if (entry.timeS >= fromS && entry.timeS < toS && Math.abs(entry.zeta) <= FURTHEST) {
                    bySlot.merge((long) Math.floor(entry.timeS / SLOT_S), entry, BinaryOperator.minBy(BEST_FIRST));
                }
            });
        }
        return List.copyOf(bySlot.values());
    }

    private static double secondsTo(Vec3 direction, double azimuth) {
        return Angles.wrap(FastMath.atan2(direction.y(), direction.x()) - azimuth) / ScanningLaw.SCAN_RATE;
    }
}
