package org.hiprig.validation.internal.trial;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.ClassPath;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.text.Sha256;
import org.hiprig.scenario.internal.PortableScenario;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioKinds;

/**
 * Keeps the baseline's trials on disk, by a digest of hiprig's own code, the flight software, the scenario and every file that
 * it names. A line that is damaged is flown again, and a folder that cannot be used keeps nothing.
 */
public final class BaselineCache {
    private static final int CHECK_DIGITS = 12;
    private static final long MOST_BYTES = 200L << 20;
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final ObjectInputFilter PARTS_OF_A_TRIAL = ObjectInputFilter.Config.createFilter(
            "org.hiprig.validation.internal.trial.*;org.hiprig.vehicle.internal.judging.*;java.lang.*;java.util.*;!*");

    private final Optional<Path> folder;
    private final String build;
    private final IdentityHashMap<Scenario, Path> files = new IdentityHashMap<>();
    private final Map<Path, Map<Long, Trial>> known = new HashMap<>();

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
        try {
            // A user's vehicle lies outside hiprig's packages, and shapes its flights just as much.
            Set<Path> homes = new TreeSet<>(ClassPath.homesOfHiprig());
            ScenarioKinds.all().forEach(kind -> homes.add(ClassPath.homeOf(kind.getClass())));
            for (Path home : homes) {
                try (Stream<Path> all = Files.walk(home)) {
                    for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                        digest.update(Files.readAllBytes(file));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Sha256.soFar(digest);
    }

    Optional<Trial> find(Scenario scenario, long seed) {
        return file(scenario)
                .map(file -> known.computeIfAbsent(file, BaselineCache::read).get(seed));
    }

    void keep(Scenario scenario, long seed, Trial trial) {
        file(scenario).ifPresent(file -> {
            known.computeIfAbsent(file, BaselineCache::read).put(seed, trial);
            String line = seed + "\t" + Base64.getEncoder().encodeToString(serialised(trial));
            try {
                Files.createDirectories(folder.orElseThrow());
                Files.writeString(file, "\n" + sealed(line), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException cannotKeep) {
                known.get(file).remove(seed);
            }
        });
    }

    private Optional<Path> file(Scenario scenario) {
        return folder.map(home -> files.computeIfAbsent(
                scenario, first -> home.resolve(Sha256.of(build + new PortableScenario(scenario).sha256()) + ".txt")));
    }

    private static byte[] serialised(Trial trial) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(trial);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Map<Long, Trial> read(Path file) {
        Map<Long, Trial> trials = new HashMap<>();
        try {
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.length() > CHECK_DIGITS && line.equals(sealed(line.substring(CHECK_DIGITS)))) {
                    String[] cells = line.substring(CHECK_DIGITS).split("\t", 2);
                    ObjectInputStream in = new ObjectInputStream(
                            new ByteArrayInputStream(Base64.getDecoder().decode(cells[1])));
                    in.setObjectInputFilter(PARTS_OF_A_TRIAL);
                    trials.put(Long.valueOf(cells[0]), (Trial) in.readObject());
                }
            }
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException | ClassNotFoundException nothingKept) {
            return trials;
        }
        return trials;
    }

    /** Removes what has not been used for a month, and then the least recently used while there is too much. Other files stay. */
    public void prune() {
        if (folder.isEmpty()) {
            return;
        }
        try (Stream<Path> all = Files.list(folder.get())) {
            Map<File, Long> used = all.map(Path::toFile)
                    .filter(file -> file.getName().matches("\\p{XDigit}{64}\\.txt"))
                    .collect(Collectors.toMap(file -> file, File::lastModified));
            long oldestKept = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
            long bytes = 0;
            for (Map.Entry<File, Long> file : used.entrySet().stream()
                    .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                    .toList()) {
                bytes += file.getKey().length();
                if (bytes > MOST_BYTES || file.getValue() < oldestKept) {
                    Files.deleteIfExists(file.getKey().toPath());
                }
            }
        } catch (IOException cannotBeUsed) {
            known.clear();
        }
    }

    private static String sealed(String line) {
        return Sha256.of(line).substring(0, CHECK_DIGITS) + line;
    }
}
