package org.hiprig.bench.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.WireType;

/** A CSV file being written. Numbers do not depend on the locale, and text cannot become a spreadsheet formula. */
public final class CsvFile implements Closeable {
    private final CsvWriter writer;
    private final List<String> row = new ArrayList<>();

    public CsvFile(Writer out, List<String> header) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(out);
        writer.writeRecord(header);
    }

    public static CsvFile create(Path file, List<String> header) {
        try {
            return new CsvFile(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public CsvFile text(String text) {
        row.add(!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
        return this;
    }

    public CsvFile whole(long value) {
        row.add(Long.toString(value));
        return this;
    }

    /** With every digit; NaN is an empty cell. */
    public CsvFile number(double value) {
        row.add(Double.isNaN(value) ? "" : NumberOutput.toString(value, true));
        return this;
    }

    /** With the seven digits of a float. */
    public CsvFile shortNumber(double value) {
        row.add(Double.isNaN(value) ? "" : NumberOutput.toString((float) value, true));
        return this;
    }

    /** A value of the dictionary: a choice by its label, a flag as 0 or 1, a set as its labels. */
    public CsvFile field(Field field, double value) {
        if (field.isSet()) {
            StringJoiner members = new StringJoiner(" ");
            for (int bit = 0; bit < field.labels().size(); bit++) {
                if (((int) value & (1 << bit)) != 0) {
                    members.add(field.labels().get(bit));
                }
            }
            return text(members.toString());
        }
        if (!field.labels().isEmpty() && !field.isFlag()) {
            return text(field.labels().get((int) value));
        }
        return field.type().isWhole()
                ? whole((long) value)
                : field.type() == WireType.F32 ? shortNumber(value) : number(value);
    }

    public void endRow() {
        writer.writeRecord(row);
        row.clear();
    }

    public void flush() {
        try {
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
