package org.hiprig.hipparcos.internal.ground.attitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.scan.ScanningLaw;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseFinderTest {
    private static final StarCatalogue CATALOGUE = StarCatalogue.bundled();

    /** A spacecraft as it might leave perigee: any phase, the axis some tens of arcmin off, the rate known to 0.15 arcsec/s. */
    private static final class Trial {
        final Random random;
        final ScanningLaw law;
        final double omega0Deg;
        final double rate;
        final List<Detection> transits = new ArrayList<>();

        Trial(long seed) {
            random = new Random(seed * 7919 + 13);
            law = new ScanningLaw(
                    new Epoch(Instant.parse("1992-01-01T00:00:00Z").plusSeconds(random.nextInt(31_000_000))), 0.7);
            omega0Deg = 360 * random.nextDouble() - 180;
            rate = 168.75 + 3 * random.nextGaussian();
            Quat body = law.attitude(0, Math.toRadians(omega0Deg))
                    .times(Quat.ofRotation(
                            new Vec3(random.nextGaussian(), random.nextGaussian(), 0).times(900 * ARCSEC)));
            for (int index = 0; index < CATALOGUE.size(); index++) {
                Star star = CATALOGUE.star(index);
                Vec3 seen = body.unrotate(star.direction());
                if (star.vtMag() < 9 && Math.abs(seen.z()) < 1200 * ARCSEC) {
                    for (double field : new double[] {29, -29}) {
                        double verticalS = (Math.toDegrees(Math.atan2(seen.y(), seen.x())) - field) * 3600 / rate;
                        see(star, verticalS, -1);
                        see(star, verticalS - (1320 - Math.abs(seen.z()) / ARCSEC) / rate, 1);
                    }
                }
            }
            IntStream.range(0, 8)
                    .forEach(spike -> transits.add(new Detection(
                            400 * random.nextDouble(),
                            rate,
                            1,
                            7.5 + 1.5 * random.nextDouble(),
                            8 + 2 * random.nextDouble(),
                            0)));
            transits.sort(Comparator.comparingDouble(Detection::timeS));
        }

        /** One transit in twenty is missed. */
        private void see(Star star, double timeS, int chevron) {
            double noise = 0.13 * Math.pow(10, 0.25 * (star.vtMag() - 9)) + 0.01;
            if (timeS > 0 && timeS < 400 && random.nextDouble() > 0.05) {
                transits.add(new Detection(
                        timeS,
                        rate,
                        1,
                        star.vtMag() + noise * random.nextGaussian(),
                        star.btMag() + 1.5 * noise * random.nextGaussian(),
                        2 * chevron + 2 * random.nextGaussian()));
            }
        }

        /** The phase error in degrees, by a given scanning law, from 15 transits after slit distinction or before; NaN for no match. */
        double error(ScanningLaw believed, boolean distinguished) {
            ScanRate known = new ScanRate(rate + 0.15 * random.nextGaussian(), 0.15, 15);
            return new PhaseFinder(CATALOGUE, KnownSky.ideal(believed))
                    .find(
                            SlitDistinction.of(distinguished ? transits : transits.subList(0, 15), known.arcsecS())
                                    .stream()
                                    .limit(15)
                                    .toList(),
                            known)
                    .match()
                    .map(match -> Math.IEEEremainder(
                            match.omega0Deg() - omega0Deg - (rate - 168.75) * match.timeS() / 3600, 360))
                    .orElse(Double.NaN);
        }
    }

    @ParameterizedTest
    @CsvSource({"true,190", "false,100"})
    void fifteenTransitsGiveThePhaseOrNoMatchButNeverAWrongOne(boolean distinguished, int fewest) {
        double[] errors = LongStream.range(0, 200)
                .parallel()
                .mapToObj(Trial::new)
                .mapToDouble(trial -> trial.error(trial.law, distinguished))
                .filter(Double::isFinite)
                .map(Math::abs)
                .toArray();
        System.out.println("Phase found in " + errors.length + " of 200 trials; largest error "
                + Arrays.stream(errors).max().orElseThrow() + " deg");
        assertThat(Arrays.stream(errors)).hasSizeGreaterThanOrEqualTo(fewest).allMatch(error -> error < 0.1);
    }

    @Test
    void theStarsOfAnotherDateGiveNoMatch() {
        ScanningLaw other = new ScanningLaw(new Epoch(Instant.parse("1990-03-01T00:00:00Z")), 0.7);
        assertThat(LongStream.range(0, 200).parallel().mapToDouble(seed -> new Trial(seed).error(other, true)))
                .allMatch(error -> error.isNaN());
    }

    @Test
    void slitDistinctionGivesTheHeightFromTheDelay() {
        List<Sighting> sightings = SlitDistinction.of(
                List.of(
                        new Detection(10, 0, 0, 7, 7.5, 9),
                        new Detection(11, 0, 0, 8.5, 9, 0),
                        new Detection(14, 0, 0, 7.05, 7.45, -9),
                        new Detection(40, 0, 0, 6, 6, 9)),
                168.75);
        assertThat(sightings).extracting(Sighting::timeS).containsExactly(11.0, 14.0);
        assertThat(sightings.get(1).absZeta(168.75)).isEqualTo(1320 - 675);
    }
}
