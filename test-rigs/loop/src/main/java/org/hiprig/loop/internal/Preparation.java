package org.hiprig.loop.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hiprig.ground.internal.attitude.Alignment;
import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.setup.WorldErrors;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.GroundKeys;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.PatchPlan;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.SkyKeys;
import org.hiprig.sky.internal.StarCatalogue;

/**
 * What the ground has worked out before a run.
 *
 * @param atCheckpoints by cycle, the commands that put the onboard keys changed at a checkpoint in force
 */
public record Preparation(Calibration calibration, Map<Long, List<CommandRequest>> atCheckpoints) {
    /** What the user should know of the ground on which the run starts. */
    List<RunEvent> notices(Scenario scenario) {
        List<RunEvent> notices = new ArrayList<>();
        scenario.find(SkyKeys.CATALOGUE).ifPresent(file -> notices.add(BenchEvent.CATALOGUE.at(0, file.summary())));
        if (scenario.find(SkyKeys.CATALOGUE).isEmpty() && !StarCatalogue.hasHipparcos()) {
            notices.add(BenchEvent.CATALOGUE.at(0, "this build has no Hipparcos catalogue, so the sky is made up"));
        }
        scenario.orbitFile()
                .flatMap(file -> file.staleness(scenario.get(RunKeys.EPOCH), Cycle.startS(scenario.cycles())))
                .ifPresent(words -> notices.add(BenchEvent.STALE_ELEMENTS.at(0, words)));
        if (scenario.asksForOrbit() && !scenario.uplinksOrbit()) {
            notices.add(BenchEvent.NO_ORBIT.at(0, "ground.uplink_orbit is off"));
        }
        if (!scenario.hasRevision(ModelRevision.NEWEST)) {
            notices.add(BenchEvent.OLD_MODELS.at(
                    0,
                    "this run keeps model_revision " + scenario.get(RunKeys.MODEL_REVISION)
                            + ", with the faults that later revisions mend; the newest is " + ModelRevision.NEWEST));
        }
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
                            ? BenchEvent.CALIBRATION_FAILED.at(
                                    0,
                                    "the calibration flight did not hold lock in both fields, so the star mapper is taken to be as designed")
                            : BenchEvent.CALIBRATION.at(
                                    0,
                                    "the basic angle is " + Words.rounded(found.basicAngleArcsec(), 3)
                                            + " arcsec off, and the grid is turned by "
                                            + Words.rounded(found.gridRotationArcmin(), 3) + " arcmin"));
        }
        return notices;
    }
}
