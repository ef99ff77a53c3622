package org.hiprig.hipparcos.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.ground.attitude.Alignment;
import org.hiprig.hipparcos.internal.ground.attitude.Calibration;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.PatchPlan;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.keys.SkyKeys;
import org.hiprig.hipparcos.internal.setup.WorldErrors;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;

/**
 * What the ground has worked out before a run.
 *
 * @param atCheckpoints by cycle, the commands that put the onboard keys changed at a checkpoint in force
 */
public record Preparation(Calibration calibration, Map<Long, List<CommandRequest>> atCheckpoints) {
    /** What the user should know of the ground on which the run starts. */
    List<RunEvent> notices(Scenario scenario, List<RunEvent> ofBench) {
        List<RunEvent> notices = new ArrayList<>();
        scenario.find(SkyKeys.CATALOGUE).ifPresent(file -> notices.add(HipparcosEvent.CATALOGUE.at(0, file.summary())));
        if (scenario.find(SkyKeys.CATALOGUE).isEmpty() && !StarCatalogue.hasHipparcos()) {
            notices.add(HipparcosEvent.CATALOGUE.at(0, "this build has no Hipparcos catalogue, so the sky is made up"));
        }
        ofBench.stream().filter(notice -> notice.is(BenchEvent.STALE_ELEMENTS)).forEach(notices::add);
        if (ScenarioPatches.asksForOrbit(scenario) && !ScenarioPatches.uplinksOrbit(scenario)) {
            notices.add(HipparcosEvent.NO_ORBIT.at(0, "ground.uplink_orbit is off"));
        }
        ofBench.stream().filter(notice -> !notice.is(BenchEvent.STALE_ELEMENTS)).forEach(notices::add);
        PatchPlan.departuresFromVerdicts(scenario)
                .forEach(how -> notices.add(BenchEvent.VERDICT_DOES_NOT_APPLY.at(0, how)));
        String errors = WorldErrors.of(scenario).summary();
        if (!errors.isEmpty()) {
            notices.add(BenchEvent.WORLD.at(0, "unknown to software and ground: " + errors));
        }
        Alignment found = calibration.alignment();
        if (scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT)) {
            notices.add(
                    found.equals(Alignment.NONE)
                            ? HipparcosEvent.CALIBRATION_FAILED.at(
                                    0,
                                    "the calibration flight did not hold lock in both fields, so the star mapper is taken to be as designed")
                            : HipparcosEvent.CALIBRATION.at(
                                    0,
                                    "the basic angle is " + Words.rounded(found.basicAngleArcsec(), 3)
                                            + " arcsec off, and the grid is turned by "
                                            + Words.rounded(found.gridRotationArcmin(), 3) + " arcmin"));
        }
        return notices;
    }
}
