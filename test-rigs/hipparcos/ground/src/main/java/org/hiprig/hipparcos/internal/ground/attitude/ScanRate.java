package org.hiprig.hipparcos.internal.ground.attitude;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hiprig.hipparcos.internal.photometry.Detection;

/** The scan rate that a set of transits shows, in arcsec/s. */
public record ScanRate(double arcsecS, double sigma, int transits) {
    /** Disturbances change the rate by about this much while the transits are gathered. */
    private static final double WANDER = 0.1;

    /** A weighted mean of those that agree with the median; empty if none has a rate. */
    public static Optional<ScanRate> of(List<Detection> detections) {
        List<Detection> rated = detections.stream()
                .filter(transit -> transit.sigmaArcsecS() > 0)
                .sorted(Comparator.comparingDouble(Detection::rateArcsecS))
                .toList();
        if (rated.isEmpty()) {
            return Optional.empty();
        }
        Detection median = rated.get(rated.size() / 2);
        List<Detection> agreeing = rated.stream()
                .filter(transit -> Math.abs(transit.rateArcsecS() - median.rateArcsecS())
                        < 3.5 * Math.sqrt(variance(transit) + variance(median)))
                .toList();
        double weight =
                agreeing.stream().mapToDouble(transit -> 1 / variance(transit)).sum();
        return Optional.of(new ScanRate(
                agreeing.stream()
                                .mapToDouble(transit -> transit.rateArcsecS() / variance(transit))
                                .sum()
                        / weight,
                Math.sqrt(1 / weight),
                agreeing.size()));
    }

    ScanRate noSurerThan(double leastSigma) {
        return new ScanRate(arcsecS, Math.max(sigma, leastSigma), transits);
    }

    private static double variance(Detection detection) {
        return detection.sigmaArcsecS() * detection.sigmaArcsecS() + WANDER * WANDER;
    }
}
