package org.hiprig.obsw.internal.hipparcos.patching;

import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;

/** When the flight software takes a patch, and how far it heeds the patch's code. One instance serves one run. */
public class PatchRules {
    /** Why a load of so many bytes cannot begin, on top of so many running patches, which take some of the spare memory. */
    public Refusal obstacleToLoad(int bytes, int spareBytes, int running, int takenBytes, PatchState top) {
        if (top == PatchState.MONITORING) {
            return Refusal.PATCH_STILL_MONITORING;
        } else if (running == Memory.MOST_PATCHES) {
            return Refusal.TOO_MANY_PATCHES;
        }
        return takenBytes + bytes > spareBytes ? Refusal.NO_ROOM_FOR_PATCH : Refusal.NONE;
    }

    /** Is told that the ground has set the size of the spare memory. */
    public void memoryResized() {}

    /** A patch's estimate starts from the filter's, and is no fitter for control while that is unsettled. */
    public boolean estimateMaySteer(boolean filterSettled) {
        return filterSettled;
    }

    /** A controller is not called while control is off, so it must hear of a restart later. */
    public boolean holdsRestart(boolean controlOn) {
        return !controlOn;
    }
}
