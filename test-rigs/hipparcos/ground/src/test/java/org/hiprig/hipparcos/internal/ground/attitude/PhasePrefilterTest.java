package org.hiprig.hipparcos.internal.ground.attitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseVotes.Vote;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class PhasePrefilterTest {
    private static final double WINDOW = 60;
    private static final double[] RATES = {-1, -0.5, 0, 0.5, 1};

    @Test
    void findsWhatTryingEveryWindowFinds() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            double[] offsetsS =
                    random.doubles(trial % 10 == 9 ? 70 : 12, -100, 100).toArray();
            double[] weights = random.doubles(offsetsS.length, 2, 6).toArray();
            double truePhase = trial % 3 == 0 ? PhaseVotes.TURN / 2 - 10 : random.nextDouble(-600_000, 600_000);
            List<Vote> votes = new ArrayList<>();
            for (int vote = 0; vote < 300; vote++) {
                int sighting = vote % offsetsS.length;
                double phase = vote < 8
                        ? truePhase + 0.5 * offsetsS[sighting] + random.nextDouble(-25, 25)
                        : random.nextDouble(PhaseVotes.TURN);
                votes.add(new Vote(
                        Math.IEEEremainder(phase, PhaseVotes.TURN),
                        sighting,
                        new Star(vote, Vec3.X, 7, 7),
                        ViewField.values()[0]));
            }
            PhasePrefilter sieve = new PhasePrefilter(votes, offsetsS, weights, WINDOW);

            double best = everyWindow(votes, offsetsS, weights, 0.5);
            assertThat(sieve.best(0.5, best - 1, phase -> true)).isCloseTo(best, within(1e-9));
            assertThat(sieve.promising(RATES, best)).contains(0.5).doesNotContain(-1);
            assertThat(sieve.promising(RATES, best + 7)).isEmpty();
        }
    }

    private static double everyWindow(List<Vote> votes, double[] offsetsS, double[] weights, double rate) {
        ToDoubleFunction<Vote> phase = vote -> vote.phase() - rate * offsetsS[vote.sighting()];
        return votes.stream()
                .mapToDouble(first -> votes.stream()
                        .filter(vote -> {
                            double ahead = Math.IEEEremainder(
                                    phase.applyAsDouble(vote) - phase.applyAsDouble(first), PhaseVotes.TURN);
                            return ahead >= 0 && ahead <= WINDOW;
                        })
                        .mapToInt(Vote::sighting)
                        .distinct()
                        .mapToDouble(sighting -> weights[sighting])
                        .sum())
                .max()
                .orElseThrow();
    }
}
