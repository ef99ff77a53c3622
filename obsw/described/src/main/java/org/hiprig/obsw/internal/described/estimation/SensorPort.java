package org.hiprig.obsw.internal.described.estimation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** One sensor's channels. It notes whether a reading is news: a slow or stuck sensor repeats its last, but so may one with no noise. */
final class SensorPort {
    static final double DEGREE = Math.PI / 180;
    static final double ARCSEC = DEGREE / 3600;

    /** How far off its drawing a sensor's mounting is assumed to be, where the data sheet says less. */
    private static final double USUAL_MOUNTING_ERROR = 0.3 * DEGREE;

    final DataSheet sheet;
    final Rotation mounting;
    final double delayS;

    /** The time between its samples, as the software sees them. */
    final double periodS;

    final double mountingError;
    final double[] values;
    private final boolean noiseless;
    boolean valid;
    boolean fresh;
    double changedAtS = Double.NEGATIVE_INFINITY;

    /** It has so many values, and {@code noiseKeys} name the figures of their noise. */
    SensorPort(DataSheet sheet, int count, double cycleS, String... noiseKeys) {
        noiseless = Stream.of(noiseKeys).allMatch(key -> sheet.number(key) == 0);
        this.sheet = sheet;
        mounting = sheet.mounting();
        delayS = sheet.number("delay_s");
        periodS = sheet.number("rate_hz") > 0 ? Math.max(cycleS, 1 / sheet.number("rate_hz")) : cycleS;
        mountingError = Math.max(USUAL_MOUNTING_ERROR, sheet.number("mounting_error_deg") * DEGREE);
        values = new double[count];
        Arrays.fill(values, Double.NaN);
    }

    static SensorPort[] of(Description description, String kind, int count, String... noiseKeys) {
        return description.of(kind).stream()
                .map(sheet -> new SensorPort(sheet, count, description.cycleS(), noiseKeys))
                .toArray(SensorPort[]::new);
    }

    /** Takes this cycle's reading, and says whether it is news. */
    boolean read(Inputs in) {
        valid = in.units[sheet.first()] != 0;
        fresh = valid && noiseless && in.timeS - changedAtS > periodS - 1e-6;
        for (int i = 0; valid && i < values.length; i++) {
            double value = in.units[sheet.first() + 1 + i];
            fresh |= value != values[i];
            values[i] = value;
        }
        changedAtS = fresh ? in.timeS : changedAtS;
        return fresh;
    }

    /** Writes its three values, in body axes, into a vector. */
    Vector inBody(Vector into) {
        return mounting.rotate(into.set(values, 0));
    }
}
