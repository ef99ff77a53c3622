package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** A user's star catalogue as it was read: places at the file's own epoch, and how the stars move from there. */
public final class CatalogueFile {
    public static final String SYNTHETIC = "synthetic";

    private static final int MOST_STARS = 2_000_000;
    private static final int VALUES = 6;
    private static final int STARS_IN_A_CHUNK = 4096;
    private static final double MILLIARCSEC = Angles.ARCSEC / 1000;

    /** In chunks, so that a file is refused for its length before it is refused for lack of memory. */
    private final List<double[]> chunks = new ArrayList<>();

    private double epochYear = 2000;
    private int size;
    private double smallestRa = 360;
    private double largestRa;
    private int leftOut;
    private boolean moves;
    private double placedYear = Double.NaN;
    private @Nullable StarCatalogue placed;

    private CatalogueFile() {}

    /** The made-up sky, in place of a file. */
    public static CatalogueFile synthetic() {
        CatalogueFile stars = new CatalogueFile();
        stars.placed = StarCatalogue.synthetic();
        stars.placedYear = stars.epochYear;
        stars.size = stars.placed.size();
        return stars;
    }

    /** A table of stars, or the Hipparcos main catalogue. */
    public static CatalogueFile read(Path file) {
        CatalogueFile stars = new CatalogueFile();
        if (HipMain.isOne(file)) {
            HipMain.read(file, stars);
        } else {
            StarTable.read(file, stars);
        }
        if (stars.size == 0) {
            throw Place.of(file)
                    .error(
                            "the catalogue has no star with a position and a magnitude",
                            "Add a row for each star below the header");
        }
        if (stars.size >= 200 && stars.largestRa > 23 && stars.largestRa <= 24 && stars.smallestRa < 1) {
            throw Place.of(file)
                    .error("the right ascensions run from 0 to 24, so they must be in hours", "Multiply them by 15");
        }
        return stars;
    }

    void setEpoch(double julianYear) {
        epochYear = julianYear;
    }

    /** Ra and dec in deg, V and B-V (NaN if not known), and the motion east and north in mas a year. */
    void add(Place place, double... star) {
        if (size == MOST_STARS) {
            throw place.error(
                    "the catalogue has over " + MOST_STARS + " stars",
                    "Leave out those fainter than magnitude 12, which the star mapper cannot see");
        }
        if (size % STARS_IN_A_CHUNK == 0) {
            chunks.add(new double[VALUES * STARS_IN_A_CHUNK]);
        }
        System.arraycopy(star, 0, chunks.get(chunks.size() - 1), size++ % STARS_IN_A_CHUNK * VALUES, VALUES);
        smallestRa = Math.min(smallestRa, star[0]);
        largestRa = Math.max(largestRa, star[0]);
        moves |= star[4] != 0 || star[5] != 0;
    }

    void leaveOut() {
        leftOut++;
    }

    /** What was read, in words. */
    public String summary() {
        return size
                + (chunks.isEmpty() ? " made-up stars" : " stars")
                + (moves
                        ? ", moved by their proper motions from J" + Words.plain(epochYear) + " to the run's epoch"
                        : "")
                + (leftOut > 0 ? "; left out for lack of a position or a magnitude: " + leftOut : "");
    }

    /** The stars where they stand at the start of a run. */
    public synchronized StarCatalogue at(Epoch epoch) {
        double year = moves ? 2000 + epoch.daysFromJ2000(0) / 365.25 : epochYear;
        if (placed == null || year != placedYear) {
            placedYear = year;
            placed = place(year - epochYear);
        }
        return placed;
    }

    private StarCatalogue place(double years) {
        StarCatalogue.Builder stars = new StarCatalogue.Builder(size);
        for (int index = 0; index < size; index++) {
            double[] chunk = chunks.get(index / STARS_IN_A_CHUNK);
            int at = index % STARS_IN_A_CHUNK * VALUES;
            Vec3 direction = Vec3.direction(chunk[at] * Angles.DEGREE, chunk[at + 1] * Angles.DEGREE);
            if (moves) {
                Vec3 east = Vec3.direction(chunk[at] * Angles.DEGREE + Math.PI / 2, 0);
                direction = direction
                        .plus(years * MILLIARCSEC * chunk[at + 4], east)
                        .plus(years * MILLIARCSEC * chunk[at + 5], direction.cross(east))
                        .unit();
            }
            stars.add(direction, chunk[at + 2], chunk[at + 3]);
        }
        return stars.build();
    }
}
