package org.hiprig.bridge.internal;

/**
 * A way in which a link goes wrong. It strikes whole sends: a frame, or a few milliseconds of a stream.
 *
 * @param size the chance for each send, or the seconds of a delay
 */
public record LinkFault(Kind kind, double size) {
    /** The ways. */
    public enum Kind {
        DROP,
        /** One bit is flipped. */
        CORRUPT,
        DUPLICATE,
        /** The send is held back until after the next. */
        REORDER,
        DELAY,
        UNPLUG
    }
}
