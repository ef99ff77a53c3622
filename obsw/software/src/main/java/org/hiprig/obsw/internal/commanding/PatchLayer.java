package org.hiprig.obsw.internal.commanding;

import org.hiprig.obsw.internal.dictionary.Parameters;
import org.hiprig.obsw.internal.dictionary.PatchState;
import org.hiprig.obsw.internal.estimation.GyroProjection;
import org.hiprig.obsw.internal.estimation.Navigation;
import org.hiprig.obsw.internal.patching.Linker;
import org.hiprig.obsw.internal.spy.SpyStore;

/** The place of one patch on board: what it brings, and what it replaced. */
final class PatchLayer {
    final PatchSettings settings;
    final PatchSettings replaced;
    PatchState state = PatchState.NONE;
    Linker.Code code = Linker.Code.NONE;
    int lengthBytes;
    long crc32;

    PatchLayer(Parameters parameters, GyroProjection gyros, Navigation navigation, SpyStore spy) {
        settings = new PatchSettings(parameters, gyros, navigation, spy);
        replaced = new PatchSettings(parameters, gyros, navigation, spy);
    }
}
