package org.hiprig.described.internal.truth;

import org.hiprig.described.internal.cycle.Columns;
import org.hiprig.described.internal.units.Efforts;
import org.hiprig.described.internal.units.Truth;
import org.hiprig.described.internal.world.Around;
import org.hiprig.described.internal.world.Disturbance;
import org.hiprig.described.internal.world.Environment;
import org.hiprig.described.internal.world.TrueBody;
import org.hiprig.physics.internal.WheeledBody;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

/** The torque from outside over one step of the integration, and the disturbances' channels. */
final class OutsideTorque implements WheeledBody.Torque {
    /** Over a turn of less than this, in radians, the torques of light and air are taken as constant. They are the dearest to work out. */
    private static final double SMALL_TURN = 1e-3;

    private final TrueBody body;
    private final Environment environment;
    private final boolean[] acting;
    private final Around[] parts;
    private Vec3 onHull = Vec3.ZERO;
    private double onHullAtS = Double.NaN;
    private boolean hullHeld;
    private Vec3 steady = Vec3.ZERO;
    private Vec3 dipole = Vec3.ZERO;

    OutsideTorque(TrueBody body, Environment environment) {
        this.body = body;
        this.environment = environment;
        acting = new boolean[Disturbance.values().length];
        body.acting().forEach(torque -> acting[torque.ordinal()] = true);
        parts = new Around[] {environment.at(0), environment.at(0), environment.at(0)};
    }

    /** Readies it for a step of the moving body. */
    void over(Around start, double endS, WheeledBody moving, Efforts efforts) {
        parts[0] = start;
        parts[2] = environment.at(endS);
        parts[1] = environment.at((start.timeS() + endS) / 2);
        hullHeld = moving.rate().norm() * (endS - start.timeS()) < SMALL_TURN;
        if (hullHeld && onHullAtS != start.timeS()) {
            onHull = onHull(start, moving.attitude());
        }
        steady = efforts.thrustTorque().plus(hullHeld ? 1 : 0, onHull);
        dipole = efforts.dipole().plus(body.actingDipole());
    }

    /** The surroundings at the end of that step. */
    Around end() {
        return parts[2];
    }

    private Vec3 onHull(Around around, Quat attitude) {
        return body.solar(around, attitude).plus(body.aerodynamic(around, attitude));
    }

    @Override
    public Vec3 at(int part, Quat attitude) {
        Around around = parts[part];
        return (hullHeld ? steady : steady.plus(onHull(around, attitude)))
                .plus(body.gravityGradient(around, attitude))
                .plus(dipole.cross(attitude.unrotate(around.field())));
    }

    void write(Truth truth, double[] channels) {
        Vec3 solar = body.solar(truth.around(), truth.attitude());
        Vec3 aerodynamic = body.aerodynamic(truth.around(), truth.attitude());
        Vec3 gravityGradient = body.gravityGradient(truth.around(), truth.attitude());
        Vec3 magnetic = body.actingDipole().cross(truth.field());
        onHull = solar.plus(aerodynamic);
        onHullAtS = truth.around().timeS();
        onHull.plus(gravityGradient).plus(magnetic).copyTo(channels, Columns.TORQUE);
        write(Disturbance.SOLAR, solar.norm(), channels);
        write(Disturbance.GRAVITY_GRADIENT, gravityGradient.norm(), channels);
        write(Disturbance.AERODYNAMIC, aerodynamic.norm(), channels);
        write(Disturbance.MAGNETIC, magnetic.norm(), channels);
    }

    private void write(Disturbance torque, double size, double[] channels) {
        channels[Columns.DISTURBANCES + torque.ordinal()] = acting[torque.ordinal()] ? size : Double.NaN;
    }
}
