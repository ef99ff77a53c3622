package org.hiprig.scenario.internal;

import java.util.Set;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.text.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.dynamics.Inertia;
import org.hiprig.spacecraft.internal.dynamics.Torque;

/** The keys of the spacecraft's body and its first motion. */
public final class SpacecraftKeys {
    static final KeyTable TABLE = new KeyTable();
    private static final KeyTable FIXED = TABLE.with(Trait.FIXED);
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE);

    public static final Key<Inertia> INERTIA = CHANGEABLE.add(
            "spacecraft.inertia_kg_m2",
            "[[542, -2, 3], [-2, 617, -1.5], [3, -1.5, 495]]",
            "D",
            "the true inertia tensor in body axes; the default's products of inertia are assumed",
            Values::inertia);
    public static final Key<Set<Torque>> TORQUES = CHANGEABLE.add(
            "spacecraft.torques",
            "[solar, gravity-gradient, aerodynamic, magnetic, gyro-momentum]",
            "P",
            "the disturbance torques that act",
            Values::torques);
    public static final Key<Vec3> DIPOLE = CHANGEABLE.vector(
            "spacecraft.dipole_a_m2",
            "[0.5, -0.4, 2]",
            -1000,
            1000,
            "A",
            "the spacecraft's magnetic moment, in body axes");
    public static final Key<Vec3> GYRO_MOMENTUM = CHANGEABLE.vector(
            "spacecraft.gyro_momentum_n_m_s",
            "[0.003, -0.002, 0.005]",
            -0.1,
            0.1,
            "A",
            "the angular momentum of all the gyros' wheels together, in body axes");
    public static final Key<Quat> INITIAL_ATTITUDE = FIXED.add(
            "spacecraft.initial.quaternion_xyzw",
            "",
            "",
            "the true attitude at the start, body to J2000; by default that of the scanning law",
            Values::quaternion);
    public static final Key<Vec3> INITIAL_RATE = FIXED.vector(
            "spacecraft.initial.rate_arcsec_s",
            "",
            -1e5,
            1e5,
            "",
            "the true rate at the start, in body axes; by default that of the scanning law");

    private SpacecraftKeys() {}
}
