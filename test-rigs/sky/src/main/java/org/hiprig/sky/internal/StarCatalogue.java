package org.hiprig.sky.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** Star positions, and brightnesses in the mapper's two channels. Immutable. */
public final class StarCatalogue {
    /** B-V of a star whose catalogue gives none: that of the Sun. */
    private static final double USUAL_COLOUR = 0.65;

    private static final int VALUES_PER_STAR = 5;
    private static final boolean HAS_HIPPARCOS = StarCatalogue.class.getResource("hipparcos.bin") != null;

    /** Fainter stars are filed apart, so that they cost nothing unless a mapper can see them. */
    private static final double FAINT_MAG = 12;

    /** x, y, z, VT and BT of each star in turn. */
    private final double[] stars;

    private final SkyCells bright;
    private final SkyCells faint;

    private StarCatalogue(double[] stars) {
        this.stars = stars;
        bright = new SkyCells(stars, VALUES_PER_STAR, index -> stars[index * VALUES_PER_STAR + 3] <= FAINT_MAG);
        faint = new SkyCells(stars, VALUES_PER_STAR, index -> stars[index * VALUES_PER_STAR + 3] > FAINT_MAG);
    }

    /** The Hipparcos catalogue, at epoch J2000; or the synthetic sky in a build that lacks it. */
    public static StarCatalogue bundled() {
        return hasHipparcos() ? Bundled.CATALOGUE : synthetic();
    }

    public static boolean hasHipparcos() {
        return HAS_HIPPARCOS;
    }

    static StarCatalogue synthetic() {
        return Synthetic.CATALOGUE;
    }

    private static final class Synthetic {
        static final StarCatalogue CATALOGUE = SyntheticSky.make();
    }

    /** Starts to load that catalogue on another thread, while the caller reads its inputs. */
    public static void loadAhead() {
        Thread loader = new Thread(StarCatalogue::bundled, "catalogue");
        loader.setDaemon(true);
        loader.start();
    }

    public int size() {
        return stars.length / VALUES_PER_STAR;
    }

    public Star star(int index) {
        int at = index * VALUES_PER_STAR;
        return new Star(index, new Vec3(stars[at], stars[at + 1], stars[at + 2]), stars[at + 3], stars[at + 4]);
    }

    /** The stars up to a magnitude that lie within a small angle of the great circle about a unit axis. */
    public List<Star> nearCircle(Vec3 axis, double halfWidth, double faintestVtMag) {
        List<Star> near = new ArrayList<>();
        for (SkyCells cells : faintestVtMag > FAINT_MAG ? List.of(bright, faint) : List.of(bright)) {
            cells.nearPlane(axis, halfWidth, index -> {
                int at = index * VALUES_PER_STAR;
                double height = stars[at] * axis.x() + stars[at + 1] * axis.y() + stars[at + 2] * axis.z();
                if (Math.abs(height) <= halfWidth && stars[at + 3] <= faintestVtMag) {
                    near.add(star(index));
                }
            });
        }
        return near;
    }

    /** Takes a known number of stars, and turns Johnson's magnitudes into the mapper's. */
    static final class Builder {
        private final double[] stars;
        private int at;

        Builder(int count) {
            stars = new double[count * VALUES_PER_STAR];
        }

        /** B-V may be NaN. */
        void add(Vec3 direction, double vMag, double bMinusV) {
            double btMinusVt = (Double.isNaN(bMinusV) ? USUAL_COLOUR : bMinusV) / 0.85;
            double vt = vMag + 0.09 * btMinusVt;
            stars[at++] = direction.x();
            stars[at++] = direction.y();
            stars[at++] = direction.z();
            stars[at++] = vt;
            stars[at++] = vt + btMinusVt;
        }

        StarCatalogue build() {
            return new StarCatalogue(stars);
        }
    }

    /** Loads on first use the file that tools/convert_catalogue.py lays out. */
    private static final class Bundled {
        static final StarCatalogue CATALOGUE = load();

        private static StarCatalogue load() {
            try (InputStream in = new GZIPInputStream(
                    Objects.requireNonNull(StarCatalogue.class.getResourceAsStream("hipparcos.bin")), 1 << 16)) {
                ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
                int count = bytes.getInt();
                int ra = Integer.BYTES + Short.BYTES * count;
                int dec = ra + Integer.BYTES * count;
                int magnitude = dec + Integer.BYTES * count;
                int colour = magnitude + Short.BYTES * count;
                Builder stars = new Builder(count);
                for (int i = 0; i < count; i++) {
                    short bMinusV = bytes.getShort(colour + Short.BYTES * i);
                    stars.add(
                            Vec3.direction(
                                    bytes.getInt(ra + Integer.BYTES * i) / 1e4 * Angles.DEGREE,
                                    bytes.getInt(dec + Integer.BYTES * i) / 1e4 * Angles.DEGREE),
                            bytes.getShort(magnitude + Short.BYTES * i) / 100.0,
                            bMinusV == Short.MIN_VALUE ? Double.NaN : bMinusV / 1000.0);
                }
                return stars.build();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
