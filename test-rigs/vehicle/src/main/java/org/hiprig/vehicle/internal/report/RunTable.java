package org.hiprig.vehicle.internal.report;

import java.io.Closeable;
import org.hiprig.vehicle.internal.flight.RunObserver;

/** A file that is written as a run goes. */
public interface RunTable extends RunObserver, Closeable {
    /** Hands the rows so far to the system, for whoever follows the file. */
    default void flush() {}

    @Override
    void close();
}
