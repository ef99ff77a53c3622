package org.hiprig.scenario.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hiprig.input.internal.Node;
import org.jspecify.annotations.Nullable;

/**
 * One key of a scenario, declared once for reading, checking, writing and the reference table.
 *
 * @param fallback the default, as YAML; empty if there is none
 * @param origin of the default: P published, D derived from published figures, A assumed, or blank for a setting
 * @param shape what a JSON Schema can say of its value
 * @param files how the files that its value names are found and packed
 * @param derivedDefault gives a default that follows from other keys, where there is one
 */
public record Key<T>(
        String path,
        String fallback,
        String origin,
        String meaning,
        Set<Role> roles,
        Map<String, Object> shape,
        Reader<T> reader,
        NamedFiles<T> files,
        Function<KeyValues, Optional<String>> derivedDefault) {
    /** Checks a value and gives its meaning. */
    public interface Reader<T> {
        /** {@code what} is the key's path, and {@code above} has the keys that were read before it. */
        T read(Node node, String what, KeyValues above);
    }

    /** Puts the files that a value names into a bundle. */
    public interface Packer<T> {
        /** Returns the value as it names the copies. */
        Node pack(Node written, T value, PortableScenario bundle);
    }

    /** {@code withFullPaths} gives a value with each file in it named by its full path. */
    public record NamedFiles<T>(BiFunction<Node, ScenarioKind, Node> withFullPaths, Packer<T> packer) {}

    /** A mark on a key. A vehicle may have its own, beside the bench's traits. */
    public interface Role {}

    /** What checkpoints, replays and campaigns must know of a key. Each key has exactly one of the first three. */
    public enum Trait implements Role {
        /** It describes the run as a whole, and may be set on a checkpoint as at any other time. */
        WHOLE_RUN,
        /** It may take another value from a checkpoint on. */
        CHANGEABLE,
        /** It shaped what came before a checkpoint in a way that cannot be changed midway. */
        FIXED,
        /** It reaches the flight software by telecommand alone, so a replay may change it. */
        ONBOARD,
        /** Its value holds keys of its own, which --set and --vary reach by a longer path. */
        NESTED,
        /** A nested one whose keys are laid over those that it has already, where any other value replaces the one before. */
        MERGED,
        /** Its value is a matrix in which one number that is set goes to the mirrored place too. */
        SYMMETRIC,
        /** A campaign that varies it draws whole numbers. */
        COUNT,
        /** Its default is not written into a stored scenario, where it could no longer follow the other keys. */
        UNWRITTEN_DEFAULT,
        /** It tells of what may have gone by the time that a recording is read, or of what a replay does not use. */
        NOT_REPLAYED
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }

    /** The value as it holds from any folder. */
    Node anywhere(Node node, ScenarioKind kind) {
        return node.isNull() ? node : files.withFullPaths.apply(node, kind);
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

    public T read(Node node, KeyValues above) {
        return reader.read(node, path, above);
    }
}
