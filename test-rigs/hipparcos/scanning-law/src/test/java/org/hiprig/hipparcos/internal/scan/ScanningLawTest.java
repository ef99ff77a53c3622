package org.hiprig.hipparcos.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class ScanningLawTest {
    private static final Epoch EPOCH = new Epoch(Instant.parse("1992-11-01T00:00:00Z"));
    private static final ScanningLaw PLAIN = new ScanningLaw(EPOCH, 0.7);
    private static final ScanningLaw HELD = PLAIN.held(3200, 48_000).held(160_000, 32_000);

    private static Vec3 axis(ScanningLaw law, double tS) {
        return law.attitude(tS, 0).rotate(Vec3.Z);
    }

    @Test
    void aHeldAxisStandsStillAndThenCirclesTheSunAgainFromNearby() {
        assertThat(HELD.attitude(3000, 1)).isEqualTo(PLAIN.attitude(3000, 1));
        assertThat(axis(HELD, 51_200).minus(axis(PLAIN, 3200)).norm()).isLessThan(1e-9);
        assertThat(Math.toDegrees(axis(HELD, 51_200).angleTo(axis(HELD, 67_200))))
                .isLessThan(0.8);
        for (double tS : new double[] {67_200, 150_000, 400_000}) {
            assertThat(Math.toDegrees(axis(HELD, tS).angleTo(HELD.sun(tS)))).isCloseTo(43, within(1e-6));
        }
    }

    @Test
    void theStatedRateCarriesEachLawAlongAcrossEveryJump() {
        for (ScanningLaw law : List.of(HELD, ScanningLaw.sunPointing(EPOCH))) {
            for (int second = 0; second < 220_000; second += 32) {
                Vec3 turned = law.attitude(second - 1, 2).rotationTo(law.attitude(second, 2));
                assertThat(turned.minus(law.rate(second - 0.5, 2)).norm() / Angles.ARCSEC)
                        .as("at %d s", second)
                        .isLessThan(1e-3);
            }
        }
    }

    @Test
    void aSunPointingLawCountsItsPhaseFromTheEclipticPole() {
        ScanningLaw law = ScanningLaw.sunPointing(EPOCH);
        assertThat(axis(law, 1e6).minus(law.sun(1e6)).norm()).isLessThan(1e-9);
        // A turn takes 7,680 s.
        assertThat(law.attitude(100 * 7680, 0)
                        .rotate(Vec3.X)
                        .minus(Vec3.direction(Math.toRadians(270), Math.toRadians(66.5607)))
                        .norm())
                .isLessThan(1e-5);
    }
}
