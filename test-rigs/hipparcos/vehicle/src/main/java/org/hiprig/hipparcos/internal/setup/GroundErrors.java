package org.hiprig.hipparcos.internal.setup;

import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.physics.internal.Noise;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.WorldKind;
import org.hiprig.sky.internal.Vec3;

/**
 * How far the ground's knowledge is from the truth. A key that is given holds; the rest comes from the kind of world
 * and the seed.
 *
 * @param inertiaPercent added to each principal moment
 * @param orbitS how far ahead along its orbit the spacecraft is believed to be
 * @param clockMs how far the ground's idea of on-board time is ahead
 */
public record GroundErrors(Vec3 inertiaPercent, double orbitS, double clockMs) {
    /** Assumed standard deviations, outside the ideal world. */
    private static final double INERTIA_PERCENT = 3;

    private static final double ORBIT_S = 0.5;
    private static final double CLOCK_MS = 1;

    static GroundErrors of(Scenario scenario) {
        Noise draws = new Noise(scenario.get(RunKeys.SEED), "ground-errors");
        double size = scenario.get(RunKeys.WORLD) == WorldKind.IDEAL ? 0 : 1;
        return new GroundErrors(
                scenario.find(GroundKeys.INERTIA_ERROR).orElse(draws.normals().times(size * INERTIA_PERCENT)),
                scenario.find(GroundKeys.ORBIT_ERROR_S).orElse(size * ORBIT_S * draws.normal()),
                scenario.find(GroundKeys.CLOCK_ERROR_MS).orElse(size * CLOCK_MS * draws.normal()));
    }
}
