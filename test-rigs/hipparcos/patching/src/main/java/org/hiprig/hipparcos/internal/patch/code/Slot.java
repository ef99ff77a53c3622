package org.hiprig.hipparcos.internal.patch.code;

import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimator;

/** Where a patch's code can run. The order is part of a patch's image. */
public enum Slot {
    ESTIMATOR(Estimator.class),
    CONTROLLER(Controller.class);

    private final Class<?> type;

    Slot(Class<?> type) {
        this.type = type;
    }

    Class<?> type() {
        return type;
    }
}
