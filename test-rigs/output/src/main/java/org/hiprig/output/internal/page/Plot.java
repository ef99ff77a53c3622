package org.hiprig.output.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.output.internal.text.Json;

/** One plot of a page. The page's script draws it. */
public final class Plot {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        BARS
    }

    private final Map<String, Object> description;
    private final List<Object> series = new ArrayList<>();
    private final List<Double> guides = new ArrayList<>();
    private final double[] x;

    /** A plot on the page's shared time axis, in seconds. */
    public Plot(String title, String unit, String note, double[] x) {
        this.x = x;
        description = Json.object("title", title)
                .with("unit", unit)
                .with("note", note)
                .with("series", series)
                .with("guides", guides);
    }

    /** Gives the plot an x axis of its own. */
    public Plot against(String label, boolean logarithmic) {
        description.put("xLabel", label);
        description.put("xLog", logarithmic);
        return this;
    }

    public Plot logarithmic() {
        description.put("log", true);
        return this;
    }

    /** Lets the y axis turn logarithmic beyond a size, if the data go far beyond it. */
    public Plot linearUpTo(double size) {
        description.put("linearUpTo", size);
        return this;
    }

    /** Draws dashed lines at these heights. */
    public Plot guides(double... heights) {
        Arrays.stream(heights).forEach(guides::add);
        return this;
    }

    /** Adds a series, unless it has no values at all. Colours count from 0. */
    public Plot add(String label, Style style, int colour, float[] values) {
        if (IntStream.range(0, values.length).anyMatch(i -> !Float.isNaN(values[i]))) {

            series.add(Json.object("label", label)
                    .with("style", Field.label(style))
                    .with("colour", colour)
                    .with("y", Html.base64(values)));
        }
        return this;
    }

    public Plot add(String label, Style style, int colour, double[] values) {
        float[] narrowed = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrowed[i] = (float) values[i];
        }
        return add(label, style, colour, narrowed);
    }

    boolean isEmpty() {
        return series.isEmpty();
    }

    double[] x() {
        return x;
    }

    Map<String, Object> description() {
        return description;
    }
}
