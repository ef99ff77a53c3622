package org.hiprig.hipparcos.internal.keys;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Torque;
import org.hiprig.input.internal.Node;
import org.hiprig.physics.internal.Inertia;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;
import org.hiprig.scenario.internal.Values;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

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
            SpacecraftKeys::torques);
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

    private static Set<Torque> torques(Node node, String what) {
        Set<Torque> torques = EnumSet.noneOf(Torque.class);
        node.list(what).forEach(item -> torques.add(item.choice("torque", List.of(Torque.values()))));
        return torques;
    }
}
