package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.drivers.internal.samples.MapperSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Quat;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.sky.internal.Surroundings;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** The star mapper with its transit detector: timed transits of every star bright enough, and of noise spikes. */
public final class StarMapper {
    /**
     * Its light and its limits. Counts are per sample of 1/600 s.
     *
     * @param positionError of the real stars against the catalogue, each coordinate
     * @param peakCounts of a star of magnitude 9
     * @param blindBelowM the altitude at which the belts' background saturates it
     * @param spikeRate false transits a second, at the dark background
     * @param shutterMargin how near the Earth's limb or the Moon may come to a field
     * @param slits gives the light that passes a slit, for the raw counts
     */
    public record Figures(
            double positionError,
            double peakCounts,
            double darkCounts,
            double blindBelowM,
            double spikeRate,
            double shutterMargin,
            MapperOptics.Figures optics,
            SlitLight.Response slits) {}

    /** A star's transit, with the light that made it. */
    private record Detected(long cycle, MapperSample.Transit transit, PhotonCounter.Passage passage) {}

    private static final double SAMPLE_S = 1 / 600.0;
    private static final int SLITS = 4;
    /** Standard deviations of a 0.91 arcsec box blurred by 0.33 arcsec, and by 0.5 on the chevron. */
    private static final double VERTICAL_WIDTH = 0.422 * Angles.ARCSEC;

    private static final double CHEVRON_WIDTH = 0.565 * Angles.ARCSEC;
    /** Assumed: the belts' background at the blinding altitude, and the height over which it falls by a factor e. */
    private static final double SATURATING_COUNTS = 300;

    private static final double BELT_SCALE_M = 2_500_000;
    /** Assumed: the signal-to-noise ratio that the detector asks for; about magnitude 9.3 against a dark sky. */
    private static final double DETECTION_THRESHOLD = 6;
    /** Fainter stars are not searched for: even at the slowest scan they have no real chance of detection. */
    private static final double FAINTEST_PEAK_COUNTS = 0.75;

    private static final double LN_FLUX_PER_MAG = 0.4 * FastMath.log(10);
    /** Assumed: outside these rates the detector does not know the four peaks for a transit. */
    private static final double SLOWEST_SCAN = 30 * Angles.ARCSEC;

    private static final double FASTEST = 600 * Angles.ARCSEC;

    private static final Comparator<MapperSample.Transit> OLDEST_FIRST =
            Comparator.comparingInt(transit -> -transit.ageUs());

    private final Figures figures;
    private final ActiveFaults faults;
    private final SlitCrossings geometry;
    private final SinCos shutterMargin;
    private final Noise photons;
    private final Noise spikes;
    private final PhotonCounter counter;
    private final MapperOptics optics;
    private final FalseTimes falseTimes;
    private MapperOptics.@Nullable View view;
    private @Nullable Detected lastDetected;
    private double untilSpike;
    /** In the cycle last observed; NaN if it saw nothing then. */
    private double background = Double.NaN;

    public StarMapper(Figures figures, StarCatalogue catalogue, ActiveFaults faults, long seed) {
        this.figures = figures;
        this.faults = faults;
        double faintestVtMag = 9 + 2.5 * FastMath.log10(figures.peakCounts / FAINTEST_PEAK_COUNTS);
        geometry = new SlitCrossings(catalogue, faintestVtMag, figures.positionError, seed);
        shutterMargin = FastMath.sinCos(figures.shutterMargin);
        photons = new Noise(seed, "mapper-photons");
        spikes = new Noise(seed, "mapper-spikes");
        untilSpike = spikes.exponential();
        counter = new PhotonCounter(seed, figures.slits);
        optics = new MapperOptics(figures.optics, seed);
        falseTimes = new FalseTimes(faults, seed);
    }

    public MapperSample.Status status(Surroundings around, Quat attitude) {
        if (around.altitudeM() < figures.blindBelowM || faults.has(Fault.Kind.MAPPER_BLIND, 0)) {
            return MapperSample.Status.BLINDED;
        }
        for (Vec3 field : SlitCrossings.FIELDS) {
            Vec3 direction = attitude.rotate(field);
            if (around.earthNear(direction, shutterMargin) || around.moonNear(direction, shutterMargin)) {
                return MapperSample.Status.SHUTTERED;
            }
        }
        return MapperSample.Status.OBSERVING;
    }

    /** What it saw during the cycle that has just ended. */
    public MapperSample observe(long cycle, Motion motion, Surroundings around) {
        MapperSample.Status status = status(around, motion.end().attitude());
        List<MapperSample.Transit> transits = new ArrayList<>(2);
        MapperOptics.View last = optics.at(cycle, around);
        MapperOptics.View first = view == null ? last : view;
        view = last;
        background = Double.NaN;
        if (status == MapperSample.Status.OBSERVING) {
            background = figures.darkCounts
                    + SATURATING_COUNTS * FastMath.exp((figures.blindBelowM - around.altitudeM()) / BELT_SCALE_M);
            Vec3 rate = motion.end().rate();
            if (faults.has(Fault.Kind.MAPPER_STUCK, 0)) {
                repeatLast(cycle, transits);
            } else {
                if (rate.z() > SLOWEST_SCAN && rate.norm() < FASTEST) {
                    double offset = faults.sum(Fault.Kind.MAPPER_OFFSET, 0);
                    for (SlitCrossings.Crossing crossing :
                            falseTimes.apply(cycle, geometry.during(motion, first, last, offset))) {
                        measure(cycle, crossing, rate.z(), transits);
                    }
                }
                addSpikes(transits);
            }
            if (transits.size() > 1) {
                transits.sort(OLDEST_FIRST);
            }
        }
        return new MapperSample(
                cycle,
                status,
                transits.size() > MapperSample.MAX_TRANSITS
                        ? transits.subList(0, MapperSample.MAX_TRANSITS)
                        : transits);
    }

    /** The raw counts of the cycle last observed. Their noise is drawn apart from that of its timed transits. */
    public CountsSample counts(long cycle) {
        if (Double.isNaN(background)) {
            return new CountsSample(cycle, new int[0], new int[0]);
        }
        CountsSample counts = counter.counts(
                cycle, background, faults.has(Fault.Kind.MAPPER_STUCK, 0) ? 0 : figures.spikeRate * excess());
        if (faults.has(Fault.Kind.MAPPER_SATURATED, 0)) {
            int most = (int) faults.least(Fault.Kind.MAPPER_SATURATED, 0);
            Arrays.setAll(counts.bt(), i -> Math.min(most, counts.bt()[i]));
            Arrays.setAll(counts.vt(), i -> Math.min(most, counts.vt()[i]));
        }
        return counts;
    }

    private void repeatLast(long cycle, List<MapperSample.Transit> transits) {
        if (lastDetected != null) {
            transits.add(lastDetected.transit);
            counter.add(lastDetected.passage.later((double) (cycle - lastDetected.cycle) * Motion.CYCLE_S));
        }
    }

    private double excess() {
        return Math.sqrt(background / Math.max(1, figures.darkCounts));
    }

    /** Adds photon noise as an ideal fit to the four peaks would show it. */
    private void measure(
            long cycle, SlitCrossings.Crossing crossing, double scanRate, List<MapperSample.Transit> transits) {
        double widthS = (crossing.chevron() ? CHEVRON_WIDTH : VERTICAL_WIDTH) / scanRate;
        double samplesPerPeakCount = SLITS * Math.sqrt(2 * Math.PI) * widthS / SAMPLE_S;
        double backgroundCounts = Math.sqrt(2) * samplesPerPeakCount * background;
        double ninthMagnitude = figures.peakCounts * samplesPerPeakCount;
        double vCounts = ninthMagnitude
                * FastMath.exp(LN_FLUX_PER_MAG * (9 - crossing.star().vtMag()));
        double bCounts = ninthMagnitude
                * FastMath.exp(LN_FLUX_PER_MAG * (9 - crossing.star().btMag()));
        PhotonCounter.Passage passage = new PhotonCounter.Passage(
                (cycle - 1) * 16 / 15.0 + crossing.seconds(),
                crossing.chevron(),
                scanRate,
                vCounts / samplesPerPeakCount,
                bCounts / samplesPerPeakCount);
        counter.add(passage);
        double mostCounts =
                Math.max(1e-9, faults.least(Fault.Kind.MAPPER_SATURATED, 0) - background) * samplesPerPeakCount;
        vCounts = Math.min(vCounts, mostCounts);
        bCounts = Math.min(bCounts, mostCounts);
        double vSeen = vCounts + Math.sqrt(vCounts + backgroundCounts) * photons.normal();
        double bSeen = bCounts + Math.sqrt(bCounts + backgroundCounts) * photons.normal();
        double timingError = widthS * Math.sqrt(vCounts + 2 * backgroundCounts) / vCounts * photons.normal();
        if (vSeen > 1 && vSeen > DETECTION_THRESHOLD * Math.sqrt(vSeen + backgroundCounts)) {
            MapperSample.Transit transit = transit(
                    crossing.seconds() + timingError,
                    9 - 2.5 * FastMath.log10(vSeen / ninthMagnitude),
                    9 - 2.5 * FastMath.log10(Math.max(1, bSeen) / ninthMagnitude));
            transits.add(transit);
            lastDetected = new Detected(cycle, transit, passage);
        }
    }

    /** Spikes come more often, and look brighter, as the background climbs. */
    private void addSpikes(List<MapperSample.Transit> transits) {
        double excess = excess();
        untilSpike -= figures.spikeRate * excess * Motion.CYCLE_S;
        while (untilSpike < 0) {
            untilSpike += spikes.exponential();
            double vtMag = 9.3 - 2.5 * FastMath.log10(excess) - 0.7 * spikes.exponential();
            transits.add(transit(spikes.uniform(0, Motion.CYCLE_S), vtMag, vtMag + spikes.normal()));
        }
    }

    private static MapperSample.Transit transit(double seconds, double vtMag, double btMag) {
        return new MapperSample.Transit(
                (int) Math.max(0, Math.round((Motion.CYCLE_S - seconds) * 1e6)), (int) Math.round(vtMag * 1000), (int)
                        Math.round(btMag * 1000));
    }
}
