package org.hiprig.hipparcos.internal.cycle;

import java.util.List;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Truth;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.packets.TelemetryPacket;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/**
 * One cycle as the bench sees it: truth and telemetry, both at the cycle's start.
 *
 * @param trueAngles phi, theta and psi in arcsec
 * @param covered whether the ground can reach the spacecraft
 * @param packets all the cycle's telemetry, whether or not it reaches the ground
 * @param knowledgeError the estimate less truth, in arcsec; NaN with no filter in control
 */
public record CycleRecord(
        Truth truth, Vec3 trueAngles, boolean covered, List<TelemetryPacket> packets, Vec3 knowledgeError) {
    /** The knowledge error, on every axis, under which a filter is locked. */
    public static final double LOCK_ARCSEC = 10;

    private static final double TURN_ARCSEC = 1_296_000;

    public CycleRecord(Truth truth, Vec3 trueAngles, boolean covered, List<TelemetryPacket> packets) {
        this(
                truth,
                trueAngles,
                covered,
                packets,
                error(packets.get(packets.size() - 1), Housekeeping.EST_PHI, trueAngles));
    }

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

    /** The knowledge error about the body's axes. It differs where the body is far from the scanning law. */
    public Vec3 knowledgeErrorInBody() {
        Vec3 error = knowledgeError();
        Vec3 phiAxis = Quat.about(Vec3.Y, trueAngles.y() * Angles.ARCSEC).unrotate(Vec3.X);
        return Quat.about(Vec3.Z, trueAngles.z() * Angles.ARCSEC)
                .unrotate(new Vec3(error.x() * phiAxis.x(), error.y(), error.z() + error.x() * phiAxis.z()));
    }

    /** The same as {@link #knowledgeError} for the monitor. */
    public Vec3 monitorError() {
        return error(housekeeping(), Housekeeping.MONITOR_PHI, trueAngles);
    }

    public boolean isLocked() {
        return knowledgeError().largest() < LOCK_ARCSEC;
    }

    /** Theta and psi follow phi in the packet. */
    private static Vec3 error(TelemetryPacket housekeeping, Housekeeping phi, Vec3 trueAngles) {
        double[] values = housekeeping.values();
        double aboutZ = values[phi.ordinal() + 2] - trueAngles.z();
        return new Vec3(
                values[phi.ordinal()] - trueAngles.x(),
                values[phi.ordinal() + 1] - trueAngles.y(),
                wraps(aboutZ) ? aboutZ - TURN_ARCSEC * Math.rint(aboutZ / TURN_ARCSEC) : aboutZ);
    }

    /** Telemetry has seven digits, so an angle of many turns no longer says where in its turn it is. */
    private static boolean wraps(double arcsec) {
        return Math.abs(arcsec) > TURN_ARCSEC / 2 && Math.abs(arcsec) < 1000 * TURN_ARCSEC;
    }
}
