package org.hiprig.obsw.internal.described.executive;

import java.util.stream.Stream;
import org.hiprig.obsw.internal.described.DescribedSoftware;
import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.Inputs;
import org.hiprig.obsw.internal.described.Outputs;
import org.hiprig.obsw.internal.described.control.Controller;
import org.hiprig.obsw.internal.described.control.Thrusters;
import org.hiprig.obsw.internal.described.control.Torquers;
import org.hiprig.obsw.internal.described.control.Wheels;
import org.hiprig.obsw.internal.described.estimation.Estimator;
import org.hiprig.obsw.internal.described.math.Vector;

/** The built-in flight software for a described spacecraft. A cycle allocates nothing. */
public final class DescribedExecutive implements DescribedSoftware {
    /** Its one command, and that command's argument. */
    public static final String SET_MODE = "set_mode";

    public static final String MODE = "mode";

    private static final Mode[] MODES = Mode.values();
    private static final Reported[] REPORTED = Reported.values();
    private static final double DEGREE = Math.PI / 180;

    /** Pointing begins once the body is slower than this, or once the wheels can take its momentum with this share of theirs. */
    private static final double CALM_RATE = 0.4 * DEGREE;

    private static final double HANDOVER_SHARE = 0.6;

    /** Pointing ends if the wheels are full and the body is faster than this. */
    private static final double TUMBLING_RATE = 2 * DEGREE;

    private final Wheels wheels;
    private final Torquers torquers;
    private final Thrusters thrusters;
    private final Estimator estimator;
    private final Controller controller;
    private final int[] reportedAt;
    private final int modeArrivedAt;
    private final int modeAt;
    private Mode commanded = Mode.AUTOMATIC;
    private Mode mode = Mode.DETUMBLE;

    public DescribedExecutive(Description description) {
        wheels = new Wheels(description);
        torquers = new Torquers(description);
        thrusters = new Thrusters(description);
        estimator = new Estimator(description);
        controller = new Controller(description, wheels, torquers, thrusters);
        reportedAt = Stream.of(REPORTED)
                .mapToInt(value -> description.telemetry().indexOf(value.key()))
                .toArray();
        modeArrivedAt = description.commands().indexOf(SET_MODE + ".arrived");
        modeAt = description.commands().indexOf(SET_MODE + "." + MODE);
    }

    /** Whether it obeys set_mode with this argument. */
    public static boolean isMode(double number) {
        return number >= 0 && number < MODES.length && number == Math.rint(number);
    }

    @Override
    public void step(Inputs in, Outputs out) {
        if (modeAt >= 0 && in.commands[modeArrivedAt] != 0 && isMode(in.commands[modeAt])) {
            commanded = MODES[(int) in.commands[modeAt]];
        }
        wheels.read(in, estimator.rate().norm());
        estimator.step(in, controller.outsideTorque(), wheels.momentum(), torquers.offS(in.timeS));
        mode = chooseMode(controller.begin(estimator));
        if (mode == Mode.POINT) {
            controller.point(in, estimator, out);
        } else if (mode == Mode.DETUMBLE) {
            controller.detumble(in, estimator, out);
        }
        wheels.ordered(out);
        report(out);
    }

    private Mode chooseMode(Vector momentum) {
        if (commanded == Mode.OFF || commanded == Mode.DETUMBLE) {
            return commanded;
        }
        if (!estimator.hasRate() || !(wheels.spanSpace() || thrusters.spanSpace())) {
            return Mode.DETUMBLE;
        }
        boolean canBrake = torquers.canAct(estimator.field()) || thrusters.spanSpace();
        if (commanded == Mode.POINT || !canBrake) {
            return Mode.POINT;
        }
        double rate = estimator.rate().norm();
        boolean tumbling = mode == Mode.POINT
                ? wheels.spanSpace() && wheels.load() > 0.95 && rate > TUMBLING_RATE
                : rate > CALM_RATE && momentum.norm() > HANDOVER_SHARE * wheels.momentumReach();
        return tumbling ? Mode.DETUMBLE : Mode.POINT;
    }

    private void report(Outputs out) {
        out.hasEstimate = estimator.hasAttitude();
        out.estimate.set(estimator.attitude());
        for (Reported value : REPORTED) {
            if (reportedAt[value.ordinal()] >= 0) {
                out.telemetry[reportedAt[value.ordinal()]] = switch (value) {
                    case MODE -> mode.ordinal();
                    case WHEEL_LOAD_PERCENT -> 100 * wheels.load();
                    case WHEELS_FAILED -> wheels.failed();
                    case ATTITUDE_SIGMA_DEG ->
                        estimator.hasAttitude() ? estimator.attitudeSigma() * (1 / DEGREE) : Double.NaN;
                    case GYRO_BIAS_X_DEG_H -> biasDegH(0);
                    case GYRO_BIAS_Y_DEG_H -> biasDegH(1);
                    case GYRO_BIAS_Z_DEG_H -> biasDegH(2);
                };
            }
        }
    }

    private double biasDegH(int axis) {
        return estimator.hasGyro() && estimator.hasAttitude()
                ? estimator.gyroBias().get(axis) * (3600 / DEGREE)
                : Double.NaN;
    }
}
