package org.hiprig.input.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The line of a table that names its columns. It is the first that has every required name between commas, semicolons, tabs or
 * bars. Failing that it is one that has them between spaces, or after a comment mark.
 */
final class Header {
    static final char SPACES = ' ';

    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_LINES_ABOVE = 1000;
    private static final int MOST_KEPT_CHARS = 2_000_000;
    private static final Pattern SETTING = Pattern.compile("[\"\\s]*#\\s*(\\w+)\\s*:(.*)");
    private static final Pattern UNIT = Pattern.compile("_*[(\\[]([^()\\[\\]]*)[)\\]]$");

    /** A space parts two cells unless a unit in brackets follows it, it stands in brackets, or a time follows a date. */
    private static final Pattern CELL = Pattern.compile(
            "\"([^\"]*)\"|\\d{4}[-/.][-/.\\d]{3,5} \\d\\d?:\\S++|(?:[^\\s\\[(]++|[\\[(][^\\])]*+[\\])]|[\\[(]|(?<![\\])]) (?=[\\[(]))++");

    /** No line has the names. */
    static final class Missing extends InputException {
        private static final long serialVersionUID = 1;

        private Missing(Place place, String cause, String remedy) {
            super(place, cause, remedy);
        }
    }

    final Map<String, Table.Setting> settings = new LinkedHashMap<>();
    List<String> names = List.of();
    char separator;
    int line;

    /** What was read below the header in search of a better one. */
    String readAhead = "";

    private final String source;
    private final List<String> required;
    private final boolean loose;
    private List<String> fewestMissing;
    private int nearestLine;

    /** If {@code loose}, a column also goes by its name without the unit in brackets. */
    Header(BufferedReader reader, String source, List<String> required, boolean loose) throws IOException {
        this.source = source;
        this.required = required;
        this.loose = loose;
        fewestMissing = required;
        List<String> kept = new ArrayList<>();
        long keptChars = 0;
        String text = reader.readLine();
        for (; text != null; text = reader.readLine()) {
            line++;
            if (!isSetting(text) && isDelimited(text)) {
                return;
            }
            keptChars += text.length();
            kept.add(keptChars > MOST_KEPT_CHARS ? "" : text);
            if (line == MOST_LINES_ABOVE) {
                break;
            }
        }
        if (keptChars > MOST_KEPT_CHARS || !findAmong(kept)) {
            throw new Missing(
                    new Place(source, nearestLine),
                    "the header lacks " + String.join(", ", fewestMissing)
                            + (text == null || nearestLine > 0
                                    ? ""
                                    : ", or stands past line " + MOST_LINES_ABOVE + ", which is the limit"),
                    "Name these columns in one row: " + String.join(", ", required));
        }
    }

    private boolean isSetting(String text) {
        Matcher setting = SETTING.matcher(text);
        if (setting.matches()) {
            settings.put(
                    fold(setting.group(1)),
                    new Table.Setting(
                            setting.group(2).replaceAll("[,;\"\\s]+$", "").strip(), new Place(source, line)));
        }
        return setting.matches();
    }

    private boolean isDelimited(String text) {
        for (char candidate : SEPARATORS) {
            if (fits(split(text, candidate), candidate)) {
                return true;
            }
        }
        return false;
    }

    /** A title may hold the names among other words, so the line below must have as many cells. */
    private boolean findAmong(List<String> lines) {
        for (line = 1; line < lines.size(); line++) {
            String text = lines.get(line - 1).replaceFirst("^\\s*[#%]+\\s*", "");
            String below = lines.stream()
                    .skip(line)
                    .filter(cell -> !cell.isBlank())
                    .findFirst()
                    .orElse("");
            // One column of stamps may go by the two names "date time".
            List<String> words = split(text.replaceFirst("(?i)(?<!\\S)date\\s+(time)(?!\\S)", "$1"), SPACES);
            List<String> spaced = words.size() == split(below, SPACES).size() ? words : split(text, SPACES);
            if (isDelimited(text) || (spaced.size() == split(below, SPACES).size() && fits(spaced, SPACES))) {
                readAhead = lines.stream().skip(line).map(cell -> cell + "\n").collect(Collectors.joining());
                return true;
            }
        }
        return false;
    }

    private boolean fits(List<String> cells, char candidate) {
        names = cells.stream().map(Header::fold).toList();
        separator = candidate;
        List<String> missing =
                required.stream().filter(name -> indexOf(name) < 0).toList();
        if (missing.size() < fewestMissing.size()) {
            fewestMissing = missing;
            nearestLine = line;
        }
        for (String name : missing.isEmpty() ? required : List.<String>of()) {
            if (names.stream()
                            .filter(text -> isCalled(text, fold(name), names.contains(fold(name))))
                            .count()
                    > 1) {
                throw new Place(source, line).error("two columns are named " + name, "Rename or remove one");
            }
        }
        return missing.isEmpty();
    }

    private boolean isCalled(String column, String name, boolean exactly) {
        return column.equals(name)
                || (loose
                        && !exactly
                        && UNIT.matcher(column)
                                .replaceFirst("")
                                .replaceFirst("^#", "")
                                .equals(name));
    }

    /** Negative if there is no such column. */
    int indexOf(String name) {
        String folded = fold(name);
        return names.contains(folded)
                ? names.indexOf(folded)
                : IntStream.range(0, names.size())
                        .filter(i -> isCalled(names.get(i), folded, false))
                        .findFirst()
                        .orElse(-1);
    }

    /** What stands in brackets at the end of a column's name; else empty. */
    String unit(int index) {
        Matcher unit = UNIT.matcher(names.get(index));
        return unit.find() ? unit.group(1).replace('_', ' ') : "";
    }

    /** None for a line that cannot be split. */
    static List<String> split(String text, char separator) {
        if (separator == SPACES) {
            return CELL.matcher(text.replace('\u00A0', ' '))
                    .results()
                    .map(cell -> Objects.requireNonNullElse(cell.group(1), cell.group()))
                    .toList();
        }
        try {
            return csv(separator).ofCsvRecord(text).stream()
                    .flatMap(record -> record.getFields().stream())
                    .toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    static CsvReader.CsvReaderBuilder csv(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true);
    }

    static String fold(String name) {
        return name.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT).replace(' ', '_');
    }
}
