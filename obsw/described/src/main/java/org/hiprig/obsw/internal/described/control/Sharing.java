package org.hiprig.obsw.internal.described.control;

import java.util.Arrays;
import java.util.List;
import org.hiprig.obsw.internal.described.DataSheet;
import org.hiprig.obsw.internal.described.math.Matrix;
import org.hiprig.obsw.internal.described.math.Vector;

/** Shares a vector out among actuators along fixed axes, so that the sum of the squares of their shares of their limits is least. */
final class Sharing {
    /** Axes span space if the determinant of the sum of their squares passes this: the third must lean some 6 deg out of a plane. */
    private static final double LEAST_DETERMINANT = 0.01;

    final Vector[] axes;
    final double[] limits;
    private final boolean[] inUse;
    private final Vector[] shares;
    private final Matrix sum = new Matrix();
    private final Matrix inverse = new Matrix();
    private final Vector scratch = new Vector();
    private boolean spansSpace;

    Sharing(List<DataSheet> units, String limitKey) {
        axes = units.stream().map(unit -> unit.vector("axis")).toArray(Vector[]::new);
        limits = units.stream().mapToDouble(unit -> unit.number(limitKey)).toArray();
        shares = units.stream().map(unit -> new Vector()).toArray(Vector[]::new);
        inUse = new boolean[axes.length];
        Arrays.fill(inUse, true);
        solve();
    }

    void leaveOut(int unit) {
        inUse[unit] = false;
        solve();
    }

    private void solve() {
        sum.setDiagonal(0);
        double largest = 0;
        for (int unit = 0; unit < axes.length; unit++) {
            sum.addSquare(scratch.set(axes[unit]).scale(inUse[unit] ? 1 : 0));
            largest = Math.max(largest, limits[unit]);
        }
        spansSpace = inverse.invert(sum) > LEAST_DETERMINANT;
        // Where the axes do not span space, the small diagonal makes this the nearest that they can give.
        sum.setDiagonal(spansSpace ? 0 : 1e-3);
        for (int unit = 0; unit < axes.length; unit++) {
            sum.addSquare(shares[unit].set(axes[unit]).scale(inUse[unit] ? limits[unit] / largest : 0));
        }
        inverse.invert(sum);
        for (int unit = 0; unit < axes.length; unit++) {
            inverse.apply(shares[unit]).scale(limits[unit] / largest);
        }
    }

    boolean spansSpace() {
        return spansSpace;
    }

    boolean isInUse(int unit) {
        return inUse[unit];
    }

    double shareOf(int unit, Vector wanted) {
        return shares[unit].dot(wanted);
    }

    /** Shares that add up to no vector at all, the largest of them equal to its limit. All zero if no actuator is spare. */
    void idle(double[] idle) {
        int sparest = 0;
        double mostSpare = 0;
        for (int unit = 0; unit < axes.length; unit++) {
            double spare = inUse[unit] ? 1 - shareOf(unit, axes[unit]) : 0;
            sparest = spare > mostSpare ? unit : sparest;
            mostSpare = Math.max(spare, mostSpare);
        }
        double largest = 0;
        for (int unit = 0; unit < axes.length; unit++) {
            idle[unit] = (unit == sparest ? 1 : 0) - shareOf(unit, axes[sparest]);
            largest = Math.max(largest, Math.abs(idle[unit]) / limits[unit]);
        }
        for (int unit = 0; unit < axes.length; unit++) {
            idle[unit] = spansSpace && mostSpare > 0.01 ? idle[unit] / largest : 0;
        }
    }

    /** The length of vector that can be given in every direction, if each actuator has one of these limits. */
    double reach(double[] ownLimits) {
        double reach = spansSpace ? Double.POSITIVE_INFINITY : 0;
        for (int unit = 0; unit < axes.length; unit++) {
            reach = inUse[unit] ? Math.min(reach, ownLimits[unit] / shares[unit].norm()) : reach;
        }
        return reach;
    }
}
