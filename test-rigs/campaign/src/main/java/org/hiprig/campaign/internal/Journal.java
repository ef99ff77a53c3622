package org.hiprig.campaign.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.vehicle.internal.report.Shortfall;

/**
 * The finished runs of a campaign, on disk as each ends, so that it can resume. Each line has a checksum; a torn one is flown again.
 *
 * <p>Another version of hiprig may know other keys and metrics, so neither its head nor its figures can be trusted. Its runs are
 * flown again, and the journal is taken over once each has given its stored outputs. A sample of them would not do, since two
 * campaigns can differ in one run alone.
 */
public final class Journal {
    private static final int CHECK_DIGITS = 8;
    private static final int INDEX = 0;
    private static final int PASSED = 1;
    private static final int OUTPUTS = 2;
    private static final int ERROR = 3;
    private static final int FIRST_METRIC = 4;
    /** After the metrics, each shortfall has its kind, what and why. */
    private static final int SHORTFALL_CELLS = 3;

    private final RunFolder folder;
    private final Path file;
    private final JournalHead head;
    private final int wanted;
    private final List<Metric> known;
    private final Map<Integer, CampaignRun> done = new TreeMap<>();
    /** The outputs' digest of each run that another version stored, until the run has given it again. */
    private final Map<Integer, String> unconfirmed = new TreeMap<>();

    private boolean contradicted;

    /** Opens the folder's journal, or starts one. */
    public Journal(RunFolder folder, Campaign campaign) throws IOException {
        this.folder = folder;
        file = folder.path().resolve(RunFolder.JOURNAL);
        head = JournalHead.of(campaign);
        wanted = campaign.runs();
        known = campaign.scenario().metrics();
        List<String> lines = lines(file);
        JournalHead stored = lines.isEmpty() ? head : JournalHead.parse(lines.get(0), file);
        if (!stored.equals(head) && stored.build().equals(head.build())) {
            throw anotherCampaign();
        }
        lines.stream().skip(1).flatMap(line -> cells(line).stream()).forEach(cells -> {
            int index = Integer.parseInt(cells[INDEX]);
            if (stored.equals(head)) {
                done.put(index, run(cells));
            } else {
                unconfirmed.put(index, cells[OUTPUTS]);
            }
        });
        if (unconfirmed.isEmpty()) {
            rewrite();
        }
    }

    /** The model revision of the campaign that is unfinished in a folder. */
    public static Optional<Integer> modelRevision(Path folder) throws IOException {
        Path file = folder.resolve(RunFolder.JOURNAL);
        return lines(file).stream()
                .findFirst()
                .map(line -> JournalHead.parse(line, file).modelRevision());
    }

    private static List<String> lines(Path file) throws IOException {
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }

    private InputException anotherCampaign() {
        return Place.of(folder.path())
                .error(
                        "the folder holds an unfinished campaign with another scenario, patch or dispersion",
                        "Repeat its command to finish it, name another folder with --out, or start again with --force");
    }

    private static Optional<String[]> cells(String line) {
        String body = line.substring(Math.min(line.length(), CHECK_DIGITS));
        return line.equals(sealed(body)) ? Optional.of(body.substring(1).split("\t", -1)) : Optional.empty();
    }

    private CampaignRun run(String[] cells) {
        Metrics metrics = new Metrics();
        known.stream()
                .forEach(
                        metric -> metrics.put(metric, Double.parseDouble(cells[FIRST_METRIC + known.indexOf(metric)])));
        List<Shortfall> shortfalls = new ArrayList<>();
        for (int at = FIRST_METRIC + known.size(); at < cells.length; at += SHORTFALL_CELLS) {
            shortfalls.add(new Shortfall(Shortfall.Kind.valueOf(cells[at]), cells[at + 1], cells[at + 2]));
        }
        return new CampaignRun(
                Integer.parseInt(cells[INDEX]),
                Boolean.parseBoolean(cells[PASSED]),
                cells[OUTPUTS],
                metrics,
                cells[ERROR],
                shortfalls);
    }

    private String line(CampaignRun run) {
        return sealed(Stream.<Object>concat(
                                Stream.of(run.index(), run.passed(), run.outputsSha256(), run.error()),
                                known.stream().map(run.metrics()::get))
                        .map(cell -> "\t" + cell)
                        .collect(Collectors.joining())
                + run.shortfalls().stream()
                        .map(shortfall -> "\t" + shortfall.kind() + "\t" + shortfall.what() + "\t" + shortfall.why())
                        .collect(Collectors.joining()));
    }

    private static String sealed(String body) {
        return Sha256.of(body).substring(0, CHECK_DIGITS) + body;
    }

    /** Replaces the file in one step, so that a crash leaves the old journal or the new. */
    private void rewrite() {
        try {
            Path next = file.resolveSibling(RunFolder.JOURNAL + ".new");
            Files.write(
                    next,
                    Stream.concat(Stream.of(head.line()), done.values().stream().map(this::line))
                            .toList());
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The runs that another version stored, and that must be flown again before any other. */
    public synchronized List<Integer> unconfirmed() {
        return List.copyOf(unconfirmed.keySet());
    }

    synchronized boolean contradicted() {
        return contradicted;
    }

    synchronized void confirm(CampaignRun run, LongConsumer progress) {
        if (!unconfirmed.remove(run.index(), run.outputsSha256())) {
            contradicted = true;
            return;
        }
        done.put(run.index(), run);
        progress.accept(done.size());
        if (unconfirmed.isEmpty()) {
            rewrite();
        }
    }

    /** Refuses the journal if a stored run came out otherwise. */
    synchronized void refuseIfContradicted() {
        if (contradicted) {
            throw anotherCampaign();
        }
    }

    synchronized boolean has(int index) {
        return done.containsKey(index);
    }

    synchronized void add(CampaignRun run, LongConsumer progress) {
        try {
            Files.writeString(file, line(run) + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        done.put(run.index(), run);
        progress.accept(done.size());
    }

    /** The runs that have been flown, in the order of their numbers. */
    public synchronized List<CampaignRun> runs() {
        return done.values().stream().filter(run -> run.index() < wanted).toList();
    }
}
