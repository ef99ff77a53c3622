package org.hiprig.input.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Opens the one file in a zip archive, or the first sheet of a workbook, as text. */
final class Archive {
    private static final int MOST_SHEET_CHARS = 60_000_000;
    private static final int LAST_DAY = 73_051;

    private Archive() {}

    static InputStream open(Path file) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        List<String> names = zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> !name.matches("(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db)"))
                .toList();
        if (names.size() != 1) {
            zip.close();
            if (names.contains("xl/workbook.xml")) {
                return new ByteArrayInputStream(firstSheet(file).getBytes(StandardCharsets.UTF_8));
            }
            throw Place.of(file)
                    .error(
                            "the archive holds " + names.size() + " files"
                                    + names.stream()
                                            .limit(3)
                                            .map(name -> ", " + Words.quote(name))
                                            .collect(Collectors.joining()),
                            "Unpack it and name one; save a spreadsheet as .xlsx or CSV");
        }
        return new java.io.FilterInputStream(zip.getInputStream(zip.getEntry(names.get(0)))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    /** Each row stands on the line of its number, so that an error names the right one. Empty sheets are passed over. */
    private static String firstSheet(Path file) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            StringBuilder text = new StringBuilder();
            for (Sheet sheet : book.getSheets().toList()) {
                int[] line = {1};
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.filter(row -> row.getCellCount() > 0).forEach(row -> {
                        text.append("\n".repeat(row.getRowNum() - line[0]))
                                .append(row.stream().map(Archive::text).collect(Collectors.joining(";")))
                                .append('\n');
                        line[0] = row.getRowNum() + 1;
                        if (text.length() > MOST_SHEET_CHARS) {
                            throw Place.of(file)
                                    .error("the sheet has over " + MOST_SHEET_CHARS + " characters", "Save it as CSV");
                        }
                    });
                }
                if (!text.isEmpty()) {
                    break;
                }
            }
            return text.toString();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Place.of(file)
                    .error("the workbook cannot be read (" + e.getMessage() + ")", "Save it again, or as CSV");
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.NUMBER
                && isTime(cell)
                && cell.asNumber().signum() >= 0
                && cell.asNumber().doubleValue() < LAST_DAY) {
            // A spreadsheet keeps a time to about a microsecond.
            java.time.LocalDateTime time =
                    cell.asDate().plusNanos(500).truncatedTo(java.time.temporal.ChronoUnit.MICROS);
            return (cell.asNumber().doubleValue() < 366
                            ? java.time.format.DateTimeFormatter.ISO_LOCAL_TIME
                            : java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                    .format(time);
        }
        String line = Words.oneLine(cell.getType() == CellType.STRING ? cell.getText() : raw);
        return line.contains(";") || line.contains("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    /** By its format: one of the built-in ones for dates and times, or one with days, years, hours or seconds in it. */
    private static boolean isTime(Cell cell) {
        int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (format >= 14 && format <= 22)
                || (format >= 45 && format <= 47)
                || Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                        .matches("(?i).*(yy|dd|h:|:ss).*");
    }
}
