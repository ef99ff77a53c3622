package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseVotes.Vote;

/**
 * Spares a phase search most of its sorting. It notes which sightings have a vote in each stretch of phase as wide as a
 * window. A window lies within two such stretches, so their weight bounds its score.
 */
final class PhasePrefilter {
    /** More than rounding can add to a score. */
    private static final double PLAY = 1e-6;

    private final List<Vote> votes;
    private final double[] offsetsS;
    private final double[] weights;
    private final double window;
    private final double heaviest;
    private final double[] phases;
    private final int[] sightings;
    /** At the rate last sifted: each vote's stretch, and each stretch's sightings as bits. */
    private final int[] stretches;

    private final long[] voters;

    /** The arguments are those of a {@link PhaseVotes}. */
    PhasePrefilter(List<Vote> votes, double[] offsetsS, double[] weights, double window) {
        this.votes = votes;
        this.offsetsS = offsetsS;
        this.weights = weights;
        this.window = window;
        heaviest = Arrays.stream(weights).max().orElseThrow();
        phases = new double[votes.size()];
        sightings = new int[phases.length];
        for (int vote = 0; vote < phases.length; vote++) {
            phases[vote] = votes.get(vote).phase() + 1.5 * PhaseVotes.TURN;
            sightings[vote] = votes.get(vote).sighting();
        }
        stretches = new int[phases.length];
        voters = new long[(int) (PhaseVotes.TURN / (1.001 * window))];
    }

    /** Those of the rates at which the best window may lie, if it reaches a score. Most searches are left with none. */
    double[] promising(double[] rateOffsets, double score) {
        double[] best = Arrays.stream(rateOffsets)
                .map(rate -> best(rate, score, phase -> true))
                .toArray();
        double least = Math.max(score, Arrays.stream(best).max().orElseThrow()) - PLAY;
        return IntStream.range(0, best.length)
                .filter(rate -> best[rate] >= least)
                .mapToDouble(rate -> rateOffsets[rate])
                .toArray();
    }

    /** The best score of the votes with some phases at a rate. If it is under {@code least}, it may be given as lower. */
    double best(double rateOffset, double least, DoublePredicate phase) {
        List<Vote> kept = new ArrayList<>();
        if (weights.length > Long.SIZE) {
            kept.addAll(votes);
        } else {
            sift(rateOffset, least - PLAY, kept);
        }
        kept.removeIf(vote -> !phase.test(vote.phase()));
        return kept.isEmpty()
                ? 0
                : new PhaseVotes(kept, offsetsS, weights, window)
                        .highest(rateOffset)
                        .score();
    }

    /** Keeps the votes that may lie in a window with a score. */
    private void sift(double rateOffset, double score, List<Vote> kept) {
        Arrays.fill(voters, 0);
        double perArcsec = voters.length / PhaseVotes.TURN;
        for (int vote = 0; vote < phases.length; vote++) {
            int stretch = (int) ((phases[vote] - rateOffset * offsetsS[sightings[vote]]) * perArcsec) - voters.length;
            stretches[vote] = stretch >= 0 && stretch < voters.length ? stretch : Math.floorMod(stretch, voters.length);
            voters[stretches[vote]] |= 1L << sightings[vote];
        }
        int fewest = (int) Math.ceil(score / heaviest);
        BitSet heavy = new BitSet();
        for (int now = 0, before = voters.length - 1; now < voters.length; before = now++) {
            long both = voters[before] | voters[now];
            if (Long.bitCount(both) >= fewest && weight(both) >= score) {
                heavy.set(before);
                heavy.set(now);
            }
        }
        for (int vote = 0; !heavy.isEmpty() && vote < phases.length; vote++) {
            if (heavy.get(stretches[vote])) {
                kept.add(votes.get(vote));
            }
        }
    }

    private double weight(long among) {
        double sum = 0;
        for (long left = among; left != 0; left &= left - 1) {
            sum += weights[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
