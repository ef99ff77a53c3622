package org.hiprig.hipparcos.internal.shortfalls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.keys.ScenarioPatches;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.code.Slot;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Follows the stack of patches on board, by the answers to their telecommands. A patch is known by its CRC. */
final class PatchLedger {
    private static final class Running {
        final long crc;
        boolean active;
        boolean dropped;

        Running(long crc) {
            this.crc = crc;
        }
    }

    /** Other people's patches have no end of CRCs. */
    private static final int MOST_ROLLED_BACK = 20;

    private final Map<Long, Patch> named = new HashMap<>();
    /** How often each has yet to come into force. */
    private final Map<Long, Integer> owed = new LinkedHashMap<>();
    /** By their sequence counts, the activations that have not been answered. */
    private final Map<Integer, CommandRequest> activations = new HashMap<>();

    private final List<Running> stack = new ArrayList<>();
    private final Set<PatchOutcome> rolledBack = new LinkedHashSet<>();
    private final Map<Long, String> obstacles = new HashMap<>();
    private final Map<String, String> drops = new LinkedHashMap<>();
    /** The first refusal since a load began, which explains those that follow from it. */
    private Refusal loadRefusal = Refusal.NONE;

    PatchLedger(List<Leg> legs) {
        Set<Long> before = Set.of();
        for (Leg leg : legs) {
            Set<Long> now = new HashSet<>();
            for (Patch patch : ScenarioPatches.atBoot(leg.scenario())) {
                long crc = patch.image().crc32();
                now.add(crc);
                if (!before.contains(crc)) {
                    expect(patch);
                }
            }
            before = now;
        }
    }

    /** It is to come into force once more. */
    void expect(Patch patch) {
        long crc = patch.image().crc32();
        named.putIfAbsent(crc, patch);
        owed.merge(crc, 1, Integer::sum);
    }

    void activationArrived(int sequence, CommandRequest activation) {
        activations.put(sequence, activation);
    }

    /** Takes the final answer to a telecommand of the patch group. */
    void answered(Telecommand command, int sequence, Refusal refusal, long cycle) {
        if (command == Telecommand.ROLL_BACK_PATCH) {
            Running top = refusal == Refusal.NONE && !stack.isEmpty() ? stack.remove(stack.size() - 1) : null;
            if (top != null && rolledBack.size() < MOST_ROLLED_BACK) {
                rolledBack.add(new PatchOutcome(name(top.crc), PatchOutcome.State.ROLLED_BACK, top.dropped));
            }
            return;
        }
        if (command == Telecommand.BEGIN_PATCH || loadRefusal == Refusal.NONE) {
            loadRefusal = refusal;
        }
        CommandRequest activation = command == Telecommand.ACTIVATE_PATCH ? activations.remove(sequence) : null;
        if (activation == null) {
            return;
        }
        long crc = (long) activation.values()[0];
        if (refusal == Refusal.NONE) {
            activated(crc, activation.values()[1] == 0);
        } else if (named.containsKey(crc)) {
            obstacles.putIfAbsent(crc, "it was refused at " + Clock.text(cycle) + ", because " + loadRefusal.reason());
        }
    }

    private void activated(long crc, boolean inControl) {
        Running top = stack.isEmpty() ? null : stack.get(stack.size() - 1);
        if (top == null || top.crc != crc || top.active) {
            top = new Running(crc);
            stack.add(top);
        }
        if (inControl) {
            top.active = true;
            owed.computeIfPresent(crc, (key, count) -> count - 1);
        }
    }

    /** Layers count from 1 for the lowest. */
    void dropped(int layer, Slot slot, String how, long cycle) {
        if (layer >= 1 && layer <= stack.size()) {
            Running owner = stack.get(layer - 1);
            owner.dropped = true;
            drops.putIfAbsent(
                    "the " + Field.label(slot) + " of the patch " + name(owner.crc) + " was dropped",
                    "it " + how + " at " + Clock.text(cycle));
        }
    }

    private String name(long crc) {
        Patch patch = named.get(crc);
        return patch == null ? "with CRC " + HexFormat.of().toHexDigits((int) crc) : patch.name();
    }

    /** Those on board, the oldest first, and then those that were rolled back. */
    List<PatchOutcome> outcomes() {
        return Stream.concat(
                        stack.stream()
                                .map(layer -> new PatchOutcome(
                                        name(layer.crc),
                                        layer.active ? PatchOutcome.State.IN_FORCE : PatchOutcome.State.MONITORING,
                                        layer.dropped)),
                        rolledBack.stream())
                .toList();
    }

    Stream<Shortfall> shortfalls() {
        return Stream.concat(
                owed.entrySet().stream()
                        .filter(debt -> debt.getValue() > 0)
                        .map(debt -> new Shortfall(
                                Shortfall.Kind.PATCH_NOT_ACTIVE,
                                "the patch " + name(debt.getKey()) + " did not come into force",
                                obstacle(debt.getKey()))),
                drops.entrySet().stream()
                        .map(drop -> new Shortfall(Shortfall.Kind.PATCH_DROPPED, drop.getKey(), drop.getValue())));
    }

    private String obstacle(long crc) {
        return obstacles.getOrDefault(
                crc,
                stack.stream().anyMatch(layer -> layer.crc == crc && !layer.active)
                        ? "it still ran as monitor at the end"
                        : "the run ended before it had gone up");
    }
}
