package org.hiprig.vehicle.internal.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hiprig.output.internal.page.Plot;

/**
 * A plot against time, before it has its data.
 *
 * @param finish adds its guides, and sets its scale
 */
public record Chart(String title, String unit, String note, List<Series> series, UnaryOperator<Plot> finish) {
    /** One line of it. */
    public record Series(String label, Plot.Style style, Trace trace) {}

    /** One of a single series. */
    public static Chart of(String title, String unit, Plot.Style style, Trace trace) {
        return new Chart(title, unit, "", List.of(new Series(trace.key(), style, trace)), UnaryOperator.identity());
    }

    public Chart finished(UnaryOperator<Plot> how) {
        return new Chart(title, unit, note, series, how);
    }
}
