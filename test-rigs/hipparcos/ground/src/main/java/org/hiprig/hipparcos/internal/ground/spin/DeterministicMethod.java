package org.hiprig.hipparcos.internal.ground.spin;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** An axis from each single frame, by a subset of its measurements. */
public enum DeterministicMethod {
    SUN_AND_DIHEDRAL,
    SUN_AND_WIDTH,
    ALL_THREE,
    WIDTH_AND_DIHEDRAL;

    private static final int TRIED_FRAMES = 100;

    /**
     * What a method finds.
     *
     * @param scatter the median distance of the frames' axes from {@code axis}, in radians
     * @param axes the one chosen in each frame, by its time
     */
    public record Result(DeterministicMethod method, Vec3 axis, double scatter, NavigableMap<Double, Vec3> axes) {}

    /** Each frame allows several axes. The true one stays put, so it is the one that most frames come near. Biases are taken off first. */
    Optional<Result> solve(List<SpinFrame> frames, SpinState known) {
        Map<Double, List<Vec3>> allowed = new TreeMap<>();
        frames.forEach(frame -> allowed.put(
                frame.timeS(),
                axes(frame, known)
                        .filter(axis -> axis.norm() > 0)
                        .map(Vec3::unit)
                        .toList()));
        allowed.values().removeIf(List::isEmpty);
        List<List<Vec3>> all = List.copyOf(allowed.values());
        List<List<Vec3>> tried = IntStream.range(0, Math.min(all.size(), TRIED_FRAMES))
                .mapToObj(i -> all.get((int) ((long) i * all.size() / Math.min(all.size(), TRIED_FRAMES))))
                .toList();
        return tried.stream()
                .flatMap(List::stream)
                .map(axis -> Map.entry(
                        axis,
                        median(tried.stream()
                                .mapToDouble(others ->
                                        nearest(others, axis).minus(axis).norm()))))
                .min(Map.Entry.comparingByValue())
                .map(best -> {
                    NavigableMap<Double, Vec3> chosen = new TreeMap<>();
                    allowed.forEach((timeS, axes) -> chosen.put(timeS, nearest(axes, best.getKey())));
                    Vec3 axis = Vec3.of(IntStream.range(0, 3)
                                    .mapToDouble(
                                            i -> median(chosen.values().stream().mapToDouble(vector -> vector.get(i))))
                                    .toArray())
                            .unit();
                    return new Result(
                            this, axis, median(chosen.values().stream().mapToDouble(axis::angleTo)), chosen);
                });
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static Vec3 nearest(List<Vec3> axes, Vec3 to) {
        return Collections.max(axes, Comparator.comparingDouble(to::dot));
    }

    /** NaN where a measurement is missing or has no solution. */
    private Stream<Vec3> axes(SpinFrame frame, SpinState known) {
        double sunAngle = frame.sunAngle() + known.bias(Bias.SUN_ANGLE);
        double dihedral = frame.dihedral() + known.bias(Bias.DIHEDRAL);
        double sunToNadir = frame.sun().angleTo(frame.nadir());
        Stream<Double> nadirAngles = this == SUN_AND_DIHEDRAL
                ? thirdSide(sunAngle, dihedral, sunToNadir)
                : thirdSide(known.cone(), frame.earthWidth() / 2, frame.earthRadius() + known.bias(Bias.EARTH_RADIUS));
        return nadirAngles.flatMap(nadirAngle -> switch (this) {
            case SUN_AND_WIDTH -> {
                double bySides =
                        FastMath.acos((FastMath.cos(sunToNadir) - FastMath.cos(sunAngle) * FastMath.cos(nadirAngle))
                                / (FastMath.sin(sunAngle) * FastMath.sin(nadirAngle)));
                yield Stream.of(
                        axis(frame, sunAngle, nadirAngle, bySides), axis(frame, sunAngle, nadirAngle, -bySides));
            }
            case WIDTH_AND_DIHEDRAL ->
                thirdSide(nadirAngle, dihedral, sunToNadir).map(angle -> axis(frame, angle, nadirAngle, dihedral));
            default -> Stream.of(axis(frame, sunAngle, nadirAngle, dihedral));
        });
    }

    /** Of a spherical triangle: the sides that can meet {@code side} at {@code angle}, facing {@code opposite}. */
    private static Stream<Double> thirdSide(double side, double angle, double opposite) {
        double x = FastMath.cos(side);
        double y = FastMath.sin(side) * FastMath.cos(angle);
        double spread = FastMath.acos(FastMath.cos(opposite) / Math.sqrt(x * x + y * y));
        return Stream.of(spread, -spread)
                .map(offset -> Math.IEEEremainder(FastMath.atan2(y, x) + offset, Angles.TURN))
                .filter(third -> third > 0);
    }

    private static Vec3 axis(SpinFrame frame, double sunAngle, double nadirAngle, double dihedral) {
        Vec3 normal = frame.sun().cross(frame.nadir());
        return frame.nadir()
                .cross(normal)
                .times(FastMath.cos(sunAngle))
                .plus(FastMath.cos(nadirAngle), normal.cross(frame.sun()))
                .plus(FastMath.sin(sunAngle) * FastMath.sin(nadirAngle) * FastMath.sin(dihedral), normal);
    }
}
