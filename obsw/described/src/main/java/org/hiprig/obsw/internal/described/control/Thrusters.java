package org.hiprig.obsw.internal.described.control;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.math.Vector;

/** The thrusters. For each direction about each body axis it knows the mix of on-times that gives a pure torque in the least time. */
public final class Thrusters {
    private static final int DIRECTIONS = 6;

    /** A thruster with a smaller share of a mix than this may stay shut in the shortest firing. */
    private static final double LEAST_SHARE = 0.2;

    /** An impulse is fired once this much of the least one is wanted. More than a half keeps it from being fired back at once. */
    private static final double THRESHOLD = 0.75;

    private final int[] places;
    private final Vector[] torques;
    private final double[] leastOnS;
    private final double cycleS;

    /** For each direction, each thruster's seconds for an impulse of 1 N m s. */
    private final double[][] mixes = new double[DIRECTIONS][];

    private final double[] leastImpulses = new double[DIRECTIONS];
    private final boolean spanSpace;
    private double torqueReach = Double.POSITIVE_INFINITY;

    public Thrusters(Description description) {
        List<DataSheet> sheets = description.of("thruster");
        Vector centre = new Vector().set(description.centreOfMassM(), 0);
        places = sheets.stream().mapToInt(DataSheet::first).toArray();
        torques = sheets.stream()
                .map(sheet -> new Vector()
                        .setCross(sheet.vector("position_m").add(-1, centre), sheet.vector("direction"))
                        .scale(sheet.number("thrust_n")))
                .toArray(Vector[]::new);
        leastOnS = sheets.stream()
                .mapToDouble(sheet -> sheet.number("min_on_time_s"))
                .toArray();
        cycleS = description.cycleS();
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double[] axis = new double[3];
            axis[direction / 2] = direction % 2 == 0 ? 1 : -1;
            double[] mix = quickestMix(new Vector().set(axis, 0));
            double longest = Arrays.stream(mix).max().orElse(0);
            mixes[direction] = mix;
            leastImpulses[direction] = IntStream.range(0, mix.length)
                    .filter(unit -> mix[unit] > LEAST_SHARE * longest)
                    .mapToDouble(unit -> leastOnS[unit] / mix[unit])
                    .max()
                    .orElse(0);
            torqueReach = Math.min(torqueReach, longest > 0 ? 1 / longest : 0);
        }
        spanSpace = torqueReach > 0;
    }

    /** The best mix of a linear programme needs only three thrusters, so every three are tried. All zero if none serves. */
    private double[] quickestMix(Vector wanted) {
        double[] best = new double[torques.length];
        double leastS = Double.POSITIVE_INFINITY;
        Vector normal = new Vector();
        for (int a = 0; a < torques.length; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    double volume = normal.setCross(torques[b], torques[c]).dot(torques[a]);
                    double ofA = normal.dot(wanted) / volume;
                    double ofB = normal.setCross(torques[c], torques[a]).dot(wanted) / volume;
                    double ofC = normal.setCross(torques[a], torques[b]).dot(wanted) / volume;
                    double totalS = ofA + ofB + ofC;
                    if (Math.abs(volume) > 1e-3 * torques[a].norm() * torques[b].norm() * torques[c].norm()
                            && Math.min(ofA, Math.min(ofB, ofC)) > -1e-9 * totalS
                            && totalS < leastS) {
                        leastS = totalS;
                        Arrays.fill(best, 0);
                        best[a] = Math.max(0, ofA);
                        best[b] = Math.max(0, ofB);
                        best[c] = Math.max(0, ofC);
                    }
                }
            }
        }
        return best;
    }

    /** Whether they can turn the body both ways about every axis. */
    public boolean spanSpace() {
        return spanSpace;
    }

    /** The torque that they can give about any one body axis. */
    public double torqueReach() {
        return torqueReach;
    }

    /**
     * Fires a share of a wanted impulse, and adds the mean torque that this should give to {@code torque}. About an axis on which less
     * is wanted than {@code floor}, or than the thrusters can give, nothing is fired.
     */
    public void fire(Vector impulse, double share, Vector floor, Outputs out, Vector torque) {
        for (int axis = 0; axis < 3; axis++) {
            int direction = 2 * axis + (impulse.get(axis) < 0 ? 1 : 0);
            double wanted = Math.abs(impulse.get(axis));
            double least = Math.max(leastImpulses[direction], floor.get(axis));
            for (int unit = 0; wanted > THRESHOLD * least && unit < places.length; unit++) {
                out.units[places[unit]] += Math.max(least, share * wanted) * mixes[direction][unit];
            }
        }
        double excess = 1;
        for (int place : places) {
            excess = Math.max(excess, out.units[place] / cycleS);
        }
        for (int unit = 0; unit < places.length; unit++) {
            double onS = out.units[places[unit]] / excess;
            onS = onS <= leastOnS[unit] / 2 ? 0 : Math.min(cycleS, Math.max(onS, leastOnS[unit]));
            out.units[places[unit]] = onS;
            torque.add(onS / cycleS, torques[unit]);
        }
    }
}
