package org.hiprig.results.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.hosts.internal.Hosts;
import org.hiprig.loop.internal.Operator;
import org.hiprig.obsw.internal.contract.FlightSoftware;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.recording.AttitudeExport;
import org.hiprig.results.internal.recording.Comparison;
import org.hiprig.results.internal.recording.Divergence;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.results.internal.recording.Replay;
import org.hiprig.results.internal.score.RunResult;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.hiprig.vehicle.internal.Turntables;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.software.HostedSoftware;
import org.hiprig.vehicle.internal.software.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiledRunTest {
    @TempDir
    Path folder;

    private RunResult fly(String name, String... settings) {
        try (FiledRun run = new FiledRun(
                Flights.USUAL,
                Turntables.scenario(settings),
                Operator.atFixed(Pace.FAST),
                new RunFolder(folder.resolve(name)))) {
            return run.fly(false, false, List.of());
        }
    }

    @Test
    void theFilesOfARunFollowFromItsVehiclesDictionary() throws IOException {
        RunResult result = fly(
                "run",
                "turntable.noise_deg=0",
                "checks=[{metric: final_error_deg, max: 0.1}]",
                "timeline=[{at: 0, fault: wheel-dead}]");
        assertThat(result.verdict()).isEqualTo("FAILED: 1 of 1 checks");
        assertThat(Files.readAllLines(folder.resolve("run/telemetry.csv")))
                .hasSize(201)
                .startsWith("cycle,t_s,angle_deg,rate_deg_s,encoder_deg,estimate_deg,drive_deg_s2")
                .endsWith("199,19.9,10.0,0.0,10.0,10.0,-10.0");
        assertThat(folder.resolve("run/summary.json"))
                .content()
                .contains("\"simulated_s\": 20,", "\"final_error_deg\": 10,", "\"frames_lost\": null");
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains("The table ended 10 deg off.", "\"title\": \"True rate\"", "wheel-dead")
                .doesNotContain("star mapper", "Hipparcos", "16/15");
    }

    @Test
    void aReplayConfirmsTheSameSoftwareAndNamesWhereAnotherParts() {
        RunResult flown = fly("run");
        Recording recording = new Recording(folder.resolve("run"));
        Replay same = new Replay(Flights.USUAL.softwareFor(recording.recorded()), recording, List.of(), List.of());
        assertThat(same.run(List.of()).outputsSha256()).isEqualTo(flown.outputsSha256());
        assertThat(same.divergence().firstField()).isEmpty();
        Processor idle = (cycle, request, length) -> ByteBuffer.wrap(Arrays.copyOf(Arrays.copyOf(request, 8), 16));
        Replay other = new Replay(
                new FlightSoftware.Factory(new FlightSoftware.Identity("idle", ""), () -> new HostedSoftware(idle)),
                recording,
                List.of(),
                List.of());
        other.run(List.of());
        assertThat(other.divergence().firstField().orElseThrow().text("then", "now"))
                .matches("cycle 0 \\(0:00:00\\): drive_deg_s2 is -(9.9|10.0)\\d* then, 0 now");
    }

    @Test
    void twoRunsPartOneCycleAfterAFault() {
        fly("sound");
        fly("faulty", "timeline=[{at: 3s, fault: wheel-dead}]");
        Divergence divergence = Comparison.of(
                        new Recording(folder.resolve("sound")), new Recording(folder.resolve("faulty")))
                .divergence();
        assertThat(divergence.firstState().orElseThrow().cycle()).isEqualTo(31);
    }

    @Test
    void aRecordingThatWasCutKeepsItsWholeCycles() throws IOException {
        fly("run");
        byte[] whole = Files.readAllBytes(folder.resolve("run/recording.bin"));
        Recording cut = new Recording(Files.write(folder.resolve("cut.bin"), Arrays.copyOf(whole, whole.length - 20)));
        assertThat(cut.cut().orElseThrow()).contains("was cut after cycle 198 (0:00:20)");
    }

    private RunResult flyWith(Processor processor) {
        FlightSoftware.Factory software = new FlightSoftware.Factory(
                new FlightSoftware.Identity("mine", ""), () -> new HostedSoftware(processor));
        try (ScoredRun run =
                new Flights(Hosts.withStandIn(software)).open(Turntables.scenario(), Operator.atFixed(Pace.FAST))) {
            return run.fly(List.of());
        }
    }

    private static Processor answering(double... numbers) {
        ByteBuffer answer = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        answer.asDoubleBuffer().put(numbers);
        return (cycle, request, length) -> answer.duplicate();
    }

    @Test
    void anOutputThatIsMissingOrNotANumberFailsTheRun() {
        assertThat(flyWith(answering(0, 0)).verdict()).startsWith("DONE:");
        assertThat(flyWith(answering(Double.NaN, 0)).verdict())
                .startsWith("FAILED: the flight software's estimate went missing");
        assertThat(flyWith(answering(0, Double.NaN)).verdict())
                .startsWith("FAILED")
                .contains("cycle 0", "drive_deg_s2 is not a number");
        assertThat(flyWith(answering(0)).verdict()).startsWith("FAILED").contains("its answer is shorter");
    }

    @Test
    void breachesThatNobodyLooksForHaveNoCount() {
        Metrics metrics = fly("run").metrics();
        assertThat(metrics.get(BenchMetric.SOFTWARE_RESTARTS)).isNaN();
        assertThat(metrics.get(BenchMetric.IMPOSSIBLE_ON_TIMES)).isNaN();
    }

    @Test
    void aFaultAfterTheEndIsNamed() {
        RunResult result = fly("run", "timeline=[{at: 1s, fault: wheel-dead, for: 1s}, {at: 5m, fault: wheel-dead}]");
        assertThat(result.strictly().verdict()).startsWith("FAILED: timeline entry 2 (wheel-dead) did not happen");
    }

    @Test
    void aTimelineThatChangesAtACheckpointIsFlownAsIfFromTheStart() {
        String fault = "timeline=[{at: 1s, fault: wheel-dead}]";
        fly("saved", "output.checkpoints=0.5s");
        Scenario resumed = ScenarioBuilder.load(
                        folder.resolve("saved/checkpoint-5.yaml").toString())
                .set(fault)
                .build();
        try (ScoredRun run = Flights.USUAL.open(resumed, Operator.atFixed(Pace.FAST))) {
            RunResult result = run.fly(List.of());
            assertThat(result.outputsSha256()).isEqualTo(fly("unbroken", fault).outputsSha256());
            assertThat(result.shortfalls()).isEmpty();
        }
    }

    @Test
    void whatTheVehicleWouldIgnoreIsRefused() {
        assertThatThrownBy(() -> Turntables.scenario("world=harsh"))
                .hasMessageContaining("the turntable has only the ideal world");
        Scenario before = Turntables.scenario();
        assertThatThrownBy(() -> before.kind().checkChange(5, before, Turntables.scenario("turntable.noise_deg=1")))
                .hasMessageContaining("turntable.noise_deg cannot change at a checkpoint");
        assertThatThrownBy(() -> Vehicle.of(before)
                        .playback(before, "", ByteBuffer.allocate(0))
                        .whatIf(before, new HostedSoftware(answering()), event -> {}))
                .hasMessageContaining("a replay cannot change the settings of the turntable");
    }

    @Test
    void anExportWithNoAttitudeLeavesTheFileAsItWas() throws IOException {
        fly("run");
        Path file = Files.writeString(folder.resolve("old.aem"), "kept");
        assertThatThrownBy(() -> AttitudeExport.write(new Recording(folder.resolve("run")), file, 1, false))
                .hasMessageContaining("records no attitude");
        assertThat(file).hasContent("kept");
    }
}
