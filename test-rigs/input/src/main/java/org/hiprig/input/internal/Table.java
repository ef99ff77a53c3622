package org.hiprig.input.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text table, read row by row. Titles and comments may stand above its {@link Header}, and blank rows and comments below. */
public final class Table {
    /** A spreadsheet's error in the first cell is no comment: the row must not vanish in silence. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?!N/A$|[A-Z/0]+[!?]$|#{4,}$)");

    /** So many rows that end alike show how the last should end. */
    private static final int ALIKE_FOR_A_RULE = 20;

    /** A {@code # name: value} line above the header. */
    public record Setting(String value, Place place) {}

    private final String source;
    private final Header header;
    private final boolean loose;
    private final Map<String, Integer> indices = new HashMap<>();
    private final DecimalMarks marks = new DecimalMarks();
    private @Nullable Row held;
    private int usualCells;
    private int usualDecimals;
    private long alike;

    private Table(BufferedReader reader, String source, List<String> required, boolean loose) throws IOException {
        this.source = source;
        this.loose = loose;
        header = new Header(reader, source, required, loose);
    }

    /** Hands each row of a file to {@code rows}. A last line that was cut is refused. */
    public static Table read(Path file, List<String> required, Consumer<Row> rows) {
        return read(file, required, false, rows);
    }

    /** Does that for rows that are kept in memory, of which there may be so many. */
    public static Table read(Path file, List<String> required, int mostRows, Consumer<Row> rows) {
        return read(file, required, false, limited(mostRows, rows));
    }

    /** Does that for a log from anywhere. A column also goes by its name without a unit in brackets, and a cut line is handed over. */
    public static Table readLog(Path file, List<String> required, int mostRows, Consumer<Row> rows) {
        return read(file, required, true, limited(mostRows, rows));
    }

    private static Table read(Path file, List<String> required, boolean loose, Consumer<Row> rows) {
        try (BufferedReader reader = TextFile.open(file)) {
            return new Table(reader, file.toString(), required, loose).read(reader, rows);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static Consumer<Row> limited(int mostRows, Consumer<Row> rows) {
        int[] count = new int[1];
        return row -> {
            if (++count[0] > mostRows) {
                throw row.place().error("the file has over " + mostRows + " rows", "Cut it to the part of interest");
            }
            rows.accept(row);
        };
    }

    /** Reads a text in hand. */
    public static Table parse(String text, String source, List<String> required, Consumer<Row> rows) {
        try (BufferedReader reader = new BufferedReader(new StringReader(text))) {
            return new Table(reader, source, required, false).read(reader, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a file has a header with all these columns. */
    public static boolean hasColumns(Path file, List<String> columns) {
        try (BufferedReader reader = TextFile.open(file)) {
            return new Header(reader, file.toString(), columns, false).line > 0;
        } catch (Header.Missing lacking) {
            return false;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    public Map<String, Setting> settings() {
        return header.settings;
    }

    private Table read(BufferedReader below, Consumer<Row> rows) throws IOException {
        Rest rest = new Rest(header.readAhead, below);
        try {
            if (header.separator == Header.SPACES) {
                int line = 0;
                BufferedReader lines = new BufferedReader(rest);
                for (String text = lines.readLine(); text != null; text = lines.readLine()) {
                    take(Header.split(text, Header.SPACES), ++line, rows);
                }
            } else {
                for (CsvRecord record : Header.csv(header.separator).ofCsvRecord(rest)) {
                    take(record.getFields(), (int) record.getStartingLineNumber(), rows);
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
        if (held != null) {
            held.unfinished = !TextFile.endedWithALine(below);
            if (held.isCut() && !loose) {
                throw held.place()
                        .error(
                                "the last line is shorter than the others and has no end, so the file was cut",
                                "Remove that line, or end it if it is whole");
            }
            if (!held.unfinished) {
                held.requireAllCells();
            }
            rows.accept(held);
        }
        return this;
    }

    /** Each row waits for the next, which shows that it is not the last. */
    private void take(List<String> cells, int lineBelowHeader, Consumer<Row> rows) {
        if (!holdsData(cells)) {
            return;
        }
        if (held != null) {
            boolean same = held.cells.size() == usualCells && held.decimals() == usualDecimals;
            alike = same ? alike + 1 : 1;
            usualCells = held.cells.size();
            usualDecimals = held.decimals();
            held.requireAllCells();
            rows.accept(held);
        }
        held = new Row(cells, header.line + lineBelowHeader);
    }

    private static boolean holdsData(List<String> cells) {
        String first = cells.isEmpty() ? "" : cells.get(0);
        return first.isBlank()
                ? !cells.stream().allMatch(String::isBlank)
                : first.indexOf('#') < 0 || !COMMENT.matcher(first).lookingAt();
    }

    /** What the search for the header read ahead, and then the rest of the file. */
    private static final class Rest extends java.io.Reader {
        private final StringReader first;
        private final BufferedReader second;

        Rest(String first, BufferedReader second) {
            this.first = new StringReader(first);
            this.second = second;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = first.read(into, offset, length);
            return count > 0 ? count : second.read(into, offset, length);
        }

        @Override
        public void close() {}
    }

    /** One row of data. */
    public final class Row {
        private final List<String> cells;
        private final int line;
        private boolean unfinished;

        private Row(List<String> cells, int line) {
            this.cells = cells;
            this.line = line;
            for (int extra = header.names.size(); extra < cells.size(); extra++) {
                if (!cells.get(extra).isBlank()) {
                    throw place().error(
                                    "the row has " + cells.size() + " cells but the header " + header.names.size(),
                                    "Write decimals with a point, or separate the columns with semicolons");
                }
            }
        }

        /** Between spaces an empty cell leaves no trace, and the cells after it would pass for its column's. */
        private void requireAllCells() {
            if (header.separator == Header.SPACES && cells.size() < header.names.size()) {
                throw place().error(
                                "the row has " + cells.size() + " cells but the header " + header.names.size(),
                                "Write NaN where a value is missing, or remove the row");
            }
        }

        public Place place() {
            return new Place(source, line);
        }

        /** Whether the file ends in this row with no line end. Many whole files do. */
        public boolean isUnfinished() {
            return unfinished;
        }

        /** Whether it is unfinished, and has fewer cells or decimals than the many before it, which all ended alike. */
        public boolean isCut() {
            return unfinished
                    && alike >= ALIKE_FOR_A_RULE
                    && (cells.size() < usualCells || (usualDecimals > 1 && decimals() < usualDecimals));
        }

        private int decimals() {
            String last = cells.get(cells.size() - 1).strip();
            int mark = Math.max(last.lastIndexOf('.'), last.lastIndexOf(','));
            return mark < 0 ? 0 : last.length() - 1 - mark;
        }

        private int index(String column) {
            return indices.computeIfAbsent(column, header::indexOf);
        }

        /** The unit that stands in brackets after the column's name; else empty. */
        public String unit(String column) {
            return index(column) < 0 ? "" : header.unit(index(column));
        }

        /** Empty if the cell is blank or the table has no such column. */
        public String text(String column) {
            int index = index(column);
            return index < 0 || index >= cells.size()
                    ? ""
                    : cells.get(index).replace('\u00A0', ' ').strip();
        }

        public double number(String column) {
            String text = text(column);
            // With commas between the columns, one inside a quoted cell could as well mark thousands.
            OptionalDouble value = header.separator == ',' ? Words.number(text) : marks.number(text, this::place);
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
