package org.hiprig.hipparcos.internal.patch;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hiprig.input.internal.Words;

/**
 * The passing verdict to which a packed patch is bound.
 *
 * @param softwareSha256 of the unpatched flight software
 * @param onBoard the patches on which it was validated, the lowest first
 */
public record Binding(String verdict, String softwareSha256, Named suite, List<Named> onBoard) {
    /** What a file and the terminal say of a patch that has none. */
    public static final String NONE = "not validated";

    private static final Pattern HEADER =
            Pattern.compile("(?dm)^# validated: (.*)\n# baseline_sha256: (.*)\n# suite: (.*)\n# suite_sha256: (.*)$");
    private static final Pattern ON_BOARD = Pattern.compile("(?dm)^# on_board: (.*)\n# on_board_sha256: (.*)$");

    /** Something with a name for people and a digest that identifies it. */
    public record Named(String name, String sha256) {
        public static Named of(Patch patch) {
            return new Named(patch.name(), patch.sha256());
        }

        /** Two versions of a patch share a name, so the digest's start goes with it. */
        public String text() {
            return Words.quote(name) + " (" + sha256.substring(0, Math.min(8, sha256.length())) + ")";
        }
    }

    /** Empty for the text of a file that is not bound. */
    static Optional<Binding> in(String packed) {
        Matcher header = HEADER.matcher(packed);
        return header.find()
                ? Optional.of(new Binding(
                        header.group(1),
                        header.group(2),
                        new Named(header.group(3), header.group(4)),
                        ON_BOARD.matcher(packed)
                                .results()
                                .map(match -> new Named(match.group(1), match.group(2)))
                                .toList()))
                : Optional.empty();
    }

    String header() {
        return line("validated", verdict)
                + line("baseline_sha256", softwareSha256)
                + lines("suite", suite)
                + onBoard.stream().map(patch -> lines("on_board", patch)).collect(Collectors.joining());
    }

    private static String lines(String key, Named named) {
        return line(key, named.name()) + line(key + "_sha256", named.sha256());
    }

    static String line(String key, String value) {
        return "# " + key + ": " + value.replaceAll("[\\p{Cntrl}\\v]", " ") + "\n";
    }

    /** Whether these are the patches on which it was validated, in that order. */
    public boolean holdsOn(List<Patch> beneath) {
        return onBoard.stream()
                .map(Named::sha256)
                .toList()
                .equals(beneath.stream().map(Patch::sha256).toList());
    }

    /** Says how they differ from those, as the end of a sentence that begins with the patch. */
    public String against(List<Patch> beneath) {
        return "was validated on " + words(onBoard) + ", not on "
                + words(beneath.stream().map(Named::of).toList());
    }

    private static String words(List<Named> patches) {
        return patches.isEmpty()
                ? "the unpatched software"
                : patches.stream().map(Named::text).collect(Collectors.joining(" under "));
    }
}
