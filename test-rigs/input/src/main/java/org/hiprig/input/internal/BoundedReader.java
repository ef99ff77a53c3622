package org.hiprig.input.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses a text that could only exhaust memory or patience: an endless line, or endless blank ones, perhaps gzipped. */
final class BoundedReader extends FilterReader {
    private static final int LONGEST_LINE = 1_000_000;
    private static final long MOST_CHARACTERS = 8_000_000_000L;

    private final String source;
    private long characters;
    private int line = 1;
    private int inLine;
    private int blanks;

    BoundedReader(Reader in, String source) {
        super(in);
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
            char c = into[i];
            line += c == '\n' ? 1 : 0;
            inLine = c == '\n' || c == '\r' ? 0 : inLine + 1;
            blanks = c <= ' ' ? blanks + 1 : 0;
        }
        if (inLine > LONGEST_LINE || blanks > LONGEST_LINE) {
            throw new Place(source, line)
                    .error(
                            "over " + LONGEST_LINE + " characters stand "
                                    + (inLine > LONGEST_LINE ? "in one line" : "blank") + ", which is the limit",
                            "Check that it is the right file, and a text file");
        }
        characters += Math.max(0, count);
        if (characters > MOST_CHARACTERS) {
            throw Place.of(source).error("the file has over " + MOST_CHARACTERS + " characters", "Cut it into parts");
        }
        return count;
    }

    boolean isAtLineStart() {
        return inLine == 0;
    }
}
