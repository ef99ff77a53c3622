package org.hiprig.hipparcos.internal.oldrevisions;

import java.util.Comparator;
import java.util.List;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.hipparcos.internal.ground.Recovery;
import org.hiprig.hipparcos.internal.ground.attitude.KnownSky;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;

/** What the release c3bbe3f flew. */
final class Revision1 extends Revision2 {
    /** A patch is refused while another runs, until the spare memory is set; and a patch's estimate steers even while its filter is unsettled. */
    private static final class OnePatchRules extends Rules {
        private boolean stacks;

        @Override
        public Refusal obstacleToLoad(int bytes, int spareBytes, int running, int takenBytes, PatchState top) {
            if (stacks) {
                return super.obstacleToLoad(bytes, spareBytes, running, takenBytes, top);
            }
            return bytes > spareBytes ? Refusal.OUT_OF_RANGE : running > 0 ? Refusal.PATCH_RUNNING : Refusal.NONE;
        }

        @Override
        public void memoryResized() {
            stacks = true;
        }

        @Override
        public boolean estimateMaySteer(boolean filterSettled) {
            return true;
        }
    }

    @Override
    public PatchRules patchRules() {
        return new OnePatchRules();
    }

    @Override
    public boolean stacksPatches(Scenario scenario) {
        return setsSpareMemory(scenario);
    }

    @Override
    public boolean setsSpareMemory(Scenario scenario) {
        return ScenarioPatches.statesPatchMemory(scenario);
    }

    /** An entry that is due before the start is moved to the start, whole. */
    @Override
    public List<Occurrence> occurrences(long cycle, Scenario scenario) {
        return super.occurrences(cycle, scenario).stream()
                .sorted(Comparator.comparingInt(Occurrence::number))
                .map(early -> new Occurrence(early.number(), early.entry(), early.due(), early.cycle(), false))
                .toList();
    }

    @Override
    public double knownStarErrorArcsec(Scenario scenario) {
        return KnownSky.USUAL_STAR_ERROR;
    }

    @Override
    public Recovery.Method recovery() {
        return (catalogue, known, procedure, watch, log) -> new FirstRecovery(catalogue, known, procedure, log);
    }

    /** The calibration flight has the reference sensors, unless it is to find the alignment. */
    @Override
    public List<Key<?>> calibratedWith(Scenario scenario) {
        return scenario.isOn(GroundKeys.CALIBRATE_ALIGNMENT) ? super.calibratedWith(scenario) : List.of();
    }

    /** Suspect samples pass, and rates are per second of the unit's own clock. */
    @Override
    public StreamDriver.Setup emulatedStream(StreamDriver.Setup real) {
        return new StreamDriver.Setup(
                real.device(), real.latencyS(), real.range(), Suspects.REPORT, false, real.rateWindowS());
    }

    @Override
    public void setGyroClock(Emulable.GyroEncoder encoder, double factor) {}
}
