package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** Keeps attitude and rate. A gyro drives the filter, or else a model does; star trackers correct it, or else the field and the Sun do. */
public final class Estimator {
    private static final double DEGREE = SensorPort.DEGREE;

    /** An attitude that is less certain than this is given up. */
    private static final double LOST_SIGMA = 45 * DEGREE;

    /** How uncertain a rate is that nothing has measured, and how certain one must be to steer by. */
    private static final double UNKNOWN_RATE = 2 * DEGREE;

    private static final double KNOWN_RATE = 0.3 * DEGREE;

    /** How uncertain a gyro's bias is once the filter has been proved wrong. */
    private static final double SUSPECT_BIAS = 0.2 * DEGREE;

    private static final double TRACKER_START_SIGMA = 0.1 * DEGREE;
    private static final int MOST_REFUSED_IN_A_ROW = 5;

    /** The field and the Sun are used this often, once no star tracker has been believed for this long. */
    private static final double COARSE_EVERY_S = 1;

    private static final double TRACKER_MISSED_S = 10;

    private final double cycleS;
    private final Gyros gyros;
    private final Tracker[] trackers;
    private final FieldSense field;
    private final CoarseFix coarse;
    private final RateModel model;
    private final AttitudeFilter filter = new AttitudeFilter();
    private final Vector rate = new Vector();
    private final Vector before = new Vector();
    private final Vector mean = new Vector();
    private final Vector settledRate = new Vector();
    private final Rotation turn = new Rotation();
    private boolean hasAttitude;
    private int refused;
    private double nowS;
    private double trackedAtS = Double.NEGATIVE_INFINITY;
    private double coarseAtS = -COARSE_EVERY_S;

    public Estimator(Description description) {
        cycleS = description.cycleS();
        gyros = new Gyros(description);
        trackers = description.of("star-tracker").stream()
                .map(sheet -> new Tracker(sheet, cycleS))
                .toArray(Tracker[]::new);
        field = new FieldSense(description);
        coarse = new CoarseFix(description, field);
        model = new RateModel(description);
    }

    /** {@code torque} is what was asked of torquers and thrusters in the last cycle, and {@code stored} the wheels' momentum now. */
    public void step(Inputs in, Vector torque, Vector stored, double torquersOffS) {
        nowS = in.timeS;
        propagate(in, torque, stored);
        field.read(in, turn, rate, torquersOffS);
        before.set(filter.bias);
        useTrackers(in);
        double sinceS = nowS - coarseAtS;
        boolean due = !gyros.works() || (sinceS > COARSE_EVERY_S - 1e-6 && (field.isFresh() || !field.isKnown()));
        if (!isTracked() && due) {
            useDirections(in, Math.min(sinceS, TRACKER_MISSED_S));
        }
        rate.add(1, before).add(-1, filter.bias);
        if (!gyros.works()) {
            filter.bias.clear();
        }
        hasAttitude &= filter.attitudeVariance() < LOST_SIGMA * LOST_SIGMA && !gyros.isSaturated();
    }

    private void propagate(Inputs in, Vector torque, Vector stored) {
        before.set(rate);
        if (gyros.read(in, model.mostAcceleration(torque, stored))) {
            filter.forgetBias(gyros.works() ? gyros.noise().bias() : KNOWN_RATE / 2);
            settledRate.clear();
            coarse.acquisition.forget();
        }
        if (gyros.works()) {
            model.idle(stored);
            rate.set(gyros.rate).add(-1, filter.bias);
            // The second term is that of coning: a rate that swings turns the body by more than its mean.
            turn.setTurn(cycleS, mean.setCross(before, rate).scale(cycleS / 12).add(1, rate));
            coarse.acquisition.follow(turn);
            Gyros.Noise noise = gyros.noise();
            double ofLag = gyros.lagS() * before.add(-1, rate).norm();
            filter.propagate(
                    turn,
                    cycleS,
                    noise.angleWalk() * noise.angleWalk() + ofLag * ofLag,
                    noise.rateWalk() * noise.rateWalk() + 1e-18);
            allowForCoupling(noise.coupling());
        } else if (hasAttitude) {
            model.advance(rate, torque, stored);
            filter.propagate(turn.setTurn(cycleS / 2, mean.set(before).add(1, rate)), cycleS, 0, model.growth);
            coarse.acquisition.forget();
        } else {
            model.idle(stored);
            turn.setTurn(cycleS, field.hasCrossRate() ? rate.set(field.crossRate()) : rate.clear());
            coarse.acquisition.forget();
        }
    }

    /** At a steady rate the errors of a gyro's scale and mounting pass for bias. So the bias is less certain once the rate has changed. */
    private void allowForCoupling(double coupling) {
        double change = mean.set(rate).add(-1, settledRate).norm();
        if (change > 8 * gyros.rateNoise() + 1e-4) {
            filter.addBiasVariance(coupling * coupling * change * (rate.norm() + settledRate.norm()));
            settledRate.set(rate);
        }
    }

    private void useTrackers(Inputs in) {
        for (Tracker tracker : trackers) {
            if (tracker.read(in, rate)) {
                if (hasAttitude && tracker.update(filter)) {
                    refused = 0;
                    trackedAtS = nowS;
                    coarse.trust();
                } else if (!hasAttitude || ++refused >= MOST_REFUSED_IN_A_ROW) {
                    restart(tracker.attitude, TRACKER_START_SIGMA);
                    trackedAtS = nowS;
                }
            }
        }
    }

    private void useDirections(Inputs in, double sinceS) {
        coarseAtS = nowS;
        coarse.sight(in, rate);
        if (hasAttitude) {
            coarse.update(filter, sinceS, gyros.works());
        }
        boolean slowEnough = gyros.works() || rate.norm() < UNKNOWN_RATE;
        if ((!hasAttitude || coarse.isInDoubt()) && slowEnough && coarse.acquire(nowS)) {
            restart(coarse.acquisition.attitude, coarse.acquisition.sigma);
        }
    }

    private void restart(Rotation attitude, double sigma) {
        if (!gyros.works()) {
            filter.forgetBias(UNKNOWN_RATE);
        } else if (hasAttitude) {
            filter.forgetBias(Math.max(SUSPECT_BIAS, gyros.noise().bias()));
        }
        filter.startAt(attitude, Math.min(sigma, LOST_SIGMA / 2));
        hasAttitude = true;
        refused = 0;
    }

    public boolean hasAttitude() {
        return hasAttitude;
    }

    public Rotation attitude() {
        return filter.attitude;
    }

    /** The root of the sum of the attitude's three variances. */
    public double attitudeSigma() {
        return Math.sqrt(filter.attitudeVariance());
    }

    public boolean hasGyro() {
        return gyros.works();
    }

    public boolean hasRate() {
        return gyros.works() || (hasAttitude && filter.biasVariance() < KNOWN_RATE * KNOWN_RATE);
    }

    /** With no gyro and no attitude, this is the rate across the field, or zero. */
    public Vector rate() {
        return rate;
    }

    /** The standard deviation of the rate on one axis. */
    public double rateNoise() {
        return gyros.works()
                ? gyros.rateNoise()
                : hasAttitude ? Math.sqrt(filter.biasVariance() / 3) / 2 : KNOWN_RATE / 5;
    }

    /** By how much the rate is older than half a cycle. */
    public double lagS() {
        return gyros.works() ? gyros.lagS() : isTracked() ? 2 * cycleS : TRACKER_MISSED_S / 2;
    }

    private boolean isTracked() {
        return nowS - trackedAtS < TRACKER_MISSED_S + cycleS;
    }

    /** The bias of the gyro in use, in body axes. */
    public Vector gyroBias() {
        return filter.bias;
    }

    public FieldSense field() {
        return field;
    }
}
