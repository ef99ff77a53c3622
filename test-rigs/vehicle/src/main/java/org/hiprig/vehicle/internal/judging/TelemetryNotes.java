package org.hiprig.vehicle.internal.judging;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the telemetry of one flight said. Telecommands go by their names.
 *
 * @param untruths by field, the first time that it did not agree with what was sampled, commanded or fired
 * @param digests one for each field and kind of event, in the order of {@link Judging#auditedNames}
 * @param executed the telecommands that were executed after cycle 0
 * @param owed those that no luck could have kept from it, each with the reason for which it was refused, or else empty
 * @param activations how often a patch came into force
 * @param drops by layer and slot, when and why the code of a patch was dropped
 */
public record TelemetryNotes(
        Map<String, String> untruths,
        long[] digests,
        List<String> executed,
        Map<String, String> owed,
        int activations,
        Map<String, String> drops)
        implements Serializable {
    /** Those of a flight that was not audited. */
    public static final TelemetryNotes NONE =
            new TelemetryNotes(Map.of(), new long[0], List.of(), Map.of(), 0, Map.of());

    /** Of the names of the digests, those that were otherwise in another flight. */
    public List<String> differencesFrom(TelemetryNotes other, List<String> names) {
        return IntStream.range(0, digests.length)
                .filter(i -> digests[i] != other.digests[i])
                .mapToObj(names::get)
                .toList();
    }

    /** Adds a value to a digest. It is quick, and no defence against anyone. */
    public static long mixed(long digest, long value) {
        return Long.rotateLeft(digest ^ value, 29) * 0x9E3779B97F4A7C15L;
    }
}
