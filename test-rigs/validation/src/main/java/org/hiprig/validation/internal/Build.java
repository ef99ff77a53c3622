package org.hiprig.validation.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hiprig.hosts.internal.CoverageModule;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.scenario.internal.SoftwareChoice.Image;

/**
 * One version of the flight software, as its files were when they were read.
 *
 * @param module its WebAssembly module; the built-in software has none
 * @param target its LEON3 binary
 * @param counting its second module, with counters of coverage. It may be left from another build
 */
public record Build(Optional<Image> module, Optional<Image> target, Optional<Image> counting) {
    private static final Place PLACE = Place.of("the build");
    private static final String COUNTING_ENDING = ".coverage.wasm";

    /** From a .wasm or .elf file. The others are looked for beside it, unless a target is given or is {@code none}. */
    public static Build read(String name, Optional<String> target) {
        if (name.equals(SoftwareChoice.BUILT_IN)) {
            return new Build(Optional.empty(), Optional.empty(), Optional.empty());
        }
        String stem = name.replaceFirst("\\.(wasm|elf)$", "");
        Optional<String> binary = target.isPresent()
                ? target.filter(file -> !file.equals("none"))
                : Optional.of(stem + ".elf").filter(file -> name.endsWith(".elf") || Files.exists(Path.of(file)));
        return new Build(
                Optional.of(image(stem + ".wasm")),
                binary.map(Build::image),
                Optional.of(stem + COUNTING_ENDING)
                        .filter(file -> Files.exists(Path.of(file)))
                        .map(Build::image));
    }

    private static Image image(String file) {
        return Image.read(Path.of(file).toAbsolutePath().normalize(), PLACE);
    }

    public static boolean isNamedBy(String name) {
        return name.endsWith(".wasm") || name.endsWith(".elf");
    }

    /** Its path, or the name of the built-in software. */
    String name() {
        return module.map(image -> image.file().toString()).orElse(SoftwareChoice.BUILT_IN);
    }

    /** Empty unless the second module was built with this very first one. */
    Optional<CoverageModule> coverage() {
        return counting.map(CoverageModule::of)
                .filter(second ->
                        second.plainSha256().equals(module.orElseThrow().sha256()));
    }

    /** Why it has no coverage. */
    String whyNoCoverage() {
        return counting.map(image -> image.file() + " was not built with " + name() + "; run 'make' again")
                .orElse(
                        module.isEmpty()
                                ? "the built-in software has no C"
                                : "there is no " + name().replaceFirst("\\.wasm$", COUNTING_ENDING));
    }

    /** Writes a file's bytes into a folder, under a name that says what they are, and returns its path. */
    static String copy(Image image, Path folder) {
        Path copy = folder.resolve("build-" + image.sha256().substring(0, 12) + (image.isWasm() ? ".wasm" : ".elf"));
        try {
            return Files.write(copy, image.bytes()).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
