package org.hiprig.drivers.internal.frames;

import org.hiprig.obsw.internal.contract.SpacePacket;

/** Follows a 14-bit sequence count, telling lost frames from repeated and late ones. */
final class SequenceWindow {
    private int newest = -1;
    /** Bit i is set if the frame i before the newest has come. */
    private long seen = -1;

    /** Whether a count that is on a newer frame than {@code last} is from a sender that has started again. It may have lost its first few. */
    static boolean beginsAgain(int last, int sequence) {
        return last >= 0
                && sequence < Long.SIZE
                && Math.floorMod(sequence - last, SpacePacket.SEQUENCE_MODULUS) > 4 * Long.SIZE;
    }

    /** How many frames this count shows to be missing; -1 if it is one that had been counted so. */
    int missedBefore(int sequence) {
        int ahead = Math.floorMod(sequence - newest, SpacePacket.SEQUENCE_MODULUS);
        int behind = (SpacePacket.SEQUENCE_MODULUS - ahead) % SpacePacket.SEQUENCE_MODULUS;
        if (newest >= 0 && behind < Long.SIZE) {
            boolean late = (seen & (1L << behind)) == 0;
            seen |= 1L << behind;
            return late ? -1 : 0;
        }
        // A first frame, or a jump back to the start, is a sender that has just begun.
        boolean begun = newest < 0 || (sequence == 0 && ahead > Long.SIZE) || beginsAgain(newest, sequence);
        seen = begun ? -1 : (ahead < Long.SIZE ? seen << ahead : 0) | 1;
        newest = sequence;
        return begun ? 0 : ahead - 1;
    }
}
