package org.hiprig.output.internal.files;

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

/** The folder that receives a command's files. From {@link #claim} until it is closed, no other command can have it. */
public final class RunFolder implements AutoCloseable {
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

    private final boolean force;

    /** The name from which further ones are made, if the user named none. */
    private final @Nullable Path stem;

    private Path path;
    private @Nullable FolderLock lock;

    /** One whose earlier files may be replaced. */
    public RunFolder(Path path) {
        this(path, true, null);
    }

    private RunFolder(Path path, boolean force, @Nullable Path stem) {
        this.path = path;
        this.force = force;
        this.stem = stem;
    }

    /** One that the user did not name may still change when it is prepared. */
    public Path path() {
        return path;
    }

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
            Path first = Path.of("runs", stem.substring(0, Math.min(stem.length(), 80)));
            return new RunFolder(force ? first : firstFree(first), force, force ? null : first);
        }
        if (Files.exists(named) && !Files.isDirectory(named)) {
            throw Place.of(named).error("this is a file", "Name a folder for --out");
        }
        if (Files.exists(named.resolve(SCENARIO))
                && Stream.of(EVENTS, SUMMARY).map(named::resolve).noneMatch(Files::exists)) {
            throw Place.of(named)
                    .error("the folder holds a " + SCENARIO + " that no run wrote", "Name another with --out");
        }
        RunFolder folder = new RunFolder(named, force, null);
        folder.refuseEarlierRun();
        return folder;
    }

    private static Path firstFree(Path stem) {
        Path free = stem;
        for (int number = 2; Files.exists(free); number++) {
            free = Path.of(stem + "-" + number);
        }
        return free;
    }

    private void refuseEarlierRun() {
        for (String file : OURS) {
            if (!force && Files.exists(path.resolve(file))) {
                throw Place.of(path)
                        .error(
                                "the folder already holds " + file,
                                "Name another with --out, or replace the run with --force");
            }
        }
    }

    /** Refuses to be a flown run's folder, for a command that would replace that run with something less. */
    public RunFolder apartFromRuns() {
        if (Files.exists(path.resolve(SCENARIO))) {
            throw Place.of(path).error("the folder holds a flown run, or its scenario", "Name another with --out");
        }
        return this;
    }

    /** Makes the folder if need be, and keeps other commands out of it. */
    public void claim() {
        try {
            while (lock == null) {
                Files.createDirectories(path);
                lock = FolderLock.tryToTake(path);
                if (stem != null
                        && (lock == null || OURS.stream().map(path::resolve).anyMatch(Files::exists))) {
                    close();
                    path = firstFree(stem);
                } else if (lock == null) {
                    throw Place.of(path)
                            .error(
                                    "another hiprig is writing to this folder",
                                    "Wait for it to end, or name another with --out");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (lock != null) {
            lock.release();
            lock = null;
        }
    }

    /** Claims the folder, and removes the files of an earlier run. Other files stay. */
    public void prepare() {
        claim();
        refuseEarlierRun();
        try {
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
