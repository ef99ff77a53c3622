package org.hiprig.bench.internal.report;

/** Makes text safe to stand in HTML or XML. */
public final class Html {
    private Html() {}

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
