package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hiprig.hipparcos.internal.analysis.steps.RunData;
import org.hiprig.hipparcos.internal.analysis.steps.TimeRange;
import org.hiprig.hipparcos.internal.flight.CalibrationFlights;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeSolver;
import org.hiprig.hipparcos.internal.ground.attitude.AttitudeTrack;
import org.hiprig.hipparcos.internal.keys.HipparcosRules;
import org.hiprig.hipparcos.internal.keys.SkySetup;
import org.hiprig.hipparcos.internal.setup.GroundSetup;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.results.internal.recording.Recording;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the ground's commands share: a source, a stretch of it, and a page with a plot. */
abstract class GroundStep extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A run's folder, or a CSV file.")
    Path source = Path.of("");

    @Option(names = "--from", paramLabel = "TIME", description = "The start of the stretch to use, such as 5h57m.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Its end.")
    @Nullable
    String to;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a page with the plot there.")
    @Nullable
    Path folder;

    @Option(names = "--force", description = "Replace an earlier page in that folder.")
    boolean force;

    /** Does the step. A page is made only if asked for. */
    abstract int work(Consumer<Supplier<String>> page);

    @Override
    public final Integer call() {
        if (Files.exists(source.resolve(RunFolder.SCENARIO))) {
            HipparcosRules.require(
                    ScenarioBuilder.load(source.resolve(RunFolder.SCENARIO).toString())
                            .kind(),
                    source);
        } else if (Files.isRegularFile(source) && RunData.isRun(source)) {
            HipparcosRules.require(new Recording(source).recorded().kind(), source);
        }
        RunFolder chosen = folder == null
                ? null
                : RunFolder.choose(folder, "", force).apartFromRuns().apartFrom(source);
        return work(page -> {
            if (chosen != null) {
                try (chosen) {
                    chosen.prepare();
                    chosen.write(RunFolder.REPORT, page.get());
                }
                err().println(chosen.path().resolve(RunFolder.REPORT));
            }
        });
    }

    final TimeRange range() {
        return new TimeRange(
                from == null ? TimeRange.ALL.fromS() : SensorOptions.seconds(from, "--from"),
                to == null ? TimeRange.ALL.toS() : SensorOptions.seconds(to, "--to"));
    }

    /** Prints rows of numbers as CSV. */
    final void print(List<String> header, Stream<double[]> rows) {
        CsvFile csv = new CsvFile(out(), header);
        rows.forEach(row -> {
            Arrays.stream(row).forEach(csv::number);
            csv.endRow();
        });
        csv.flush();
    }

    /** A step that needs the scanning law and the catalogue. */
    abstract static class WithSky extends GroundStep {
        @Option(
                names = "--scenario",
                paramLabel = "SCENARIO",
                description =
                        "For a CSV file: the scenario that gives epoch, orbit and catalogue. Default: the reference.")
        @Nullable
        String scenarioName;

        final Scenario scenario() {
            if (scenarioName != null) {
                ScenarioBuilder named = ScenarioBuilder.load(scenarioName);
                HipparcosRules.require(named.kind(), scenarioName);
                return named.build();
            }
            Path written = source.resolve(RunFolder.SCENARIO);
            if (Files.exists(written)) {
                return ScenarioBuilder.load(written.toString()).build();
            }
            return RunData.isRun(source)
                    ? new Recording(source).recorded()
                    : ScenarioBuilder.ofDefaults("reference").build();
        }
    }

    /** A step that starts from transits. */
    abstract static class WithTransits extends WithSky {
        @Option(
                names = "--telemetry",
                paramLabel = "FILE",
                description = "For a CSV file: gyro increments and on-times, with the columns of telemetry.csv.")
        @Nullable
        Path telemetry;

        @Option(
                names = "--rate",
                paramLabel = "ARCSEC_S",
                description = "The scan rate, for transits that do not give it. Default: nominal, within 2 %%.")
        @Nullable
        String rate;

        @Option(names = "--no-z-gyro", description = "Leave the z gyro out, even if it is in use.")
        boolean noZGyro;

        final RunData data() {
            double given = rate == null
                    ? Double.NaN
                    : Node.of(rate, Place.of("--rate")).number("the rate", 1, 1e4);
            return RunData.isRun(source)
                    ? RunData.ofRun(new Recording(source), range(), !noZGyro)
                    : RunData.ofFiles(source, telemetry, range(), !noZGyro, given);
        }

        final AttitudeSolver.Solution solve(Scenario scenario, Consumer<AttitudeTrack> eachCycle) {
            RunData data = data();
            AttitudeSolver solver = new AttitudeSolver(
                    SkySetup.catalogue(scenario), GroundSetup.known(scenario, CalibrationFlights.of(scenario)));
            return solver.solve(data.frames(), data.transits(), data.drift(), 0.03, eachCycle);
        }
    }
}
