package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;

/** Restarts the monitor from the telemetry of the filter in control, as was done in the parallel tests of 1991. */
final class MonitorReset {
    /** The stretch, free of firings, through which a parabola is laid to look ahead. */
    private static final int FITTED_CYCLES = 60;
    /** After this long the monitor has either found the stars or missed them. */
    private static final long TRIAL_CYCLES = 170;

    private static final double AGREEMENT_ARCSEC = 3;
    private static final List<Housekeeping> ANGLES =
            List.of(Housekeeping.EST_PHI, Housekeeping.EST_THETA, Housekeeping.EST_PSI);

    private final Deque<TelemetryPacket> quiet = new ArrayDeque<>();
    private boolean wanted;
    private long judgeAt = Long.MAX_VALUE;

    void request() {
        wanted = true;
    }

    /** Takes a housekeeping packet; what it sends will arrive in the given cycle. */
    void follow(TelemetryPacket latest, long arrival, Consumer<CommandRequest> uplink) {
        double monitor = latest.get(Housekeeping.MONITOR);
        if (monitor == Filter.NONE.ordinal() || Double.isNaN(latest.get(Housekeeping.EST_PSI))) {
            quiet.clear();
            return;
        }
        boolean fired = latest.get(Housekeeping.ON_X) != 0
                || latest.get(Housekeeping.ON_Y) != 0
                || latest.get(Housekeeping.ON_Z) != 0;
        if (fired || (!quiet.isEmpty() && quiet.getLast().cycle() != latest.cycle() - 1)) {
            quiet.clear();
        }
        quiet.add(latest);
        if (quiet.size() > FITTED_CYCLES) {
            quiet.removeFirst();
        }
        if (latest.cycle() >= judgeAt) {
            judgeAt = Long.MAX_VALUE;
            // A firing while the state was on its way spoils it, and then it is sent again.
            wanted = Math.abs(latest.get(Housekeeping.MONITOR_PSI) - latest.get(Housekeeping.EST_PSI))
                    > AGREEMENT_ARCSEC;
            if (!wanted) {
                uplink.accept(CommandRequest.now(Telecommand.SET_GATE, monitor, Gate.NARROW.ordinal()));
            }
        }
        if (wanted && quiet.size() == FITTED_CYCLES) {
            wanted = false;
            judgeAt = arrival + TRIAL_CYCLES;
            uplink.accept(new CommandRequest(Telecommand.SET_GATE, arrival, monitor, Gate.EXTENDED.ordinal()));
            uplink.accept(state(latest, arrival));
        }
    }

    private CommandRequest state(TelemetryPacket latest, long cycle) {
        double[][] powers = quiet.stream()
                .mapToDouble(packet -> Cycle.startS(packet.cycle() - cycle))
                .mapToObj(t -> new double[] {1, t, t * t})
                .toArray(double[][]::new);
        double[][] angles = quiet.stream()
                .map(packet -> ANGLES.stream().mapToDouble(packet::get).toArray())
                .toArray(double[][]::new);
        RealMatrix fit = new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(angles));
        double monitor = latest.get(Housekeeping.MONITOR);
        return new CommandRequest(
                Telecommand.SET_STATE,
                cycle,
                monitor,
                fit.getEntry(0, 0),
                fit.getEntry(0, 1),
                fit.getEntry(0, 2),
                monitor == Filter.GYROLESS.ordinal() ? fit.getEntry(1, 0) : drift(latest.get(Housekeeping.EST_DX)),
                monitor == Filter.GYROLESS.ordinal() ? fit.getEntry(1, 1) : drift(latest.get(Housekeeping.EST_DY)),
                monitor == Filter.THREE_GYRO.ordinal() ? 0 : fit.getEntry(1, 2));
    }

    /** The gyroless filter knows no drift. */
    private static double drift(double reported) {
        return Double.isNaN(reported) ? 0 : reported;
    }
}
