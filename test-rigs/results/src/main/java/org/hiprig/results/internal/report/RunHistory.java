package org.hiprig.results.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.output.internal.page.Envelope;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.flight.EventKind;
import org.hiprig.vehicle.internal.flight.RunEvent;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.Chart;
import org.hiprig.vehicle.internal.report.Lane;
import org.hiprig.vehicle.internal.report.Presentation;
import org.hiprig.vehicle.internal.report.Trace;

/** What a report keeps of a run, in memory that does not grow with the run's length. */
public final class RunHistory implements RunObserver {

    private static final int MAX_EVENTS_OF_A_LEVEL = 1000;
    private static final int MAX_SPANS_OF_A_LANE = 2000;

    private final Period period;
    private final Presentation presentation;
    private final Trace[] traces;
    private final Envelope[] envelopes;
    private final List<Spans> lanes;
    private final List<RunEvent> events = new ArrayList<>();
    private final int[] eventsOfLevel = new int[RunEvent.Level.values().length];
    private final long leastGap;
    private long shownCycles;

    /** Its time axis has so many cycles. */
    public RunHistory(Scenario scenario, long cycles) {
        period = scenario.period();
        presentation = Vehicle.of(scenario).presentation(scenario);
        traces = Stream.of(presentation.charts(), presentation.overlayCharts(), presentation.besideCharts())
                .flatMap(List::stream)
                .flatMap(chart -> chart.series().stream())
                .map(Chart.Series::trace)
                .distinct()
                .toArray(Trace[]::new);
        lanes = presentation.lanes().stream()
                .map(lane -> new Spans(lane, new ArrayDeque<>()))
                .toList();
        envelopes = new Envelope[traces.length];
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
    public void cycle(CycleData data) {
        long cycle = data.cycle();
        if (cycle >= shownCycles) {
            return;
        }
        for (int i = 0; i < traces.length; i++) {
            envelopes[i].add(cycle, traces[i].of(data));
        }
        for (Spans spans : lanes) {
            if (spans.lane.holds().test(data)) {
                spans.extend(cycle, leastGap);
            }
        }
    }

    @Override
    public void event(RunEvent event) {
        lanes.forEach(spans -> spans.lane.events().accept(event));
        if (event.level() != RunEvent.Level.ROUTINE
                && eventsOfLevel[event.level().ordinal()]++ < MAX_EVENTS_OF_A_LEVEL) {
            events.add(event);
        }
    }

    public float[] values(Trace trace) {
        return Arrays.copyOf(envelopes[List.of(traces).indexOf(trace)].values(), envelopes[0].lengthFor(shownCycles));
    }

    public double[] timesS() {
        return Arrays.copyOf(envelopes[0].positions(period.seconds()), envelopes[0].lengthFor(shownCycles));
    }

    Presentation presentation() {
        return presentation;
    }

    /** The plots of the run's own report. */
    List<Plot> plots() {
        double[] timesS = timesS();
        return presentation.charts().stream()
                .map(chart -> {
                    Plot plot = new Plot(chart.title(), chart.unit(), chart.note(), timesS);
                    for (int colour = 0; colour < chart.series().size(); colour++) {
                        Chart.Series series = chart.series().get(colour);
                        plot.add(series.label(), series.style(), colour, values(series.trace()));
                    }
                    return chart.finish().apply(plot);
                })
                .toList();
    }

    /** Puts the lanes and the events' marks on a page's timeline. */
    public void annotate(Page page) {
        for (Spans spans : lanes) {
            Lane lane = spans.lane;
            spans.cycles.forEach(span -> page.span(
                    lane.name(), lane.shaded(), lane.colour(), period.startS(span[0]), period.startS(span[1] + 1)));
        }
        for (RunEvent event : events) {
            boolean milestone = event.kind().mark() == EventKind.Mark.MILESTONE;
            if (event.kind().mark() != EventKind.Mark.NONE) {
                page.mark(
                        milestone ? event.name() : event.name() + ": " + event.detail(),
                        milestone
                                || event.level() == RunEvent.Level.WARNING
                                || event.source() == EventKind.Source.GROUND,
                        period.startS(event.cycle()));
            }
        }
    }

    List<RunEvent> events() {
        return events;
    }

    int eventsLeftOut() {
        return Arrays.stream(eventsOfLevel).sum() - events.size();
    }

    private record Spans(Lane lane, Deque<long[]> cycles) {

        /** Spans too close together to tell apart are joined, which bounds their number. */
        void extend(long cycle, long leastGap) {
            if (cycles.isEmpty() || cycle - cycles.getLast()[1] > leastGap) {
                cycles.add(new long[] {cycle, cycle});
            }
            cycles.getLast()[1] = cycle;
        }
    }
}
