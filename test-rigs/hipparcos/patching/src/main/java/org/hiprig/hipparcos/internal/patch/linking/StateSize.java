package org.hiprig.hipparcos.internal.patch.linking;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.hiprig.hipparcos.internal.patch.code.SlotLoader;
import org.hiprig.hipparcos.internal.patch.code.WatchedCollection;
import org.jspecify.annotations.Nullable;

/** Adds up the fields and arrays that a patch's code holds. A reference counts four bytes. */
final class StateSize {
    private static final Map<Class<?>, Integer> BYTES =
            Map.of(boolean.class, 1, byte.class, 1, short.class, 2, char.class, 2, long.class, 8, double.class, 8);
    private static final int WORD = 4;

    private final SlotLoader loader;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();
    private long total;

    private StateSize(SlotLoader loader) {
        this.loader = loader;
    }

    static long of(SlotLoader loader, Object instance) {
        StateSize size = new StateSize(loader);
        loader.classes().forEach(type -> size.addFields(type, null));
        size.reach(instance);
        while (!size.waiting.isEmpty()) {
            size.add(size.waiting.removeFirst());
        }
        return size.total;
    }

    private void reach(@Nullable Object value) {
        if (value != null && seen.add(value)) {
            waiting.add(value);
        }
    }

    private void add(Object value) {
        if (value.getClass().isArray()) {
            total += (long) Array.getLength(value)
                    * BYTES.getOrDefault(value.getClass().getComponentType(), WORD);
        } else if (value instanceof CharSequence text) {
            total += text.length();
        } else if (value instanceof Number) {
            total += Double.BYTES;
        }
        if (value instanceof Object[] items) {
            Arrays.stream(items).forEach(this::reach);
        } else if (value instanceof Collection<?> items) {
            total += (long) WORD * (items instanceof WatchedCollection watched ? watched.room() : items.size());
            items.forEach(this::reach);
        }
        for (Class<?> type = value.getClass();
                type != null && loader.equals(type.getClassLoader());
                type = type.getSuperclass()) {
            addFields(type, value);
        }
    }

    /** Those of an instance or, with none, the static ones. */
    private void addFields(Class<?> type, @Nullable Object instance) {
        for (java.lang.reflect.Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) == (instance == null)) {
                total += BYTES.getOrDefault(field.getType(), WORD);
                try {
                    field.setAccessible(true);
                    reach(field.getType().isPrimitive() ? null : field.get(instance));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException("A patch's classes are in no module", e);
                }
            }
        }
    }
}
