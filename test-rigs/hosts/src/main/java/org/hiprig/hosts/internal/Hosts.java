package org.hiprig.hosts.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.software.Processor;
import org.jspecify.annotations.Nullable;

/** Finds the flight software that a scenario or the command line names. */
public final class Hosts implements Serializable {
    private static final long serialVersionUID = 1;

    private static final double WASM_TIMEOUT_S = 1;
    private static final double TIMEOUT_S = 5;
    private static final Place OPTION = Place.of("--software");

    /** With neither a program nor other built-in software. */
    public static final Hosts USUAL = new Hosts(null, null);

    private final @Nullable Program program;
    private final transient FlightSoftware.@Nullable Factory standIn;

    /** The command waits until a scenario asks for it. */
    private record Program(List<String> command, FlightSoftware.Identity identity) implements Serializable {}

    private Hosts(@Nullable Program program, FlightSoftware.@Nullable Factory standIn) {
        this.program = program;
        this.standIn = standIn;
    }

    /** With other software in place of the built-in, for the flights of this process alone. */
    public static Hosts withStandIn(FlightSoftware.Factory software) {
        return new Hosts(null, software);
    }

    /** What to fly scenarios with, given the command line's {@code exec:COMMAND}. Words are split as in a shell, with quotes. */
    public static Hosts withProgram(String option) {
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
    public static Hosts withProgram(String name, List<String> words) {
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
        return new Hosts(new Program(words, new FlightSoftware.Identity(name, Sha256.soFar(digest))), null);
    }

    /** The software that the scenario names, or else its vehicle's built-in one. */
    public FlightSoftware.Factory choose(Scenario scenario) {
        SoftwareChoice choice = scenario.find(RunKeys.SOFTWARE).orElse(null);
        double timeoutS = scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(TIMEOUT_S);
        if (choice instanceof SoftwareChoice.Image image) {
            return of(image, scenario);
        } else if (choice instanceof SoftwareChoice.OnLink link) {
            return hosted(
                    new FlightSoftware.Identity(link.address().toString(), ""),
                    () -> new LinkProcessor(link.address(), timeoutS),
                    scenario);
        } else if (choice instanceof SoftwareChoice.Program) {
            if (program != null) {
                return hosted(program.identity, () -> new ProgramProcessor(program.command, timeoutS), scenario);
            }
            throw scenario.node(RunKeys.SOFTWARE)
                    .place()
                    .error(
                            "this was flown with a program, and no file may start one",
                            "Name it again, as --software exec:COMMAND");
        }
        return choice == null ? unnamed(scenario) : Vehicle.of(scenario).builtIn(scenario);
    }

    /** What flies if a scenario names no software. */
    public FlightSoftware.Factory unnamed(Scenario scenario) {
        return standIn != null ? standIn : Vehicle.of(scenario).builtIn(scenario);
    }

    /** An image that cannot run is refused here. */
    public static FlightSoftware.Factory of(SoftwareChoice.Image image, Scenario scenario) {
        FlightSoftware.Identity identity = new FlightSoftware.Identity(image.name(), image.sha256());
        double timeoutS = scenario.find(RunKeys.SOFTWARE_TIMEOUT_S).orElse(image.isWasm() ? WASM_TIMEOUT_S : TIMEOUT_S);
        if (image.isWasm()) {
            WasmBuild build = WasmBuild.of(image);
            return hosted(identity, () -> new WasmProcessor(build, timeoutS), scenario);
        }
        ElfImage elf = new ElfImage(image);
        return hosted(identity, () -> new Leon3Processor(elf, timeoutS), scenario);
    }

    private static FlightSoftware.Factory hosted(
            FlightSoftware.Identity identity, Supplier<Processor> processors, Scenario scenario) {
        return new FlightSoftware.Factory(identity, () -> Vehicle.of(scenario).hosted(processors.get(), scenario));
    }
}
