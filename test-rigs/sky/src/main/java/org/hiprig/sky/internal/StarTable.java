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

/** Reads a catalogue that has a header: any that {@link StarColumns} knows, with VizieR's rows of units and dashes. */
final class StarTable {
    private static final Map<String, Double> MAS_A_YEAR = Map.of("mas/yr", 1.0, "arcsec/yr", 1000.0);
    private static final Pattern NO_VALUE = Pattern.compile("(?i)null|nan|--");
    private static final int LINES_ABOVE_HEADER = 1000;

    private final StarColumns columns;
    private final CatalogueFile stars;
    private final boolean own;
    private double epochYear;
    private final Map<String, String> units = new HashMap<>();
    private boolean begun;

    private StarTable(Path file, StarColumns columns, boolean own, CatalogueFile stars) {
        this.columns = columns;
        this.own = own;
        this.stars = stars;
        epochYear = statedEpoch(file, columns.ra()).orElse(columns.epochYear());
        stars.setEpoch(epochYear);
    }

    /** A header that fits neither is refused by the names of the kind that it is nearer to. */
    static void read(Path file, CatalogueFile stars) {
        StarColumns columns = Table.hasColumns(file, StarColumns.OWN.required())
                ? StarColumns.OWN
                : StarColumns.others().stream()
                        .filter(starColumns -> Table.hasColumns(file, starColumns.telling()))
                        .findFirst()
                        .orElseGet(() -> Table.hasColumns(file, List.of("Vmag"))
                                ? StarColumns.others().get(0)
                                : StarColumns.OWN);
        Table.read(
                file,
                columns.required(),
                new StarTable(file, columns, columns.kind() == StarColumns.Kind.OWN, stars)::take);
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
        if (!own && !begun && row.text(columns.magnitude()).matches("(?i)mag|-+")) {
            Stream.of(columns.ra(), columns.pmRa(), columns.pmDec())
                    .forEach(
                            column -> units.putIfAbsent(column, row.text(column).toLowerCase(Locale.ROOT)));
            return;
        }
        if (!begun && !isBlank(row, "ref_epoch")) {
            epochYear = row.number("ref_epoch", 1900, 2100);
            stars.setEpoch(epochYear);
        }
        begun = true;
        boolean hyg = columns.kind() == StarColumns.Kind.HYG;
        // HYG begins with the Sun.
        if (!own
                && (columns.required().stream().anyMatch(column -> isBlank(row, column))
                        || (hyg && row.number(columns.magnitude()) < -20))) {
            stars.leaveOut();
            return;
        }
        double[] light = columns.johnson(
                row.number(columns.magnitude(), -4, 30),
                isBlank(row, columns.colour())
                        ? Double.NaN
                        : row.number(columns.colour(), own ? -1 : -10, own ? 6 : 30));
        stars.add(
                row.place(),
                hyg ? 15 * row.number(columns.ra(), 0, 24) : angle(row, columns.ra(), 360, 15),
                angle(row, columns.dec(), 90, 1),
                light[0],
                light[1],
                motion(row, columns.pmRa()),
                motion(row, columns.pmDec()));
    }

    private boolean isBlank(Table.Row row, String column) {
        return row.text(column).isEmpty()
                || (!own && NO_VALUE.matcher(row.text(column)).matches());
    }

    private double angle(Table.Row row, String column, double limit, double degreesPerUnit) {
        if (!own && Sexagesimal.isOne(row.text(column))) {
            return degreesPerUnit * Sexagesimal.read(row.text(column), limit / degreesPerUnit, column, row.place());
        }
        if (!units.getOrDefault(columns.ra(), "").matches("|deg|-+")) {
            throw row.place()
                    .error(
                            columns.ra() + " is in " + Words.quote(units.getOrDefault(columns.ra(), "")),
                            "Export the positions in decimal degrees");
        }
        return row.number(column, -limit, limit);
    }

    private double motion(Table.Row row, String column) {
        if (isBlank(row, column)) {
            return 0;
        }
        Double scale =
                columns.impliesUnits() ? MAS_A_YEAR.get("mas/yr") : MAS_A_YEAR.get(units.getOrDefault(column, ""));
        if (scale == null) {
            throw row.place()
                    .error(
                            "no row below the header gives " + column + " in mas/yr or arcsec/yr",
                            "Export the table with its row of units");
        }
        if (Double.isNaN(epochYear)) {
            throw row.place()
                    .error(
                            "the stars move, but nothing gives the epoch of the places in " + columns.ra(),
                            "Put a line such as '# epoch: "
                                    + (columns.kind() == StarColumns.Kind.GAIA ? "2016" : "1991.25")
                                    + "' above the header");
        }
        return scale * row.number(column, -2e4 / scale, 2e4 / scale);
    }
}
