package org.hiprig.obsw.internal.described;

import java.util.Map;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/**
 * What is known on board of one unit.
 *
 * @param first the place of its first channel in {@link Inputs#units} and {@link Outputs#units}
 * @param figures by the scenario's keys, and in their units. Of an error it holds the standard deviation, if that was given
 */
public record DataSheet(String name, String kind, int first, Map<String, double[]> figures) {
    /** A figure of one number, or else zero. */
    public double number(String key) {
        return number(key, 0);
    }

    public double number(String key, double assumed) {
        return figures.getOrDefault(key, new double[] {assumed})[0];
    }

    public Vector vector(String key) {
        return new Vector().set(figures.getOrDefault(key, new double[3]), 0);
    }

    /** Turns a sensor's axes into the body's. */
    public Rotation mounting() {
        return new Rotation().set(figures.getOrDefault("mounting_xyzw", new double[] {0, 0, 0, 1}), 0);
    }
}
