package org.hiprig.obsw.internal.described.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Vector;

/** The body rate from the quietest gyro that works. */
final class Gyros {
    private static final double PER_HOUR = SensorPort.DEGREE / 3600;

    /** The scale error that is assumed where the data sheet says less. */
    private static final double USUAL_SCALE_ERROR = 1e-3;

    /** The bias that is assumed where the data sheet says nothing. */
    private static final double USUAL_BIAS_DEG_H = 50;

    /** A bias instability is taken for a random walk that reaches it in this time. */
    private static final double INSTABILITY_S = 300;

    /** What disturbances are assumed to add to the rate at most, in rad/s2. */
    private static final double UNKNOWN_ACCELERATION = 2e-4;

    private static final int MOST_SPIKES_IN_A_ROW = 2;

    /** In radians and seconds. {@code coupling} is the share of the rate that scale and mounting errors may add to the bias. */
    record Noise(double angleWalk, double rateWalk, double bias, double coupling, double range) {
        static Noise of(SensorPort port) {
            DataSheet sheet = port.sheet;
            double walk = sheet.number("rate_walk_deg_h_sqrt_h") * PER_HOUR / 60;
            double instability = sheet.number("bias_instability_deg_h") * PER_HOUR;
            return new Noise(
                    sheet.number("arw_deg_sqrt_h") * SensorPort.DEGREE / 60,
                    Math.sqrt(walk * walk + instability * instability / INSTABILITY_S),
                    2 * (sheet.number("bias_deg_h", USUAL_BIAS_DEG_H) * PER_HOUR + instability) + PER_HOUR,
                    port.mountingError + Math.max(USUAL_SCALE_ERROR, sheet.number("scale_error_ppm") * 1e-6),
                    sheet.number("range_deg_s") * SensorPort.DEGREE);
        }
    }

    final Vector rate = new Vector();
    private final SensorPort[] ports;
    private final Noise[] noises;
    private final double cycleS;

    /** What is left after a cycle of an acceleration that may not have shown in the readings yet. */
    private final double lingering;

    private final Vector read = new Vector();
    private final Vector step = new Vector();
    private int chosen = -1;
    private int spikes;
    private double recentAcceleration;

    Gyros(Description description) {
        cycleS = description.cycleS();
        ports = SensorPort.of(
                description, "gyro", 3, "arw_deg_sqrt_h", "bias_instability_deg_h", "rate_walk_deg_h_sqrt_h");
        Arrays.sort(ports, Comparator.comparingDouble(port -> port.sheet.number("arw_deg_sqrt_h")));
        noises = Stream.of(ports).map(Noise::of).toArray(Noise[]::new);
        double delayS = description.outputDelayS()
                + Stream.of(ports)
                        .mapToDouble(port -> port.delayS + port.periodS)
                        .max()
                        .orElse(cycleS);
        lingering = 1 - cycleS / (2 * delayS);
    }

    /** Returns whether another gyro, or none, is now in use. {@code acceleration} is the most that the actuators may have caused. */
    boolean read(Inputs in, double acceleration) {
        recentAcceleration = Math.max(acceleration, lingering * recentAcceleration);
        int before = chosen;
        chosen = -1;
        for (int gyro = ports.length - 1; gyro >= 0; gyro--) {
            ports[gyro].read(in);
            boolean stuck = in.timeS - ports[gyro].changedAtS > 2.5 * ports[gyro].periodS && !isSaturated(gyro);
            chosen = ports[gyro].valid && !stuck ? gyro : chosen;
        }
        if (chosen >= 0) {
            take(ports[chosen], chosen == before);
        }
        return chosen != before;
    }

    /** A jump that nothing explains is taken for a false reading, unless it lasts. */
    private void take(SensorPort port, boolean follows) {
        double jump = step.set(port.inBody(read)).add(-1, rate).norm();
        double possible =
                10 * rateNoise() + (3 * recentAcceleration + 2 * rate.dot(rate) + UNKNOWN_ACCELERATION) * port.periodS;
        spikes = follows && jump > possible && spikes < MOST_SPIKES_IN_A_ROW ? spikes + 1 : 0;
        if (spikes == 0) {
            rate.set(read);
            recentAcceleration = Math.max(recentAcceleration, jump / port.periodS);
        }
    }

    boolean works() {
        return chosen >= 0;
    }

    /** Whether the gyro in use is at the end of its range, and so shows too little. */
    boolean isSaturated() {
        return chosen >= 0 && isSaturated(chosen);
    }

    private boolean isSaturated(int gyro) {
        double[] values = ports[gyro].values;
        double end = 0.9999 * noises[gyro].range;
        return end > 0 && (Math.abs(values[0]) > end || Math.abs(values[1]) > end || Math.abs(values[2]) > end);
    }

    Noise noise() {
        return noises[chosen];
    }

    /** The standard deviation of one reading. */
    double rateNoise() {
        return noises[chosen].angleWalk / Math.sqrt(cycleS);
    }

    /** How much older its rate is than that of a gyro with no delay and a sample in each cycle. */
    double lagS() {
        return ports[chosen].delayS + ports[chosen].periodS - cycleS;
    }
}
