package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** One call of the command line, inside the test's own process. */
record Hiprig(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("hiprig.root", "../.."));

    static Hiprig call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exit = Main.commandLine(List.of(words)::contains)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
        return new Hiprig(exit, out.toString(), err.toString());
    }

    /** A call that must succeed. */
    static Hiprig ok(Object... arguments) {
        Hiprig call = call(arguments);
        assertThat(call.exit).as(call.out + call.err).isZero();
        return call;
    }

    static JsonNode summary(Path run) throws IOException {
        return new ObjectMapper().readTree(run.resolve("summary.json").toFile());
    }

    /** A program on the PATH. Without it the test is skipped, unless the build forbids skipping. */
    static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(
                found.isPresent() || Boolean.getBoolean("hiprig.skipNothing"), "needs " + name + " on the PATH");
        return found.orElseThrow();
    }
}
