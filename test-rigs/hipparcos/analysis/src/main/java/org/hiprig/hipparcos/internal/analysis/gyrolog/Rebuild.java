package org.hiprig.hipparcos.internal.analysis.gyrolog;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.keys.OnboardKeys;
import org.hiprig.hipparcos.internal.keys.SpacecraftKeys;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;

/** Spin, phase drift and z torque from a log. Nothing is carried across a break in its time stamps. */
public final class Rebuild {
    /** The spin at each end is a mean over this time, and the torque a difference across it. */
    private static final double WINDOW_S = 64;

    /** Time along the log; a step back or a repeat counts as one usual step. */
    final double[] elapsedS;

    final double[] spinArcsecS;
    final double[] phaseDriftDeg;
    final double[] torqueNm;
    private final GyroLog log;
    /** The spin that the thrusters have added so far. */
    private final double[] firedArcsecS;

    private double bridgedS;

    /** {@code scenario} gives the z inertia and the thrusters' strength. */
    public Rebuild(GyroLog log, Scenario scenario, double nominalArcsecS) {
        this.log = log;
        int rows = log.rows();
        elapsedS = new double[rows];
        spinArcsecS = new double[rows];
        phaseDriftDeg = new double[rows];
        firedArcsecS = new double[rows];
        torqueNm = new double[rows];
        double perRtc = scenario.get(OnboardKeys.parameter(Parameter.THRUSTER_Z_ARCSEC_S2)) * Cycle.RTC_S;
        for (int row = 0; row < rows; row++) {
            double stepS = log.follows(row) ? log.timeS[row] - log.timeS[row - 1] : log.usualStepS;
            spinArcsecS[row] = log.isRate ? log.reading[row] : log.reading[row] / stepS;
            if (row > 0) {
                double passedS = Math.max(stepS, log.timeS[row] - log.timeS[row - 1]);
                elapsedS[row] = elapsedS[row - 1] + passedS;
                bridgedS += log.follows(row) ? 0 : passedS;
                phaseDriftDeg[row] = phaseDriftDeg[row - 1]
                        + (log.follows(row) ? (spinArcsecS[row] - nominalArcsecS) * stepS / 3600 : 0);
                firedArcsecS[row] = firedArcsecS[row - 1] + perRtc * log.onTimeRtc[row];
            }
        }
        findTorque(scenario.get(SpacecraftKeys.INERTIA).diagonal().z());
    }

    /** A row with a firing, or just after one, holds only part of that firing's effect, so a difference never ends there. */
    private void findTorque(double inertia) {
        int reach = (int) Math.max(1, Math.round(WINDOW_S / 2 / log.usualStepS));
        int stretchStart = 0;
        Arrays.fill(torqueNm, Double.NaN);
        for (int to = 1; to < torqueNm.length; to++) {
            stretchStart = log.follows(to) ? stretchStart : to;
            int from = to - 2 * reach;
            if (from >= stretchStart && isQuiet(from) && isQuiet(to)) {
                double change = spinArcsecS[to] - firedArcsecS[to] - (spinArcsecS[from] - firedArcsecS[from]);
                torqueNm[to - reach] = inertia * Angles.ARCSEC * change / (elapsedS[to] - elapsedS[from]);
            }
        }
    }

    private boolean isQuiet(int row) {
        return log.onTimeRtc[row] == 0 && (row == 0 || log.onTimeRtc[row - 1] == 0);
    }

    /** The mean spin of the last minute less that of the first. */
    public double spinChangeArcsecS() {
        return change(spinArcsecS);
    }

    /** The part of that which the thrusters gave. */
    public double firedChangeArcsecS() {
        return change(firedArcsecS);
    }

    private double change(double[] values) {
        double reachS = windowS() - log.usualStepS / 2;
        double endS = elapsedS[values.length - 1];
        return mean(values, row -> row == values.length - 1 || endS - elapsedS[row] < reachS)
                - mean(values, row -> row == 0 || elapsedS[row] < reachS);
    }

    private static double mean(double[] values, IntPredicate counted) {
        return IntStream.range(0, values.length)
                .filter(counted)
                .mapToDouble(row -> values[row])
                .average()
                .orElseThrow();
    }

    /** The time at each end over which the spin is averaged: 64 s, or half of a log that is too short for two of those. */
    public double windowS() {
        return Math.min(WINDOW_S, (elapsedS[elapsedS.length - 1] + log.usualStepS) / 2);
    }

    public boolean isShort() {
        return windowS() < WINDOW_S;
    }

    /** Against the nominal spin, over the time that the log covers. */
    public double phaseDriftDeg() {
        return phaseDriftDeg[phaseDriftDeg.length - 1];
    }

    /** The time in breaks, which the phase drift leaves out. */
    public double uncoveredS() {
        return bridgedS;
    }

    /** The torque of the largest size, with its sign. */
    public double peakTorqueNm() {
        return Arrays.stream(torqueNm)
                .filter(Double::isFinite)
                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
                .orElse(Double.NaN);
    }
}
