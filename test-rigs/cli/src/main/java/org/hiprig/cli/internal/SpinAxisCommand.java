package org.hiprig.cli.internal;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hiprig.hipparcos.internal.analysis.steps.TimeRange;
import org.hiprig.hipparcos.internal.ground.spin.Bias;
import org.hiprig.hipparcos.internal.ground.spin.SpinFit;
import org.hiprig.hipparcos.internal.ground.spin.SpinFrame;
import org.hiprig.hipparcos.internal.keys.GroundKeys;
import org.hiprig.hipparcos.internal.keys.SunEarthKeys;
import org.hiprig.hipparcos.internal.spin.SpinFrameFile;
import org.hiprig.hipparcos.internal.spin.SpinReport;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.files.RunFolder;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hiprig ground spin-axis}. */
@Command(
        name = "spin-axis",
        sortOptions = false,
        description =
                "Finds the spin axis and four sensor biases from Sun and Earth sensor frames. Exits 1 if no frame gives an axis, or the fit is implausible.")
final class SpinAxisCommand extends GroundStep {
    @Option(
            names = "--mounting-deg",
            paramLabel = "G",
            description = "The Earth sensor's angle from the spin axis. A run's folder gives its own.")
    @Nullable
    String mounting;

    @Option(
            names = "--bias",
            paramLabel = "NAME=DEG",
            description =
                    "What is known of sun_angle, mounting, dihedral or earth_radius; it is held there if the frames cannot show it.")
    List<String> biases = new ArrayList<>();

    @Option(names = "--drift", description = "Solve for a steady drift of the axis too. A run's folder says so itself.")
    boolean drift;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    int work(Consumer<Supplier<String>> page) {
        Optional<Scenario> flown = Optional.of(source.resolve(RunFolder.SCENARIO))
                .filter(Files::exists)
                .map(file -> ScenarioBuilder.load(file.toString()).build());
        Place place = Place.of("--mounting-deg");
        double cone = mounting != null
                ? Math.toRadians(Node.of(mounting, place).number("the angle", 1, 179))
                : flown.orElseThrow(() ->
                                place.error("the Earth sensor's angle from the spin axis is not known", "Give it"))
                        .radians(SunEarthKeys.MOUNTING_DEG);
        TimeRange range = range();
        List<SpinFrame> frames =
                SpinFrameFile.read(Files.isDirectory(source) ? source.resolve(RunFolder.SPIN_FRAMES) : source).stream()
                        .filter(frame -> range.holds(frame.timeS()))
                        .toList();
        if (frames.isEmpty()) {
            throw Place.of(source)
                    .error("there are no frames to use", "Give some, or another stretch with --from and --to");
        }
        Optional<SpinReport> report = new SpinFit(
                        frames,
                        cone,
                        prior(),
                        drift
                                || flown.filter(scenario -> scenario.get(GroundKeys.SPIN_DRIFT))
                                        .isPresent())
                .solve()
                .map(solution -> new SpinReport(frames, solution, prior()));
        if (report.isEmpty()) {
            err().println(
                            "no axis: none of the " + frames.size()
                                    + " frames has two measurements that fit together. Check --mounting-deg, and that angles are in degrees.");
            return Main.CHECK_FAILED;
        }
        out().println(
                        json
                                ? report.get().json().stripTrailing()
                                : String.join("\n", report.get().lines()));
        page.accept(() -> report.get().html(source.toString()));
        report.get().warning().ifPresent((json ? err() : out())::println);
        return report.get().warning().isEmpty() ? 0 : Main.CHECK_FAILED;
    }

    private double[] prior() {
        double[] prior = new double[Bias.values().length];
        for (String given : biases) {
            Place place = Place.of("--bias " + given);
            String[] parts = (given + "=").split("=", -1);
            prior[
                            Words.choose(
                                    parts[0].strip(),
                                    Arrays.stream(Bias.values()).map(Bias::key).toList(),
                                    "bias",
                                    place)] =
                    Math.toRadians(Node.of(parts[1], place).number("the bias", -10, 10));
        }
        return prior;
    }
}
