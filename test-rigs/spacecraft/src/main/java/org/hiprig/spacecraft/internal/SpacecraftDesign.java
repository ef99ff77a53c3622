package org.hiprig.spacecraft.internal;

import java.util.List;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;
import org.hiprig.spacecraft.internal.devices.GasThrusters;
import org.hiprig.spacecraft.internal.devices.Gyros;
import org.hiprig.spacecraft.internal.devices.StarMapper;
import org.hiprig.spacecraft.internal.devices.TimedSensor;
import org.hiprig.spacecraft.internal.dynamics.Disturbances;

/**
 * What the spacecraft is made of, and how it starts.
 *
 * @param sensors those that are fitted beside gyros and star mapper
 */
public record SpacecraftDesign(
        Disturbances disturbances,
        Climate.Figures weather,
        Gyros.Figures gyros,
        StarMapper.Figures mapper,
        List<TimedSensor.Design> sensors,
        GasThrusters.Figures thrusters,
        Quat attitude,
        Vec3 rate) {}
