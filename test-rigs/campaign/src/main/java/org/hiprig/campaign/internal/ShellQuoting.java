package org.hiprig.campaign.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands that can be pasted into a POSIX shell. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String line(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:=@%+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
