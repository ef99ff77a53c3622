package org.hiprig.probe.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.protocols.BinaryProtocol;
import org.hiprig.drivers.internal.protocols.ColumnProtocol;
import org.hiprig.drivers.internal.protocols.Protocols;
import org.hiprig.drivers.internal.stream.CheckedReadings;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.input.internal.YamlText;

/**
 * A protocol and settings under which some bytes decode.
 *
 * @param toCheck what the frames do not show, in words
 */
public record Guess(Device device, String protocol, Map<String, String> settings, List<String> toCheck) {
    private static final int FEWEST_FRAMES = 2;

    /** The best for some bytes, which took {@code seconds} to come if that is known. Three numbers are of the {@code expected} device. */
    static Optional<Guess> of(byte[] bytes, double seconds, Protocols protocols, Device expected) {
        return Stream.concat(
                        protocols.all().stream()
                                .filter(protocol -> !(protocol instanceof ColumnProtocol))
                                .map(protocol -> new Guess(Device.GYROS, protocol.name(), Map.of(), List.of())),
                        Stream.concat(
                                BinaryProtocol.SHIPPED.stream()
                                        .map(name -> new Guess(
                                                BinaryProtocol.deviceOf(name),
                                                "binary",
                                                Map.of(BinaryProtocol.DESCRIPTION, name),
                                                List.of())),
                                LineGuess.of(bytes, seconds, expected).stream()))
                .map(guess -> Map.entry(guess, guess.decode(bytes, protocols)))
                .filter(trial -> trial.getValue().counts().good()
                        >= Math.max(FEWEST_FRAMES, 2 * trial.getValue().counts().corrupt()))
                .findFirst()
                .map(trial -> trial.getKey().completed(trial.getValue(), seconds));
    }

    private record Trial(FrameCounts counts, SensorStatistics statistics) {}

    private Trial decode(byte[] bytes, Protocols protocols) {
        SensorStatistics statistics = new SensorStatistics(device, null);
        Protocol chosen = Objects.requireNonNull(protocols.named(protocol, Place.of(protocol)));
        try {
            CheckedReadings readings = new CheckedReadings(
                    chosen.decoder(Protocols.checked(chosen, device, settings, Place.of(protocol))), statistics);
            readings.feed(bytes, false);
            return new Trial(readings.counts(), statistics);
        } catch (InputException needsSettings) {
            return new Trial(new FrameCounts(), statistics);
        }
    }

    private Guess completed(Trial trial, double seconds) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        List<String> doubts = new ArrayList<>(toCheck);
        if (trial.statistics.warnings().stream().anyMatch(warning -> warning.startsWith("rate_hz"))) {
            double hz = trial.statistics.spanS() / trial.statistics.periodS() / seconds;
            if (hz >= 1 && hz <= 5000) {
                all.put("rate_hz", Words.rounded(hz, 2));
            }
            doubts.add(
                    all.containsKey("rate_hz")
                            ? "rate_hz is from the frames' arrival; give the exact one"
                            : "its frames do not show rate_hz; add it");
        }
        if (List.of("stim300", "kvh1750").contains(protocol)) {
            doubts.add("its frames do not show their unit; the factory's is taken");
        }
        return new Guess(device, protocol, all, doubts);
    }

    /** The keys of a scenario that reads it from a link. */
    public List<String> scenarioLines(String link) {
        Place here = Place.of("probe");
        Map<String, Node> nodes = new LinkedHashMap<>();
        settings.forEach((name, value) -> nodes.put(name, Node.of(value, here)));
        return Stream.of(
                        Stream.of(
                                "devices:",
                                "  " + device.key() + ":",
                                "    protocol: " + protocol,
                                "    link: " + YamlText.flow(Node.of(link, here))),
                        Stream.of("    settings: " + YamlText.flow(Node.of(nodes, here)))
                                .filter(line -> !settings.isEmpty()),
                        toCheck.stream().map(doubt -> "    # Check: " + doubt + "."))
                .flatMap(lines -> lines)
                .toList();
    }
}
