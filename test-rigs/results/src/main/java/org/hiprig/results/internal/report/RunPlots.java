package org.hiprig.results.internal.report;

import static org.hiprig.results.internal.page.Plot.Style.BARS;
import static org.hiprig.results.internal.page.Plot.Style.DASHED;
import static org.hiprig.results.internal.page.Plot.Style.LINE;
import static org.hiprig.results.internal.page.Plot.Style.POINTS;

import java.util.List;
import org.hiprig.input.internal.Words;
import org.hiprig.loop.internal.events.CycleRecord;
import org.hiprig.obsw.internal.dictionary.Parameter;
import org.hiprig.results.internal.page.Plot;
import org.hiprig.scenario.internal.OnboardKeys;
import org.hiprig.scenario.internal.Scenario;

/** The plots of a run against time. */
final class RunPlots {
    private static final List<String> ANGLES = List.of("phi", "theta", "psi");

    private final Scenario scenario;
    private final RunHistory history;
    private final double[] timesS;

    RunPlots(Scenario scenario, RunHistory history) {
        this.scenario = scenario;
        this.history = history;
        timesS = history.timesS();
    }

    List<Plot> all() {
        double band = scenario.get(OnboardKeys.parameter(Parameter.BAND_ARCMIN));
        double gate = scenario.get(OnboardKeys.parameter(Parameter.NARROW_GATE_ARCSEC));
        double lock = CycleRecord.LOCK_ARCSEC;
        return List.of(
                plot("Spin rate", "arcsec/s", "dashed lines: 2 % either side of nominal")
                        .add("true", LINE, 0, history.values(Trace.SPIN))
                        .add("estimated", DASHED, 1, history.values(Trace.BELIEVED_SPIN))
                        .guides(0.98 * Trace.NOMINAL_SPIN, 1.02 * Trace.NOMINAL_SPIN),
                each(
                                plot("Knowledge error", "arcsec", "estimate less truth; lock ends at 10"),
                                LINE,
                                ANGLES,
                                Trace.KNOWLEDGE_PHI)
                        .linearUpTo(1)
                        .guides(-lock, lock),
                each(
                                plot("Monitor's knowledge error", "arcsec", "the filter that is not in control"),
                                LINE,
                                ANGLES,
                                Trace.MONITOR_PHI)
                        .linearUpTo(1)
                        .guides(-lock, lock),
                each(
                                plot(
                                        "Pointing error",
                                        "arcmin",
                                        "truth less scanning law; dashed lines: the control band"),
                                LINE,
                                ANGLES,
                                Trace.POINTING_PHI)
                        .linearUpTo(band)
                        .guides(-band, band),
                each(
                                plot("Parts of psi", "arcsec", "two-gyro filter: psi = psi1 + psi2 + psid"),
                                LINE,
                                List.of("psi1", "psi2", "psid"),
                                Trace.PSI1)
                        .linearUpTo(100),
                each(
                                plot("Innovations", "arcsec", "of the transits used; dashed lines: the narrow gate"),
                                POINTS,
                                List.of("in control", "monitor"),
                                Trace.INNOVATION)
                        .guides(-gate, gate),
                each(
                                plot("Disturbance torques", "\u00b5N m", "the size of each"),
                                LINE,
                                List.of("solar", "gravity gradient", "aerodynamic", "magnetic", "gyro momentum"),
                                Trace.SOLAR)
                        .logarithmic(),
                each(
                                plot("Torque about z", "\u00b5N m", "all disturbances together"),
                                LINE,
                                List.of("z"),
                                Trace.TORQUE_Z)
                        .linearUpTo(2),
                each(plot("Firings", "rtc", "signed on-times, in 1/75 s"), BARS, List.of("x", "y", "z"), Trace.ON_X),
                each(
                                plot("On-time sums", "rtc", "z firings stop past " + Words.plain(zLimit())),
                                LINE,
                                List.of("+z", "-z"),
                                Trace.PLUS_Z_SUM)
                        .guides(zLimit()),
                each(plot("Altitude", "km", ""), LINE, List.of("altitude"), Trace.ALTITUDE));
    }

    private double zLimit() {
        return scenario.get(OnboardKeys.parameter(Parameter.Z_ON_TIME_LIMIT_RTC));
    }

    private Plot plot(String title, String unit, String note) {
        return new Plot(title, unit, note, timesS);
    }

    /** Adds one trace for each label, from {@code first} on in the order of their declaration. */
    private Plot each(Plot plot, Plot.Style style, List<String> labels, Trace first) {
        for (int i = 0; i < labels.size(); i++) {
            plot.add(labels.get(i), style, i, history.values(first.after(i)));
        }
        return plot;
    }
}
