package org.hiprig.vehicle.internal.flight;

import java.nio.ByteBuffer;

/** Something of a vehicle's own that passes between two cycles, and that a recording keeps in a block of its own. */
public interface Attachment {
    /** The type of its block. Those of 1, 2, 4 and 5 are the bench's. */
    int blockType();

    /** Writes what {@link Playback#attachment} reads back. */
    void write(ByteBuffer bytes);
}
