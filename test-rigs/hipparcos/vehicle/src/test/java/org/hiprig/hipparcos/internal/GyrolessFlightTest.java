package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.Summary;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GyrolessFlightTest {
    private static Scenario scenario(String name, String... settings) {
        ScenarioBuilder builder = ScenarioBuilder.load(name);
        Arrays.stream(settings).forEach(builder::set);
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"gyroless-tracker", "gyroless-instrument", "zero-gyro", "perigee-tracker", "spin-stabilised"})
    void theShippedScenariosHoldTheirChecks(String name) {
        RunResult result = Flights.USUAL.fly(scenario(name));
        assertThat(result.passed()).as(Summary.lines(result).toString()).isTrue();
    }

    @Test
    void itIsTheTrackerThatBringsTwoGyrosThroughPerigee() {
        assertThat(Flights.USUAL
                        .fly(scenario("perigee-tracker", "devices.star_tracker.fitted=false"))
                        .metrics()
                        .get(HipparcosMetric.LOCKED_AT_END))
                .isZero();
    }

    /** It starts 20 deg off. Unallowed for, the delay alone would cost 160 arcsec. */
    @Test
    void aLateNoiselessTrackerMountedAskewGivesTheAttitudeFromNothing() {
        Metrics metrics = Flights.USUAL
                .fly(
                        scenario(
                                "gyroless-tracker",
                                "duration=30m",
                                "onboard.start_error.angles_arcsec=[72000, -30000, 50000]",
                                "devices.star_tracker={mounting_xyzw: [0.9, 0.3, 0.3, 0.1], delay_s: 0.9, alignment_arcsec: [0, 0, 0], correlated_arcsec: [0, 0, 0], white_arcsec: [0, 0, 0]}",
                                "onboard.parameters={tracker_white_across_arcsec: 0.1, tracker_white_about_arcsec: 0.1, tracker_correlated_across_arcsec: 0, tracker_correlated_about_arcsec: 0}"))
                .metrics();
        assertThat(metrics.get(HipparcosMetric.KNOWLEDGE_MAX_ACROSS_ARCSEC)).isLessThan(0.2);
        assertThat(metrics.get(HipparcosMetric.KNOWLEDGE_MAX_PSI_ARCSEC)).isLessThan(0.2);
    }

    @Test
    void theTorqueThatItFindsIsTheTrueOne() {
        double[] squares = new double[2];
        Flights.USUAL.fly(scenario("gyroless-instrument"), FlightObserver.ofRecords(record -> {
            double truth =
                    record.cycle() < 300 ? 0 : record.truth().totalTorque().z() * 1e6;
            squares[0] += truth * truth;
            squares[1] += truth == 0 ? 0 : Math.pow(record.get(Housekeeping.GYROLESS_TORQUE_Z) - truth, 2);
        }));
        assertThat(Math.sqrt(squares[1] / squares[0])).isLessThan(0.3);
    }

    @Tag("campaign")
    @ParameterizedTest
    @CsvSource({"gyroless-tracker,47,0.85", "gyroless-instrument,50,0.85", "zero-gyro,49,0.6"})
    void overFiftySeedsTheChecksHoldAndTheCovarianceMatchesTheErrors(
            String name, int fewestPassing, double leastRatio) {
        List<double[]> runs = LongStream.rangeClosed(101, 150)
                .parallel()
                .mapToObj(seed -> {
                    double[] sums = new double[5];
                    RunResult result =
                            Flights.USUAL.fly(scenario(name, "seed=" + seed), FlightObserver.ofRecords(record -> {
                                for (int axis = 0; record.timeS() > 1200 && axis < 3; axis++) {
                                    sums[axis] += Math.pow(
                                            record.knowledgeErrorInBody().get(axis)
                                                    / record.get(
                                                            Housekeeping.values()[
                                                                    Housekeeping.GYROLESS_SIGMA_X.ordinal() + axis]),
                                            2);
                                    sums[3] += 1 / 3.0;
                                }
                            }));
                    sums[4] = result.passed() ? 1 : 0;
                    return sums;
                })
                .toList();
        IntToDoubleFunction total =
                i -> runs.stream().mapToDouble(sums -> sums[i]).sum();
        double[] ratios = IntStream.range(0, 3)
                .mapToDouble(axis -> Math.sqrt(total.applyAsDouble(axis) / total.applyAsDouble(3)))
                .toArray();
        System.out.println("Gyroless, " + name + ": " + total.applyAsDouble(4) + " of 50 pass; error over sigma "
                + Arrays.toString(ratios));
        assertThat(total.applyAsDouble(4)).isGreaterThanOrEqualTo(fewestPassing);
        assertThat(Arrays.stream(ratios)).allMatch(ratio -> ratio > leastRatio && ratio < 1.15);
    }

    @Tag("campaign")
    @Test
    void withASteadyAxisTheBiasesComeWithinThreeSigma() {
        List<Metrics> runs = LongStream.rangeClosed(101, 120)
                .parallel()
                .mapToObj(seed -> Flights.USUAL
                        .fly(scenario(
                                "spin-stabilised",
                                "seed=" + seed,
                                "spacecraft.torques=[]",
                                "ground.spin_axis_drifts=false"))
                        .metrics())
                .toList();
        assertThat(runs)
                .allMatch(run -> run.get(HipparcosMetric.SPIN_AXIS_ERROR_DEG) < 0.03
                        && run.get(HipparcosMetric.SPIN_BIASES_HELD) == 0);
        // The largest of four errors passes three sigma in one run of a hundred, and one sigma in three of four.
        assertThat(runs.stream()
                        .filter(run -> run.get(HipparcosMetric.SPIN_BIAS_ERROR_SIGMAS) > 3)
                        .count())
                .isLessThan(2);
        assertThat(runs.stream()
                        .filter(run -> run.get(HipparcosMetric.SPIN_BIAS_ERROR_SIGMAS) > 1)
                        .count())
                .isGreaterThan(8);
    }
}
