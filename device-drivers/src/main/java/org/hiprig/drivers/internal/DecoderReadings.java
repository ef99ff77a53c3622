package org.hiprig.drivers.internal;

import org.hiprig.drivers.Readings;

/** What the built-in decoders can report beyond {@link Readings}. */
public interface DecoderReadings extends Readings {
    /** A rotation; if {@code rated}, it is what a rate gives over the span, as by {@link #rate}. */
    default void turned(boolean rated, double timeS, double spanS, double x, double y, double z) {
        rotation(timeS, spanS, x, y, z);
    }

    /** A frame that the device stands by, and whose values cannot be. */
    default void impossible(double timeS, String why) {
        invalid(timeS, why);
    }

    /** The device has started again; {@code sign} says what shows it. */
    default void restarted(String sign) {}

    /** Something that was assumed, and that the user should check. */
    default void assumed(String what) {}
}
