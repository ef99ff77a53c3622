package org.hiprig.spacecraft.internal;

import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.devices.GasThrusters;
import org.hiprig.spacecraft.internal.devices.Gyros;
import org.hiprig.spacecraft.internal.devices.Instrument;
import org.hiprig.spacecraft.internal.devices.StarMapper;
import org.hiprig.spacecraft.internal.devices.StarTracker;
import org.hiprig.spacecraft.internal.dynamics.Disturbances;
import org.jspecify.annotations.Nullable;

/**
 * What the spacecraft is made of, and how it starts.
 *
 * @param tracker null if none is fitted, and likewise the instrument
 */
public record SpacecraftDesign(
        Disturbances disturbances,
        Gyros.Figures gyros,
        StarMapper.Figures mapper,
        StarTracker.@Nullable Figures tracker,
        Instrument.@Nullable Figures instrument,
        GasThrusters.Figures thrusters,
        Quat attitude,
        Vec3 rate) {}
