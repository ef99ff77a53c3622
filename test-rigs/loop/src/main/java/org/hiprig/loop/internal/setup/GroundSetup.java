package org.hiprig.loop.internal.setup;

import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.ground.internal.attitude.KnownDynamics;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.OrbitTrack;

/** What a scenario lets the ground know. */
public final class GroundSetup {
    private GroundSetup() {}

    /** The orbit, the scanning law, the design inertia and the calibration; nothing of the true attitude or torques. */
    public static KnownDynamics known(Scenario scenario, Calibration calibration) {
        return new KnownDynamics(
                scenario.law(), scenario.get(GroundKeys.INERTIA), calibration, new OrbitTrack(scenario.orbit()));
    }
}
