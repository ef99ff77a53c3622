package org.hiprig.sky.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hiprig.input.internal.Table;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;

/** Reads a catalogue that has a header: hiprig's own columns, or those of a VizieR export with its rows of units and dashes. */
final class StarTable {
    /** {@code epochYear} is NaN where the names do not say. */
    private record Columns(String ra, String dec, String vMag, String bV, String pmRa, String pmDec, double epochYear) {
        static Columns vizier(String ra, String dec, double epochYear) {
            return new Columns(ra, dec, "Vmag", "B-V", "pmRA", "pmDE", epochYear);
        }

        List<String> required() {
            return List.of(ra, dec, vMag);
        }
    }

    private static final Columns OWN =
            new Columns("ra_deg", "dec_deg", "v_mag", "b_v", "pm_ra_mas_yr", "pm_dec_mas_yr", 2000);
    private static final List<Columns> OF_VIZIER = List.of(
            Columns.vizier("_RAJ2000", "_DEJ2000", 2000),
            Columns.vizier("_RA.icrs", "_DE.icrs", 2000),
            Columns.vizier("RAICRS", "DEICRS", Double.NaN),
            Columns.vizier("RA_ICRS", "DE_ICRS", Double.NaN),
            Columns.vizier("RAdeg", "DEdeg", Double.NaN),
            Columns.vizier("RAJ2000", "DEJ2000", 2000),
            Columns.vizier("RAhms", "DEdms", Double.NaN));
    private static final Map<String, Double> MAS_A_YEAR = Map.of("mas/yr", 1.0, "arcsec/yr", 1000.0);
    private static final int LINES_ABOVE_HEADER = 1000;

    private final Columns columns;
    private final CatalogueFile stars;
    private final boolean own;
    private final double epochYear;
    private final Map<String, String> units = new HashMap<>();
    private boolean begun;

    private StarTable(Path file, Columns columns, boolean own, CatalogueFile stars) {
        this.columns = columns;
        this.own = own;
        this.stars = stars;
        epochYear = statedEpoch(file, columns.ra).orElse(columns.epochYear);
        stars.setEpoch(epochYear);
    }

    /** A header that fits neither is refused by the names of the kind that it is nearer to. */
    static void read(Path file, CatalogueFile stars) {
        boolean own = Table.hasColumns(file, OWN.required()) || !Table.hasColumns(file, List.of("Vmag"));
        Columns columns = own
                ? OWN
                : OF_VIZIER.stream()
                        .filter(one -> Table.hasColumns(file, one.required()))
                        .findFirst()
                        .orElse(OF_VIZIER.get(0));
        Table.read(file, columns.required(), new StarTable(file, columns, own, stars)::take);
    }

    /** From a line "# epoch: 2016", or else from VizieR's description of the column. */
    private static OptionalDouble statedEpoch(Path file, String column) {
        Pattern stated = Pattern.compile("(?i)[\"\\s]*#\\s*(?:(epoch)\\s*:|Column\\W+" + Pattern.quote(column)
                + "[\\s,;\"].*?\\bEp(?:och)?\\W{0,3})\\s*J?(\\d{4}(?:[.,]\\d+)?)");
        double[] year = {Double.NaN};
        TextFile.lines(file, (line, place) -> {
            Matcher found = stated.matcher(line);
            boolean states = found.lookingAt();
            year[0] = states ? Double.parseDouble(found.group(2).replace(',', '.')) : year[0];
            return place.line() < LINES_ABOVE_HEADER && !(states && found.group(1) != null);
        });
        return Double.isNaN(year[0]) ? OptionalDouble.empty() : OptionalDouble.of(year[0]);
    }

    private void take(Table.Row row) {
        if (!own && !begun && row.text(columns.vMag).matches("(?i)mag|-+")) {
            Stream.of(columns.ra, columns.pmRa, columns.pmDec)
                    .forEach(
                            column -> units.putIfAbsent(column, row.text(column).toLowerCase(Locale.ROOT)));
            return;
        }
        begun = true;
        if (!own && columns.required().stream().map(row::text).anyMatch(String::isEmpty)) {
            stars.leaveOut();
            return;
        }
        stars.add(
                row.place(),
                angle(row, columns.ra, 360, 15),
                angle(row, columns.dec, 90, 1),
                row.number(columns.vMag, -4, 30),
                row.text(columns.bV).isEmpty() ? Double.NaN : row.number(columns.bV, -1, 6),
                motion(row, columns.pmRa),
                motion(row, columns.pmDec));
    }

    private double angle(Table.Row row, String column, double limit, double degreesPerUnit) {
        if (!own && Sexagesimal.isOne(row.text(column))) {
            return degreesPerUnit * Sexagesimal.read(row.text(column), limit / degreesPerUnit, column, row.place());
        }
        if (!units.getOrDefault(columns.ra, "").matches("|deg|-+")) {
            throw row.place()
                    .error(
                            columns.ra + " is in " + Words.quote(units.getOrDefault(columns.ra, "")),
                            "Export the positions in decimal degrees");
        }
        return row.number(column, -limit, limit);
    }

    private double motion(Table.Row row, String column) {
        if (row.text(column).isEmpty()) {
            return 0;
        }
        Double scale = own ? MAS_A_YEAR.get("mas/yr") : MAS_A_YEAR.get(units.getOrDefault(column, ""));
        if (scale == null) {
            throw row.place()
                    .error(
                            "no row below the header gives " + column + " in mas/yr or arcsec/yr",
                            "Export the table with its row of units");
        }
        if (Double.isNaN(epochYear)) {
            throw row.place()
                    .error(
                            "the stars move, but nothing says when they stood at " + columns.ra,
                            "Put a line such as '# epoch: 1991.25' above the header");
        }
        return scale * row.number(column, -2e4 / scale, 2e4 / scale);
    }
}
