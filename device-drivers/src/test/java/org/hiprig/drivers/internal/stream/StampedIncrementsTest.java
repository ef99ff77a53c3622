package org.hiprig.drivers.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.protocols.LineProtocol;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit that turns at 168.75 arcsec/s has turned 180 arcsec in each cycle, however it stamps its increments. */
@Tag("campaign")
class StampedIncrementsTest {
    private static final double T = 16.0 / 15.0;

    @ParameterizedTest
    @CsvSource({
        // rate, tick in ms, lateness in ms, share lost, noise, stated rate, counter, whether it must warn
        "800, 1, 0, 0, 0.5, false, false, true",
        "800, 1, 0, 0, 0, true, false, true",
        "1200, 1, 0, 0, 0.5, true, false, true",
        "1200, 1, 0, 0.1, 0.5, false, true, false",
        "250, 10, 0, 0, 0.5, false, false, true",
        "250, 10, 0, 0, 0, true, false, true",
        "80, 10, 0, 0, 0.5, true, false, true",
        "300, 1, 0, 0.05, 0.5, false, false, false",
        "100, 1, 6, 0, 0.5, false, false, true",
        "100, 1, 0, 0.2, 0.5, false, false, false",
        "1000, 1, 0, 0, 0.5, false, false, false",
        "5, 1, 0, 0, 0.1, false, false, false"
    })
    void everyIncrementCountsOnce(
            int hz, int tickMs, int lateMs, double lost, double noise, boolean stated, boolean counter, boolean warns) {
        for (int seed = 1; seed <= 5; seed++) {
            Random random = new Random(seed);
            Map<String, String> settings = new HashMap<>(
                    Map.of("time_unit", "ms", "unit", "arcsec", "columns", counter ? "time,z,counter" : "time,z,skip"));
            if (stated) {
                settings.put("rate_hz", "" + hz);
            }
            List<Finding> found = new ArrayList<>();
            StreamDriver driver = new StreamDriver(
                    new LineProtocol().decoder(settings),
                    StreamDriver.Setup.usual(Device.GYROS),
                    (finding, text) -> found.add(finding),
                    seconds -> {});
            double[] angles = new double[30];
            int dropped = 0;
            int frame = 0;
            for (int cycle = 0; cycle < angles.length; cycle++) {
                for (; !driver.hasReached(1 + cycle * T); frame++) {
                    long stamp = frame * 1000L / hz / tickMs * tickMs + random.nextInt(lateMs + 1);
                    String line =
                            stamp + "," + (168.75 + noise * random.nextGaussian()) / hz + "," + frame % 256 + "\n";
                    if (frame > 1 && random.nextDouble() < lost) {
                        dropped++;
                    } else {
                        driver.replay(line.getBytes(StandardCharsets.US_ASCII), 0);
                    }
                }
                angles[cycle] = Math.toDegrees(driver.anglesAt(1 + cycle * T)[2]) * 3600;
            }
            double stampError = 168.75 * (tickMs + lateMs) / 1000;
            for (int cycle = 1; cycle < angles.length; cycle++) {
                assertThat(angles[cycle] - angles[0])
                        .as("seed %d, cycle %d", seed, cycle)
                        .isCloseTo(180.0 * cycle, within(1.5 + stampError + 18 * lost * (counter ? 1 : 0)));
            }
            assertThat(found).isEqualTo(warns ? List.of(Finding.ASSUMPTION) : List.of());
            assertThat(driver.counts().lost()).isBetween(dropped - 3L, (long) dropped);
        }
    }
}
