package org.hiprig.input.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A delimited text table, read row by row. The header is the first line that names every required column; its
 * separator is the table's. Titles and comments may stand above it, and blank rows and comments below.
 */
public final class Table {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MAX_LINES_ABOVE_HEADER = 1000;
    /** A spreadsheet's error in the first cell is no comment: the row must not vanish in silence. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?!N/A$|[A-Z/0]+[!?]$|#{4,}$)");

    private static final Pattern SETTING = Pattern.compile("[\"\\s]*#\\s*(\\w+)\\s*:(.*)");

    /** A {@code # name: value} line above the header. */
    public record Setting(String value, Place place) {}

    private final String source;
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final DecimalMarks marks = new DecimalMarks();
    private List<String> columns = List.of();
    private char separator;
    private int headerLine;

    private Table(String source) {
        this.source = source;
    }

    /** Hands each row of a file to {@code rows}. */
    public static Table read(Path file, List<String> required, Consumer<Row> rows) {
        try (BufferedReader reader = TextFile.open(file)) {
            return new Table(file.toString()).read(reader, required, rows);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The same for rows that are kept in memory, of which there may be so many. */
    public static Table read(Path file, List<String> required, int mostRows, Consumer<Row> rows) {
        int[] count = new int[1];
        return read(file, required, row -> {
            if (++count[0] > mostRows) {
                throw row.place().error("the file has over " + mostRows + " rows", "Cut it to the part of interest");
            }
            rows.accept(row);
        });
    }

    /** The same for a text in hand. */
    public static Table parse(String text, String source, List<String> required, Consumer<Row> rows) {
        try {
            return new Table(source).read(new BufferedReader(new StringReader(text)), required, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a file has a header with all these columns. */
    public static boolean hasColumns(Path file, List<String> columns) {
        try (BufferedReader reader = TextFile.open(file)) {
            new Table(file.toString()).findHeader(reader, columns);
            return true;
        } catch (InputException lacking) {
            return false;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    public Map<String, Setting> settings() {
        return settings;
    }

    private Table read(BufferedReader reader, List<String> required, Consumer<Row> rows) throws IOException {
        findHeader(reader, required);
        try {
            for (CsvRecord record : csv(separator).ofCsvRecord(reader)) {
                if (holdsData(record)) {
                    rows.accept(new Row(record.getFields(), headerLine + (int) record.getStartingLineNumber()));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException bounded) {
                throw bounded;
            }
            throw Place.of(source)
                    .error("a row cannot be split into cells", "Look for a quotation mark that is never closed");
        }
        return this;
    }

    private static boolean holdsData(CsvRecord record) {
        String first = record.getField(0);
        return first.isBlank()
                ? !record.getFields().stream().allMatch(String::isBlank)
                : first.indexOf('#') < 0 || !COMMENT.matcher(first).lookingAt();
    }

    private void findHeader(BufferedReader reader, List<String> required) throws IOException {
        List<String> fewestMissing = required;
        int nearestLine = 0;
        for (String line = reader.readLine();
                line != null && headerLine < MAX_LINES_ABOVE_HEADER;
                line = reader.readLine()) {
            headerLine++;
            Matcher setting = SETTING.matcher(line);
            if (setting.matches()) {
                String value = setting.group(2).replaceAll("[,;\"\\s]+$", "").strip();
                settings.put(fold(setting.group(1)), new Setting(value, new Place(source, headerLine)));
                continue;
            }
            for (char candidate : SEPARATORS) {
                List<String> names = names(line, candidate);
                List<String> missing = required.stream()
                        .filter(name -> !names.contains(fold(name)))
                        .toList();
                if (missing.isEmpty()) {
                    accept(names, candidate, required);
                    return;
                }
                if (missing.size() < fewestMissing.size()) {
                    fewestMissing = missing;
                    nearestLine = headerLine;
                }
            }
        }
        throw new Place(source, nearestLine)
                .error(
                        "the header lacks " + String.join(", ", fewestMissing),
                        "Name these columns in one row: " + String.join(", ", required));
    }

    /** None for a line that cannot be split. */
    private static List<String> names(String line, char separator) {
        try {
            return csv(separator).ofCsvRecord(line).stream()
                    .flatMap(record -> record.getFields().stream())
                    .map(Table::fold)
                    .toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private void accept(List<String> names, char found, List<String> required) {
        for (String name : required) {
            if (names.indexOf(fold(name)) != names.lastIndexOf(fold(name))) {
                throw new Place(source, headerLine).error("two columns are named " + name, "Rename or remove one");
            }
        }
        columns = names;
        separator = found;
    }

    private static CsvReader.CsvReaderBuilder csv(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true);
    }

    private static String fold(String name) {
        return name.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** One row of data. Columns are named in lower case. */
    public final class Row {
        private final List<String> cells;
        private final int line;

        private Row(List<String> cells, int line) {
            this.cells = cells;
            this.line = line;
            for (int extra = columns.size(); extra < cells.size(); extra++) {
                if (!cells.get(extra).isBlank()) {
                    throw place().error(
                                    "the row has " + cells.size() + " cells but the header " + columns.size(),
                                    "Write decimals with a point, or separate the columns with semicolons");
                }
            }
        }

        public Place place() {
            return new Place(source, line);
        }

        /** Empty if the cell is blank or the table has no such column. */
        public String text(String column) {
            int index = columns.indexOf(column);
            index = index < 0 ? columns.indexOf(fold(column)) : index;
            return index < 0 || index >= cells.size()
                    ? ""
                    : cells.get(index).replace('\u00A0', ' ').strip();
        }

        public double number(String column) {
            String text = text(column);
            // With commas between the columns, one inside a quoted cell could as well mark thousands.
            OptionalDouble value = separator == ',' ? Words.number(text) : marks.number(text, this::place);
            return value.orElseThrow(() -> place().error(
                            column + " is " + (text.isEmpty() ? "empty" : Words.quote(text)),
                            "Write a number such as 1.25 or 1e-3"));
        }

        public double number(String column, double min, double max) {
            double value = number(column);
            if (value < min || value > max) {
                throw place().error(
                                column + " is " + Words.plain(value),
                                "Use " + Words.plain(min) + " to " + Words.plain(max));
            }
            return value;
        }
    }
}
