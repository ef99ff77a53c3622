package org.hiprig.hipparcos.internal.keys;

import org.hiprig.drivers.internal.Device;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Key.Trait;
import org.hiprig.scenario.internal.KeyTable;

/** The keys of the thrusters. */
public final class ThrusterKeys {
    private static final KeyTable TABLE = new KeyTable();
    private static final KeyTable CHANGEABLE = TABLE.with(Trait.CHANGEABLE, KeyRole.CALIBRATED_WITH);

    static final DeviceKeys DEVICE = DeviceKeys.declare(TABLE, Device.THRUSTERS);

    public static final Key<Double> ACCELERATION = CHANGEABLE.number(
            "devices.thrusters.acceleration_arcsec_s2",
            "9",
            0,
            1000,
            "P",
            "the nominal angular acceleration that a thruster gives about its axis");
    public static final Key<Double> SCALE_ERROR = CHANGEABLE.number(
            "devices.thrusters.scale_error_percent",
            "3",
            0,
            25,
            "A",
            "standard deviation of each thruster's fixed error");
    public static final Key<Double> SCATTER = CHANGEABLE.number(
            "devices.thrusters.scatter_percent",
            "1.5",
            0,
            25,
            "A",
            "standard deviation of a thruster's strength from one firing to the next");

    public static final Key<Double> COUPLING = CHANGEABLE.number(
            "devices.thrusters.cross_coupling_percent",
            "",
            0,
            50,
            "A",
            "standard deviation of each thruster's torque about each other axis; by default the world's");

    private ThrusterKeys() {}
}
