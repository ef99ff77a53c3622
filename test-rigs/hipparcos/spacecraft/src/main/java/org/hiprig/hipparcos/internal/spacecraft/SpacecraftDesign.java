package org.hiprig.hipparcos.internal.spacecraft;

import java.util.List;
import org.hiprig.hipparcos.internal.spacecraft.devices.GasThrusters;
import org.hiprig.hipparcos.internal.spacecraft.devices.Gyros;
import org.hiprig.hipparcos.internal.spacecraft.devices.StarMapper;
import org.hiprig.hipparcos.internal.spacecraft.devices.TimedSensor;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Disturbances;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Vec3;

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
