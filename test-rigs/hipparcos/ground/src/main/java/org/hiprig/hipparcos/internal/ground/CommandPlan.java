package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;

/** The time-tagged commands of a timeline, sent a little at a time so that the queue on board never fills. */
final class CommandPlan {
    /** Leaves room in that queue for the oscillator's refreshes. */
    private static final int MAX_ON_BOARD = 40;

    private final Deque<CommandRequest> unsent;
    private final List<CommandRequest> onBoard = new ArrayList<>();

    CommandPlan(List<CommandRequest> plan) {
        unsent = new ArrayDeque<>(plan);
    }

    void send(long arrival, Consumer<CommandRequest> uplink) {
        while (!onBoard.isEmpty() && onBoard.get(0).cycle() < arrival) {
            onBoard.remove(0);
        }
        while (!unsent.isEmpty()
                && unsent.getFirst().cycle() < arrival + RoutineUplink.LOOK_AHEAD_CYCLES
                && onBoard.size() < MAX_ON_BOARD) {
            // One that could not be sent in time goes up all the same, so that its refusal is on record.
            onBoard.add(unsent.getFirst());
            uplink.accept(unsent.removeFirst());
        }
    }

    /** Takes back all from a cycle on, and starts on another plan. */
    void replace(long cycle, List<CommandRequest> before, List<CommandRequest> after, Consumer<CommandRequest> uplink) {
        before.stream()
                .limit((long) before.size() - unsent.size())
                .filter(command -> command.cycle() >= cycle)
                .map(command ->
                        List.of(command.cycle(), (long) command.command().code()))
                .distinct()
                .forEach(key -> uplink.accept(CommandRequest.now(
                        Telecommand.CANCEL_COMMANDS,
                        key.get(0).doubleValue(),
                        key.get(1).doubleValue())));
        onBoard.clear();
        unsent.clear();
        after.stream().filter(command -> command.cycle() >= cycle).forEach(unsent::add);
        send(cycle, uplink);
    }
}
