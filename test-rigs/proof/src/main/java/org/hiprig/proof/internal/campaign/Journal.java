package org.hiprig.proof.internal.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.results.internal.files.RunFolder;
import org.hiprig.scenario.internal.Metric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.text.Sha256;

/** The finished runs of a campaign, on disk as each ends, so that it can resume. Each line has a checksum; a torn one is flown again. */
public final class Journal implements Closeable {
    private static final String HEAD = "hiprig campaign journal, format 1, of ";
    private static final int CHECK_DIGITS = 8;
    private static final int FIRST_METRIC = 4;

    private final Map<Integer, CampaignRun> done = new TreeMap<>();
    private final Writer writer;

    /** Opens the folder's journal, or starts one. */
    public Journal(RunFolder folder, Campaign campaign) throws IOException {
        Path file = folder.path().resolve(RunFolder.JOURNAL);
        String head = HEAD + campaign.sha256();
        List<String> lines = Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
        if (!lines.isEmpty() && !lines.get(0).equals(head)) {
            throw Place.of(folder.path())
                    .error(
                            "the folder holds an unfinished campaign with another scenario, patch, dispersion or version of hiprig",
                            "Repeat its command to finish it, name another folder with --out, or start again with --force");
        }
        lines.stream()
                .skip(1)
                .flatMap(line -> parse(line).stream())
                .filter(run -> run.index() < campaign.runs())
                .forEach(run -> done.put(run.index(), run));
        writer = Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        write(lines.isEmpty() ? head : "");
    }

    private static Optional<CampaignRun> parse(String line) {
        String body = line.substring(Math.min(line.length(), CHECK_DIGITS));
        if (!line.equals(sealed(body))) {
            return Optional.empty();
        }
        String[] cells = body.substring(1).split("\t", -1);
        Metrics metrics = new Metrics();
        Arrays.stream(Metric.values())
                .forEach(metric -> metrics.put(metric, Double.parseDouble(cells[FIRST_METRIC + metric.ordinal()])));
        return Optional.of(new CampaignRun(
                Integer.parseInt(cells[0]), Boolean.parseBoolean(cells[1]), cells[2], metrics, cells[3]));
    }

    private static String sealed(String body) {
        return Sha256.of(body).substring(0, CHECK_DIGITS) + body;
    }

    synchronized boolean has(int index) {
        return done.containsKey(index);
    }

    synchronized void add(CampaignRun run, LongConsumer progress) {
        write(sealed(Stream.<Object>concat(
                        Stream.of(run.index(), run.passed(), run.outputsSha256(), run.error()),
                        Arrays.stream(Metric.values()).map(run.metrics()::get))
                .map(cell -> "\t" + cell)
                .collect(Collectors.joining())));
        done.put(run.index(), run);
        progress.accept(done.size());
    }

    private void write(String line) {
        try {
            writer.write(line + "\n");
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In run order. */
    public synchronized List<CampaignRun> runs() {
        return List.copyOf(done.values());
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
