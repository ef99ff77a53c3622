package org.hiprig.hipparcos.internal.spacecraft.devices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import org.hipparchus.util.FastMath;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.spacecraft.dynamics.Motion;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Angles;

/** The star mapper's raw output: Poisson counts of the background and of every star at a slit. It is made only when asked for. */
final class PhotonCounter {
    /** A star at a slit group, with the scan rate then. */
    record Passage(double timeS, boolean chevron, double scanRate, double vtPeak, double btPeak) {
        Passage later(double seconds) {
            return new Passage(timeS + seconds, chevron, scanRate, vtPeak, btPeak);
        }
    }

    private static final double SAMPLE_HZ = 600;
    private static final double[] SLITS_ARCSEC = {0, 5.625, 22.5, 33.75};
    /** Longer than the slowest passage, with the lag. */
    private static final double KEPT_S = 3;
    /** The background is drawn from tables, at levels this far apart in its logarithm. */
    private static final double LEVEL_STEP = 0.005;

    private final long seed;
    private final SlitLight.Response slits;
    private final Deque<Passage> passages = new ArrayDeque<>();
    private long tableLevel = Long.MIN_VALUE;
    private double[] table = {1};

    PhotonCounter(long seed, SlitLight.Response slits) {
        this.slits = slits;
        this.seed = seed;
    }

    void add(Passage passage) {
        while (!passages.isEmpty() && passages.getFirst().timeS < passage.timeS - KEPT_S) {
            passages.removeFirst();
        }
        passages.add(passage);
    }

    /** Each cycle has its own random stream, so its counts are the same whoever reads them, and whatever was read before. */
    CountsSample counts(long cycle, double background, double spikeRate) {
        Noise noise = new Noise(seed, "mapper-counts-" + cycle);
        CountsSample sample = new CountsSample(cycle, new int[CountsSample.SAMPLES], new int[CountsSample.SAMPLES]);
        IntSupplier dark = noise.drawing(poissonTable(background));
        for (int i = 0; i < CountsSample.SAMPLES; i++) {
            sample.bt()[i] = dark.getAsInt();
            sample.vt()[i] = dark.getAsInt();
        }
        for (Passage passage : passages) {
            for (double slit : SLITS_ARCSEC) {
                addSlit(sample, passage, slit, noise);
            }
        }
        for (int spikes = noise.poisson(spikeRate * Motion.CYCLE_S); spikes > 0; spikes--) {
            int[] channel = noise.normal() > 0 ? sample.vt() : sample.bt();
            add(channel, (int) noise.uniform(0, CountsSample.SAMPLES), (int)
                    (10 * Math.sqrt(background) * (1 + 3 * noise.exponential())));
        }
        return sample;
    }

    private void addSlit(CountsSample sample, Passage passage, double slitArcsec, Noise noise) {
        double arcsecPerSample = passage.scanRate / Angles.ARCSEC / SAMPLE_HZ;
        double centre = (passage.timeS - sample.startS()) * SAMPLE_HZ + slitArcsec / arcsecPerSample;
        SlitLight light = passage.chevron ? SlitLight.CHEVRON : SlitLight.VERTICAL;
        double reach = SlitLight.REACH_ARCSEC / arcsecPerSample;
        for (int i = Math.max(0, (int) Math.ceil(centre - reach));
                i < CountsSample.SAMPLES && i <= centre + reach;
                i++) {
            double distance = (i - centre) * arcsecPerSample;
            double response = slits.of(light, distance);
            add(sample.vt(), i, noise.poisson(passage.vtPeak * response));
            add(sample.bt(), i, noise.poisson(passage.btPeak * response));
        }
    }

    private static void add(int[] channel, int sample, int counts) {
        channel[sample] = Math.min(CountsSample.SATURATED, channel[sample] + counts);
    }

    private double[] poissonTable(double background) {
        long level = Math.round(FastMath.log(Math.max(1e-6, background)) / LEVEL_STEP);
        if (level != tableLevel) {
            tableLevel = level;
            double mean = FastMath.exp((double) level * LEVEL_STEP);
            table = new double[(int) (mean + 8 * Math.sqrt(mean) + 12)];
            double logChance = -mean;
            for (int count = 0; count < table.length; count++) {
                table[count] = FastMath.exp(logChance);
                logChance += FastMath.log(mean / (count + 1));
            }
        }
        return table;
    }
}
