package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.scenario.internal.SoftwareChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which flight software flies. */
final class SoftwareOptions {
    @Option(
            names = "--software",
            paramLabel = "WHAT",
            description = "Flight software of your own: FILE.wasm, FILE.elf, exec:COMMAND, or a link to a board.")
    @Nullable
    String software;

    ScenarioBuilder appliedTo(ScenarioBuilder builder) {
        return software == null
                ? builder
                : builder.set(
                        RunKeys.SOFTWARE.path(),
                        Node.of(isProgram() ? SoftwareChoice.COMMAND_LINE : software, Place.of("--software")));
    }

    boolean isProgram() {
        return software != null && software.startsWith(SoftwareChoice.EXEC);
    }

    /** Only these can start a program that the option names. */
    Hosts hosts() {
        return software != null && isProgram() ? Hosts.withProgram(software) : Hosts.USUAL;
    }

    /** The one that was asked for, or else the one that was recorded. A recording can name a file, but no program and no link. */
    FlightSoftware.Factory forReplay(Recording recording) {
        ScenarioBuilder builder = appliedTo(recording.scenario());
        Node recorded = recording.software().orElse(null);
        if (software == null && recorded != null && !recorded.text("software").equals(SoftwareChoice.BUILT_IN)) {
            String name = recorded.text("software");
            if (!SoftwareChoice.isFile(name) || !Files.isRegularFile(Path.of(name))) {
                throw Place.of(recording.file())
                        .error(
                                "it was flown with "
                                        + (SoftwareChoice.isFile(name)
                                                ? name + ", which is gone"
                                                : "a program or a board"),
                                "Name the software with --software");
            }
            builder.set(RunKeys.SOFTWARE.path(), recorded);
        }
        return hosts().choose(builder.build());
    }
}
