package org.hiprig.obsw.internal.hipparcos.estimation;

import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;
import org.hiprig.obsw.internal.hipparcos.dictionary.Pairing;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Parameters;
import org.hiprig.obsw.internal.hipparcos.dictionary.Quality;
import org.hiprig.obsw.internal.hipparcos.dictionary.Slit;
import org.jspecify.annotations.Nullable;

/** Pairs a measured transit with a predicted slit crossing and, if the pair is beyond doubt, corrects the filter. */
final class TransitMatcher {
    /** Covers what {@link StarPredictor#roughlyAhead} leaves out. */
    private static final double SEARCH_MARGIN = 180 * Cycle.ARCSEC;

    private final Parameters parameters;
    private final StarFile stars;
    private final RecentTransits transits;
    private final StarPredictor predictor;
    private int partners;
    private int partnerStar;
    private Slit partnerSlit = Slit.VERTICAL;
    private double innovation;
    private @Nullable UsedStars candidates;

    TransitMatcher(Parameters parameters, StarFile stars, RecentTransits transits, StarPredictor predictor) {
        this.parameters = parameters;
        this.stars = stars;
        this.transits = transits;
        this.predictor = predictor;
    }

    Pairing update(OnBoardFilter filter, int transit, double nowS, @Nullable UsedStars used) {
        double gate = Cycle.ARCSEC * filter.gateArcsec(parameters);
        partners = 0;
        if (predictor.lookBack(filter, transits.timeS(transit), nowS)) {
            findPartners(filter, transit, gate, gate);
        }
        if (partners == 0) {
            return Pairing.NO_PARTNER;
        }
        if (partners > 1 || hasRival(transit, gate)) {
            return Pairing.AMBIGUOUS;
        }
        Quality quality =
                transits.vtMag(transit) <= parameters.get(Parameter.BRIGHT_LIMIT_MAG) ? Quality.BRIGHT : Quality.FAINT;
        if (used != null) {
            used.add(filter, innovation, stars.field(partnerStar), partnerSlit);
        }
        filter.correct(innovation, stars.field(partnerStar), partnerSlit, quality);
        return Pairing.USED;
    }

    /** Adds every partner of a transit within a gate of any width, and corrects nothing. */
    void collect(OnBoardFilter filter, int transit, double nowS, double gate, UsedStars into) {
        if (predictor.lookBack(filter, transits.timeS(transit), nowS)) {
            candidates = into;
            findPartners(filter, transit, gate, 0);
            candidates = null;
        }
    }

    /** The innovation of the transit that was last used. */
    double innovation() {
        return innovation;
    }

    /** A star within {@code heightDoubt} of the apex could be on either arm. */
    private void findPartners(OnBoardFilter filter, int transit, double gate, double heightDoubt) {
        for (int star = stars.firstFrom(predictor.timeOfStarAhead(-gate - 2 * SEARCH_MARGIN));
                star < stars.size();
                star++) {
            double ahead = predictor.roughlyAhead(star);
            if (ahead > StarPredictor.CHEVRON_LEAD + gate + SEARCH_MARGIN) {
                return;
            }
            if (ahead > -gate - SEARCH_MARGIN && isAsBright(transit, star)) {
                predictor.locate(star);
                double height = predictor.height();
                if (Math.abs(height) <= StarPredictor.HALF_HEIGHT) {
                    consider(filter, star, Slit.VERTICAL, gate);
                    // Near the apex both arms fit, and the transit is dropped for having two partners.
                    if (height > -heightDoubt) {
                        consider(filter, star, Slit.UPPER_CHEVRON, gate);
                    }
                    if (height < heightDoubt) {
                        consider(filter, star, Slit.LOWER_CHEVRON, gate);
                    }
                }
            }
        }
    }

    private void consider(OnBoardFilter filter, int star, Slit slit, double gate) {
        double ahead = predictor.aheadOf(slit);
        if (Math.abs(ahead) <= gate) {
            partners++;
            partnerStar = star;
            partnerSlit = slit;
            innovation = ahead;
            if (candidates != null) {
                candidates.add(filter, ahead, stars.field(star), slit);
            }
        }
    }

    private boolean hasRival(int transit, double gate) {
        for (int other = 0; other < transits.size(); other++) {
            double itsInnovation = innovation - Cycle.SCAN_RATE * (transits.timeS(other) - transits.timeS(transit));
            if (other != transit && Math.abs(itsInnovation) <= gate && isAsBright(other, partnerStar)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAsBright(int transit, int star) {
        return Math.abs(transits.vtMag(transit) - stars.vtMag(star)) <= parameters.get(Parameter.MAGNITUDE_GATE_MAG);
    }
}
