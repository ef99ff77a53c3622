package org.hiprig.drivers.internal.frames;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.drivers.internal.samples.CountsSample;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** Gives the flight software the transits that a detector finds in the star mapper's raw counts. */
public final class CountsToTransits {
    private final List<Detection> found = new ArrayList<>();
    private final TransitDetector detector = new TransitDetector(TransitDetector.Method.LIKELIHOOD, found::add);

    public static CountsBlock block(CountsSample sample) {
        return new CountsBlock(sample.startS(), sample.bt(), sample.vt());
    }

    public void deliver(CountsSample sample, SensorInputs inputs) {
        if (sample.vt().length == 0) {
            return;
        }
        inputs.setMapperObserving();
        detector.add(block(sample));
        found.forEach(transit ->
                inputs.addTransit(Cycle.startS(sample.cycle()) - transit.timeS(), transit.vtMag(), transit.btMag()));
        found.clear();
    }
}
