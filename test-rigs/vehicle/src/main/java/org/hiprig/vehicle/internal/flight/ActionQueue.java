package org.hiprig.vehicle.internal.flight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.TimeUnits;
import org.hiprig.scenario.internal.TimelineEntry;

/** The faults, and the other actions on the world, that are to come in a run. It tells of each as it starts and ends. */
public final class ActionQueue {
    /** An action starts at the start of a cycle, or one that began at {@code began} ends. */
    private record Change(long cycle, long began, TimelineEntry entry, boolean starts) {}

    private final TimeUnits units;
    private final BiConsumer<Action, Boolean> world;
    private final Consumer<RunEvent> events;
    private final Deque<Change> changes = new ArrayDeque<>();
    private final List<TimelineEntry> injected = new ArrayList<>();

    /** {@code world} is told of each action, and whether it starts or ends. */
    public ActionQueue(
            TimeUnits units, List<Occurrence> timeline, BiConsumer<Action, Boolean> world, Consumer<RunEvent> events) {
        this.units = units;
        this.world = world;
        this.events = events;
        replan(0, timeline);
    }

    /** Follows another timeline from a cycle on. Faults that have begun still end when they were to. */
    public void replan(long cycle, List<Occurrence> timeline) {
        changes.removeIf(change -> change.began >= cycle);
        plan(timeline.stream()
                .filter(due -> !due.lapses() && due.cycle() >= cycle)
                .flatMap(due -> changes(due.entry(), due.cycle(), due.countsFrom())));
    }

    private Stream<Change> changes(TimelineEntry entry, long cycle, long countsFrom) {
        return Stream.concat(
                Stream.of(new Change(cycle, cycle, entry, true)),
                Stream.ofNullable(entry.lasting())
                        .map(lasting -> new Change(
                                countsFrom + lasting.cycles(units),
                                cycle,
                                entry.action().ending(entry),
                                false)));
    }

    /** Starts a fault in this cycle. If it does not say for how long, it holds until {@link #endInjected}. */
    public void inject(long cycle, TimelineEntry fault) {
        injected.add(fault);
        plan(changes(fault, cycle, cycle));
    }

    /** Ends, in this cycle, the injected faults that still hold. Those of the timeline stay. */
    public void endInjected(long cycle) {
        changes.removeIf(change -> !change.starts() && injected.stream().anyMatch(fault -> isSame(fault, change)));
        plan(injected.stream().map(fault -> new Change(cycle, cycle, fault, false)));
    }

    @SuppressWarnings("ReferenceEquality") // The timeline may hold an equal fault, which is another one.
    private static boolean isSame(TimelineEntry fault, Change change) {
        return fault == change.entry();
    }

    private void plan(Stream<Change> more) {
        List<Change> coming = Stream.concat(changes.stream(), more)
                .sorted(Comparator.comparingLong(Change::cycle))
                .toList();
        changes.clear();
        changes.addAll(coming);
    }

    /** Carries out all that is due by a cycle. */
    public void advanceTo(long cycle) {
        while (!changes.isEmpty() && changes.getFirst().cycle <= cycle) {
            Change change = changes.removeFirst();
            world.accept(change.entry.action(), change.starts);
            injected.removeIf(fault -> !change.starts && isSame(fault, change));
            BenchEvent event = !change.entry.action().isFault()
                    ? BenchEvent.GROUND
                    : change.starts ? BenchEvent.FAULT_START : BenchEvent.FAULT_END;
            events.accept(event.at(change.cycle, change.entry.text()));
        }
    }
}
