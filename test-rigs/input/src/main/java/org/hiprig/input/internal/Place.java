package org.hiprig.input.internal;

/**
 * Where a value came from.
 *
 * @param source a file or a command-line option
 * @param line from 1, or 0 where there are no lines
 */
public record Place(String source, int line) {
    public static Place of(Object source) {
        return new Place(source.toString(), 0);
    }

    public InputException error(String cause, String remedy) {
        return new InputException(this, cause, remedy);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
