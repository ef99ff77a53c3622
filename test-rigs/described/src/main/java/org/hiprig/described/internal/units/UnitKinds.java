package org.hiprig.described.internal.units;

import java.util.List;

/** The kinds of unit that a scenario can name. */
public final class UnitKinds {
    public static final List<UnitKind> ALL = List.of(
            new Gyro(),
            new StarTracker(),
            new Magnetometer(),
            new SunSensor(),
            new Photodiode(),
            new Gnss(),
            new Wheel(),
            new Torquer(),
            new Thruster());

    private UnitKinds() {}
}
