package org.hiprig.proof.internal.trial;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.drivers.internal.Device;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.ground.internal.GroundStation;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.FlightSoftware;
import org.hiprig.photometry.internal.Detection;
import org.hiprig.results.internal.Flights;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.code.ClassFiles;
import org.hiprig.scenario.internal.text.Sha256;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.Spacecraft;

/**
 * Keeps the baseline's trials on disk, by a digest of hiprig's own code, the flight software, the scenario and every file that
 * it names. A line that is damaged is flown again, and a folder that cannot be used keeps nothing.
 */
public final class BaselineCache {
    private static final int CHECK_DIGITS = 12;

    private final Optional<Path> folder;
    private final String build;
    private final IdentityHashMap<Scenario, Path> files = new IdentityHashMap<>();
    private final Map<Path, Map<Long, Trial>> known = new HashMap<>();
    private int hits;

    public BaselineCache(Optional<Path> folder, FlightSoftware.Identity software) {
        this.folder = folder;
        build = folder.isEmpty() ? "" : software.sha256() + buildDigest();
    }

    /** Where the user's caches are. */
    public static Path usualFolder() {
        String named = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return (named.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named))
                .resolve("hiprig");
    }

    private static String buildDigest() {
        MessageDigest digest = Sha256.start();
        // One class of each module that shapes a trial. In the jar they all have one home.
        Stream.of(
                        Trial.class,
                        Flights.class,
                        Operator.class,
                        Scenario.class,
                        GroundStation.class,
                        Spacecraft.class,
                        Vec3.class,
                        Detection.class,
                        Device.class,
                        Pace.class,
                        GainTable.class)
                .map(ClassFiles::homeOf)
                .distinct()
                .forEach(home -> {
                    try (Stream<Path> all = Files.walk(home)) {
                        for (Path file :
                                all.filter(Files::isRegularFile).sorted().toList()) {
                            digest.update(Files.readAllBytes(file));
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        return Sha256.soFar(digest);
    }

    Optional<Trial> find(Scenario scenario, long seed) {
        Optional<Trial> trial = file(scenario)
                .map(file -> known.computeIfAbsent(file, BaselineCache::read).get(seed));
        hits += trial.isPresent() ? 1 : 0;
        return trial;
    }

    void keep(Scenario scenario, long seed, Trial trial) {
        file(scenario).ifPresent(file -> {
            known.computeIfAbsent(file, BaselineCache::read).put(seed, trial);
            String line = Stream.concat(
                            Stream.<Object>of(
                                    seed,
                                    trial.cycles(),
                                    trial.behaviour(),
                                    trial.outputsSha256(),
                                    trial.activations(),
                                    Words.oneLine(trial.failure()).replace('\t', ' ')),
                            Stream.concat(Stream.of(trial.measures()), trial.days().stream())
                                    .map(values -> Arrays.stream(values)
                                            .mapToObj(Double::toString)
                                            .collect(Collectors.joining(" "))))
                    .map(String::valueOf)
                    .collect(Collectors.joining("\t"));
            try {
                Files.createDirectories(folder.orElseThrow());
                Files.writeString(file, "\n" + sealed(line), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException cannotKeep) {
                known.get(file).remove(seed);
            }
        });
    }

    /** How many flights it has saved. */
    public int hits() {
        return hits;
    }

    private Optional<Path> file(Scenario scenario) {
        return folder.map(home -> files.computeIfAbsent(
                scenario, first -> home.resolve(Sha256.of(build + withItsFiles(scenario)) + ".txt")));
    }

    private static String withItsFiles(Scenario scenario) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (java.io.ObjectOutputStream out = new java.io.ObjectOutputStream(bytes)) {
            out.writeObject(new PortableScenario(scenario));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Sha256.of(bytes.toByteArray());
    }

    private static Map<Long, Trial> read(Path file) {
        Map<Long, Trial> trials = new HashMap<>();
        try {
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.length() > CHECK_DIGITS && line.equals(sealed(line.substring(CHECK_DIGITS)))) {
                    String[] cells = line.substring(CHECK_DIGITS).split("\t", -1);
                    List<double[]> rows = Arrays.stream(cells)
                            .skip(6)
                            .map(row -> Arrays.stream(row.split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toList();
                    trials.put(
                            Long.valueOf(cells[0]),
                            new Trial(
                                    rows.get(0),
                                    rows.subList(1, rows.size()),
                                    Long.parseLong(cells[1]),
                                    Long.parseLong(cells[2]),
                                    cells[3],
                                    cells[5],
                                    Integer.parseInt(cells[4]),
                                    0,
                                    0,
                                    Map.of()));
                }
            }
        } catch (IOException nothingKept) {
            return trials;
        }
        return trials;
    }

    private static String sealed(String line) {
        return Sha256.of(line).substring(0, CHECK_DIGITS) + line;
    }
}
