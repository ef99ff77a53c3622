package org.hiprig.drivers.internal.protocols;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hiprig.input.internal.Words;

/**
 * How a device lays out its lines of text.
 *
 * @param separator a space stands for any run of spaces and tabs
 */
public record LineFormat(String prefix, String separator, boolean checksum, Columns columns) {
    private static final Map<String, String> SEPARATORS =
            Map.of("comma", ",", "semicolon", ";", "space", " ", "tab", "\t");

    static LineFormat of(Map<String, String> given) {
        Settings settings = new Settings(given);
        String separator = settings.text("separator", "comma");
        separator = SEPARATORS.getOrDefault(separator, separator);
        if (separator.isEmpty() || separator.matches("(?s).*[-+.\\w\r\n*].*")) {
            throw new IllegalArgumentException("separator is " + Words.quote(separator)
                    + ". Give comma, semicolon, space, tab or a mark that no number holds");
        }
        String names = settings.text(
                "columns",
                switch (settings.device()) {
                    case STAR_MAPPER -> "time,vt,bt,age";
                    case STAR_TRACKER -> "time,qx,qy,qz,qw,age";
                    default -> "time,x,y,z";
                });
        LineFormat format = new LineFormat(
                settings.text("prefix", ""),
                separator,
                settings.choice("checksum", "none", "nmea").equals("nmea"),
                Columns.of(
                        settings, List.of(names.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1)), 256));
        settings.refuseOthers();
        return format;
    }

    /** NMEA 0183's checksum: the exclusive or of all characters, less a leading dollar sign. */
    public static String checksumOf(String line) {
        return HexFormat.of().withUpperCase().toHexDigits((byte)
                line.chars().skip(line.startsWith("$") ? 1 : 0).reduce(0, (a, b) -> a ^ b));
    }
}
