package org.hiprig.drivers.internal.protocols;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.Readings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads lines of text. Comments, and lines without the prefix, belong to someone else and are passed over. */
final class LineDecoder implements Protocol.Decoder {
    private static final double MICROS_WRAP = 0x1p32;
    private static final double LONGEST_SAMPLE_S = 2.5;
    private static final Pattern NOT_TEXT = Pattern.compile("(?s)^.*[^\\t\\x20-\\x7E]");

    private final LineFormat format;
    private final Pattern separator;
    private final FrameCounter counter;
    /** The link may open in the middle of a line, whose tail could pass for a whole one. */
    private boolean joining = true;

    private long samples;
    private double wrappedTicks;
    private double lastTicks;
    private double lastTimeS = Double.NaN;
    private double usualSpanS = Double.NaN;
    private double @Nullable [] lastTotal;

    LineDecoder(LineFormat format) {
        this.format = format;
        separator = Pattern.compile(format.separator().equals(" ") ? "[ \\t]+" : Pattern.quote(format.separator()));
        counter = new FrameCounter(format.counterModulus());
    }

    @Override
    public void decode(ByteBuffer bytes, Readings readings) {
        for (int at = bytes.position(); at < bytes.limit(); at++) {
            if (bytes.get(at) == '\n' || bytes.get(at) == '\r') {
                byte[] line = new byte[at - bytes.position()];
                bytes.get(line).get();
                take(new String(line, StandardCharsets.ISO_8859_1), readings);
                joining = false;
            }
        }
    }

    private void take(String raw, Readings readings) {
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
                || format.columns().get(0).equals("time")) {
            // A first time stamp that has lost digits is harmless: the jump to the next one gives it away.
            report(values, readings);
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
        if (cells.length != format.columns().size()) {
            return null;
        }
        double[] values = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            values[i] = Words.number(cells[i]).orElse(Double.NaN);
            if (Double.isNaN(values[i])
                    && !format.columns().get(i).equals("skip")
                    && !cells[i].strip().matches("(?i)|-?(nan|inf|ovf)")) {
                return null;
            }
        }
        return values;
    }

    private void report(double[] values, Readings readings) {
        int step = format.columns().contains("counter")
                ? counter.advance(Math.floorMod((long) cell(values, "counter", 0), format.counterModulus()))
                : 1;
        if (step == 0) {
            return;
        }
        readings.lost(Math.max(0, step - 1));
        samples += Math.max(1, step);
        double timeS = format.columns().contains("time")
                ? unwrap(cell(values, "time", 0)) * format.secondsPerTick()
                : (double) samples / format.rateHz();
        double ageS = cell(values, "age", 0) * format.secondsPerTick();
        if (cell(values, "valid", 1) != 1) {
            readings.invalid(timeS, "marked not valid");
        } else if (format.device() == Device.GYROS) {
            rotation(timeS, new double[] {cell(values, "x", 0), cell(values, "y", 0), cell(values, "z", 0)}, readings);
        } else if (format.device() == Device.STAR_TRACKER) {
            readings.attitude(
                    timeS,
                    ageS,
                    cell(values, "qx", 0),
                    cell(values, "qy", 0),
                    cell(values, "qz", 0),
                    cell(values, "qw", 0));
        } else if (format.hasCounts()) {
            double bt = cell(values, "bt_counts", 0);
            double vt = cell(values, "vt_counts", 0);
            readings.counts(Double.isNaN(bt + vt) ? Double.NaN : timeS, (int) bt, (int) vt);
        } else if (Double.isNaN(cell(values, "vt", 0))) {
            readings.idle(timeS);
        } else {
            readings.transit(timeS, ageS, cell(values, "vt", 0), cell(values, "bt", cell(values, "vt", 0)));
        }
    }

    private void rotation(double timeS, double[] read, Readings readings) {
        if (!Double.isFinite(timeS + read[0] + read[1] + read[2])) {
            readings.invalid(timeS, "not a number");
            return;
        }
        double sinceS = timeS - lastTimeS;
        double[] before = lastTotal;
        // A line that was overtaken is dropped; a step back of over a second is a device that has started again.
        if (sinceS <= 0 && sinceS > -1) {
            readings.idle(timeS);
            return;
        }
        lastTimeS = timeS;
        lastTotal = read;
        double spanS = format.quantity() == LineFormat.Quantity.TOTAL ? sinceS : sampleSpanS(sinceS);
        if (!(spanS > 0)) {
            readings.idle(timeS);
        } else if (format.quantity() == LineFormat.Quantity.TOTAL && before != null) {
            readings.rotation(
                    timeS,
                    spanS,
                    format.radians() * (read[0] - before[0]),
                    format.radians() * (read[1] - before[1]),
                    format.radians() * (read[2] - before[2]));
        } else {
            double scale = format.radians() * (format.quantity() == LineFormat.Quantity.RATE ? spanS : 1);
            readings.rotation(timeS, spanS, scale * read[0], scale * read[1], scale * read[2]);
        }
    }

    /** The time since the line before, unless that is so long that lines must be missing. */
    private double sampleSpanS(double sinceS) {
        double usualS = Double.isNaN(format.rateHz()) ? usualSpanS : 1 / format.rateHz();
        if (sinceS > 0 && sinceS < LONGEST_SAMPLE_S) {
            // Creeping toward each span follows their median, which neither gaps nor bursts move far.
            usualSpanS =
                    Double.isNaN(usualSpanS) ? sinceS : Math.max(usualSpanS / 1.1, Math.min(usualSpanS * 1.1, sinceS));
        }
        return sinceS > 0 && sinceS < (Double.isNaN(usualS) ? LONGEST_SAMPLE_S : 1.6 * usualS) ? sinceS : usualS;
    }

    /** A microcontroller's 32-bit count of microseconds wraps after 71 min. */
    private double unwrap(double ticks) {
        if (lastTicks - ticks > MICROS_WRAP * 0.99 && lastTicks < MICROS_WRAP) {
            wrappedTicks += MICROS_WRAP;
        }
        lastTicks = ticks;
        return wrappedTicks + ticks;
    }

    private double cell(double[] values, String column, double fallback) {
        int index = format.columns().indexOf(column);
        return index < 0 ? fallback : values[index];
    }
}
