package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hipparcos.internal.cycle.CycleRecord;
import org.hiprig.hipparcos.internal.cycle.FlightObserver;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.software.BuiltInSoftware;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.obsw.internal.contract.Packets;
import org.hiprig.obsw.internal.hipparcos.CycleOutputs;
import org.hiprig.obsw.internal.hipparcos.Firing;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Housekeeping;
import org.hiprig.obsw.internal.hipparcos.dictionary.TelemetryType;
import org.hiprig.obsw.internal.hipparcos.telemetry.Telemetry;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.FiledRun;
import org.hiprig.results.internal.Flights;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnSoftwareTest {
    /** Fires +x once, in cycle 10, and estimates that all is on the scanning law. */
    static final class OneFiring implements HipparcosSoftware {
        private final Telemetry telemetry = new Telemetry();
        private long cycle;

        @Override
        public void step(SensorInputs sensors, Packets uplink, CycleOutputs out) {
            double[] housekeeping = new double[Housekeeping.values().length];
            out.firing().set(Firing.X, cycle == 10 ? 20 : 0);
            housekeeping[Housekeeping.ON_X.ordinal()] = out.firing().rtc(Firing.X);
            telemetry.open(cycle++, out.telemetry());
            telemetry.write(TelemetryType.HOUSEKEEPING, housekeeping);
        }
    }

    private static final FlightSoftware.Factory ONE_FIRING =
            new FlightSoftware.Factory(new FlightSoftware.Identity("one firing", "0"), OneFiring::new);

    @Test
    void tenLinesOfSoftwareFlyThroughRunReportAndReplay(@TempDir Path folder) {
        Scenario scenario = ScenarioBuilder.load("two-gyro-apogee")
                .set("duration=200s")
                .set("spacecraft.torques=[]")
                .set("devices.thrusters={scale_error_percent: 0, scatter_percent: 0}")
                .build();
        List<CycleRecord> cycles = new ArrayList<>();
        RunResult flown;
        try (FiledRun run = new FiledRun(
                new Flights(Hosts.withStandIn(ONE_FIRING)),
                scenario,
                Operator.atFixed(Pace.FAST),
                new RunFolder(folder))) {
            flown = run.fly(false, false, List.of(FlightObserver.ofRecords(cycles::add)));
        }

        // 20 rtc at 0.12 arcsec/s each.
        assertThat(cycles.get(11).rateArcsecS().x()
                        - cycles.get(10).rateArcsecS().x())
                .isBetween(2.39, 2.41);
        assertThat(flown.metrics().get(HipparcosMetric.THRUSTER_TOTAL_RTC)).isEqualTo(20);
        assertThat(folder.resolve(RunFolder.REPORT)).content().contains(flown.outputsSha256());

        Replay same = new Replay(ONE_FIRING, new Recording(folder), List.of(), List.of());
        assertThat(same.run(List.of()).outputsSha256()).isEqualTo(flown.outputsSha256());
        assertThat(same.divergence().firstField()).isEmpty();
        Replay other = new Replay(BuiltInSoftware.FACTORY, new Recording(folder), List.of(), List.of());
        other.run(List.of());
        assertThat(other.divergence().firstActuation())
                .hasValueSatisfying(point -> assertThat(point.cycle()).isLessThanOrEqualTo(10));
    }
}
