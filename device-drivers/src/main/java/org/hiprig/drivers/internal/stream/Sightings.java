package org.hiprig.drivers.internal.stream;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hiprig.drivers.internal.AttitudeWatch;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;
import org.hiprig.obsw.internal.hipparcos.TimedInput;
import org.hiprig.obsw.internal.hipparcos.dictionary.Cycle;

/** What a star sensor has measured, waiting for its cycle. */
final class Sightings {
    private static final int MAX_WAITING = 256;

    /** Something that was measured at a time of the device's clock. */
    private record Sighting(double deviceS, double[] values) {}

    /** A frame came. A capture is read ahead, so its frames count from their own time; a live one has NaN, and counts at once. */
    private record Sign(double deviceS, boolean working) {}

    private final StreamDriver.Setup setup;
    private final ClockMap clock;
    private final Finding.Listener listener;
    private final AttitudeWatch attitudes;
    private final Deque<Sighting> waiting = new ArrayDeque<>();
    private final Deque<Sign> signs = new ArrayDeque<>();
    private String stale = "";

    Sightings(StreamDriver.Setup setup, ClockMap clock, Finding.Listener listener) {
        this.setup = setup;
        this.clock = clock;
        this.listener = listener;
        attitudes = new AttitudeWatch(listener);
    }

    void heard(double deviceS, boolean working) {
        if (signs.size() >= MAX_WAITING) {
            signs.removeFirst();
        }
        if (setup.device() != Device.GYROS) {
            signs.add(new Sign(deviceS, working));
        }
    }

    void transit(double deviceS, double vtMag, double btMag) {
        keep(Device.STAR_MAPPER, deviceS, new double[] {vtMag, btMag});
    }

    void attitude(double deviceS, double[] quaternion) {
        if (!attitudes.isRepeat(quaternion) || setup.suspects() == Suspects.REPORT) {
            keep(Device.STAR_TRACKER, deviceS, quaternion);
        }
    }

    private void keep(Device from, double deviceS, double[] values) {
        if (from == setup.device()
                && waiting.stream()
                        .noneMatch(other -> other.deviceS == deviceS && Arrays.equals(other.values, values))) {
            if (waiting.size() == MAX_WAITING) {
                waiting.removeFirst();
            }
            waiting.add(new Sighting(deviceS, values));
        }
    }

    /** Hands over what lies before {@code untilS}, with its age at {@code cycleS}. Returns whether the device was heard, and was of use. */
    boolean deliver(double untilS, double cycleS, SensorInputs inputs) {
        Sign last = null;
        while (!signs.isEmpty() && !(clock.toCycleTime(signs.getFirst().deviceS) > untilS)) {
            last = signs.removeFirst();
        }
        boolean mapper = setup.device() == Device.STAR_MAPPER;
        if (mapper && last != null && last.working) {
            inputs.setMapperObserving();
        }
        double youngestS = Double.NaN;
        double oldestS = (mapper ? 3 : 2) * Cycle.SECONDS;
        while (!waiting.isEmpty() && clock.toCycleTime(waiting.getFirst().deviceS) <= untilS) {
            Sighting sighting = waiting.removeFirst();
            double ageS = Math.max(0, cycleS - clock.toCycleTime(sighting.deviceS));
            youngestS = youngestS < ageS ? youngestS : ageS;
            if (ageS < oldestS && mapper) {
                inputs.addTransit(ageS, sighting.values[0], sighting.values[1]);
            } else if (ageS < oldestS) {
                inputs.set(TimedInput.TRACKER, ageS, sighting.values);
            }
        }
        noteAge(youngestS, oldestS);
        return last != null && (mapper || trouble().isEmpty());
    }

    private void noteAge(double youngestS, double oldestS) {
        if (youngestS >= oldestS && stale.isEmpty()) {
            stale = "its measurements are stale: the newest is " + Words.rounded(youngestS, 2) + " s old";
            listener.found(Finding.BAD_SAMPLES, stale);
        } else if (youngestS < oldestS) {
            stale = "";
        }
    }

    String trouble() {
        return attitudes.isFrozen() && setup.suspects() == Suspects.REFUSE ? "its attitude is frozen" : stale;
    }
}
