package org.hiprig.output.internal.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Objects;
import org.hiprig.input.internal.TextFile;

/** Makes text and numbers fit to stand in a page. */
public final class Html {
    private Html() {}

    /** A page from its first byte to the end of its title. */
    public static String opening(String title) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<link rel=\"icon\" href=\"data:,\"><title>" + escape(title) + "</title>\n";
    }

    /** JSON for the page's scripts. No text in it can close the element. */
    public static String data(String id, String json) {
        return "<script type=\"application/json\" id=\"" + id + "\">" + json.replace("<", "\\u003c") + "</script>\n";
    }

    /** A style, script or fragment that lies beside a class. */
    public static String asset(Class<?> owner, String name) {
        return Objects.requireNonNull(TextFile.resource(owner, name), name);
    }

    /** A file of the plotting library, by the end of its name. */
    public static String uplot(String ending) {
        return asset(Html.class, "/META-INF/resources/webjars/uplot/1.6.30/dist/uPlot." + ending);
    }

    /** Encodes numbers as the bytes that a script's Float32Array reads. */
    public static String base64(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    /** Encodes numbers as the bytes that a script's Float64Array reads. */
    public static String base64(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    /** For content and for quoted attributes. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("&<>\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                boolean forbidden = (c < ' ' && c != '\n')
                        || c == 0xFFFE
                        || c == 0xFFFF
                        || Character.getType(c) == Character.SURROGATE;
                safe.appendCodePoint(forbidden ? ' ' : c);
            }
        });
        return safe.toString();
    }
}
