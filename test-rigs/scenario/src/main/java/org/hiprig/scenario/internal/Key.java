package org.hiprig.scenario.internal;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hiprig.input.internal.Node;
import org.jspecify.annotations.Nullable;

/**
 * One key of a scenario, declared once for reading, checking, writing and the reference table.
 *
 * @param fallback the default, as YAML; empty if there is none
 * @param origin of the default: P published, D derived from published figures, A assumed, or blank for a setting
 * @param shape what a JSON Schema can say of its value
 * @param reader checks a value and gives its meaning; it is also handed the key's path
 * @param withFullPaths gives a value with each file in it named by its full path
 */
public record Key<T>(
        String path,
        String fallback,
        String origin,
        String meaning,
        Set<Trait> traits,
        Map<String, Object> shape,
        BiFunction<Node, String, T> reader,
        UnaryOperator<Node> withFullPaths) {
    /** What checkpoints, replays and campaigns must know of a key. Each key has exactly one of the first three. */
    public enum Trait {
        /** It describes the run as a whole, and may be set on a checkpoint as at any other time. */
        WHOLE_RUN,
        /** It may take another value from a checkpoint on. */
        CHANGEABLE,
        /** It shaped what came before a checkpoint in a way that cannot be changed midway. */
        FIXED,
        /** It reaches the flight software by telecommand alone, so a replay may change it. */
        ONBOARD,
        /** It is part of the filters' first state. */
        STARTS_FILTERS,
        /** The calibration flight before a run has it too: it is part of the sensors, the body or what the ground gets wrong. */
        CALIBRATED_WITH,
        /** Its value is a file, or a list of files. */
        NAMES_FILES,

        /** Captures or descriptions of frames may be named somewhere inside its value. */
        NAMES_DEVICE_FILES,
        /** It tells of what may have gone by the time that a recording is read, or of what a replay does not use. */
        NOT_REPLAYED
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The value as it holds from any folder. */
    Node anywhere(Node node) {
        return node.isNull() ? node : withFullPaths.apply(node);
    }

    /** The path alone tells keys apart, and they are looked up often. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> key && key.path.equals(path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    public T read(Node node) {
        return reader.apply(node, path);
    }
}
