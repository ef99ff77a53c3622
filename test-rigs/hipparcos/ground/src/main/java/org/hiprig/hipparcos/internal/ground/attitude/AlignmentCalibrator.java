package org.hiprig.hipparcos.internal.ground.attitude;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds the star mapper's alignment from the telemetry of a filter in lock. The gyros carry an attitude of its own from
 * transit to transit, and a Kalman filter solves for that attitude's three errors, three drifts, the basic angle and the
 * grid's rotation. The filter on board only tells it which star each transit is of, so the alignment in use there does not matter.
 */
public final class AlignmentCalibrator {
    /** The estimate after one transit, with that transit's residual in arcsec. */
    public record Point(double timeS, Alignment alignment, double residual) {}

    /** An alignment, its standard deviations, and the way there. */
    public record Result(Alignment alignment, Alignment sigma, List<Point> points) {}

    private static final int ANGLE = 0;
    private static final int DRIFT = 3;
    private static final int BASIC_ANGLE = 6;
    private static final int GRID = 7;
    private static final int STATES = 8;

    /** In arcsec, arcsec/s and arcmin, for the eight states. */
    private static final double[] FIRST_SIGMAS = {20, 20, 20, 0.3, 0.3, 0.3, 20, 10};

    private static final double DRIFT_DENSITY = 1e-8;
    private static final double TIMING_SIGMA = 0.2;

    /** In arcsec2/s: how far the two-gyro filter's scan rate can stand in for a z gyro. */
    private static final double NO_Z_GYRO_DENSITY = 0.01;

    private static final double GATE_SIGMAS = 5;
    private static final int FEWEST_TRANSITS = 60;

    /** A filter that has lost one field, or one slit group, still uses transits; they say nothing of the alignment. */
    private static final double LEAST_SHARE = 0.1;

    private static final int MOST_POINTS = 20_000;

    private final KnownSky sky;
    private final StarFileCopy stars;
    private final double angleDensity;
    private final List<TelemetryPacket> waiting = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final SparseTransition transition = new SparseTransition(STATES);
    private final Array2DRowRealMatrix p = new Array2DRowRealMatrix(MatrixUtils.createRealDiagonalMatrix(
                    Arrays.stream(FIRST_SIGMAS).map(sigma -> sigma * sigma).toArray())
            .getData());
    private final int[] usedByKind = new int[2 * ViewField.values().length];
    private Alignment alignment = Alignment.NONE;
    private Quat attitude = Quat.IDENTITY;
    private Vec3 drift = Vec3.ZERO;
    private Vec3 rate = Vec3.ZERO;
    private @Nullable TelemetryPacket last;

    /** The turn, the time and the doubt about z that the covariance has yet to take in. */
    private Quat turned = Quat.IDENTITY;

    private double elapsedS;
    private double zVariance;

    /** {@code gyroWalk} is the gyros' angle random walk by their data sheet, in arcsec/sqrt(s). */
    public AlignmentCalibrator(KnownSky sky, StarFileCopy stars, double gyroWalk) {
        this.sky = sky;
        this.stars = stars;
        // Scale errors and the output's step add about as much again as a flight gyro's own noise.
        angleDensity = gyroWalk * gyroWalk + 0.02 * 0.02;
    }

    /** Takes the next packet of telemetry. */
    public void add(TelemetryPacket packet) {
        if (packet.type() == TelemetryType.TRANSIT && packet.get("pairing") == Pairing.USED.ordinal()) {
            waiting.add(packet);
        } else if (packet.type() == TelemetryType.HOUSEKEEPING) {

            if (advance(packet)) {
                waiting.forEach(transit -> stars.origin(transit.get("time_s"), transit.get("vt_mag"), packet)
                        .ifPresent(origin -> update(transit.get("time_s"), origin, packet)));
            }
            waiting.clear();
        }
    }

    /** False if the attitude has had to start again from the estimate on board. */
    private boolean advance(TelemetryPacket now) {
        TelemetryPacket before = last;
        Vec3 estimate =
                new Vec3(now.get(Housekeeping.EST_PHI), now.get(Housekeeping.EST_THETA), now.get(Housekeeping.EST_PSI));
        boolean zGyro = now.get(Housekeeping.ESTIMATOR) == Filter.THREE_GYRO.ordinal();
        Vec3 step = GyroFrame.of(now, zGyro).rotation(Cycle.SCAN_RATE / ARCSEC + now.get(Housekeeping.EST_DZ));
        last = Double.isNaN(step.largest() + estimate.largest()) || now.get(Housekeeping.MAPPER_OBSERVING) == 0
                ? null
                : now;
        if (last == null) {
            return false;
        }
        if (before == null || before.cycle() != now.cycle() - 1) {
            restart(law(Cycle.startS(now.cycle()), now).times(Quat.ofErrorAngles(estimate.times(ARCSEC))));
            return false;
        }
        rate = step.times(1 / Cycle.SECONDS).minus(drift);
        Quat turn = Quat.ofRotation(rate.times(Cycle.SECONDS * ARCSEC));
        attitude = attitude.times(turn);
        turned = turned.times(turn);
        elapsedS += Cycle.SECONDS;
        zVariance += zGyro ? 0 : NO_Z_GYRO_DENSITY * Cycle.SECONDS + Math.abs(before.get(Housekeeping.ON_Z));
        return true;
    }

    private void restart(Quat estimate) {
        attitude = estimate;
        for (int state = ANGLE; state < DRIFT; state++) {
            p.setRow(state, new double[STATES]);
            p.setColumn(state, new double[STATES]);
            p.setEntry(state, state, FIRST_SIGMAS[state] * FIRST_SIGMAS[state]);
        }
    }

    private void propagate() {
        for (int axis = 0; axis < 3; axis++) {
            Vec3 column = turned.unrotate(List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis));
            for (int row = 0; row < 3; row++) {
                transition.set(ANGLE + row, ANGLE + axis, column.get(row));
            }
            transition.set(ANGLE + axis, DRIFT + axis, -elapsedS);
        }
        transition.move(p.getDataRef());
        for (int axis = 0; axis < 3; axis++) {
            p.addToEntry(ANGLE + axis, ANGLE + axis, angleDensity * elapsedS + (axis == 2 ? zVariance : 0));
            p.addToEntry(DRIFT + axis, DRIFT + axis, DRIFT_DENSITY * elapsedS);
        }
        turned = Quat.IDENTITY;
        elapsedS = 0;
        zVariance = 0;
    }

    private void update(double timeS, StarFileCopy.Origin origin, TelemetryPacket now) {
        propagate();
        ViewField field = origin.star().field();
        Vec3 star = law(origin.star().timeS(), now)
                .rotate(Vec3.direction(PhaseFinder.azimuth(field), origin.star().zetaArcsec() * ARCSEC));
        Vec3 seen = attitude.times(Quat.ofRotation(rate.times((timeS - Cycle.startS(now.cycle())) * ARCSEC)))
                .unrotate(star);
        double height = FastMath.asin(seen.z());
        double ahead = FastMath.atan2(seen.y(), seen.x()) - alignment.azimuth(field, height);
        int slope = origin.slit().slope();
        double residual = (ahead + slope * (height - alignment.gridRotation() * ahead)) / ARCSEC
                - Math.abs(slope) * Sighting.CHEVRON_LEAD;
        RealVector h = MatrixUtils.createRealVector(new double[] {
            slope * field.sinAzimuth(),
            -slope * field.cosAzimuth(),
            1,
            0,
            0,
            0,
            Alignment.side(field) / 2.0,
            60 * (slope * ahead - height)
        });
        // A star's error of position is in both of its transits, and twice over on a chevron.
        double variance =
                TIMING_SIGMA * TIMING_SIGMA + 2 * (1 + slope * slope) * sky.starErrorArcsec() * sky.starErrorArcsec();
        RealVector ph = p.operate(h);
        double spread = variance + h.dotProduct(ph);
        if (residual * residual > GATE_SIGMAS * GATE_SIGMAS * spread) {
            return;
        }
        usedByKind[2 * field.ordinal() + Math.abs(slope)]++;
        double[] change = ph.mapMultiply(residual / spread).toArray();
        for (int row = 0; row < STATES; row++) {
            for (int column = 0; column < STATES; column++) {
                p.getDataRef()[row][column] -= ph.getEntry(row) * ph.getEntry(column) * (1 / spread);
            }
        }
        attitude =
                attitude.times(Quat.ofRotation(Vec3.of(change).times(ARCSEC))).unit();
        drift = drift.plus(Vec3.of(Arrays.copyOfRange(change, DRIFT, BASIC_ANGLE)));
        alignment = new Alignment(
                alignment.basicAngleArcsec() + change[BASIC_ANGLE], alignment.gridRotationArcmin() + change[GRID]);
        if (points.size() < MOST_POINTS) {
            points.add(new Point(timeS, alignment, residual));
        }
    }

    private Quat law(double timeS, TelemetryPacket housekeeping) {
        return sky.law().attitude(timeS, Math.toRadians(housekeeping.get(Housekeeping.OMEGA0)));
    }

    /** Empty if too few transits were used, in all or at either slit group of either field. */
    public Optional<Result> fit() {
        int used = Arrays.stream(usedByKind).sum();
        return used < FEWEST_TRANSITS || Arrays.stream(usedByKind).anyMatch(some -> some < LEAST_SHARE * used)
                ? Optional.empty()
                : Optional.of(new Result(
                        alignment,
                        new Alignment(
                                Math.sqrt(p.getEntry(BASIC_ANGLE, BASIC_ANGLE)), Math.sqrt(p.getEntry(GRID, GRID))),
                        List.copyOf(points)));
    }
}
