package org.hiprig.scenario.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hiprig.bridge.internal.LinkAddress;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.output.internal.text.Sha256;

/** The flight software that a scenario names in place of the built-in one. */
public sealed interface SoftwareChoice {
    String BUILT_IN = "built-in";

    /** What a stored scenario says of a program. The command itself is never stored, so that no file can start one. */
    String COMMAND_LINE = "command-line";

    String EXEC = "exec:";

    /** hiprig's own. */
    record BuiltIn() implements SoftwareChoice {}

    /** A program, which only the command line can name. */
    record Program() implements SoftwareChoice {}

    /** A board or a program at the far end of a link. */
    record OnLink(LinkAddress address) implements SoftwareChoice {}

    /** A WebAssembly module, or else a binary for the LEON3, as it was when the scenario was read. */
    record Image(Path file, boolean isWasm, byte[] bytes, String sha256) implements SoftwareChoice {
        private static final int MOST_BYTES = 64 << 20;

        /** Reads the file, and tells its kind by its first bytes. */
        public static Image read(Path file, Place place) {
            if (!Files.isRegularFile(file)) {
                throw place.error(
                        "there is no file " + file,
                        "Build it first. Software is a .wasm or .elf file, exec:COMMAND, a link, or built-in");
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                String magic = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
                if (bytes.length > MOST_BYTES || !List.of("\0asm", "\177ELF").contains(magic)) {
                    throw Place.of(file)
                            .error(
                                    "it is neither a WebAssembly module nor an ELF binary of up to 64 MB",
                                    "Name what 'make' or 'make leon3' has built; a program is named as exec:COMMAND");
                }
                return new Image(file, magic.equals("\0asm"), bytes, Sha256.of(bytes));
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
        }

        public String name() {
            return String.valueOf(file.getFileName());
        }
    }

    static SoftwareChoice read(Node node, String what) {
        String text = node.text(what);
        if (text.startsWith(EXEC)) {
            throw node.place()
                    .error(
                            "a scenario cannot start a program",
                            "Give it on the command line, as --software exec:COMMAND");
        }
        if (isFile(text)) {
            return Image.read(node.file(what), node.place());
        }
        return switch (text) {
            case BUILT_IN -> new BuiltIn();
            case COMMAND_LINE -> new Program();
            default -> new OnLink(LinkAddress.parse(text, node.place()));
        };
    }

    /** Names it in a summary or a report. */
    default String words() {
        return this instanceof Image image
                ? image.name() + ", SHA-256 " + image.sha256().substring(0, 12)
                : this instanceof OnLink link
                        ? "at " + link.address()
                        : this instanceof Program ? "a program from the command line" : BUILT_IN;
    }

    static boolean isFile(String text) {
        return !text.matches("(?s)(exec|udp|tcp|serial):.*|" + BUILT_IN + "|" + COMMAND_LINE);
    }
}
