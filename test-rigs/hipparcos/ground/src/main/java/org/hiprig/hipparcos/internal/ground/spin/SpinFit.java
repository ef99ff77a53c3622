package org.hiprig.hipparcos.internal.ground.spin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/**
 * Iterated least squares on frames in time order.
 *
 * @param prior what is known of the biases
 * @param drifting whether to solve for a steady drift of the axis too
 */
public record SpinFit(List<SpinFrame> frames, double mounting, double[] prior, boolean drifting) {
    /** How far a held bias may be from its prior value. */
    private static final double HELD_SIGMA = 0.1 * Angles.DEGREE;

    private static final double PRIOR_SIGMA = 2 * Angles.DEGREE;
    /** A bias cannot be told from the other unknowns if they widen its sigma this many times. */
    private static final double MOST_DILUTION = 30;
    /** Of biases that mimic one another, the first here is held, as SIRIO's operators chose. */
    private static final List<Bias> HELD_FIRST =
            List.of(Bias.EARTH_RADIUS, Bias.MOUNTING, Bias.DIHEDRAL, Bias.SUN_ANGLE);

    private static final int MAX_ITERATIONS = 40;
    private static final double SETTLED = 1e-5 * Angles.DEGREE;

    /** Empty if no frame has two measurements that fit together. The deterministic methods give the start. */
    public Optional<SpinSolution> solve() {
        SpinState blank = new SpinState(
                Vec3.Z,
                Vec3.ZERO,
                frames.isEmpty() ? 0 : frames.get(frames.size() / 2).timeS(),
                mounting,
                prior);
        return methods(blank).stream()
                .map(result -> blank.fixedAt(result.axis()))
                .min(Comparator.comparingDouble(start -> IntStream.range(0, SpinFrame.MEASUREMENTS)
                        .mapToDouble(kind -> Linearisation.scatter(frames, start, kind))
                        .filter(Double::isFinite)
                        .sum()))
                .map(this::solveFrom);
    }

    private List<DeterministicMethod.Result> methods(SpinState known) {
        return Arrays.stream(DeterministicMethod.values())
                .flatMap(method -> method.solve(frames, known).stream())
                .toList();
    }

    private SpinSolution solveFrom(SpinState start) {
        SpinState free = iterate(start, Set.of());
        Set<Bias> held = unobservable(new Linearisation(frames, free).geometry);
        SpinState state = held.isEmpty() ? free : iterate(start.fixedAt(free.axis()), held);
        Linearisation last = new Linearisation(frames, state);
        RealMatrix covariance = covariance(last.normal, held);
        RealMatrix leak = covariance.multiply(last.normal);
        double[] sigmas = IntStream.range(0, SpinState.UNKNOWNS)
                .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)
                        + held.stream()
                                .mapToDouble(
                                        bias -> HELD_SIGMA * (i == index(bias) ? 1 : leak.getEntry(i, index(bias))))
                                .map(error -> error * error)
                                .sum()))
                .toArray();
        return new SpinSolution(state, sigmas, held, last.noise, last.used, last.outliers, methods(state));
    }

    private SpinState iterate(SpinState start, Set<Bias> held) {
        SpinState state = start;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Linearisation fit = new Linearisation(frames, state);
            for (Bias bias : Bias.values()) {
                fit.pull[index(bias)] += (prior[bias.ordinal()] - state.bias(bias)) / (PRIOR_SIGMA * PRIOR_SIGMA);
            }
            double[] step = covariance(fit.normal, held).operate(fit.pull);
            state = state.moved(step);
            if (Arrays.stream(step).allMatch(part -> Math.abs(part) < SETTLED)) {
                break;
            }
        }
        return state;
    }

    private Set<Bias> unobservable(RealMatrix geometry) {
        Set<Bias> held = EnumSet.noneOf(Bias.class);
        for (Bias bias : HELD_FIRST) {
            double sigma = Math.sqrt(covariance(geometry, held).getEntry(index(bias), index(bias)));
            if (sigma > HELD_SIGMA || sigma * Math.sqrt(geometry.getEntry(index(bias), index(bias))) > MOST_DILUTION) {
                held.add(bias);
            }
        }
        return held;
    }

    /** With the prior, and with zeros for what is held. */
    private RealMatrix covariance(RealMatrix normal, Set<Bias> held) {
        int[] free = IntStream.range(0, drifting ? SpinState.UNKNOWNS : SpinState.FIRST_DRIFT)
                .filter(i -> held.stream().noneMatch(bias -> index(bias) == i))
                .toArray();
        RealMatrix inverse = new LUDecomposition(normal.getSubMatrix(free, free)
                        .add(MatrixUtils.createRealIdentityMatrix(free.length)
                                .scalarMultiply(1 / (PRIOR_SIGMA * PRIOR_SIGMA))))
                .getSolver()
                .getInverse();
        RealMatrix whole = MatrixUtils.createRealMatrix(SpinState.UNKNOWNS, SpinState.UNKNOWNS);
        for (int row = 0; row < free.length; row++) {
            for (int column = 0; column < free.length; column++) {
                whole.setEntry(free[row], free[column], inverse.getEntry(row, column));
            }
        }
        return whole;
    }

    private static int index(Bias bias) {
        return SpinState.FIRST_BIAS + bias.ordinal();
    }
}
