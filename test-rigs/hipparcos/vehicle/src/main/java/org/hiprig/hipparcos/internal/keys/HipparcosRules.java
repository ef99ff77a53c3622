package org.hiprig.hipparcos.internal.keys;

import java.util.List;
import java.util.Objects;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.GyroSelection;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Refusal;
import org.hiprig.obsw.internal.hipparcos.dictionary.Telecommand;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.OutputKeys;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioKind;
import org.hiprig.scenario.internal.ScenarioRules;
import org.hiprig.scenario.internal.TimelineKeys;

/** What must hold between Hipparcos's keys. */
public final class HipparcosRules {
    private HipparcosRules() {}

    public static void check(Scenario scenario) {
        Objects.requireNonNull(SkySetup.law(scenario));
        checkOnboard(scenario);
        checkUnknownPhase(scenario);
        checkRateTable(scenario);
        PatchPlan.checkFit(scenario);
        boolean live = DeviceSetup.of(scenario).stream().anyMatch(DeviceSetup::isLive);
        Key<?> asking = scenario.resumptions().isEmpty() ? OutputKeys.CHECKPOINTS : OutputKeys.RESUME;
        if (!scenario.node(asking).oneOrMore().isEmpty() && live) {
            throw ScenarioRules.blame(scenario, asking)
                    .error(
                            "a run with a real device has no checkpoints",
                            "Replay its recording, or emulate the device");
        }
    }

    private static void checkPatches(Scenario scenario) {
        Filter estimator = scenario.get(OnboardKeys.ESTIMATOR);
        int gyros = scenario.get(OnboardKeys.GYRO_SELECTION).intValue();
        for (PatchPlan.Layer layer : PatchPlan.atBoot(scenario)) {
            estimator = layer.patch().estimator().orElse(estimator);
            gyros = layer.patch().sets(Telecommand.SELECT_GYROS).orElse(gyros);
            if (estimator == Filter.THREE_GYRO && !GyroSelection.hasZGyro(gyros)) {
                throw layer.written()
                        .place()
                        .error(Refusal.NEEDS_Z_GYRO.reason(), "Give the patch both 'estimator' and 'gyros'");
            }
        }
    }

    private static void checkOnboard(Scenario scenario) {
        checkPatches(scenario);
        Filter estimator = scenario.get(OnboardKeys.ESTIMATOR);
        if (estimator != Filter.NONE && estimator == scenario.get(OnboardKeys.MONITOR)) {
            throw ScenarioRules.blame(scenario, OnboardKeys.MONITOR, OnboardKeys.ESTIMATOR)
                    .error(Refusal.MONITOR_IN_CONTROL.reason(), "Set onboard.monitor to another filter, or to none");
        }
        int gyros = scenario.get(OnboardKeys.GYRO_SELECTION).intValue();
        if (!GyroSelection.hasTransversePair(gyros)) {
            throw ScenarioRules.blame(scenario, OnboardKeys.GYRO_SELECTION)
                    .error(Refusal.NEEDS_TWO_TRANSVERSE_GYROS.reason(), "Add one to onboard.gyros");
        }
        if (estimator == Filter.THREE_GYRO && !GyroSelection.hasZGyro(gyros)) {
            throw ScenarioRules.blame(scenario, OnboardKeys.GYRO_SELECTION)
                    .error(Refusal.NEEDS_Z_GYRO.reason(), "Add one to onboard.gyros, or use the two-gyro estimator");
        }
        inOrder(scenario, GyroKeys.MIN_DRIFT, GyroKeys.MAX_DRIFT);
        inOrder(
                scenario,
                OnboardKeys.parameter(Parameter.MIN_ON_TIME_RTC),
                OnboardKeys.parameter(Parameter.MAX_ON_TIME_RTC));
        for (Key<List<GainTable>> key : List.of(OnboardKeys.EXTENDED_GAINS, OnboardKeys.NARROW_GAINS)) {
            for (GainTable table : scenario.find(key).orElse(List.of())) {
                if (table.filter() != estimator
                        && table.filter() != scenario.get(OnboardKeys.MONITOR)
                        && scenario.get(TimelineKeys.TIMELINE).isEmpty()) {
                    throw ScenarioRules.blame(scenario, key)
                            .error(
                                    "the table is for the " + Field.label(table.filter())
                                            + " filter, which does not run",
                                    "Design one with --filter " + Field.label(estimator));
                }
            }
        }
    }

    private static void checkUnknownPhase(Scenario scenario) {
        if (!scenario.get(SkyKeys.PHASE_KNOWN)
                && (!List.of(Filter.THREE_GYRO, Filter.TWO_GYRO).contains(scenario.get(OnboardKeys.ESTIMATOR))
                        || scenario.get(OnboardKeys.MONITOR) != Filter.NONE
                        || !ScenarioPatches.atBoot(scenario).isEmpty())) {
            throw ScenarioRules.blame(scenario, SkyKeys.PHASE_KNOWN, OnboardKeys.ESTIMATOR, OnboardKeys.MONITOR)
                    .error(
                            "with no phase known the ground starts only a three-gyro or two-gyro filter, with no monitor and no patch",
                            "Choose one of those, and bring in the rest on the timeline");
        }
    }

    private static void checkRateTable(Scenario scenario) {
        if (scenario.find(LinkKeys.RATE_TABLE).filter(link -> !link.isLive()).isPresent()) {
            throw scenario.node(LinkKeys.RATE_TABLE)
                    .wrong(LinkKeys.RATE_TABLE.path(), "Give udp:HOST:PORT, tcp:HOST:PORT or serial:PORT?baud=N");
        }
    }

    private static void inOrder(Scenario scenario, Key<Double> low, Key<Double> high) {
        if (scenario.get(low) > scenario.get(high)) {
            throw ScenarioRules.blame(scenario, low, high)
                    .error(low.path() + " is above " + high.path(), "Set both, in order");
        }
    }

    /** Refuses another vehicle, for a tool that only Hipparcos has. {@code source} is the scenario or the run that flies it. */
    public static void require(ScenarioKind kind, Object source) {
        if (!(kind instanceof Parts.Chooser)) {
            throw Place.of(source)
                    .error(
                            "it flies " + kind.name() + ", and this command is for Hipparcos alone",
                            "Name a scenario or a run of Hipparcos");
        }
    }
}
