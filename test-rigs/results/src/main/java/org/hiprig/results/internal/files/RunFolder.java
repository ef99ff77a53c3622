package org.hiprig.results.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.jspecify.annotations.Nullable;

/** The folder that receives a command's files. */
public record RunFolder(Path path) {
    public static final String REPORT = "report.html";
    public static final String SUMMARY = "summary.json";
    public static final String TELEMETRY = "telemetry.csv";
    public static final String EVENTS = "events.csv";
    public static final String TRANSITS = "transits.csv";
    public static final String SPY = "spy.csv";
    public static final String JUNIT = "junit.xml";
    public static final String SCENARIO = "scenario.yaml";

    public static final String RECORDING = "recording.bin";
    public static final String REBUILT = "rebuilt.csv";
    public static final String COUNTS = "counts.csv";

    public static final String SPIN_FRAMES = "spin-frames.csv";
    public static final String SPIN_PAGE = "spin-axis.html";
    public static final String VERDICT = "verdict.json";
    public static final String RUNS = "runs.csv";
    public static final String JOURNAL = "unfinished.txt";

    private static final List<String> OURS = List.of(
            REPORT,
            SUMMARY,
            TELEMETRY,
            EVENTS,
            TRANSITS,
            SPY,
            JUNIT,
            SCENARIO,
            RECORDING,
            REBUILT,
            COUNTS,
            VERDICT,
            RUNS,
            JOURNAL,
            SPIN_FRAMES,
            SPIN_PAGE);

    /** Refuses to be the folder that holds one of a command's inputs, which clearing it could destroy. */
    public RunFolder apartFrom(Path input) {
        try {
            Path home = input.toAbsolutePath().resolveSibling("");
            if (Files.exists(path)
                    && Files.exists(input)
                    && OURS.contains(String.valueOf(input.getFileName()))
                    && Files.isSameFile(path, home)) {
                throw Place.of(path)
                        .error("the folder holds the input " + input.getFileName(), "Name another with --out");
            }
            return this;
        } catch (IOException e) {
            throw TextFile.unreadable(input, e);
        }
    }

    /** The folder that the user named, or else a new one under runs/. Nothing is made or removed yet. */
    public static RunFolder choose(@Nullable Path named, String name, boolean force) {
        if (named == null) {
            String stem = Words.fileStem(name);
            stem = stem.substring(0, Math.min(stem.length(), 80));
            Path free = Path.of("runs", stem);
            for (int number = 2; !force && Files.exists(free); number++) {
                free = Path.of("runs", stem + "-" + number);
            }
            return new RunFolder(free);
        }
        if (Files.exists(named) && !Files.isDirectory(named)) {
            throw Place.of(named).error("this is a file", "Name a folder for --out");
        }
        if (Files.exists(named.resolve(SCENARIO))
                && Stream.of(EVENTS, SUMMARY).map(named::resolve).noneMatch(Files::exists)) {
            throw Place.of(named)
                    .error("the folder holds a " + SCENARIO + " that no run wrote", "Name another with --out");
        }
        for (String file : OURS) {
            if (!force && Files.exists(named.resolve(file))) {
                throw Place.of(named)
                        .error(
                                "the folder already holds " + file,
                                "Name another with --out, or replace the run with --force");
            }
        }
        return new RunFolder(named);
    }

    /** Refuses to be a flown run's folder, for a command that would replace that run with something less. */
    public RunFolder apartFromRuns() {
        if (Files.exists(path.resolve(SCENARIO))) {
            throw Place.of(path).error("the folder holds a flown run, or its scenario", "Name another with --out");
        }
        return this;
    }

    /** Makes the folder, and removes the files of an earlier run. Other files stay. */
    public void prepare() {
        try {
            Files.createDirectories(path);
            for (String file : OURS) {
                Files.deleteIfExists(path.resolve(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String name, String text) {
        try {
            Files.write(path.resolve(name), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
