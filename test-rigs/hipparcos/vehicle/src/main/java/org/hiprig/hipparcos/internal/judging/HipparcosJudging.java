package org.hiprig.hipparcos.internal.judging;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hiprig.hipparcos.internal.patch.ShippedPatches;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.judging.Judging;
import org.hiprig.vehicle.internal.judging.Measure;
import org.hiprig.vehicle.internal.judging.SearchSpace;

/** What a validation of Hipparcos compares, with its suites and its search. */
public final class HipparcosJudging implements Judging, SearchSpace {
    /** Less gas than this is a firing or two, however large its share. */
    private static final double LEAST_GAS_RTC = 200;

    @Override
    public List<Measure> measures() {
        return Measures.ALL;
    }

    @Override
    public Meter meter() {
        return new SettledTime();
    }

    /** The measures that need stars. */
    @Override
    public List<Measure> essential() {
        return List.of(Measures.ACCURACY_ARCSEC, Measures.LOCK_PERCENT, Measures.RECOVERY_S, Measures.POINTING_ARCMIN);
    }

    @Override
    public String nothingJudged() {
        return "the suite judged nothing of knowledge or pointing: in no case did the star mapper observe, or all that was waived";
    }

    @Override
    public List<Measure> plottedDaily() {
        return List.of(
                Measures.LOCK_PERCENT, Measures.POINTING_ARCMIN, Measures.LARGEST_ANGLE_ARCMIN, Measures.GAS_RTC_PER_H);
    }

    @Override
    public List<String> suites() {
        return List.of("standard", "failing-z-gyro", "unsure");
    }

    /** The standard one ends with the cases that follow from the telecommands. */
    @Override
    public String suiteText(String name) {
        return ShippedPatches.text("suites/" + name + ".yaml") + (name.equals("standard") ? CommandCases.yaml() : "");
    }

    /** Between them these run both filters, a firing in the dark, the on-time limit and a recovery. */
    @Override
    public List<String> targetCases() {
        return List.of("apogee", "occultation", "gyro-fault", "perigee");
    }

    @Override
    public Optional<Audit> audit(Scenario scenario) {
        return Optional.of(new TelemetryWatch(scenario));
    }

    @Override
    public List<String> auditedNames() {
        return TelemetryDigests.NAMES;
    }

    @Override
    public Optional<SearchSpace> search() {
        return Optional.of(this);
    }

    /** Far wider than a suite's: any scenario at all may be tried, and every patch trades something somewhere. */
    @Override
    public Map<Measure, Double> margins() {
        Map<Measure, Double> margins = new LinkedHashMap<>();
        margins.put(Measures.ACCURACY_ARCSEC, 1.0);
        margins.put(Measures.LOCK_PERCENT, 20.0);
        margins.put(Measures.RECOVERY_S, 1200.0);
        margins.put(Measures.GAS_PERCENT, 60.0);
        margins.put(Measures.SPIN_ARCSEC_S, 10.0);
        margins.put(Measures.POINTING_ARCMIN, 5.0);
        margins.put(Measures.TUMBLE_ARCSEC_S, 5.0);
        margins.put(Measures.LARGEST_ANGLE_ARCMIN, 10.0);
        return margins;
    }

    @Override
    public double leastDifference(Measure measure) {
        return measure.equals(Measures.GAS_PERCENT) ? LEAST_GAS_RTC : 0;
    }

    @Override
    public List<String> traits() {
        return SearchGenes.allTraits().toList();
    }

    @Override
    public Point random(Random random) {
        return SearchGenes.random(random);
    }
}
