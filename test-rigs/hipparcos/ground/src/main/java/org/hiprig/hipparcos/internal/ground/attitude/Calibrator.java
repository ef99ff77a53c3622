package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;

/**
 * Calibrates Ad, Bd and the z thrusters from the psi that a locked filter reports. The rate of psi is fitted by harmonics of
 * the spin and a free step at each z firing; the third harmonic gives Ad and Bd, and the steps give the thrusters.
 */
public final class Calibrator {
    /**
     * A calibration with what it rests on.
     *
     * @param timesS the middles of the stretches over which rates were taken
     */
    public record Result(
            Calibration calibration, int firings, double[] timesS, double[] measuredArcsecS, double[] fittedArcsecS) {}

    /** Solar pressure gives the third and the sixth; gravity gradient the second; the magnetic field the first. */
    private static final int[] HARMONICS = {3, 1, 2, 6};

    private static final int STRETCH_CYCLES = 45;
    /** Half a turn is too little to tell the harmonics apart. */
    private static final double SHORTEST_S = 5400;

    private record Rate(double timeS, double phase, double arcsecS, int firingsBefore) {}

    private final ScanningLaw law;
    private final List<Rate> rates = new ArrayList<>();
    private final List<Double> onTimesS = new ArrayList<>();
    private long startCycle = -1;
    private long lastCycle = -1;
    private double startPsi;

    public Calibrator(ScanningLaw law) {
        this.law = law;
    }

    public void add(TelemetryPacket housekeeping) {
        add(
                housekeeping.cycle(),
                housekeeping.get(Housekeeping.EST_PSI),
                housekeeping.get(Housekeeping.ON_Z),
                housekeeping.get(Housekeeping.OMEGA0));
    }

    /** Takes the next cycle of telemetry. */
    public void add(long cycle, double psiArcsec, double onZRtc, double omega0Deg) {
        if (cycle != lastCycle + 1 || Double.isNaN(psiArcsec)) {
            startCycle = -1;
        }
        lastCycle = cycle;
        if (startCycle >= 0 && cycle - startCycle == STRETCH_CYCLES) {
            double middleS = Cycle.startS(cycle) - STRETCH_CYCLES * Cycle.SECONDS / 2;
            double phase = law.phase(middleS) + Math.toRadians(omega0Deg) + psiArcsec * Angles.ARCSEC;
            rates.add(new Rate(
                    middleS, phase, (psiArcsec - startPsi) / (STRETCH_CYCLES * Cycle.SECONDS), onTimesS.size()));
            startCycle = -1;
        }
        if (onZRtc != 0) {
            onTimesS.add(onZRtc * Cycle.RTC_S);
            startCycle = -1;
        } else if (startCycle < 0 && !Double.isNaN(psiArcsec)) {
            startCycle = cycle;
            startPsi = psiArcsec;
        }
    }

    /** Empty with under an hour and a half of telemetry. With no z firing the thrusters keep their design value. */
    public Optional<Result> fit() {
        if (rates.size() * STRETCH_CYCLES * Cycle.SECONDS < SHORTEST_S) {
            return Optional.empty();
        }
        List<Integer> levels =
                rates.stream().map(Rate::firingsBefore).distinct().toList();
        double[][] design = new double[rates.size()][2 * HARMONICS.length + levels.size()];
        for (int row = 0; row < design.length; row++) {
            for (int h = 0; h < HARMONICS.length; h++) {
                design[row][2 * h] = FastMath.cos(HARMONICS[h] * rates.get(row).phase);
                design[row][2 * h + 1] = FastMath.sin(HARMONICS[h] * rates.get(row).phase);
            }
            design[row][2 * HARMONICS.length + levels.indexOf(rates.get(row).firingsBefore)] = 1;
        }
        RealMatrix model = MatrixUtils.createRealMatrix(design);
        double[] measured = rates.stream().mapToDouble(Rate::arcsecS).toArray();
        RealVector fit =
                new SingularValueDecomposition(model).getSolver().solve(MatrixUtils.createRealVector(measured));

        double steps = 0;
        double squares = 0;
        for (int level = 1; level < levels.size(); level++) {
            double onTimeS = onTimesS.subList(levels.get(level - 1), levels.get(level)).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            steps += onTimeS
                    * (fit.getEntry(2 * HARMONICS.length + level) - fit.getEntry(2 * HARMONICS.length + level - 1));
            squares += onTimeS * onTimeS;
        }
        // The rate of Ad cos 3Wt + Bd sin 3Wt is 3W (Bd cos 3Wt - Ad sin 3Wt).
        Calibration calibration = new Calibration(
                -fit.getEntry(1) / (3 * Calibration.SPIN_RATE),
                fit.getEntry(0) / (3 * Calibration.SPIN_RATE),
                squares > 0 ? steps / squares : Calibration.NONE.thrusterZ(),
                Alignment.NONE);
        return Optional.of(new Result(
                calibration,
                levels.size() - 1,
                rates.stream().mapToDouble(Rate::timeS).toArray(),
                measured,
                model.operate(fit).toArray()));
    }
}
