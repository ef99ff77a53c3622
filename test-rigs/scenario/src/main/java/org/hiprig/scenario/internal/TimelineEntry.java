package org.hiprig.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hiprig.bridge.internal.LinkFault;
import org.hiprig.drivers.internal.Device;
import org.hiprig.ground.internal.GroundAction;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.obsw.internal.dictionary.Telecommand;
import org.hiprig.obsw.internal.packets.CommandRequest;
import org.hiprig.scenario.internal.patch.Patch;
import org.hiprig.sky.internal.Orbit;
import org.hiprig.spacecraft.internal.devices.Fault;
import org.jspecify.annotations.Nullable;

/**
 * One line of a timeline.
 *
 * @param everyOrbit whether it comes again each orbit
 * @param lasting how long a fault or a loss of signal holds; null for the rest of the run
 * @param text the action in words, for the events
 */
public record TimelineEntry(
        Moment at, boolean everyOrbit, @Nullable Span lasting, Action action, String text) {
    /** What happens. */
    public sealed interface Action {}

    /** The ground sends a time-tagged telecommand. */
    public record Command(CommandRequest request) implements Action {}

    /** The ground sends a patch, a telecommand to a cycle; it runs as monitor first if {@code monitorFor} is given. */
    public record Uplink(Patch patch, @Nullable Span monitorFor) implements Action {}

    /** The ground does something by itself. */
    public record Ground(GroundAction action) implements Action {}

    /** A device goes wrong. */
    public record DeviceFault(Fault fault) implements Action {}

    /** The links of these devices go wrong. */
    public record LinkTrouble(Set<Device> devices, LinkFault fault) implements Action {}

    /** The entry that acts when this one's time is up. */
    public TimelineEntry ending() {
        return action instanceof Ground
                ? new TimelineEntry(
                        at,
                        everyOrbit,
                        null,
                        new Ground(GroundAction.REGAIN_SIGNAL),
                        Field.label(GroundAction.REGAIN_SIGNAL))
                : this;
    }

    /** Whether nothing of it is left at the start, if it was due in that cycle. A firing or a state is for its instant alone. */
    public boolean isOverByTheStart(long due, Orbit orbit) {
        if (due >= 0) {
            return false;
        }
        if (lasting != null) {
            return due + lasting.cycles(orbit) <= 0;
        }
        return action instanceof Command command
                && (command.request().command() == Telecommand.FIRE_THRUSTER
                        || command.request().command() == Telecommand.SET_STATE);
    }

    /** The cycles, before the run's end, in which it is due. One before the start is negative. */
    public List<Long> cycles(Orbit orbit, long runCycles) {
        double untilS = Cycle.startS(runCycles);
        List<Double> times = new ArrayList<>(at.dueS(orbit, untilS));
        while (everyOrbit
                && at.anchor() == Moment.Anchor.START
                && !times.isEmpty()
                && times.get(times.size() - 1) < untilS) {
            times.add(times.get(0) + times.size() * orbit.periodS());
        }
        return times.stream()
                .limit(everyOrbit ? Long.MAX_VALUE : 1)
                .map(Cycle::atOrAfter)
                .filter(cycle -> cycle < runCycles)
                .toList();
    }
}
