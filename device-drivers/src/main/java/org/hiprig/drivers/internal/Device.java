package org.hiprig.drivers.internal;

import java.util.Locale;

/** The things at the far end of a link. */
public enum Device {
    GYROS,
    STAR_MAPPER,
    STAR_TRACKER,
    THRUSTERS,
    INSTRUMENT;

    /** Its name in scenarios and events. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
