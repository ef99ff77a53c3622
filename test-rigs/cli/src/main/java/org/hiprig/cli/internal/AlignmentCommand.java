package org.hiprig.cli.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hiprig.hipparcos.internal.analysis.steps.AlignmentPage;
import org.hiprig.hipparcos.internal.analysis.steps.RunData;
import org.hiprig.hipparcos.internal.analysis.steps.TimeRange;
import org.hiprig.hipparcos.internal.flight.AlignmentReader;
import org.hiprig.hipparcos.internal.ground.attitude.AlignmentCalibrator;
import org.hiprig.input.internal.Place;
import org.hiprig.results.internal.recording.Recording;
import picocli.CommandLine.Command;

/** {@code hiprig ground alignment}. */
@Command(
        name = "alignment",
        sortOptions = false,
        description =
                "Finds the star mapper's basic angle and grid rotation from a run's recording. By default it takes the first four hours.")
final class AlignmentCommand extends GroundStep {
    private static final double USUAL_S = 4 * 3600;

    @Override
    int work(Consumer<Supplier<String>> page) {
        if (!RunData.isRun(source)) {
            throw Place.of(source)
                    .error(
                            "this step needs the star file that went up, which only a recording holds",
                            "Name a run's folder or its recording.bin");
        }
        Recording recording = new Recording(source);
        double fromS = Math.max(0, range().fromS());
        AlignmentReader reader = new AlignmentReader(
                recording.recorded(), new TimeRange(fromS, to == null ? fromS + USUAL_S : range().toS())::holds);
        recording.play(reader);
        AlignmentCalibrator.Result result = reader.fit()
                .orElseThrow(() -> Place.of(source)
                        .error(
                                "the filter used too few transits in that stretch, in one field or in both",
                                "Choose a quarter of an hour or more in lock, with --from and --to"));
        AlignmentPage.figures(result).forEach(figure -> out().println(figure.line()));
        page.accept(() -> AlignmentPage.html(source.toString(), result));
        return 0;
    }
}
