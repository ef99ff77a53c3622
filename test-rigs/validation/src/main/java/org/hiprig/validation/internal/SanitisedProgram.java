package org.hiprig.validation.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.scenario.internal.SoftwareChoice;

/** A native build that stops at a memory error, as its file was when it was read. */
record SanitisedProgram(Path file, byte[] bytes) {
    /** A program that was built with the address sanitiser calls this function of it, with gcc and with clang. */
    private static final String MARK = "__asan_init";

    private static final String MODULE_START = "\0asm\1\0\0\0";

    /** A program without sanitisers is refused, since it would pass whatever its errors. */
    static SanitisedProgram read(Path named) {
        Path file = named.toAbsolutePath().normalize();
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (!new String(bytes, StandardCharsets.ISO_8859_1).contains(MARK)) {
                throw Place.of(named)
                        .error(
                                "it was not built with the address sanitiser",
                                "Name the file flight.sanitised, which 'make' builds");
            }
            return new SanitisedProgram(file, bytes);
        } catch (IOException e) {
            throw TextFile.unreadable(named, e);
        }
    }

    /** Whether it ends with a copy of that module. One that carries another module is refused. */
    boolean wasBuiltWith(SoftwareChoice.Image module) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean carriesIt = text.endsWith(new String(module.bytes(), StandardCharsets.ISO_8859_1));
        if (!carriesIt && text.contains(MODULE_START)) {
            throw Place.of(file)
                    .error(
                            "it was not built with " + module.file(),
                            "Run 'make' again, and name the program of that project");
        }
        return carriesIt;
    }

    /** Software that runs a copy of it. */
    Hosts copiedTo(Path folder) {
        try {
            Path copy = Files.write(folder.resolve("sanitised"), bytes);
            if (!copy.toFile().setExecutable(true)) {
                throw new IOException(copy + " cannot be made executable");
            }
            return Hosts.withProgram(file.toString(), List.of(copy.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
