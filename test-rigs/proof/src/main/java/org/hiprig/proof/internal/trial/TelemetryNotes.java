package org.hiprig.proof.internal.trial;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.Telecommand;

/**
 * What the telemetry of one flight said.
 *
 * @param untruths by field, the first time that it did not agree with what was sampled, commanded or fired
 * @param digests one for each field and kind of event, in the order of {@link TelemetryDigests#NAMES}
 * @param executed the telecommands that were executed after cycle 0
 * @param refused those that were refused after cycle 0, each with its first reason
 */
public record TelemetryNotes(
        Map<String, String> untruths, long[] digests, Set<Telecommand> executed, Map<Telecommand, Refusal> refused)
        implements Serializable {
    /** The fields and events that were otherwise in another flight. */
    public List<String> differencesFrom(TelemetryNotes other) {
        return IntStream.range(0, digests.length)
                .filter(i -> digests[i] != other.digests[i])
                .mapToObj(TelemetryDigests.NAMES::get)
                .toList();
    }
}
