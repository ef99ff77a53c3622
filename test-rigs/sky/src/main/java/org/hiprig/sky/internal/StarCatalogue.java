package org.hiprig.sky.internal;

import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.Map;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Table;

/** Star positions, and brightnesses in the mapper's two channels. Immutable. */
public final class StarCatalogue {
    /** B-V of a star whose catalogue gives none: that of the Sun. */
    private static final double USUAL_COLOUR = 0.65;

    private static final int VALUES_PER_STAR = 5;

    /** x, y, z, VT and BT of each star in turn. */
    private final double[] stars;

    private final SkyCells cells;

    private StarCatalogue(double[] stars) {
        this.stars = stars;
        cells = new SkyCells(stars, VALUES_PER_STAR);
    }

    /** The Hipparcos catalogue, at epoch J2000. */
    public static StarCatalogue bundled() {
        return Bundled.CATALOGUE;
    }

    /** Starts to load that catalogue on another thread, while the caller reads its inputs. */
    public static void loadAhead() {
        Thread loader = new Thread(StarCatalogue::bundled, "catalogue");
        loader.setDaemon(true);
        loader.start();
    }

    /** A CSV file with the columns ra_deg, dec_deg, v_mag and, optionally, b_v. */
    public static StarCatalogue read(Path file) {
        DoubleStream.Builder values = DoubleStream.builder();
        Table.read(
                file,
                List.of("ra_deg", "dec_deg", "v_mag"),
                row -> add(
                        values,
                        row.number("ra_deg", -360, 360),
                        row.number("dec_deg", -90, 90),
                        row.number("v_mag", -4, 30),
                        row.text("b_v").isEmpty() ? USUAL_COLOUR : row.number("b_v", -1, 6)));
        StarCatalogue catalogue = new StarCatalogue(values.build().toArray());
        if (catalogue.size() == 0) {
            throw Place.of(file).error("the catalogue has no stars", "Add a row for each star below the header");
        }
        return catalogue;
    }

    private static void add(DoubleConsumer values, double raDeg, double decDeg, double vMag, double bMinusV) {
        Vec3 direction = Vec3.direction(raDeg * Angles.DEGREE, decDeg * Angles.DEGREE);
        double btMinusVt = bMinusV / 0.85;
        double vt = vMag + 0.09 * btMinusVt;
        values.accept(direction.x());
        values.accept(direction.y());
        values.accept(direction.z());
        values.accept(vt);
        values.accept(vt + btMinusVt);
    }

    public int size() {
        return stars.length / VALUES_PER_STAR;
    }

    public Star star(int index) {
        int at = index * VALUES_PER_STAR;
        return new Star(index, new Vec3(stars[at], stars[at + 1], stars[at + 2]), stars[at + 3], stars[at + 4]);
    }

    /** The stars up to a magnitude that lie within a small angle of the great circle about a unit axis. */
    List<Star> nearCircle(Vec3 axis, double halfWidth, double faintestVtMag) {
        List<Star> near = new ArrayList<>();
        cells.nearPlane(axis, halfWidth, index -> {
            int at = index * VALUES_PER_STAR;
            double height = stars[at] * axis.x() + stars[at + 1] * axis.y() + stars[at + 2] * axis.z();
            if (Math.abs(height) <= halfWidth && stars[at + 3] <= faintestVtMag) {
                near.add(star(index));
            }
        });
        return near;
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
                DoubleStream.Builder values = DoubleStream.builder();
                for (int i = 0; i < count; i++) {
                    short bMinusV = bytes.getShort(colour + Short.BYTES * i);
                    add(
                            values,
                            bytes.getInt(ra + Integer.BYTES * i) / 1e4,
                            bytes.getInt(dec + Integer.BYTES * i) / 1e4,
                            bytes.getShort(magnitude + Short.BYTES * i) / 100.0,
                            bMinusV == Short.MIN_VALUE ? USUAL_COLOUR : bMinusV / 1000.0);
                }
                return new StarCatalogue(values.build().toArray());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
