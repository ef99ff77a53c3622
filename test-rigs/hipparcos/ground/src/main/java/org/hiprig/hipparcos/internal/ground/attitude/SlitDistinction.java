package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.hipparcos.internal.photometry.Detection;

/** Pairs each chevron transit with the same star's vertical one, by brightness, width and delay. */
public final class SlitDistinction {
    /** Of a pair's cost, which is about its squared standard deviations. */
    private static final double WORST_COST = 18;
    /** Width alone never weighs more than this, as a log of odds. */
    private static final double SUREST = 8;

    private record Pair(int chevron, int vertical, double cost) {}

    private SlitDistinction() {}

    /** The transits must be in time order; so are the sightings. A lone transit that is surely a chevron's is left out. */
    public static List<Sighting> of(List<Detection> transits, double scanRate) {
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < transits.size(); first++) {
            for (int second = first + 1; second < transits.size(); second++) {
                double lead = scanRate
                        * (transits.get(second).timeS() - transits.get(first).timeS());
                if (lead > 1.02 * Sighting.CHEVRON_LEAD) {
                    break;
                }
                double cost = cost(transits.get(first), transits.get(second));
                if (lead > 0.9 * (Sighting.CHEVRON_LEAD - Sighting.HALF_HEIGHT) && cost < WORST_COST) {
                    pairs.add(new Pair(first, second, cost));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::cost));
        BitSet taken = new BitSet();
        List<Sighting> sightings = new ArrayList<>();
        for (Pair pair : pairs) {
            if (!taken.get(pair.chevron) && !taken.get(pair.vertical)) {
                taken.set(pair.chevron);
                taken.set(pair.vertical);
                Detection chevron = transits.get(pair.chevron);
                Detection vertical = transits.get(pair.vertical);
                sightings.add(new Sighting(
                        vertical.timeS(),
                        vertical.timeS() - chevron.timeS(),
                        (chevron.vtMag() + vertical.vtMag()) / 2,
                        (chevron.btMag() + vertical.btMag()) / 2));
            }
        }
        IntStream.range(0, transits.size())
                .filter(i -> !taken.get(i))
                .mapToObj(transits::get)
                .filter(lone -> lone.chevronOdds() < SUREST / 2)
                .forEach(lone -> sightings.add(new Sighting(lone.timeS(), Double.NaN, lone.vtMag(), lone.btMag())));
        sightings.sort(Comparator.comparingDouble(Sighting::timeS));
        return sightings;
    }

    private static double cost(Detection chevron, Detection vertical) {
        double vt = 3 * (chevron.vtMag() - vertical.vtMag()) / Sighting.tolerance(vertical.vtMag());
        double bt = vertical.btMag() > 9.8
                ? 0
                : 2 * (chevron.btMag() - vertical.btMag()) / Sighting.tolerance(vertical.btMag());
        return vt * vt
                + bt * bt
                + 2 * Math.min(SUREST, Math.max(0, -chevron.chevronOdds()))
                + 2 * Math.min(SUREST, Math.max(0, vertical.chevronOdds()));
    }
}
