package org.hiprig.hipparcos.internal.scan;

import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Earth;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Moon;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.sky.internal.OrbitState;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Sun;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;

/** The surroundings and the scanning law along a run, computed on a coarse grid. Time may only go forward. */
public final class Ephemeris {

    /** The scan's turn in this time is small enough for a series. */
    private static final double SCAN_KEPT_S = 12;

    private record Node(
            OrbitState state, Vec3 sun, double sunPressure, Vec3 moon, Vec3 dipole, Vec3 earthVelocity, Quat despun) {}

    private final Epoch epoch;
    private final Orbit orbit;
    private final ScanningLaw law;
    private long index = -1;
    private Node before;
    private Node after;
    private OrbitState.Arc arc;
    private Vec3 lawStep = Vec3.ZERO;
    private double scanOmega0 = Double.NaN;
    private double scanS;
    private Quat scan = Quat.IDENTITY;

    public Ephemeris(Epoch epoch, Orbit orbit, ScanningLaw law) {
        this.epoch = epoch;
        this.orbit = orbit;
        this.law = law;
        after = node(orbit.start(), 0);
        before = after;
        arc = before.state.toward(after.state, Orbit.NODE_S);
    }

    public Surroundings at(double tS) {
        double fraction = seek(tS);

        return new Surroundings(
                arc.position(fraction),
                arc.velocity(fraction),
                before.sun.toward(after.sun, fraction),
                before.sunPressure,
                before.moon.toward(after.moon, fraction),
                before.dipole.toward(after.dipole, fraction),
                before.earthVelocity);
    }

    /** The same as {@link ScanningLaw#attitude}, at a small part of its cost. */
    public Quat lawAttitude(double tS, double omega0) {
        double fraction = seek(tS);
        if (omega0 != scanOmega0 || Math.abs(tS - scanS) > SCAN_KEPT_S) {
            scanOmega0 = omega0;
            scanS = tS;
            scan = Quat.about(Vec3.Z, Angles.wrap(omega0 + ScanningLaw.SCAN_RATE * tS));
        }
        return before.despun
                .times(Quat.ofRotation(lawStep.times(fraction)))
                .times(scan.times(Quat.about(Vec3.Z, ScanningLaw.SCAN_RATE * (tS - scanS))));
    }

    private double seek(double tS) {
        while (index < 0 || tS > (double) (index + 1) * Orbit.NODE_S) {
            double fromS = (double) ++index * Orbit.NODE_S;
            before = after;
            after = node(orbit.next(before.state, fromS, fromS + Orbit.NODE_S), fromS + Orbit.NODE_S);
            arc = before.state.toward(after.state, Orbit.NODE_S);
            lawStep = before.despun.rotationTo(after.despun);
        }
        return tS / Orbit.NODE_S - (double) index;
    }

    private Node node(OrbitState state, double tS) {
        return new Node(
                state,
                Sun.direction(epoch, tS),
                Sun.pressure(epoch, tS),
                Moon.position(epoch, tS),
                Earth.dipole(epoch, tS),
                Sun.earthVelocity(epoch, tS),
                law.despun(tS));
    }
}
