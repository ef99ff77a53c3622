package org.hiprig.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hiprig.results.internal.recording.AttitudeExport;
import org.hiprig.results.internal.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hiprig export}. */
@Command(
        name = "export",
        sortOptions = false,
        description = "Writes a recorded run's attitude as a CCSDS attitude ephemeris message.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "RUN_DIR", description = "A run's folder or its recording.bin.")
    Path source = Path.of("");

    @Option(names = "--aem", paramLabel = "FILE", required = true, description = "The message to write.")
    Path file = Path.of("");

    @Option(names = "--every", paramLabel = "TIME", description = "The step, in whole cycles. Default: 16s.")
    String every = "16s";

    @Option(names = "--estimated", description = "The attitude that the filter in control believed, not the true one.")
    boolean estimated;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        Recording recording = new Recording(source);
        long everyCycles =
                Math.max(1, recording.recorded().period().atOrAfter(SensorOptions.seconds(every, "--every")));
        OutputOptions.requireNew(file, force && !(Files.exists(file) && Files.isSameFile(file, recording.file())));
        recording.cut().ifPresent(err()::println);
        out().println(AttitudeExport.write(recording, file, everyCycles, estimated) + " attitudes in " + file);
        return 0;
    }
}
