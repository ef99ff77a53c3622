package org.hiprig.obsw.internal.described.estimation;

import java.util.stream.Stream;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** The Earth's field in body axes from the first magnetometer that has news, and the body's rate across it. */
public final class FieldSense {
    /** The field's turn is measured over this time, or over this angle if that comes first. Less would be mostly noise. */
    private static final double BASELINE_S = 1;

    private static final double BASELINE_COS = 0.996;

    /** What the model on board and the spacecraft's own field are assumed to add to a reading's lasting error. */
    private static final double MODEL_ERROR_T = 100e-9;

    /** The bias that is assumed where the data sheet says nothing. */
    private static final double USUAL_BIAS_NT = 300;

    private final Vector field = new Vector();
    private final Vector crossRate = new Vector();
    private final Vector earlier = new Vector();
    private final Vector direction = new Vector();
    private final Rotation step = new Rotation();
    private final SensorPort[] ports;
    private final double[] quietNeededS;
    private final double[] noisesT;
    private final double[] biasesT;
    private final double memoryS;
    private int source;
    private double nowS;
    private double readAtS = Double.NEGATIVE_INFINITY;
    private double earlierAtS = Double.NEGATIVE_INFINITY;
    private double crossRateAtS = Double.NEGATIVE_INFINITY;

    FieldSense(Description description) {
        ports = SensorPort.of(description, "magnetometer", 3, "noise_nt");
        quietNeededS = Stream.of(ports)
                .mapToDouble(port -> port.sheet.number("torquer_field_nt_per_a_m2") == 0
                        ? 0
                        : description.outputDelayS() + port.delayS + port.periodS)
                .toArray();
        noisesT = Stream.of(ports)
                .mapToDouble(port -> 1e-9 * port.sheet.number("noise_nt"))
                .toArray();
        biasesT = Stream.of(ports)
                .mapToDouble(port -> 1e-9 * port.sheet.number("bias_nt", USUAL_BIAS_NT) + MODEL_ERROR_T)
                .toArray();
        memoryS = 3 * BASELINE_S
                + 3
                        * Stream.of(ports)
                                .mapToDouble(port -> port.periodS + port.delayS)
                                .max()
                                .orElse(0)
                + description.outputDelayS();
    }

    /** The body has made a turn since the last cycle. A magnetometer that the torquers disturb counts only after they have been off. */
    void read(Inputs in, Rotation turn, Vector rate, double torquersOffS) {
        nowS = in.timeS;
        turn.unrotate(field);
        for (int unit = 0; unit < ports.length; unit++) {
            if (ports[unit].read(in) && readAtS < nowS && torquersOffS > quietNeededS[unit] - 1e-6) {
                take(unit);
                step.setTurn(ports[unit].delayS, rate).unrotate(field);
            }
        }
    }

    private void take(int unit) {
        direction.set(ports[unit].inBody(field)).normalise();
        double sinceS = nowS - earlierAtS;
        boolean follows = unit == source && sinceS < memoryS;
        source = unit;
        readAtS = nowS;
        if (follows && sinceS < BASELINE_S - 1e-6 && direction.dot(earlier) > BASELINE_COS) {
            return;
        }
        if (follows) {
            step.setBetween(direction, earlier, crossRate.setPerpendicular(direction))
                    .toVector(crossRate)
                    .scale(1 / sinceS);
            crossRateAtS = nowS;
        }
        earlier.set(direction);
        earlierAtS = nowS;
    }

    /** Fills in the field's direction if it was read in this cycle, and if its strength is about that of the model. */
    void sight(Inputs in, Almanac almanac, Sighting sighting) {
        sighting.seen = isFresh();
        if (sighting.seen) {
            double delayS = ports[source].delayS;
            double strength = almanac.field(
                            in.timeS - delayS,
                            sighting.reference.set(in.position).add(-delayS, in.velocity))
                    .norm();
            sighting.reference.normalise();
            sighting.body.set(field).normalise();
            sighting.noise = noisesT[source] / strength;
            sighting.lastingError = biasesT[source] / strength + ports[source].mountingError;
            sighting.seen =
                    Math.abs(field.norm() - strength) < 5 * (noisesT[source] + biasesT[source]) + 0.02 * strength;
        }
    }

    public boolean isKnown() {
        return nowS - readAtS < memoryS;
    }

    /** Whether it was read in this cycle. */
    public boolean isFresh() {
        return readAtS == nowS;
    }

    /** Whether the torquers must pause for the field to be read. */
    public boolean needsQuiet() {
        return ports.length > 0 && quietNeededS[source] > 0;
    }

    /** In tesla. */
    public Vector field() {
        return field;
    }

    public boolean hasCrossRate() {
        return nowS - crossRateAtS < memoryS;
    }

    /** The part of the body's rate that is at right angles to the field, as if that stood still in space. */
    public Vector crossRate() {
        return crossRate;
    }
}
