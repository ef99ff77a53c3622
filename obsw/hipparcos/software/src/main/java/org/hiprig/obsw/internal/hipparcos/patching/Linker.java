package org.hiprig.obsw.internal.hipparcos.patching;

import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimator;
import org.jspecify.annotations.Nullable;

/** Makes runnable code of the bytes in a patch. The host supplies it, since the flight software loads no classes itself. */
public interface Linker {
    /** For a host that runs no patched code. */
    Linker NONE = bytes -> null;

    /** Fresh instances for the slots that a patch fills. */
    record Code(@Nullable Estimator estimator, @Nullable Controller controller) {
        public static final Code NONE = new Code(null, null);
    }

    /** Null if the code cannot run. */
    @Nullable
    Code link(byte[] bytes);
}
