package org.hiprig.hipparcos.internal.ground;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.hipparcos.internal.ground.attitude.GyroFrame;
import org.hiprig.hipparcos.internal.photometry.CountsBlock;
import org.hiprig.hipparcos.internal.photometry.Detection;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;

/** The last minutes of unbroken telemetry and raw counts, as the attitude determination takes them. */
final class StarWindow {
    private static final int KEPT_CYCLES = 450;

    private final List<GyroFrame> frames = new ArrayList<>();
    private final List<Detection> transits = new ArrayList<>();
    private final TransitDetector detector = new TransitDetector(TransitDetector.Method.LIKELIHOOD, transits::add);

    void add(CountsBlock counts) {
        detector.add(counts);
    }

    /** It starts again after a gap, and after any z firing while the stars are not known. */
    void add(GyroFrame frame, boolean restartAtFiring) {
        GyroFrame last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
        if (last != null
                && (last.cycle() != frame.cycle() - 1
                        || (restartAtFiring && last.onTimesRtc().z() != 0))) {
            frames.clear();
        }
        frames.add(frame);
        if (frames.size() > KEPT_CYCLES) {
            frames.remove(0);
        }
        transits.removeIf(transit -> transit.timeS() <= frames.get(0).timeS());
    }

    void clear() {
        frames.clear();
        transits.clear();
    }

    List<GyroFrame> frames() {
        return frames;
    }

    List<Detection> transits() {
        return transits;
    }
}
