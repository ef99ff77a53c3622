package org.hiprig.hipparcos.internal.metrics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.hiprig.hipparcos.internal.cycle.Clock;
import org.hiprig.hipparcos.internal.cycle.Events;
import org.hiprig.hipparcos.internal.cycle.HipparcosEvent;
import org.hiprig.hipparcos.internal.ground.GroundEvent;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.FlightEvent;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.vehicle.internal.flight.BenchEvent;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.jspecify.annotations.Nullable;

/** Tells a run in a few plain sentences: its first turns in order, totals if there were more, and how it ended. */
final class Story {
    private static final int MOST_TURNS = 8;
    private static final long JUST_AFTER_CYCLES = Cycle.atOrAfter(120);

    /** What is worth telling, with its name for one and for many. */
    private enum Turn {
        FIRST_STATE("start of the first filter", "starts of the first filter"),
        FAULT("fault", "faults"),
        PERIGEE("perigee", "perigees"),
        LOSS("loss of lock", "losses of lock"),
        RECOVERY("start of a recovery", "starts of a recovery"),
        SPIN_CORRECTION("spin correction", "spin corrections"),
        RETURN("return to lock", "returns to lock"),
        Z_LIMIT("stop at the z on-time limit", "stops at the z on-time limit"),
        PATCH("activation of a patch", "activations of a patch"),
        CODE_DROP("drop of a patch's code", "drops of a patch's code");

        private final String one;
        private final String many;

        Turn(String one, String many) {
            this.one = one;
            this.many = many;
        }

        String noun(long count) {
            return count == 1 ? one : many;
        }
    }

    /** A turn, and those of its kind that followed with no other between. */
    private record Passage(Turn turn, String sentence, long repeats, long lastCycle) {
        String text() {
            return repeats == 0
                    ? sentence
                    : sentence + " By " + Clock.text(lastCycle) + " there had been " + repeats + " more "
                            + turn.noun(repeats) + ".";
        }
    }

    private final Deque<Passage> passages = new ArrayDeque<>();
    private final Map<Turn, Long> totals = new EnumMap<>(Turn.class);
    private boolean cutShort;
    private boolean awaitsFirstState;

    /** The last change in what the star mapper can see. */
    private @Nullable RunEvent sight;

    void add(RunEvent event) {
        long cycle = event.cycle();
        String at = "At " + Clock.text(cycle) + " ";
        if (event.is(HipparcosEvent.MAPPER_BLIND_START) || event.is(HipparcosEvent.OCCULTATION_START)) {
            sight = event;
        } else if (event.is(HipparcosEvent.MAPPER_BLIND_END) || event.is(HipparcosEvent.OCCULTATION_END)) {
            // One kind of dark can end in the cycle in which the other begins.
            sight = sight != null && sight.cycle() == cycle ? sight : event;
        } else if (event.is(BenchEvent.FAULT_START)) {
            tell(Turn.FAULT, cycle, at + "a fault began: " + Words.oneLine(event.detail()) + ".");
        } else if (event.is(HipparcosEvent.PERIGEE)) {
            tell(Turn.PERIGEE, cycle, at + "the spacecraft passed perigee.");
        } else if (event.is(HipparcosEvent.LOCK_LOST)) {
            tell(
                    Turn.LOSS,
                    cycle,
                    cycle == 0 ? "The run began out of lock." : at + "lock was lost" + circumstance(cycle) + ".");
        } else if (event.is(HipparcosEvent.LOCK_REGAINED)) {
            tell(Turn.RETURN, cycle, "By " + Clock.text(cycle) + " lock was back.");
        } else if (Events.is(event, FlightEvent.Z_LIMIT_REACHED)) {
            tell(Turn.Z_LIMIT, cycle, at + "the on-time limit stopped the z firings.");
        } else if (Events.is(event, FlightEvent.PATCH_ACTIVE)) {
            tell(Turn.PATCH, cycle, at + "a patch came into force.");
        } else if (Events.isCodeDrop(event)) {
            tell(Turn.CODE_DROP, cycle, at + "a patch's code failed and was dropped.");
        } else {
            addGroundStep(event, at);
        }
    }

    private void addGroundStep(RunEvent event, String at) {
        if (Events.is(event, GroundEvent.INITIAL_SEARCH)) {
            awaitsFirstState = true;
        } else if (awaitsFirstState && Events.is(event, GroundEvent.STATE_UPLINK)) {
            awaitsFirstState = false;
            tell(
                    Turn.FIRST_STATE,
                    event.cycle(),
                    at + "the ground had found the attitude from the stars, and ordered the first filter to start.");
        } else if (Events.is(event, GroundEvent.RECOVERY_START)) {
            tell(Turn.RECOVERY, event.cycle(), at + "the ground began a recovery.");
        } else if (Events.is(event, GroundEvent.RATE_CORRECTION)) {
            tell(Turn.SPIN_CORRECTION, event.cycle(), at + "the ground ordered a correction of the spin.");
        }
    }

    private String circumstance(long cycle) {
        if (sight == null) {
            return "";
        }
        if (sight.is(HipparcosEvent.MAPPER_BLIND_START)) {
            return ", while the star mapper was blind";
        }
        if (sight.is(HipparcosEvent.OCCULTATION_START)) {
            return ", during an occultation";
        }
        if (cycle - sight.cycle() > JUST_AFTER_CYCLES) {
            return "";
        }
        return sight.is(HipparcosEvent.OCCULTATION_END)
                ? ", just after an occultation"
                : ", just after the star mapper's blindness";
    }

    private void tell(Turn turn, long cycle, String sentence) {
        totals.merge(turn, 1L, Long::sum);
        if (!cutShort && !passages.isEmpty() && passages.getLast().turn == turn) {
            Passage last = passages.removeLast();
            passages.add(new Passage(turn, last.sentence, last.repeats + 1, cycle));
        } else if (passages.size() < MOST_TURNS) {
            passages.add(new Passage(turn, sentence, 0, cycle));
        } else {
            cutShort = true;
        }
    }

    String text(Metrics metrics) {
        StringJoiner text = new StringJoiner(" ");
        passages.forEach(passage -> text.add(passage.text()));
        if (cutShort) {
            text.add(totals.entrySet().stream()
                    .map(total -> total.getValue() + " " + total.getKey().noun(total.getValue()))
                    .collect(Collectors.joining(", ", "More followed; the whole run had ", ".")));
        }
        return text.add(ending(metrics.get(HipparcosMetric.LOCKED_AT_END))).toString();
    }

    private String ending(double lockedAtEnd) {
        if (Double.isNaN(lockedAtEnd)) {
            return "No attitude filter was in control.";
        }
        if (lockedAtEnd == 0) {
            return "The run ended out of lock.";
        }
        return totals.containsKey(Turn.LOSS) ? "The run ended in lock." : "Lock was never lost.";
    }
}
