package org.hiprig.drivers;

import java.nio.ByteBuffer;
import java.util.Map;

/**
 * The wire protocol of a sensor that sends without being asked.
 *
 * <p>To add one, implement this in a class with a public constructor that takes no arguments, and name that class in the
 * jar's {@code META-INF/services/org.hiprig.drivers.Protocol}.
 */
public interface Protocol {
    /** The name by which scenarios and {@code hiprig probe} choose it. */
    String name();

    /**
     * A decoder for one link.
     *
     * @param settings the user's, and under {@code device} one of gyros, star_mapper and star_tracker
     * @throws IllegalArgumentException if they will not do; its message is shown to the user
     */
    Decoder decoder(Map<String, String> settings);

    /** Turns one link's bytes into readings. It is called from one thread, and may keep state. */
    interface Decoder {
        /**
         * Reports each whole frame from the buffer's position on, and moves the position past all that it is done with.
         * What is left, up to 4,096 bytes, comes again at the start of the next call.
         */
        void decode(ByteBuffer bytes, Readings readings);
    }
}
