package org.hiprig.drivers.internal.protocols;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lines of text that a microcontroller can print, for a gyro, a star mapper or a star tracker. */
public final class LineProtocol implements ColumnProtocol {
    @Override
    public String name() {
        return "line";
    }

    @Override
    public Decoder decoder(Map<String, String> settings) {
        return new LineDecoder(LineFormat.of(settings));
    }

    @Override
    public Columns columns(Map<String, String> settings) {
        return LineFormat.of(settings).columns();
    }

    @Override
    public ColumnEncoder encoder(Map<String, String> settings) {
        LineFormat format = LineFormat.of(settings);
        return new ColumnEncoder(format.columns(), values -> {
            String line = format.prefix()
                    + format.columns().names().stream()
                            .map(name -> cell(name, values.get(name)))
                            .collect(Collectors.joining(format.separator()));
            return (line + (format.checksum() ? "*" + LineFormat.checksumOf(line) : "") + "\r\n")
                    .getBytes(StandardCharsets.ISO_8859_1);
        });
    }

    private static String cell(String name, @Nullable Double value) {
        if (value == null) {
            return "nan";
        }
        if (name.equals("time")) {
            return BigDecimal.valueOf(value < 1e12 ? Math.round(value * 1e6) : Math.round(value), value < 1e12 ? 6 : 0)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return new BigDecimal(value, MathContext.DECIMAL64).toString();
    }
}
