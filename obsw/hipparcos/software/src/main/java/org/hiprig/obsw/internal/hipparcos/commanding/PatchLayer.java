package org.hiprig.obsw.internal.hipparcos.commanding;

import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.spy.SpyStore;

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
