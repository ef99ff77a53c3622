package org.hiprig.vehicle.internal.report;

import java.util.List;
import java.util.Map;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.output.internal.page.Page;
import org.hiprig.output.internal.page.Plot;
import org.hiprig.scenario.internal.Metric;

/** What a vehicle has to tell of a run, beside its metrics. */
public interface Account {
    /** What happened, in a few sentences. */
    String story();

    /** What was asked for and did not happen, as far as only the vehicle can know. */
    default List<Shortfall> shortfalls() {
        return List.of();
    }

    /** Further sentences for the summary and the report. */
    default List<String> notes() {
        return List.of();
    }

    /** Further keys of summary.json. */
    default Map<String, Object> summaryKeys() {
        return Map.of();
    }

    /** Further plots for the top of the report. */
    default List<Plot> plots() {
        return List.of();
    }

    /** Adds further sections to the report, above its plots. */
    default void addSections(Page page) {}

    /** The share of the time that a metric should cover in which there was something to measure. */
    default double measuredShare(Metric metric) {
        return 1;
    }

    /** Writes further files into the run's folder. */
    default void write(RunFolder folder) {}
}
