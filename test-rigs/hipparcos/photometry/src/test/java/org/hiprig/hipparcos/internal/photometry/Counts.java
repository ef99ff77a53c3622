package org.hiprig.hipparcos.internal.photometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Erf;

/** Makes counts from the published description of the grid, apart from the code under test. */
final class Counts {
    private final RandomDataGenerator random;
    private final double[] bt;
    private final double[] vt;

    Counts(long seed, double seconds, double background) {
        random = new RandomDataGenerator(seed);
        vt = new double[(int) (600 * seconds)];
        Arrays.fill(vt, background);
        bt = vt.clone();
    }

    Counts star(double timeS, double rate, double vtPeak, double btPeak, double blur) {
        for (double slit : new double[] {0, 5.625, 22.5, 33.75}) {
            double centre = 600 * (timeS + slit / rate);
            for (int i = (int) centre - 40; i < centre + 40; i++) {
                double x = (i - centre) * rate / 600;
                double shape = (Erf.erf((x + 0.455) / blur / Math.sqrt(2)) - Erf.erf((x - 0.455) / blur / Math.sqrt(2)))
                        / (2 * Erf.erf(0.455 / blur / Math.sqrt(2)));
                vt[i] += vtPeak * shape;
                bt[i] += btPeak * shape;
            }
        }
        return this;
    }

    Counts spikes(int count) {
        IntStream.range(0, count).forEach(spike -> vt[random.nextInt(vt.length)] += 20 + 200 * random.nextDouble());
        return this;
    }

    List<Detection> detect(TransitDetector.Method method) {
        List<Detection> found = new ArrayList<>();
        TransitDetector detector = new TransitDetector(method, found::add);
        for (int i = 0; i < vt.length; i++) {
            detector.add(i / 600.0, random.nextPoisson(bt[i]), random.nextPoisson(vt[i]));
        }
        detector.finish();
        return found;
    }
}
