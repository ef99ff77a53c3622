package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.hiprig.drivers.internal.BuiltInDecoder;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads lines of text. Comments, and lines without the prefix, belong to someone else and are passed over. */
final class LineDecoder implements BuiltInDecoder {
    private static final Pattern NOT_TEXT = Pattern.compile("(?s)^.*[^\\t\\x20-\\x7E]");

    private final LineFormat format;
    private final List<String> names;
    private final Pattern separator;
    private final ColumnReader reader;

    /** The link may open in the middle of a line, whose tail could pass for a whole one. */
    private boolean joining = true;

    private boolean hasLineEnds;
    private boolean datagramsEndLines;

    LineDecoder(LineFormat format) {
        this.format = format;
        names = format.columns().names();
        separator = Pattern.compile(format.separator().equals(" ") ? "[ \\t]+" : Pattern.quote(format.separator()));
        reader = new ColumnReader(format.columns());
    }

    @Override
    public void read(ByteBuffer bytes, DecoderReadings readings) {
        for (int end = lineEnd(bytes, bytes.position()); end < bytes.limit(); end = lineEnd(bytes, end + 1)) {
            take(text(bytes, bytes.position(), end), readings);
            bytes.position(end + 1);
            joining = false;
            hasLineEnds = true;
        }
    }

    /**
     * A datagram's end ends a line, unless it comes from a bridge that cuts a serial stream anywhere. A sender that has used
     * line ends is taken for such a bridge, until whole lines have stood on both sides of a cut.
     */
    @Override
    public void readDatagram(ByteBuffer bytes, int start, DecoderReadings readings) {
        String left = text(bytes, bytes.position(), start);
        if (!left.isEmpty()
                && (!hasLineEnds || (names.size() > 1 && isWhole(left)))
                && isWhole(text(bytes, start, lineEnd(bytes, start)))) {
            datagramsEndLines = hasLineEnds;
            joining = false;
            take(left, readings);
            bytes.position(start);
        }
        read(bytes, readings);
        String last = text(bytes, bytes.position(), bytes.limit());
        if (datagramsEndLines || (!hasLineEnds && isWhole(last))) {
            joining = false;
            take(last, readings);
            bytes.position(bytes.limit());
        }
    }

    @Override
    public void rejoin() {
        joining = true;
    }

    private static int lineEnd(ByteBuffer bytes, int from) {
        int at = from;
        while (at < bytes.limit() && bytes.get(at) != '\n' && bytes.get(at) != '\r') {
            at++;
        }
        return at;
    }

    private static String text(ByteBuffer bytes, int from, int to) {
        byte[] text = new byte[to - from];
        bytes.get(from, text);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private boolean isWhole(String raw) {
        String line = withoutNoise(raw);
        return !line.isBlank() && line.startsWith(format.prefix()) && parse(line) != null;
    }

    private void take(String raw, DecoderReadings readings) {
        String line = withoutNoise(raw);
        if (line.isBlank()
                || (line.startsWith("#") && !format.prefix().startsWith("#"))
                || !line.startsWith(format.prefix())) {
            return;
        }
        double[] values = parse(line);
        if (values == null) {
            if (!joining) {
                readings.corrupt();
            }
        } else if (!joining
                || format.checksum()
                || !format.prefix().isEmpty()
                || names.get(0).equals("time")) {
            // A first time stamp that has lost digits is harmless: the jump to the next one gives it away.
            reader.report(values, readings);
        }
    }

    /** A line can be told from noise before it only by its prefix, or by its checksum. */
    private String withoutNoise(String line) {
        if (!format.prefix().isEmpty()) {
            return line.substring(Math.max(0, line.lastIndexOf(format.prefix())));
        }
        return format.checksum() ? NOT_TEXT.matcher(line).replaceFirst("") : line;
    }

    /** The value of each column, NaN for an empty or NaN cell; null if the line is corrupt. */
    private double @Nullable [] parse(String line) {
        String body = line;
        if (format.checksum()) {
            int star = line.lastIndexOf('*');
            if (star < 0
                    || !line.substring(star + 1)
                            .strip()
                            .equalsIgnoreCase(LineFormat.checksumOf(line.substring(0, star)))) {
                return null;
            }
            body = line.substring(0, star);
        }
        body = body.substring(Math.min(body.length(), format.prefix().length()));
        String[] cells = separator.split(format.separator().equals(" ") ? body.strip() : body, -1);
        if (cells.length != names.size()) {
            return null;
        }
        double[] values = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            values[i] = Words.number(cells[i]).orElse(Double.NaN);
            if (Double.isNaN(values[i])
                    && !names.get(i).equals("skip")
                    && !cells[i].strip().matches("(?i)|-?(nan|inf|ovf)")) {
                return null;
            }
        }
        return values;
    }
}
