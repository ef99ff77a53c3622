package org.hiprig.obsw.internal.hipparcos.commanding;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.hiprig.obsw.internal.contract.SpacePacket;
import org.hiprig.obsw.internal.contract.WireType;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.obsw.internal.hipparcos.dictionary.Memory;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.PatchState;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.estimation.GyroProjection;
import org.hiprig.obsw.internal.hipparcos.estimation.Navigation;
import org.hiprig.obsw.internal.hipparcos.packets.PatchImage;
import org.hiprig.obsw.internal.hipparcos.patching.CodeSlots;
import org.hiprig.obsw.internal.hipparcos.patching.Linker;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;
import org.hiprig.obsw.internal.hipparcos.spy.SpyStore;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.jspecify.annotations.Nullable;

/** Loads and verifies a patch, and hands it to the running ones when it is activated. Until then nothing else changes. */
public final class PatchLoader {
    private final ByteBuffer memory = ByteBuffer.allocate(Memory.MOST_SPARE_BYTES);
    private final CRC32 crc = new CRC32();
    private final CommandReader inner = new CommandReader();
    private final PatchStack running;
    private final Linker linker;
    private final PatchRules rules;
    private final Telemetry telemetry;
    private PatchLayer incoming;
    private int received;
    private int spareBytes = Memory.SPARE_BYTES;

    public PatchLoader(
            Parameters parameters,
            GyroProjection gyros,
            Navigation navigation,
            SpyStore spy,
            CodeSlots slots,
            Linker linker,
            PatchRules rules,
            Telemetry telemetry) {
        incoming = new PatchLayer(parameters, gyros, navigation, spy);
        running = new PatchStack(() -> new PatchLayer(parameters, gyros, navigation, spy), slots, telemetry);
        this.linker = linker;
        this.rules = rules;
        this.telemetry = telemetry;
    }

    /** That of the newest patch. */
    public PatchState state() {
        return incoming.state == PatchState.NONE ? running.topState() : incoming.state;
    }

    Refusal execute(CommandReader in, long cycle) {
        return switch (in.command()) {
            case BEGIN_PATCH -> begin(in.whole());
            case LOAD_PATCH -> incoming.state == PatchState.LOADING ? load(in) : Refusal.NO_PATCH_LOADING;
            case VERIFY_PATCH ->
                incoming.state == PatchState.LOADING ? verify((long) in.number()) : Refusal.NO_PATCH_LOADING;
            case ACTIVATE_PATCH -> activate((long) in.number(), in.whole() == 1, cycle);
            case SET_SPARE_MEMORY -> resize(in.whole());
            default -> running.rollBack(cycle);
        };
    }

    private Refusal resize(int bytes) {
        if (running.bytes() + (incoming.state == PatchState.NONE ? 0 : incoming.lengthBytes) > bytes) {
            return Refusal.NO_ROOM_FOR_PATCH;
        }
        spareBytes = bytes;
        rules.memoryResized();
        return Refusal.NONE;
    }

    private Refusal begin(int bytes) {
        Refusal obstacle =
                rules.obstacleToLoad(bytes, spareBytes, running.count(), running.bytes(), running.topState());
        if (obstacle != Refusal.NONE) {
            return obstacle;
        }
        incoming.lengthBytes = bytes;
        received = 0;
        incoming.state = PatchState.LOADING;
        return Refusal.NONE;
    }

    private Refusal load(CommandReader in) {
        if (in.whole() != received || received + in.rows() * Integer.BYTES > incoming.lengthBytes) {
            incoming.state = PatchState.NONE;
            return Refusal.PIECE_OUT_OF_ORDER;
        }
        for (int row = 0; row < in.rows(); row++, received += Integer.BYTES) {
            WireType.U32.write(memory, received, in.number());
        }
        return Refusal.NONE;
    }

    private Refusal verify(long expected) {
        incoming.state = PatchState.NONE;
        crc.reset();
        crc.update(memory.array(), 0, received);
        if (received != incoming.lengthBytes || crc.getValue() != expected) {
            return Refusal.PATCH_DAMAGED;
        }
        Linker.Code linked = unpack(incoming.settings, incoming.lengthBytes);
        if (linked == null) {
            return Refusal.PATCH_UNFIT;
        }
        incoming.code = linked;
        incoming.crc32 = expected;
        incoming.state = PatchState.VERIFIED;
        telemetry.event(FlightEvent.PATCH_VERIFIED, incoming.lengthBytes);
        return Refusal.NONE;
    }

    /** Linking code is the one thing that allocates after power-up. */
    private Linker.@Nullable Code unpack(PatchSettings settings, int length) {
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
        if (incoming.state == PatchState.VERIFIED && incoming.crc32 == expected) {
            Refusal obstacle = incoming.settings.obstacle();
            if (obstacle != Refusal.NONE) {
                return obstacle;
            }
            incoming = running.push(incoming);
        } else if (!running.hasOnTop(expected)) {
            return Refusal.PATCH_NOT_VERIFIED;
        }
        return running.activateTop(asMonitor, cycle);
    }
}
