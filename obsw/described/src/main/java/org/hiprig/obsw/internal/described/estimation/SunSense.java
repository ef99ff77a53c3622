package org.hiprig.obsw.internal.described.estimation;

import java.util.stream.Stream;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Matrix;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** The Sun's direction in body axes: from a Sun sensor that sees it, or else from the photodiodes together. */
final class SunSense {
    /** The light of the Earth can pull the photodiodes' direction by about this angle. */
    private static final double ALBEDO_ERROR = 12 * SensorPort.DEGREE;

    /** The Sun is taken to be seen if the photodiodes give it between these strengths. */
    private static final double FAINTEST = 0.75;

    private static final double BRIGHTEST = 1.5;

    private final SensorPort[] sensors;
    private final double[] noises;
    private final SensorPort[] diodes;
    private final Vector[] normals;
    private final double diodeNoise;
    private final Matrix sum = new Matrix();
    private final Matrix inverse = new Matrix();
    private final Vector weighted = new Vector();
    private final Rotation step = new Rotation();

    SunSense(Description description) {
        sensors = SensorPort.of(description, "sun-sensor", 3, "noise_deg");
        noises = Stream.of(sensors)
                .mapToDouble(port -> port.sheet.number("noise_deg") * SensorPort.DEGREE)
                .toArray();
        diodes = SensorPort.of(description, "photodiode", 1, "noise");
        normals = Stream.of(diodes)
                .map(port -> port.mounting.rotate(port.sheet.vector("normal")))
                .toArray(Vector[]::new);
        diodeNoise = Stream.of(diodes)
                .mapToDouble(port -> port.sheet.number("noise"))
                .max()
                .orElse(0);
    }

    void sight(Inputs in, Almanac almanac, Vector rate, Sighting sighting) {
        sighting.seen = false;
        for (int unit = 0; unit < sensors.length; unit++) {
            if (sensors[unit].read(in) && !sighting.seen) {
                step.setTurn(sensors[unit].delayS, rate).unrotate(sensors[unit].inBody(sighting.body));
                sighting.noise = noises[unit];
                sighting.lastingError = sensors[unit].mountingError;
                sighting.seen = true;
            }
        }
        if (!sighting.seen && diodes.length > 0) {
            sightByDiodes(in, sighting);
        }
        if (sighting.seen) {
            almanac.sun(in.timeS, sighting.reference);
        }
    }

    /** Least squares over the photodiodes that face the side from which most light comes. The others see only the Earth. */
    private void sightByDiodes(Inputs in, Sighting sighting) {
        Vector sun = sighting.body.clear();
        boolean news = false;
        for (int unit = 0; unit < diodes.length; unit++) {
            news |= diodes[unit].read(in);
            sun.add(diodes[unit].valid ? diodes[unit].values[0] : 0, normals[unit]);
        }
        sum.setDiagonal(1e-3);
        weighted.clear();
        for (int unit = 0; unit < diodes.length; unit++) {
            if (diodes[unit].valid && normals[unit].dot(sun) > 0) {
                sum.addSquare(normals[unit]);
                weighted.add(diodes[unit].values[0], normals[unit]);
            }
        }
        inverse.invert(sum);
        double strength = inverse.apply(sun.set(weighted)).norm();
        sighting.seen = news && strength > FAINTEST && strength < BRIGHTEST;
        sighting.noise = diodeNoise;
        sighting.lastingError = ALBEDO_ERROR;
        sun.scale(sighting.seen ? 1 / strength : 0);
    }
}
