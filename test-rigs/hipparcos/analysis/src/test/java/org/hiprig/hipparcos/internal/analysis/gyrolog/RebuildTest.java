package org.hiprig.hipparcos.internal.analysis.gyrolog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.scenario.internal.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
    /** The spin steps from the nominal to 10 arcsec/s more, halfway through 1000 s. */
    @Test
    void aStepOfTheSpinIsFoundWithThePhaseThatItCosts(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"),
                IntStream.rangeClosed(1, 1000)
                        .mapToObj(second -> second + "," + (second > 500 ? 178.75 : 168.75))
                        .collect(Collectors.joining("\n", "t_s,wz_arcsec_s\n", "\n")));
        GyroLog log = new GyroLog(
                file,
                new LogColumns(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        "wz_arcsec_s",
                        Optional.empty(),
                        Optional.empty()));
        Rebuild rebuild = new Rebuild(log, ScenarioBuilder.ofDefaults("log").build(), 168.75);
        assertThat(rebuild.spinChangeArcsecS()).isCloseTo(10, within(1e-6));
        assertThat(rebuild.phaseDriftDeg()).isCloseTo(500 * 10 / 3600.0, within(0.005));
    }
}
