package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.samples.ThrusterCommand;
import org.hiprig.hipparcos.internal.keys.HipparcosMetric;
import org.hiprig.hipparcos.internal.served.ServedRun;
import org.hiprig.hipparcos.internal.wiring.DeviceServer;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServedRunTest {
    @Test
    void aClientThatTumblesTheSpacecraftFailsTheChecksThatNeedNoTelemetry(@TempDir Path folder) {
        Scenario scenario = ScenarioBuilder.load("three-gyro-apogee")
                .set("duration=100 cycles")
                .build();
        try (ServedRun run = new ServedRun(scenario, Optional.of(new RunFolder(folder)), event -> {})) {
            for (int cycle = 0; cycle < 99; cycle++) {
                run.world().fire(new ThrusterCommand(cycle, 0, 0, 40));
                run.world().step();
                run.cycleEnded();
            }
            RunResult result = run.finish(new DeviceServer.Served(99, 99, new FrameCounts(), 0), false);

            assertThat(result.verdict()).isEqualTo("FAILED: 2 of 2 checks, and some checks were not judged");
            // 0.12 arcsec/s for each rtc, against 168.75, with the thrusters' few per cent of error.
            assertThat(result.metrics().get(HipparcosMetric.SCAN_RATE_ERROR_MAX_PERCENT))
                    .isBetween(260.0, 305.0);
        }
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"thruster_plus_z_rtc\": " + 99 * 40 + ",", "\"lock_fraction\": null");
        assertThat(folder.resolve("telemetry.csv")).content().hasLineCount(101);
    }
}
