package org.hiprig.hipparcos.internal.patch.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import org.objectweb.asm.Type;

/**
 * A collection that tells the {@link Watchdog} when it outgrows the room with which it was made. A patch's code gets one
 * wherever it makes one of the JDK's, whose growth could not be seen.
 */
public interface WatchedCollection {
    /** By the class file name of each collection that flight code may make, the one that takes its place. */
    Map<String, String> STAND_INS = Map.of(
            Type.getInternalName(ArrayList.class), Type.getInternalName(WatchedList.class),
            Type.getInternalName(ArrayDeque.class), Type.getInternalName(WatchedDeque.class));

    /** How many elements it can hold without more memory. */
    int room();

    /** Returns the room after a change, and counts an allocation if that has grown. */
    private static int roomFor(int needed, int room) {
        if (needed > room) {
            Watchdog.ofThread().allocate();
        }
        return Math.max(needed, room);
    }

    /** Stands in for {@link ArrayList}, whose iterators and sublists all grow through these methods. */
    @SuppressWarnings("serial")
    class WatchedList<E> extends ArrayList<E> implements WatchedCollection {
        private int room;

        public WatchedList() {}

        public WatchedList(int capacity) {
            super(capacity);
            room = capacity;
        }

        public WatchedList(Collection<? extends E> elements) {
            super(elements);
            room = elements.size();
        }

        @Override
        public int room() {
            return room;
        }

        @Override
        public boolean add(E element) {
            room = roomFor(size() + 1, room);
            return super.add(element);
        }

        @Override
        public void add(int index, E element) {
            room = roomFor(size() + 1, room);
            super.add(index, element);
        }

        @Override
        public boolean addAll(Collection<? extends E> elements) {
            room = roomFor(size() + elements.size(), room);
            return super.addAll(elements);
        }

        @Override
        public boolean addAll(int index, Collection<? extends E> elements) {
            room = roomFor(size() + elements.size(), room);
            return super.addAll(index, elements);
        }

        @Override
        public void ensureCapacity(int capacity) {
            room = roomFor(capacity, room);
            super.ensureCapacity(capacity);
        }

        @Override
        public void trimToSize() {
            room = size();
            super.trimToSize();
        }
    }

    /** Stands in for {@link ArrayDeque}, which adds all its elements through these two methods. */
    @SuppressWarnings("serial")
    class WatchedDeque<E> extends ArrayDeque<E> implements WatchedCollection {
        private static final int DOCUMENTED_ROOM = 16;

        private int room;

        public WatchedDeque() {
            room = DOCUMENTED_ROOM;
        }

        public WatchedDeque(int capacity) {
            super(capacity);
            room = capacity;
        }

        public WatchedDeque(Collection<? extends E> elements) {
            super(elements);
            room = elements.size();
        }

        @Override
        public int room() {
            return room;
        }

        @Override
        public void addFirst(E element) {
            room = roomFor(size() + 1, room);
            super.addFirst(element);
        }

        @Override
        public void addLast(E element) {
            room = roomFor(size() + 1, room);
            super.addLast(element);
        }
    }
}
