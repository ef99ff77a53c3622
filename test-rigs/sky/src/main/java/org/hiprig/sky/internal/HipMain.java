package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;

/** Reads the records of hip_main.dat, whose fields ESA numbers H0 to H77. Its places hold at J1991.25. */
final class HipMain {
    private static final Pattern RECORD = Pattern.compile("\\s*[Hh]\\s*\\|\\s*\\d+\\s*\\|");
    private static final int LINES_OF_TITLE = 100;
    private static final int RA_HMS = 3;
    private static final int DEC_DMS = 4;
    private static final int V_MAG = 5;
    private static final int RA_DEG = 8;
    private static final int DEC_DEG = 9;
    private static final int PM_RA = 12;
    private static final int PM_DEC = 13;
    private static final int B_V = 37;

    private HipMain() {}

    static boolean isOne(Path file) {
        boolean[] found = new boolean[1];
        TextFile.lines(file, (line, place) -> {
            found[0] = RECORD.matcher(line).lookingAt();
            return !found[0] && place.line() < LINES_OF_TITLE;
        });
        return found[0];
    }

    static void read(Path file, CatalogueFile stars) {
        stars.setEpoch(1991.25);
        boolean[] begun = new boolean[1];
        TextFile.lines(file, (line, place) -> {
            begun[0] |= RECORD.matcher(line).lookingAt();
            if (begun[0] && !line.matches("[\\s|]*(#.*)?")) {
                add(line.split("\\|", -1), place, stars);
            }
            return true;
        });
    }

    /** The few stars with no astrometric solution have their place in hours and degrees alone. */
    private static void add(String[] fields, Place place, CatalogueFile stars) {
        if (fields.length <= B_V + 1) {
            throw place.error(
                    "the Hipparcos record ends after " + fields.length + " fields", "Check that the file is whole");
        }
        if (fields[V_MAG].isBlank()) {
            stars.leaveOut();
            return;
        }
        boolean solved = !fields[RA_DEG].isBlank();
        stars.add(
                place,
                solved ? number(fields, RA_DEG, 360, place) : 15 * Sexagesimal.read(fields[RA_HMS], 24, "H3", place),
                solved ? number(fields, DEC_DEG, 90, place) : Sexagesimal.read(fields[DEC_DMS], 90, "H4", place),
                number(fields, V_MAG, 30, place),
                fields[B_V].isBlank() ? Double.NaN : number(fields, B_V, 6, place),
                solved ? number(fields, PM_RA, 2e4, place) : 0,
                solved ? number(fields, PM_DEC, 2e4, place) : 0);
    }

    private static double number(String[] fields, int field, double limit, Place place) {
        double value = Words.number(fields[field].replace(',', '.')).orElse(Double.NaN);
        if (!(Math.abs(value) <= limit)) {
            throw place.error(
                    "field H" + field + " is " + Words.quote(fields[field].strip()),
                    "Give a number up to " + Words.plain(limit) + " in size");
        }
        return value;
    }
}
