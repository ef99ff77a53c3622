package org.hiprig.console.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hiprig.output.internal.page.Envelope;
import org.hiprig.output.internal.page.Html;
import org.hiprig.output.internal.text.Json;
import org.hiprig.scenario.internal.Period;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.report.Chart;
import org.hiprig.vehicle.internal.report.Trace;

/** The plotted quantities: the last hour whole, and all the run thinned. Its memory is fixed. */
final class History {

    private static final int THINNED_STRETCHES = 1687;

    /** A copy of some of it. */
    record Window(List<Trace> traces, double[] timesS, List<float[]> values) {
        Map<String, Object> json() {
            Map<String, Object> json = Json.object("t", Html.base64(timesS));
            for (int i = 0; i < values.size(); i++) {
                json.put(traces.get(i).key(), Html.base64(values.get(i)));
            }
            return json;
        }
    }

    private final Period period;
    private final List<Trace> traces;
    private final int hourCycles;
    private final float[][] recent;
    private final List<Envelope> thinned;
    private final double[] thinnedTimesS;
    private long cycles;

    History(Scenario scenario, Panel panel) {
        period = scenario.period();
        traces = panel.plots().stream()
                .flatMap(plot -> plot.chart().series().stream())
                .map(Chart.Series::trace)
                .distinct()
                .toList();
        hourCycles = (int) period.atOrAfter(3600);
        recent = new float[traces.size()][hourCycles];
        thinned = traces.stream()
                .map(trace -> new Envelope(scenario.cycles(), THINNED_STRETCHES))
                .toList();
        thinnedTimesS = thinned.get(0).positions(period.seconds());
    }

    /** The stretches that the page offers, in cycles. */
    List<Integer> windows() {
        return List.of((int) period.atOrAfter(600), hourCycles, Integer.MAX_VALUE);
    }

    void add(CycleData cycle) {
        for (int i = 0; i < recent.length; i++) {
            double value = traces.get(i).of(cycle);
            recent[i][(int) (cycles % hourCycles)] = (float) value;
            thinned.get(i).add(cycles, value);
        }
        cycles++;
    }

    /** The last so many cycles, or the whole run if that is more than it keeps whole. */
    Window last(int wanted) {
        int count = (int) Math.min(cycles, wanted);
        if (count > hourCycles) {
            int length = thinned.get(0).lengthFor(cycles);
            return new Window(
                    traces,
                    Arrays.copyOf(thinnedTimesS, length),
                    thinned.stream()
                            .map(envelope -> Arrays.copyOf(envelope.values(), length))
                            .toList());
        }
        int from = (int) ((cycles - count) % hourCycles);
        int beforeWrap = Math.min(count, hourCycles - from);
        List<float[]> values = new ArrayList<>();
        for (float[] ring : recent) {
            float[] inOrder = Arrays.copyOfRange(ring, from, from + count);
            System.arraycopy(ring, 0, inOrder, beforeWrap, count - beforeWrap);
            values.add(inOrder);
        }
        return new Window(
                traces,
                LongStream.range(cycles - count, cycles)
                        .mapToDouble(period::startS)
                        .toArray(),
                values);
    }
}
