package org.hiprig.hipparcos.internal.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransitDetectorTest {
    private static final int STARS = 500;

    /** With no light in B unless asked, since the bounds are those of one channel. */
    private static List<Detection> stars(
            TransitDetector.Method method, double rate, double peak, double btPeak, double blur) {
        Counts counts = new Counts((long) (rate * peak), 1.3 * STARS + 2, 3);
        IntStream.range(0, STARS).forEach(star -> counts.star(0.5 + 1.30037 * star, rate, peak, btPeak, blur));
        return counts.detect(method);
    }

    private static double mean(List<Detection> found, ToDoubleFunction<Detection> value) {
        return found.stream().mapToDouble(value).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "8,200,0.96",
        "8,168.75,0.74",
        "8,138.75,0.55",
        "20,200,0.50",
        "20,168.75,0.39",
        "20,138.75,0.29",
        "60,200,0.25",
        "60,168.75,0.20",
        "60,138.75,0.15",
        "200,200,0.13",
        "200,168.75,0.10",
        "200,138.75,0.07"
    })
    void theFitNearsTheCramerRaoBoundWithHonestSigmas(double peak, double rate, double bound) {
        List<Detection> found = stars(TransitDetector.Method.LIKELIHOOD, rate, peak, 0, 0.33);
        double rms = Math.sqrt(mean(found, transit -> Math.pow(transit.rateArcsecS() - rate, 2)));
        assertThat(found).hasSizeBetween(STARS * 97 / 100, STARS);
        assertThat(rms).isLessThan(1.2 * bound);
        assertThat(Math.sqrt(mean(
                        found, transit -> Math.pow((transit.rateArcsecS() - rate) / transit.sigmaArcsecS(), 2))))
                .isCloseTo(1, within(0.13));
        assertThat(mean(found, Detection::rateArcsecS))
                .isCloseTo(rate, within(Math.max(0.03, 3.5 * rms / Math.sqrt(STARS))));
        assertThat(mean(found, Detection::vtMag)).isCloseTo(9 - 2.5 * Math.log10(peak / 6), within(0.06));
    }

    /** The mean of 500 faint transits is itself too noisy to show 0.03 arcsec/s. */
    @Tag("campaign")
    @ParameterizedTest
    @ValueSource(doubles = {200, 168.75, 138.75})
    void theFaintestTransitsHaveNoBias(double rate) {
        List<Detection> found = IntStream.range(0, 30)
                .parallel()
                .mapToObj(run -> stars(TransitDetector.Method.LIKELIHOOD, rate, 8 + run * 0.02, 0, 0.33))
                .flatMap(List::stream)
                .toList();
        assertThat(mean(found, Detection::rateArcsecS)).isCloseTo(rate, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"200,0.14,0.30", "168.75,0.09,0.14", "138.75,0.13,0.27"})
    void forBrightStarsBothMethodsBeatThePublishedTable(double rate, double meanError, double deviation) {
        for (TransitDetector.Method method : TransitDetector.Method.values()) {
            List<Detection> found = stars(method, rate, 239, 150, 0.33);
            assertThat(found).hasSizeGreaterThan(STARS * 9 / 10);
            assertThat(mean(found, Detection::rateArcsecS)).isCloseTo(rate, within(meanError / 3));
            assertThat(Math.sqrt(mean(found, transit -> Math.pow(transit.rateArcsecS() - rate, 2))))
                    .isLessThan(method == TransitDetector.Method.FOLDED ? 1.15 * deviation : deviation);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LIKELIHOOD,60,0.33",
        "LIKELIHOOD,60,0.5",
        "LIKELIHOOD,280,0.33",
        "LIKELIHOOD,280,0.5",
        "FOLDED,60,0.33",
        "FOLDED,280,0.5"
    })
    void theEndsOfTheRangeNeedNoPrior(TransitDetector.Method method, double rate, double blur) {
        List<Detection> found = stars(method, rate, 40, 25, blur);
        assertThat(found)
                .hasSizeGreaterThan(STARS * 9 / 10)
                .allMatch(transit -> Math.abs(transit.rateArcsecS() - rate) < 0.02 * rate);
        assertThat(mean(found, transit -> Math.abs(Math.IEEEremainder(transit.timeS() - 0.5, 1.30037))))
                .isLessThan(1e-3);
        if (method == TransitDetector.Method.LIKELIHOOD) {
            assertThat(mean(found, transit -> transit.chevronOdds() > 0 == blur > 0.4 ? 1 : 0))
                    .isGreaterThan(0.98);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 3, 300})
    void noiseAndSpikesAloneGiveNoRate(double background) {
        for (TransitDetector.Method method : TransitDetector.Method.values()) {
            assertThat(new Counts(1, 900, background).spikes(300).detect(method))
                    .isEmpty();
        }
    }

    @Test
    void overlappingTransitsAreBothFound() {
        List<Detection> found = new Counts(1, 4, 3)
                .star(1, 168.75, 100, 60, 0.33)
                .star(1.05, 168.75, 30, 30, 0.5)
                .detect(TransitDetector.Method.LIKELIHOOD);
        assertThat(found.stream().mapToDouble(Detection::timeS).toArray())
                .containsExactly(new double[] {1, 1.05}, within(1e-3));
    }
}
