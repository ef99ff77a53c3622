package org.hiprig.cli.internal.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.obsw.internal.dictionary.Field;
import org.hiprig.results.internal.page.Envelope;
import org.hiprig.results.internal.page.Html;
import org.hiprig.results.internal.report.Trace;
import org.hiprig.scenario.internal.text.Json;

/** The plotted quantities: the last hour whole, and all the run thinned. Its memory is fixed. */
final class History {
    private static final List<Trace> TRACES = List.of(
            Trace.SPIN,
            Trace.BELIEVED_SPIN,
            Trace.KNOWLEDGE_PHI,
            Trace.KNOWLEDGE_THETA,
            Trace.KNOWLEDGE_PSI,
            Trace.POINTING_PHI,
            Trace.POINTING_THETA,
            Trace.POINTING_PSI,
            Trace.INNOVATION,
            Trace.ON_X,
            Trace.ON_Y,
            Trace.ON_Z,
            Trace.PLUS_Z_SUM,
            Trace.MINUS_Z_SUM);

    /** An hour. */
    static final int RECENT_CYCLES = 3375;

    /** The stretches that the page offers. */
    static final List<Integer> WINDOWS = List.of(563, RECENT_CYCLES, Integer.MAX_VALUE);

    /** A copy of some of it. */
    record Window(double[] timesS, List<float[]> values) {
        Map<String, Object> json() {
            Map<String, Object> json = Json.object("t", Html.base64(timesS));
            for (int i = 0; i < values.size(); i++) {
                json.put(Field.label(TRACES.get(i)), Html.base64(values.get(i)));
            }
            return json;
        }
    }

    private final float[][] recent = new float[TRACES.size()][RECENT_CYCLES];
    private final List<Envelope> thinned;
    private final double[] thinnedTimesS;
    private long cycles;

    History(long runCycles) {
        thinned = TRACES.stream()
                .map(trace -> new Envelope(runCycles, RECENT_CYCLES / 2))
                .toList();
        thinnedTimesS = thinned.get(0).positions(Cycle.SECONDS);
    }

    void add(CycleRecord record) {
        for (int i = 0; i < recent.length; i++) {
            double value = TRACES.get(i).of(record);
            recent[i][(int) (cycles % RECENT_CYCLES)] = (float) value;
            thinned.get(i).add(cycles, value);
        }
        cycles++;
    }

    /** The last so many cycles, or the whole run if that is more than it keeps whole. */
    Window last(int wanted) {
        int count = (int) Math.min(cycles, wanted);
        if (count > RECENT_CYCLES) {
            int length = thinned.get(0).lengthFor(cycles);
            return new Window(
                    Arrays.copyOf(thinnedTimesS, length),
                    thinned.stream()
                            .map(one -> Arrays.copyOf(one.values(), length))
                            .toList());
        }
        int from = (int) ((cycles - count) % RECENT_CYCLES);
        int beforeWrap = Math.min(count, RECENT_CYCLES - from);
        List<float[]> values = new ArrayList<>();
        for (float[] ring : recent) {
            float[] inOrder = Arrays.copyOfRange(ring, from, from + count);
            System.arraycopy(ring, 0, inOrder, beforeWrap, count - beforeWrap);
            values.add(inOrder);
        }
        return new Window(
                LongStream.range(cycles - count, cycles)
                        .mapToDouble(Cycle::startS)
                        .toArray(),
                values);
    }
}
