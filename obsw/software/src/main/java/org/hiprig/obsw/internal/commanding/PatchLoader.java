package org.hiprig.obsw.internal.commanding;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.hiprig.obsw.internal.dictionary.FlightEvent;
import org.hiprig.obsw.internal.dictionary.Memory;
import org.hiprig.obsw.internal.dictionary.Parameters;
import org.hiprig.obsw.internal.dictionary.PatchState;
import org.hiprig.obsw.internal.dictionary.Refusal;
import org.hiprig.obsw.internal.dictionary.WireType;
import org.hiprig.obsw.internal.estimation.GyroProjection;
import org.hiprig.obsw.internal.estimation.Navigation;
import org.hiprig.obsw.internal.packets.PatchImage;
import org.hiprig.obsw.internal.packets.SpacePacket;
import org.hiprig.obsw.internal.patching.CodeSlots;
import org.hiprig.obsw.internal.patching.Linker;
import org.hiprig.obsw.internal.spy.SpyStore;
import org.hiprig.obsw.internal.telemetry.Telemetry;
import org.jspecify.annotations.Nullable;

/** Loads, verifies, activates and rolls back a patch. Until it is activated, nothing outside this class changes. */
public final class PatchLoader {
    private final ByteBuffer memory = ByteBuffer.allocate(Memory.SPARE_BYTES);
    private final CRC32 crc = new CRC32();
    private final CommandReader inner = new CommandReader();
    private final PatchSettings settings;
    private final PatchSettings replaced;
    private final CodeSlots slots;
    private final Linker linker;
    private final Telemetry telemetry;
    private PatchState state = PatchState.NONE;
    private Linker.Code code = Linker.Code.NONE;
    private int length;
    private int received;

    public PatchLoader(
            Parameters parameters,
            GyroProjection gyros,
            Navigation navigation,
            SpyStore spy,
            CodeSlots slots,
            Linker linker,
            Telemetry telemetry) {
        settings = new PatchSettings(parameters, gyros, navigation, spy);
        replaced = new PatchSettings(parameters, gyros, navigation, spy);
        this.slots = slots;
        this.linker = linker;
        this.telemetry = telemetry;
    }

    public PatchState state() {
        return state;
    }

    Refusal execute(CommandReader in, long cycle) {
        return switch (in.command()) {
            case BEGIN_PATCH -> begin(in.whole());
            case LOAD_PATCH -> state == PatchState.LOADING ? load(in) : Refusal.NO_PATCH_LOADING;
            case VERIFY_PATCH -> state == PatchState.LOADING ? verify((long) in.number()) : Refusal.NO_PATCH_LOADING;
            case ACTIVATE_PATCH -> activate((long) in.number(), in.whole() == 1, cycle);
            default -> rollBack(cycle);
        };
    }

    private boolean isRunning() {
        return state == PatchState.MONITORING || state == PatchState.ACTIVE;
    }

    private Refusal begin(int bytes) {
        if (isRunning()) {
            return Refusal.PATCH_RUNNING;
        }
        length = bytes;
        received = 0;
        state = PatchState.LOADING;
        return Refusal.NONE;
    }

    private Refusal load(CommandReader in) {
        if (in.whole() != received || received + in.rows() * Integer.BYTES > length) {
            state = PatchState.NONE;
            return Refusal.PIECE_OUT_OF_ORDER;
        }
        for (int row = 0; row < in.rows(); row++, received += Integer.BYTES) {
            WireType.U32.write(memory, received, in.number());
        }
        return Refusal.NONE;
    }

    private Refusal verify(long expected) {
        state = PatchState.NONE;
        crc.reset();
        crc.update(memory.array(), 0, received);
        if (received != length || crc.getValue() != expected) {
            return Refusal.PATCH_DAMAGED;
        }
        Linker.Code linked = unpack();
        if (linked == null) {
            return Refusal.PATCH_UNFIT;
        }
        code = linked;
        state = PatchState.VERIFIED;
        telemetry.event(FlightEvent.PATCH_VERIFIED, length);
        return Refusal.NONE;
    }

    /** Linking code is the one thing that allocates after power-up. */
    private Linker.@Nullable Code unpack() {
        settings.clear();
        int at = 2;
        for (int count = Byte.toUnsignedInt(memory.get(1)); count > 0; count--) {
            int size = at + SpacePacket.HEADER_BYTES > length ? length : SpacePacket.length(memory, at);
            if (at + size > length || inner.read(memory, at, size) != Refusal.NONE || !settings.take(inner)) {
                return null;
            }
            at += size;
        }
        int codeAt = at + Integer.BYTES;
        int codeBytes = codeAt > length ? -1 : memory.getInt(at);
        if (memory.get(0) != PatchImage.VERSION || codeBytes < 0 || codeBytes > length - codeAt) {
            return null;
        }
        return codeBytes == 0
                ? Linker.Code.NONE
                : linker.link(Arrays.copyOfRange(memory.array(), codeAt, codeAt + codeBytes));
    }

    private Refusal activate(long expected, boolean asMonitor, long cycle) {
        if (state == PatchState.NONE || state == PatchState.LOADING || crc.getValue() != expected) {
            return Refusal.PATCH_NOT_VERIFIED;
        }
        Refusal obstacle = state == PatchState.ACTIVE ? Refusal.PATCH_RUNNING : settings.obstacle();
        if (obstacle != Refusal.NONE) {
            return obstacle;
        }
        if (state == PatchState.VERIFIED) {
            replaced.saveWhatIsReplacedBy(settings);
            slots.install(code);
        }
        if (asMonitor) {
            settings.applyAsMonitor();
        } else {
            settings.apply(cycle);
            slots.giveControl();
        }
        state = asMonitor ? PatchState.MONITORING : PatchState.ACTIVE;
        telemetry.event(asMonitor ? FlightEvent.PATCH_MONITORING : FlightEvent.PATCH_ACTIVE, length);
        return Refusal.NONE;
    }

    private Refusal rollBack(long cycle) {
        Refusal obstacle = isRunning() ? replaced.obstacle() : Refusal.NO_PATCH_RUNNING;
        if (obstacle != Refusal.NONE) {
            return obstacle;
        }
        if (state == PatchState.ACTIVE) {
            settings.stopSpy();
        }
        replaced.apply(cycle);
        slots.install(Linker.Code.NONE);
        state = PatchState.NONE;
        telemetry.event(FlightEvent.PATCH_ROLLED_BACK, length);
        return Refusal.NONE;
    }
}
