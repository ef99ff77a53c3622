package org.hiprig.output.internal.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.contract.WireType;

/** A CSV file being written. Numbers do not depend on the locale, and text cannot become a spreadsheet formula. */
public final class CsvFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+@-]");

    /** Takes the first so many bytes, which are whole rows. */
    private interface Sink {
        void write(byte[] rows, int length) throws IOException;
    }

    private final Sink out;
    private final Closeable file;

    /** Each column's last value with its text: finding the digits is most of the cost, and many columns seldom change. */
    private final long[] lastBits;

    private final String[] lastText;

    /** Rows are put together here, since a number needs none of a CSV library's care, and there are millions. */
    private byte[] rows = new byte[2 * BUFFER_BYTES];

    private int length;
    private int column;

    /** Writes the rows to a terminal, and not to a file. */
    public CsvFile(PrintWriter out, List<String> header) {
        this(
                (rows, length) -> out.append(new String(rows, 0, length, StandardCharsets.UTF_8))
                        .flush(),
                () -> {},
                header);
    }

    private CsvFile(Sink out, Closeable file, List<String> header) {
        this.out = out;
        this.file = file;
        lastBits = new long[header.size()];
        lastText = new String[header.size()];
        Arrays.fill(lastBits, Double.doubleToLongBits(Double.NaN));
        Arrays.fill(lastText, "");
        header.forEach(this::text);
        endRow();
    }

    public static CsvFile create(Path file, List<String> header) {
        try {
            OutputStream stream = Files.newOutputStream(file);
            return new CsvFile((rows, length) -> stream.write(rows, 0, length), stream, header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public CsvFile text(String text) {
        byte[] bytes = StringEscapeUtils.escapeCsv(FORMULA.matcher(text).lookingAt() ? "'" + text : text)
                .getBytes(StandardCharsets.UTF_8);
        int at = reserve(bytes.length);
        System.arraycopy(bytes, 0, rows, at, bytes.length);
        return this;
    }

    @SuppressWarnings("deprecation") // It drops each character's high byte, which ASCII does not have.
    private CsvFile ascii(String text) {
        int at = reserve(text.length());
        text.getBytes(0, text.length(), rows, at);
        return this;
    }

    /** Makes room for a cell and the comma after it, and says where the cell starts. */
    private int reserve(int bytes) {
        if (length + bytes >= rows.length) {
            rows = Arrays.copyOf(rows, 2 * (length + bytes));
        }
        column++;
        length += bytes + 1;
        rows[length - 1] = ',';
        return length - 1 - bytes;
    }

    public CsvFile whole(long value) {
        return ascii(Long.toString(value));
    }

    /** With every digit; NaN is an empty cell. */
    public CsvFile number(double value) {
        return repeats(value) ? ascii(lastText[column]) : remembered(fullText(value));
    }

    /** With the seven digits of a float. */
    public CsvFile shortNumber(double value) {
        return repeats(value) ? ascii(lastText[column]) : remembered(shortText(value));
    }

    /** A value of the dictionary: a choice by its label, a flag as 0 or 1, a set as its labels. */
    public CsvFile field(Field field, double value) {
        return repeats(value) ? ascii(lastText[column]) : remembered(text(field, value));
    }

    private boolean repeats(double value) {
        long before = lastBits[column];
        lastBits[column] = Double.doubleToRawLongBits(value);
        return before == lastBits[column];
    }

    private CsvFile remembered(String text) {
        lastText[column] = text;
        return ascii(text);
    }

    private static String fullText(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }

    private static String shortText(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString((float) value, true);
    }

    private static String text(Field field, double value) {
        if (field.type() == WireType.F32 || Double.isNaN(value)) {
            return shortText(value);
        }
        if (field.isSet()) {
            return IntStream.range(0, field.labels().size())
                    .filter(bit -> ((int) value & (1 << bit)) != 0)
                    .mapToObj(field.labels()::get)
                    .collect(Collectors.joining(" "));
        }
        if (!field.labels().isEmpty() && !field.isFlag()) {
            return field.labels().get((int) value);
        }
        return field.type().isWhole() ? Long.toString((long) value) : fullText(value);
    }

    public void endRow() {
        column = 0;
        rows[length - 1] = '\n';
        if (length > BUFFER_BYTES) {
            flush();
        }
    }

    public void flush() {
        try {
            out.write(rows, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            length = 0;
        }
    }

    @Override
    public void close() {
        try (file) {
            flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
