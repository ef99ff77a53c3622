package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes patches into a folder, and validates them. */
record TestPatches(Path folder, Path cache) {
    TestPatches(Path folder) {
        this(folder, folder.resolve("cache"));
    }

    /** The line of the source at which a body starts. */
    static final int BODY_LINE = 5;

    Path yaml(String text) throws IOException {
        return Files.writeString(folder.resolve("patch.yaml"), text);
    }

    Path estimator(String fields, String body) throws IOException {
        return code("Estimator", fields, "estimate(Inputs in, Estimate est)", body);
    }

    Path controller(String fields, String body) throws IOException {
        return code("Controller", fields, "control(Inputs in, Estimate est, OnTimes on)", body);
    }

    private Path code(String slot, String fields, String signature, String body) throws IOException {
        Files.writeString(
                folder.resolve("Mine.java"),
                "import org.hiprig.obsw.*;\npublic class Mine implements " + slot + " {\n" + fields + "\npublic void "
                        + signature + " {\n" + body + "\n}}\n");
        return yaml("code: {" + slot.toLowerCase(Locale.ROOT) + ": Mine.java}");
    }

    /** The verdict's line, after a check that exit code and files agree with it. */
    String verdict(Object patch, Object... options) throws IOException {
        Hiprig call = Hiprig.call(Stream.concat(
                        Stream.of(
                                "patch",
                                "validate",
                                patch,
                                "--cache",
                                cache,
                                "--force",
                                "--out",
                                folder.resolve("verdict")),
                        Arrays.stream(options))
                .toArray());
        assertThat(call.exit()).as(call.err()).isLessThan(2);
        JsonNode json = json();
        assertThat(json.get("passed").asBoolean()).isEqualTo(call.exit() == 0);
        assertThat(Files.readString(folder.resolve("verdict/junit.xml")).contains("<failure"))
                .isEqualTo(call.exit() == 1);
        assertThat(json.get("outcome").asText().equals("passed")).isEqualTo(call.exit() == 0);
        assertThat(call.out()).contains(json.get("verdict").asText());
        return json.get("verdict").asText();
    }

    /** The same on a suite with this text. */
    String verdictOn(String suite, Object patch, Object... options) throws IOException {
        return verdict(
                patch,
                Stream.concat(
                                Stream.of("--suite", Files.writeString(folder.resolve("suite.yaml"), suite)),
                                Stream.of(options))
                        .toArray());
    }

    JsonNode json() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("verdict/verdict.json").toFile());
    }

    /** Runs a command that a report gives; its words must need no quotes. */
    static Hiprig repeat(String command, Path out) {
        return Hiprig.call(Stream.concat(
                        Arrays.stream(command.replace("'", "").split(" ", -1)).skip(1),
                        Stream.of("--summary-only", "--out", out))
                .toArray());
    }
}
