package org.hiprig.scenario.internal;

/** What a timeline entry does. Each vehicle has actions of its own. */
public interface Action {
    /** Whether the events tell of it as of a fault. */
    default boolean isFault() {
        return true;
    }

    /** Whether an entry may say for how long it holds. That of a fault always may. */
    default boolean canLast() {
        return false;
    }

    /** Whether it would do harm at any other time than its own, as a firing would. */
    default boolean isForItsInstantAlone() {
        return false;
    }

    /** The entry that acts when the time of one with this action is up. */
    default TimelineEntry ending(TimelineEntry entry) {
        return entry;
    }
}
