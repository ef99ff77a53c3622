package org.hiprig.obsw.internal.hipparcos.commanding;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.patching.CodeSlots;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;

/** The running patches, in the order in which they came. Only the last may monitor, and it is the first to be rolled back. */
final class PatchStack {
    private final PatchLayer[] layers = new PatchLayer[Memory.MOST_PATCHES];
    private final CodeSlots slots;
    private final Telemetry telemetry;
    private int count;

    PatchStack(Supplier<PatchLayer> empty, CodeSlots slots, Telemetry telemetry) {
        Arrays.setAll(layers, layer -> empty.get());
        this.slots = slots;
        this.telemetry = telemetry;
    }

    int count() {
        return count;
    }

    PatchState topState() {
        return count == 0 ? PatchState.NONE : layers[count - 1].state;
    }

    boolean hasOnTop(long crc32) {
        return count > 0 && layers[count - 1].crc32 == crc32;
    }

    int bytes() {
        int bytes = 0;
        for (int i = 0; i < count; i++) {
            bytes += layers[i].lengthBytes;
        }
        return bytes;
    }

    /** Takes a verified patch, and gives an empty layer in exchange, so that nothing is allocated. */
    PatchLayer push(PatchLayer patch) {
        PatchLayer empty = layers[count];
        layers[count++] = patch;
        patch.replaced.saveWhatIsReplacedBy(patch.settings);
        slots.push(patch.code);
        return empty;
    }

    Refusal activateTop(boolean asMonitor, long cycle) {
        PatchLayer top = layers[count - 1];
        Refusal obstacle = top.state == PatchState.ACTIVE ? Refusal.PATCH_RUNNING : top.settings.obstacle();
        if (obstacle != Refusal.NONE) {
            return obstacle;
        }
        if (asMonitor) {
            top.settings.applyAsMonitor();
        } else {
            top.settings.apply(cycle);
            slots.giveControlToTop();
        }
        top.state = asMonitor ? PatchState.MONITORING : PatchState.ACTIVE;
        telemetry.event(asMonitor ? FlightEvent.PATCH_MONITORING : FlightEvent.PATCH_ACTIVE, top.lengthBytes);
        return Refusal.NONE;
    }

    Refusal rollBack(long cycle) {
        Refusal obstacle = count == 0 ? Refusal.NO_PATCH_RUNNING : layers[count - 1].replaced.obstacle();
        if (obstacle != Refusal.NONE) {
            return obstacle;
        }
        PatchLayer top = layers[--count];
        if (top.state == PatchState.ACTIVE && top.settings.hasSpy()) {
            top.settings.stopSpy();
            restartEarlierSpy(cycle);
        }
        top.replaced.apply(cycle);
        slots.pop();
        top.state = PatchState.NONE;
        telemetry.event(FlightEvent.PATCH_ROLLED_BACK, top.lengthBytes);
        return Refusal.NONE;
    }

    private void restartEarlierSpy(long cycle) {
        for (int i = count - 1; i >= 0; i--) {
            if (layers[i].settings.hasSpy()) {
                layers[i].settings.startSpy(cycle);
                return;
            }
        }
    }
}
