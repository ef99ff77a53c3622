package org.hiprig.hipparcos.internal.ground.attitude;

import static org.hiprig.sky.internal.Angles.ARCSEC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.FastMath;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseVotes.Peak;
import org.hiprig.hipparcos.internal.ground.attitude.PhaseVotes.Vote;
import org.hiprig.hipparcos.internal.scan.StarStrip;
import org.hiprig.obsw.internal.hipparcos.dictionary.ViewField;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Vec3;

/**
 * Finds the spin phase by letting every catalogue star that could explain a sighting vote for the phase at which it would.
 *
 * <p>A vote weighs the log of how much likelier it is under a true phase than by chance, so a rare bright star counts for
 * more than a common faint one, and a false transit costs little. The sum bounds the chance of a false match.
 */
public final class PhaseFinder {
    /**
     * The outcome of a search.
     *
     * @param histogram the weighted votes of the best window in each degree of Omega0 from -180, worked out when asked for
     * @param match empty unless it is beyond doubt
     */
    public record Search(Supplier<double[]> histogram, Optional<Match> match) {}

    /**
     * A phase.
     *
     * @param omega0Deg the Omega0 whose scanning law has the spacecraft's phase at {@code timeS}
     * @param logOdds against its being chance, after allowing for every phase and rate that was tried
     */
    public record Match(double timeS, double omega0Deg, double rateArcsecS, double logOdds, List<Identity> stars) {}

    /** A sighting with its star and field. */
    public record Identity(Sighting sighting, Star star, ViewField field) {}

    private record Question(List<Sighting> sightings, ScanRate rate) {}

    /** How far the spin axis may be from the law's. */
    private static final double AXIS_ERROR = 3600;

    private static final double TURN = PhaseVotes.TURN;
    /** One chance in 3,000 of a false match. */
    private static final double SURE = 8;
    /** The z acceleration that a straight line must put up with. */
    private static final double ACCELERATION = 0.004;

    private static final int MAX_RATES = 30;
    private static final int SEARCHES_KEPT = 16;

    private static final ViewField[] FIELDS = ViewField.values();
    private static final double[] FIELD_AZIMUTHS = Arrays.stream(FIELDS)
            .mapToDouble(field -> FastMath.atan2(field.sinAzimuth(), field.cosAzimuth()))
            .toArray();

    private final KnownSky sky;
    private final StarStrip strip;
    /** A recovery asks again every few seconds, and mostly no star has come since. */
    private final Map<Question, Search> recent = new HashMap<>();

    public PhaseFinder(StarCatalogue catalogue, KnownSky sky) {
        this.sky = sky;
        strip = new StarStrip(catalogue, (Sighting.HALF_HEIGHT + AXIS_ERROR) * ARCSEC, 10.2, star -> star);
    }

    /** The sightings should span a few minutes at most, with no z firing among them. */
    public Search find(List<Sighting> sightings, ScanRate rate) {
        if (recent.size() >= SEARCHES_KEPT) {
            recent.clear();
        }
        return recent.computeIfAbsent(new Question(List.copyOf(sightings), rate), asked -> search(sightings, rate));
    }

    private Search search(List<Sighting> sightings, ScanRate rate) {
        double middleS =
                (sightings.get(0).timeS() + sightings.get(sightings.size() - 1).timeS()) / 2;
        double reachS = Math.max(1, middleS - sightings.get(0).timeS());
        double window = 50 + ACCELERATION * reachS * reachS / 2;
        List<Vote> votes = votes(sightings, middleS, rate.arcsecS());

        int[] counts = new int[sightings.size()];
        votes.forEach(vote -> counts[vote.sighting()]++);
        double[] weights = new double[counts.length];
        double missed = 0;
        for (int i = 0; i < weights.length; i++) {
            double chance = sightings.get(i).isPaired() ? 0.85 : 0.5;
            weights[i] = FastMath.log(1 + chance / (1 - chance) * TURN / (window * Math.max(1, counts[i])));
            missed += FastMath.log(1 - chance);
        }
        double rateStep = window / reachS / 2;
        int steps = (int) Math.min(MAX_RATES, Math.ceil(3.5 * rate.sigma() / rateStep));
        double[] rateOffsets = IntStream.rangeClosed(-steps, steps)
                .mapToDouble(step -> step * rateStep)
                .toArray();
        double[] offsetsS = sightings.stream()
                .mapToDouble(sighting -> sighting.timeS() - middleS)
                .toArray();
        Supplier<double[]> histogram = () -> {
            PhaseVotes all = new PhaseVotes(votes, offsetsS, weights, window);
            return all.histogram(all.highest(rateOffsets).rateOffset());
        };
        double tried = FastMath.log(4 * TURN / window * (2 * steps + 1));
        PhasePrefilter sieve = new PhasePrefilter(votes, offsetsS, weights, window);
        double[] promising = sieve.promising(rateOffsets, SURE - missed + tried);
        if (promising.length == 0) {
            return new Search(histogram, Optional.empty());
        }
        Peak best = new PhaseVotes(votes, offsetsS, weights, window).highest(promising);
        double logOdds = best.score() + missed - tried;
        if (logOdds >= SURE) {
            // Stars that were all seen in one field fit the other as well, at a phase 58 deg away.
            double phase = best.votes().get(0).phase();
            for (double rateOffset : rateOffsets) {
                double rival = sieve.best(
                        rateOffset,
                        best.score() - logOdds,
                        other -> Math.abs(Math.IEEEremainder(other - phase, TURN)) > AXIS_ERROR);
                logOdds = Math.min(logOdds, best.score() - rival);
            }
        }
        return new Search(
                histogram,
                logOdds < SURE
                        ? Optional.empty()
                        : Optional.of(refine(best, sightings, middleS, rate.arcsecS(), logOdds)));
    }

    private List<Vote> votes(List<Sighting> sightings, double middleS, double rate) {
        Quat frame = sky.law().attitude(middleS, 0);
        UnaryOperator<Vec3> apparent = sky.apparent(middleS);
        List<Star> stars = new ArrayList<>();
        strip.visit(strip.aim(frame), Angles.TURN, stars::add);
        // Zero until a star is first needed, and NaN for one that is too far from the scan plane.
        double[] azimuths = new double[stars.size()];
        double[] vtMags = stars.stream().mapToDouble(Star::vtMag).toArray();
        int[] places = new int[vtMags.length];
        List<Vote> votes = new ArrayList<>();
        for (int i = 0; i < sightings.size(); i++) {
            Sighting sighting = sightings.get(i);
            int alike = sighting.alikeInV(vtMags, places);
            for (int next = 0; next < alike; next++) {
                int place = places[next];
                Star star = stars.get(place);
                if (!sighting.resembles(star)) {
                    continue;
                }
                if (azimuths[place] == 0) {
                    Vec3 direction = frame.unrotate(apparent.apply(star.direction()));
                    azimuths[place] = Math.abs(direction.z()) < (Sighting.HALF_HEIGHT + AXIS_ERROR) * ARCSEC
                            ? FastMath.atan2(direction.y(), direction.x())
                            : Double.NaN;
                }
                double azimuth = azimuths[place] - rate * ARCSEC * (sighting.timeS() - middleS);
                for (int field = 0; field < FIELDS.length && !Double.isNaN(azimuth); field++) {
                    votes.add(new Vote(Angles.wrap(azimuth - FIELD_AZIMUTHS[field]) / ARCSEC, i, star, FIELDS[field]));
                }
            }
        }
        return votes;
    }

    static double azimuth(ViewField field) {
        return FIELD_AZIMUTHS[field.ordinal()];
    }

    /** Lays a straight line through the votes, one for each sighting. */
    private static Match refine(Peak peak, List<Sighting> sightings, double middleS, double rate, double logOdds) {
        double median = peak.votes().get(peak.votes().size() / 2).phase();
        Map<Integer, Vote> nearest = new TreeMap<>();
        peak.votes()
                .forEach(vote -> nearest.merge(
                        vote.sighting(),
                        vote,
                        (a, b) -> Math.abs(a.phase() - median) <= Math.abs(b.phase() - median) ? a : b));
        double[][] times = nearest.keySet().stream()
                .map(i -> new double[] {1, sightings.get(i).timeS() - middleS})
                .toArray(double[][]::new);
        RealVector line = new SingularValueDecomposition(MatrixUtils.createRealMatrix(times))
                .getSolver()
                .solve(MatrixUtils.createRealVector(
                        nearest.values().stream().mapToDouble(Vote::phase).toArray()));
        return new Match(
                middleS,
                Math.toDegrees(Angles.wrap(line.getEntry(0) * ARCSEC)),
                rate + peak.rateOffset() + line.getEntry(1),
                logOdds,
                nearest.values().stream()
                        .map(vote -> new Identity(sightings.get(vote.sighting()), vote.star(), vote.field()))
                        .toList());
    }
}
