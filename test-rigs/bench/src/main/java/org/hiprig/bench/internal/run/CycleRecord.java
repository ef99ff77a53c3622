package org.hiprig.bench.internal.run;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.obsw.internal.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.Truth;

/**
 * One cycle as the bench sees it: truth and telemetry, both at the cycle's start.
 *
 * @param trueAngles phi, theta and psi in arcsec
 * @param covered whether the ground can reach the spacecraft
 * @param packets all the cycle's telemetry, whether or not it reaches the ground
 */
public record CycleRecord(Truth truth, Vec3 trueAngles, boolean covered, List<TelemetryPacket> packets) {
    /** The knowledge error, on every axis, under which a filter is locked. */
    public static final double LOCK_ARCSEC = 10;

    private static final double TURN_ARCSEC = 1_296_000;

    public long cycle() {
        return truth.cycle();
    }

    public double timeS() {
        return Cycle.startS(cycle());
    }

    public double get(Housekeeping field) {
        return housekeeping().get(field);
    }

    public TelemetryPacket housekeeping() {
        return packets.get(packets.size() - 1);
    }

    public Vec3 rateArcsecS() {
        return truth.rate().times(1 / Angles.ARCSEC);
    }

    /** The estimate less truth, in arcsec; NaN with no filter in control. */
    public Vec3 knowledgeError() {
        return error(Housekeeping.EST_PHI, Housekeeping.EST_THETA, Housekeeping.EST_PSI);
    }

    /** That error about the body's axes. It differs where the body is far from the scanning law. */
    public Vec3 knowledgeErrorInBody() {
        Vec3 error = knowledgeError();
        SinCos theta = FastMath.sinCos(trueAngles.y() * Angles.ARCSEC);
        return Quat.about(Vec3.Z, trueAngles.z() * Angles.ARCSEC)
                .unrotate(new Vec3(error.x() * theta.cos(), error.y(), error.z() + error.x() * theta.sin()));
    }

    /** The same as {@link #knowledgeError} for the monitor. */
    public Vec3 monitorError() {
        return error(Housekeeping.MONITOR_PHI, Housekeeping.MONITOR_THETA, Housekeeping.MONITOR_PSI);
    }

    public boolean isLocked() {
        return knowledgeError().largest() < LOCK_ARCSEC;
    }

    private Vec3 error(Housekeeping phi, Housekeeping theta, Housekeeping psi) {
        double aboutZ = get(psi) - trueAngles.z();
        return new Vec3(
                get(phi) - trueAngles.x(),
                get(theta) - trueAngles.y(),
                aboutZ - TURN_ARCSEC * Math.rint(aboutZ / TURN_ARCSEC));
    }
}
