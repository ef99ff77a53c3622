package org.hiprig.hipparcos.internal.photometry;

import java.util.List;

/** One way to find the transits in a window. */
interface TransitFinder {
    /** Those whose first slit lies from one position up to another, with that position in place of the time. */
    List<Detection> find(Window window, int from, int to);
}
