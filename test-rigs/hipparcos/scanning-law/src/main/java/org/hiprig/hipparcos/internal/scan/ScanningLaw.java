package org.hiprig.hipparcos.internal.scan;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Vec3;

/**
 * The attitude that the spacecraft is meant to have: z circles the Sun at 43 deg, unless it is held still or points at the Sun, and the inertial rate about z is
 * exactly the scan rate. The phase Omega is counted about z from the Sun's side.
 */
public final class ScanningLaw {
    /** The published rate of the scan, in rad/s. */
    public static final double SCAN_RATE = 168.75 * Angles.ARCSEC;

    /** A return to the cone that takes this share of the hold's time is no faster than the usual precession. */
    private static final double RETURN_SHARE = 1 / 3.0;

    /** A path from a time on; {@code origin} is the twist from which its turn about z is counted. */
    private record Leg(double fromS, AxisPath path, double origin) {}

    private final Epoch epoch;
    private final List<Leg> legs;

    /** {@code x0} sets where on its cone the axis is: 40.1 deg until mid-1992. */
    public ScanningLaw(Epoch epoch, double x0) {
        this(epoch, new ConePath(epoch, x0));
    }

    private ScanningLaw(Epoch epoch, AxisPath path) {
        this(epoch, List.of(new Leg(0, path, path.twist(0))));
    }

    private ScanningLaw(Epoch epoch, List<Leg> legs) {
        this.epoch = epoch;
        this.legs = legs;
    }

    /** With z on the Sun, and Omega counted from the ecliptic's north pole. */
    public static ScanningLaw sunPointing(Epoch epoch) {
        return new ScanningLaw(epoch, new AxisPath.OnSun(epoch));
    }

    /**
     * This law up to a time, and then with no precession for a while. The Sun moves on meanwhile, so the axis then goes to the
     * nearest point of the cone, and circles from there. Times are rounded up to the ephemeris' grid.
     */
    public ScanningLaw held(double fromS, double forS) {
        double startS = onGrid(fromS);
        double endS = onGrid(startS + Math.max(1, forS));
        double backS = onGrid(endS + RETURN_SHARE * (endS - startS));
        Quat still = despun(startS);
        ConePath cone = ConePath.nearest(epoch, still.rotate(Vec3.Z), backS);
        Vec3 target = still.unrotate(cone.sunward(backS).rotate(Vec3.Z));
        Vec3 across = Vec3.Z.cross(target);
        Vec3 turn = across.times(Vec3.Z.angleTo(target) / Math.max(across.norm(), Double.MIN_NORMAL));
        AxisPath back = new AxisPath.Arc(epoch, endS, still, turn.times(1 / (backS - endS)));
        Stream<Leg> added = Stream.of(
                new Leg(startS, new AxisPath.Arc(epoch, startS, still, Vec3.ZERO), 0),
                new Leg(endS, back, 0),
                new Leg(backS, cone, cone.twist(backS) - back.twist(backS)));
        return new ScanningLaw(
                epoch,
                Stream.concat(legs.stream().filter(leg -> leg.fromS < startS), added)
                        .toList());
    }

    private static double onGrid(double tS) {
        return Orbit.NODE_S * Math.ceil(tS / Orbit.NODE_S);
    }

    /** The first time after this one at which the precession jumps; infinite if it never does. */
    public double nextJumpS(double tS) {
        return legs.stream()
                .mapToDouble(Leg::fromS)
                .filter(fromS -> fromS > tS)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The angle from the Sun at which z belongs, in radians. */
    public double sunAngle() {
        return legs.get(0).path instanceof AxisPath.OnSun ? 0 : ConePath.SUN_ANGLE;
    }

    public Quat attitude(double tS, double omega0) {
        return leg(tS).path.sunward(tS).times(Quat.about(Vec3.Z, omega0 + phase(tS)));
    }

    /** The unit vector to the Sun that the axis circles. */
    public Vec3 sun(double tS) {
        return Sun.direction(epoch, tS);
    }

    /** The attitude with the scan taken out: it follows the axis but does not turn about it. */
    public Quat despun(double tS) {
        Leg leg = leg(tS);
        return leg.path.sunward(tS).times(Quat.about(Vec3.Z, leg.origin - leg.path.twist(tS)));
    }

    /** Omega less Omega0, wrapped. */
    public double phase(double tS) {
        Leg leg = leg(tS);
        return Angles.wrap(SCAN_RATE * tS + leg.origin - leg.path.twist(tS));
    }

    /** The axis' rate about the Sun's side (x) and about the direction 90 deg ahead of it (y), in rad/s. */
    public Vec3 precession(double tS) {
        double halfSpanS = 100;
        AxisPath path = leg(tS).path;
        Vec3 rate = path.sunward(tS - halfSpanS)
                .rotationTo(path.sunward(tS + halfSpanS))
                .times(0.5 / halfSpanS);
        return new Vec3(rate.x(), rate.y(), 0);
    }

    /** (wX, wY, wZ), in the law's own axes. */
    public Vec3 rate(double tS, double omega0) {
        return Quat.about(Vec3.Z, omega0 + phase(tS)).unrotate(precession(tS)).plus(SCAN_RATE, Vec3.Z);
    }

    private Leg leg(double tS) {
        int index = legs.size() - 1;
        while (index > 0 && legs.get(index).fromS > tS) {
            index--;
        }
        return legs.get(index);
    }
}
