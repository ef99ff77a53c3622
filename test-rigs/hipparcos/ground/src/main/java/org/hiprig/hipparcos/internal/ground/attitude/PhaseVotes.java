package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.sky.internal.Star;

/** The votes of one phase search, in the order of their phases, and the windows of phase that hold the most weight. */
final class PhaseVotes {
    static final double TURN = 1_296_000;

    /** A star in a field would have made a sighting at this phase, in arcsec. */
    record Vote(double phase, int sighting, Star star, ViewField field) {}

    /** The best window at one trial rate. Its votes have the phases of that rate. */
    record Peak(double score, double rateOffset, List<Vote> votes) {}

    private final List<Vote> votes;
    private final double[] phases;
    private final int[] sightings;
    private final double[] offsetsS;
    private final double[] weights;
    private final double window;

    /** {@code offsetsS} has each sighting's time from the middle one's, and {@code weights} what a vote for it counts. */
    PhaseVotes(List<Vote> unsorted, double[] offsetsS, double[] weights, double window) {
        this.offsetsS = offsetsS;
        this.weights = weights;
        this.window = window;
        int count = unsorted.size();
        int[] before = new int[count + 1];
        for (Vote vote : unsorted) {
            before[bin(vote.phase, count) + 1]++;
        }
        for (int bin = 0; bin < count; bin++) {
            before[bin + 1] += before[bin];
        }
        int[] order = new int[count];
        phases = new double[count];
        for (int index = 0; index < count; index++) {
            int place = before[bin(unsorted.get(index).phase, count)]++;
            order[place] = index;
            phases[place] = unsorted.get(index).phase;
        }
        votes = new ArrayList<>(count);
        sightings = new int[count];
        for (int place = 0; place < count; place++) {
            insert(phases, order, place, phases[place], order[place]);
        }
        for (int place = 0; place < count; place++) {
            votes.add(unsorted.get(order[place]));
            sightings[place] = votes.get(place).sighting;
        }
    }

    private static int bin(double phase, int bins) {
        return Math.max(0, Math.min(bins - 1, (int) ((phase / TURN + 0.5) * bins)));
    }

    /** A step of an insertion sort, which is the quickest for what is nearly in order. Equal phases keep their order. */
    private static void insert(double[] sorted, int[] order, int end, double phase, int index) {
        int place = end;
        for (; place > 0 && sorted[place - 1] > phase; place--) {
            sorted[place] = sorted[place - 1];
            order[place] = order[place - 1];
        }
        sorted[place] = phase;
        order[place] = index;
    }

    /** The best score in each degree from -180. */
    double[] histogram(double rateOffset) {
        double[] histogram = new double[360];
        votes.stream()
                .collect(Collectors.groupingBy(vote -> Math.floorMod((int) Math.floor(vote.phase / 3600 + 180), 360)))
                .forEach((degree, among) ->
                        histogram[degree] = new PhaseVotes(among, offsetsS, weights, window).highest(rateOffset).score);
        return histogram;
    }

    /** The best window at any of these rates. If several have the same score, the earliest rate in the list wins. */
    Peak highest(double... rateOffsets) {
        double[] shifted = new double[2 * phases.length];
        int[] order = new int[shifted.length];
        Peak best = peak(rateOffsets[0], shifted, order);
        for (int rate = 1; rate < rateOffsets.length; rate++) {
            Peak peak = peak(rateOffsets[rate], shifted, order);
            best = peak.score > best.score ? peak : best;
        }
        return best;
    }

    /** Each sighting counts once in a window. */
    private Peak peak(double rateOffset, double[] shifted, int[] order) {
        int count = phases.length;
        for (int index = 0; index < phases.length; index++) {
            insert(shifted, order, index, phases[index] - rateOffset * offsetsS[sightings[index]], index);
        }
        // The first degree comes again at the end, for the windows that reach across.
        for (int place = 0; place < phases.length && shifted[place] < 3600 - TURN / 2; place++) {
            insert(shifted, order, count++, shifted[place] + TURN, order[place]);
        }
        int[] inside = new int[weights.length];
        double score = 0;
        double best = 0;
        int bestFirst = 0;
        int bestEnd = 0;
        for (int first = 0, last = 0; last < count; last++) {
            int entering = sightings[order[last]];
            score += inside[entering]++ == 0 ? weights[entering] : 0;
            for (; shifted[first] < shifted[last] - window; first++) {
                int leaving = sightings[order[first]];
                score -= --inside[leaving] == 0 ? weights[leaving] : 0;
            }
            if (score > best + 1e-9) {
                best = score;
                bestFirst = first;
                bestEnd = last + 1;
            }
        }
        return new Peak(
                best,
                rateOffset,
                IntStream.range(bestFirst, bestEnd)
                        .mapToObj(place -> {
                            Vote vote = votes.get(order[place]);
                            return new Vote(shifted[place], vote.sighting, vote.star, vote.field);
                        })
                        .toList());
    }
}
