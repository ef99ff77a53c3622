package org.hiprig.obsw.internal.described;

import java.util.List;
import org.hiprig.obsw.internal.described.math.Matrix;

/**
 * The spacecraft as it was designed. It holds none of the errors that the world draws.
 *
 * @param inertiaKgM2 row by row, with the wheels locked
 * @param fieldNt the Gauss coefficients g and h at the start, for each order from 0, for each degree from 1
 * @param telemetry the names of the values that the software may send
 * @param commands the names of the places in {@link Inputs#commands}, such as set_mode.arrived and set_mode.mode
 */
public record Description(
        double cycleS,
        double outputDelayS,
        double epochUnixS,
        double[] inertiaKgM2,
        double[] centreOfMassM,
        List<DataSheet> units,
        double[] fieldNt,
        List<String> telemetry,
        List<String> commands) {

    /** The units of one kind, in the order of the scenario. */
    public List<DataSheet> of(String kind) {
        return units.stream().filter(unit -> unit.kind().equals(kind)).toList();
    }

    public Matrix inertia() {
        return new Matrix().set(inertiaKgM2);
    }
}
