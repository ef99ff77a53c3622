package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import org.hiprig.drivers.internal.protocols.Emulable;
import org.hiprig.drivers.internal.stream.StreamDriver;
import org.hiprig.hipparcos.internal.ground.Recovery;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.hipparcos.internal.spacecraft.devices.SlitLight;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.RunKeys;
import org.hiprig.scenario.internal.Scenario;

/** The parts of Hipparcos's world, ground and software that an earlier model revision replaces. These are today's. */
public class Parts {
    /** Chooses the parts for a scenario. */
    public interface Chooser {
        /** It may read only the keys of the run. */
        Parts partsFor(KeyValues scenario);
    }

    public static Parts of(KeyValues scenario) {
        return ((Chooser) scenario.kind()).partsFor(scenario);
    }

    /** A file of a shipped patch, by its path among them. */
    public String shippedFile(String path) {
        return ShippedPatches.text(path);
    }

    /** When the timeline's entries act, up to a cycle. */
    public List<Occurrence> occurrences(long cycle, Scenario scenario) {
        return Occurrence.before(cycle, scenario);
    }

    /** Fresh rules for the built-in flight software. */
    public PatchRules patchRules() {
        return new PatchRules();
    }

    /** Whether a patch that comes while another runs lies on top of it. */
    public boolean stacksPatches(Scenario scenario) {
        return true;
    }

    /** Whether the boot load sets the spare memory. It does not where that would change nothing, so that such runs keep their digests. */
    public boolean setsSpareMemory(Scenario scenario) {
        return scenario.get(OnboardKeys.SPARE_MEMORY) != Memory.SPARE_BYTES;
    }

    public SlitLight.Response slitResponse() {
        return SlitLight.Response.FROM_TABLE;
    }

    /** The error of the catalogue's positions that the ground allows for. */
    public double knownStarErrorArcsec(Scenario scenario) {
        return SkySetup.starErrorArcsec(scenario);
    }

    public Recovery.Method recovery() {
        return Recovery::new;
    }

    /** The keys of the world and the sensors that the calibration flight takes over from the run. */
    public List<Key<?>> calibratedWith(Scenario scenario) {
        return scenario.keys().values().stream()
                .filter(key -> key.equals(RunKeys.WORLD) || key.is(KeyRole.CALIBRATED_WITH))
                .toList();
    }

    /** How an emulated stream is read, given how a real one is. */
    public StreamDriver.Setup emulatedStream(StreamDriver.Setup real) {
        return real;
    }

    /** Tells an emulated gyro how fast its clock runs, so that its rates are per true second. */
    public void setGyroClock(Emulable.GyroEncoder encoder, double factor) {
        encoder.clockRunsFast(factor);
    }
}
