package org.hiprig.results.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.hiprig.ground.internal.GroundEvent;
import org.hiprig.loop.internal.events.BenchEvent;
import org.hiprig.loop.internal.events.Condition;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.loop.internal.events.EventKind;
import org.hiprig.loop.internal.events.RunEvent;
import org.hiprig.loop.internal.events.RunObserver;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Housekeeping;
import org.hiprig.results.internal.page.Envelope;
import org.hiprig.results.internal.page.Page;

/** What a report keeps of a run, in memory that does not grow with the run's length. */
public final class RunHistory implements RunObserver {
    private static final Trace[] TRACES = Trace.values();
    private static final int MAX_EVENTS_OF_A_LEVEL = 1000;
    private static final int MAX_SPANS_OF_A_LANE = 2000;

    private final Envelope[] envelopes = new Envelope[TRACES.length];
    private final List<Lane> lanes = List.of(
            new Lane("occultation", true, Condition.OCCULTATION::holds),
            new Lane("mapper blind", true, Condition.MAPPER_BLIND::holds),
            new Lane("eclipse", false, Condition.ECLIPSE::holds),
            new Lane("no ground cover", false, Condition.NO_GROUND_COVER::holds),
            new Lane("z inhibited", false, record -> record.get(Housekeeping.Z_INHIBITED) == 1),
            new Lane("ground recovery", false, record -> this.recovering),
            new Lane("out of lock", false, record -> record.knowledgeError().largest() >= CycleRecord.LOCK_ARCSEC));
    private final List<RunEvent> events = new ArrayList<>();
    private final int[] eventsOfLevel = new int[RunEvent.Level.values().length];
    private final long leastGap;
    private long shownCycles;
    private boolean recovering;

    public RunHistory(long cycles) {
        Arrays.setAll(envelopes, trace -> new Envelope(cycles));
        leastGap = 1 + cycles / MAX_SPANS_OF_A_LANE;
        shownCycles = cycles;
    }

    /** Ends the time axis early, for a run that was stopped. */
    public RunHistory upTo(long cycles) {
        shownCycles = Math.max(1, cycles);
        return this;
    }

    @Override
    public void cycle(CycleRecord record) {
        if (record.cycle() >= shownCycles) {
            return;
        }
        for (Trace trace : TRACES) {
            envelopes[trace.ordinal()].add(record.cycle(), trace.of(record));
        }
        for (Lane lane : lanes) {
            if (lane.test.test(record)) {
                lane.extend(record.cycle(), leastGap);
            }
        }
    }

    @Override
    public void event(RunEvent event) {
        recovering = event.is(GroundEvent.RECOVERY_START) || (recovering && !event.is(GroundEvent.RECOVERY_END));
        if (event.level() != RunEvent.Level.ROUTINE
                && eventsOfLevel[event.level().ordinal()]++ < MAX_EVENTS_OF_A_LEVEL) {
            events.add(event);
        }
    }

    public float[] values(Trace trace) {
        return Arrays.copyOf(envelopes[trace.ordinal()].values(), envelopes[0].lengthFor(shownCycles));
    }

    public double[] timesS() {
        return Arrays.copyOf(envelopes[0].positions(Cycle.SECONDS), envelopes[0].lengthFor(shownCycles));
    }

    /** Puts the lanes and the events' marks on a page's timeline. */
    public void annotate(Page page) {
        for (Lane lane : lanes) {
            lane.spans.forEach(
                    span -> page.span(lane.name, lane.shaded, Cycle.startS(span[0]), Cycle.startS(span[1] + 1)));
        }
        for (RunEvent event : events) {
            boolean perigee = event.is(BenchEvent.PERIGEE);
            if (perigee
                    || event.is(BenchEvent.LOCK_LOST)
                    || event.is(BenchEvent.LOCK_REGAINED)
                    || event.source() != EventKind.Source.WORLD) {
                page.mark(
                        perigee ? event.name() : event.name() + ": " + event.detail(),
                        perigee || event.level() == RunEvent.Level.WARNING || event.source() == EventKind.Source.GROUND,
                        Cycle.startS(event.cycle()));
            }
        }
    }

    List<RunEvent> events() {
        return events;
    }

    int eventsLeftOut() {
        return Arrays.stream(eventsOfLevel).sum() - events.size();
    }

    private record Lane(String name, boolean shaded, Predicate<CycleRecord> test, Deque<long[]> spans) {
        Lane(String name, boolean shaded, Predicate<CycleRecord> test) {
            this(name, shaded, test, new ArrayDeque<>());
        }

        /** Spans too close together to tell apart are joined, which bounds their number. */
        void extend(long cycle, long leastGap) {
            if (spans.isEmpty() || cycle - spans.getLast()[1] > leastGap) {
                spans.add(new long[] {cycle, cycle});
            }
            spans.getLast()[1] = cycle;
        }
    }
}
