package org.hiprig.hipparcos.internal.shortfalls;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.ground.GroundAction;
import org.hiprig.hipparcos.internal.keys.Actions;
import org.hiprig.hipparcos.internal.keys.KeyEffects;
import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.obsw.internal.hipparcos.packets.CommandRequest;
import org.hiprig.scenario.internal.Action;
import org.hiprig.scenario.internal.Occurrence;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineEntry;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.vehicle.internal.report.Shortfall;

/** Ticks off what a timeline has due. A command that reaches the spacecraft is done with: it is carried out, or refused. */
final class TimelineLedger {
    private record Tag(Telecommand command, long cycle) {}

    private record Due(Scenario scenario, Occurrence occurrence) {}

    private final List<Due> due = new ArrayList<>();
    private final List<Shortfall> neverDue = new ArrayList<>();
    private final Map<Tag, Integer> awaited = new HashMap<>();
    /** The last cycle in which the command that completes each arrived. */
    private final Map<GroundAction, Long> completed = new EnumMap<>(GroundAction.class);

    /** It tells {@code uplinks} of each time that a patch is to go up. */
    TimelineLedger(List<Leg> legs, Consumer<Patch> uplinks) {
        for (Leg leg : legs) {
            for (Occurrence occurrence : leg.occurrences()) {
                due.add(new Due(leg.scenario(), occurrence));
                if (occurrence.entry().action() instanceof Actions.Command command && !occurrence.lapses()) {
                    awaited.merge(new Tag(command.request().command(), occurrence.cycle()), 1, Integer::sum);
                } else if (occurrence.entry().action() instanceof Actions.Uplink uplink) {
                    uplinks.accept(uplink.patch());
                }
            }
        }
        Leg last = legs.get(legs.size() - 1);
        Set<Integer> everDue = (legs.size() == 1
                        ? due.stream().map(Due::occurrence)
                        : Parts.of(last.scenario()).occurrences(last.to(), last.scenario()).stream())
                .map(Occurrence::number)
                .collect(Collectors.toSet());
        int number = 0;
        for (TimelineEntry entry : last.scenario().get(TimelineKeys.TIMELINE)) {
            if (!everDue.contains(++number)) {
                neverDue.add(shortfall(
                        number,
                        entry,
                        "did not happen",
                        "its time had not come when the run ended at " + Clock.text(last.to())));
                if (entry.action() instanceof Actions.Uplink uplink) {
                    uplinks.accept(uplink.patch());
                }
            }
        }
    }

    /** Whether the arrival of such a command can tell anything. */
    boolean follows(Telecommand command, long tag) {
        return command == Telecommand.SET_STATE
                || command == Telecommand.SET_TORQUE_MODEL
                || awaited.containsKey(new Tag(command, tag));
    }

    void arrived(CommandRequest request, long cycle, Filter monitor) {
        Tag tag = new Tag(request.command(), request.cycle());
        if (awaited.containsKey(tag)) {
            awaited.computeIfPresent(tag, (key, count) -> count == 1 ? null : count - 1);
        } else if (request.command() == Telecommand.SET_TORQUE_MODEL) {
            completed.put(GroundAction.CALIBRATE_TORQUE_MODEL, cycle);
        } else if (request.command() == Telecommand.SET_STATE && request.values()[0] == monitor.ordinal()) {
            completed.put(GroundAction.RESET_MONITOR, cycle);
        }
    }

    /** For a run that flew so many cycles; one for each entry and way of failing. */
    Stream<Shortfall> shortfalls(long cycles) {
        Map<String, Shortfall> found = new LinkedHashMap<>();
        due.forEach(due -> missed(due.scenario, due.occurrence, cycles)
                .or(() -> early(due.occurrence))
                .ifPresent(shortfall -> found.putIfAbsent(shortfall.what(), shortfall)));
        return Stream.concat(found.values().stream(), neverDue.stream());
    }

    private Optional<Shortfall> missed(Scenario scenario, Occurrence occurrence, long cycles) {
        Action action = occurrence.entry().action();
        String why;
        if (occurrence.lapses()) {
            why = dueAt(occurrence) + (occurrence.entry().lasting() == null ? "" : ", and was over by then");
        } else if (occurrence.cycle() >= cycles) {
            why = dueAt(occurrence) + ", and the run was stopped before";
        } else if (action instanceof Actions.Command command
                && awaited.containsKey(new Tag(command.request().command(), occurrence.cycle()))) {
            why = dueAt(occurrence) + ", and the ground could not send it up before the run ended";
        } else if (action instanceof Actions.Ground ground && isUnfinished(ground.action(), occurrence.cycle())) {
            why = dueAt(occurrence) + ", and the run ended before the ground had "
                    + (ground.action() == GroundAction.RESET_MONITOR
                            ? "a monitor to reset and a quiet minute in cover"
                            : "two unbroken hours in lock and in cover");
        } else {
            return KeyEffects.idle(scenario, action)
                    .map(reason -> shortfall(occurrence.number(), occurrence.entry(), "had no effect", reason));
        }
        return Optional.of(shortfall(occurrence.number(), occurrence.entry(), "did not happen", why));
    }

    private boolean isUnfinished(GroundAction action, long cycle) {
        return (action == GroundAction.RESET_MONITOR || action == GroundAction.CALIBRATE_TORQUE_MODEL)
                && completed.getOrDefault(action, 0L) <= cycle;
    }

    private static Optional<Shortfall> early(Occurrence occurrence) {
        if (occurrence.due() >= 0) {
            return Optional.empty();
        }
        boolean remainder = occurrence.entry().lasting() != null && occurrence.countsFrom() < 0;
        return Optional.of(shortfall(
                occurrence.number(),
                occurrence.entry(),
                "did not begin on time",
                dueAt(occurrence)
                        + (remainder ? ", so only its remainder was flown" : ", and was put off until then")));
    }

    private static String dueAt(Occurrence occurrence) {
        return "it was due "
                + (occurrence.due() < 0
                        ? Clock.text(-occurrence.due()) + " before the start"
                        : "at " + Clock.text(occurrence.due()));
    }

    private static Shortfall shortfall(int number, TimelineEntry entry, String outcome, String why) {
        String text = entry.action() instanceof Actions.Uplink uplink
                ? "patch " + uplink.patch().name()
                : entry.text();
        return new Shortfall(Shortfall.Kind.TIMELINE, "timeline entry " + number + " (" + text + ") " + outcome, why);
    }
}
