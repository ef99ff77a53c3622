package org.hiprig.drivers.internal.samples;

import java.util.List;

/** The transits that the star mapper found since its last sample. It never says which star, field or slit. */
public record MapperSample(long cycle, Status status, List<Transit> transits) implements Message {
    public static final int MAX_TRANSITS = 32;

    /** Whether the mapper can see. */
    public enum Status {
        OBSERVING,
        BLINDED,
        SHUTTERED
    }

    /**
     * One crossing of a slit group.
     *
     * @param ageUs how long before the cycle's start the star met the group's first slit
     */
    public record Transit(int ageUs, int vtMillimag, int btMillimag) {}
}
