package org.hiprig.bench.internal.campaign;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands that can be pasted into a POSIX shell. */
public final class Shell {
    private Shell() {}

    public static String line(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:=@%+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
