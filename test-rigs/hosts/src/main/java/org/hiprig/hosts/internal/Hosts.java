package org.hiprig.hosts.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hiprig.hosts.internal.foreign.ForeignFactory;
import org.hiprig.hosts.internal.foreign.Programs;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.scenario.internal.text.Sha256;

/** Finds the flight software that a scenario or the command line names. */
public final class Hosts {
    /** The ground calibrates on an earlier flight, which is the same whatever software flies now. */
    public static final FlightSoftware.Factory CALIBRATING = BuiltInSoftware.FACTORY;

    private static final Place OPTION = Place.of("--software");

    private Hosts() {}

    /** Holds a command until a scenario asks for it; in any other scenario the built-in software flies. */
    private record Commanded(List<String> command, FlightSoftware.Identity program) implements FlightSoftware.Factory {
        @Override
        public FlightSoftware.Identity identity() {
            return BuiltInSoftware.FACTORY.identity();
        }

        @Override
        public FlightSoftware start() {
            return BuiltInSoftware.FACTORY.start();
        }
    }

    /** What to fly scenarios with, given the command line's {@code exec:COMMAND}. Words are split as in a shell, with quotes. */
    public static FlightSoftware.Factory withProgram(String option) {
        List<String> words = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")++")
                .matcher(option.substring(SoftwareChoice.EXEC.length()))
                .results()
                .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .toList();
        if (words.isEmpty()) {
            throw OPTION.error("no command is given", "Write exec:COMMAND, such as exec:./flight");
        }
        return withProgram(option, words);
    }

    /** The same for a command that is in words already. */
    public static FlightSoftware.Factory withProgram(String name, List<String> words) {
        Path program = Programs.onPath(words.get(0))
                .orElseThrow(() -> OPTION.error(
                        "there is no program " + Words.quote(words.get(0)),
                        "Build it first, and write ./NAME for one in this folder"));
        MessageDigest digest = Sha256.start();
        // A script and its interpreter both tell one build from another.
        Stream.concat(Stream.of(program), words.stream().skip(1).map(Path::of))
                .filter(Files::isRegularFile)
                .forEach(file -> {
                    try {
                        digest.update(Files.readAllBytes(file));
                    } catch (IOException e) {
                        throw TextFile.unreadable(file, e);
                    }
                });
        return new Commanded(words, new FlightSoftware.Identity(name, Sha256.soFar(digest)));
    }

    /** Of the software on which patches are validated. */
    public static FlightSoftware.Identity builtInIdentity() {
        return BuiltInSoftware.FACTORY.identity();
    }

    /** The software that the scenario names, or else the usual one. */
    public static FlightSoftware.Factory choose(Scenario scenario, FlightSoftware.Factory usual) {
        SoftwareChoice choice = scenario.find(RunKeys.SOFTWARE).orElse(null);
        if (choice instanceof SoftwareChoice.Image image) {
            return ForeignFactory.of(image, scenario);
        } else if (choice instanceof SoftwareChoice.OnLink link) {
            return ForeignFactory.of(link.address(), scenario);
        } else if (choice instanceof SoftwareChoice.Program) {
            if (usual instanceof Commanded commanded) {
                return ForeignFactory.ofProgram(commanded.command, commanded.program, scenario);
            }
            throw scenario.node(RunKeys.SOFTWARE)
                    .place()
                    .error(
                            "this was flown with a program, and no file may start one",
                            "Name it again, as --software exec:COMMAND");
        }
        return choice == null ? usual : BuiltInSoftware.FACTORY;
    }
}
