package org.hiprig.drivers.internal.stream;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleConsumer;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.Readings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.obsw.internal.SensorInputs;
import org.hiprig.obsw.internal.TimedInput;
import org.hiprig.obsw.internal.dictionary.Cycle;
import org.hiprig.photometry.internal.TransitDetector;
import org.jspecify.annotations.Nullable;

/** The flight software's end of a link on which one sensor sends without being asked. */
public final class StreamDriver {
    /** A time stamp that jumps by more than this, beyond the time that has passed, is from a clock that was set anew. */
    private static final double JUMP_S = 1;
    /** Clocks that agree to the microsecond must not make a reading wait a cycle. */
    private static final double SLACK_S = 1e-4;

    private static final int MAX_WAITING = 256;

    /** Something that a star sensor measured at a time of the device's clock. */
    private record Sighting(double deviceS, double[] values) {}

    private final CheckedReadings checked;
    private final ClockMap clock = new ClockMap();
    private final AngleIntegrator angles = new AngleIntegrator();
    private final Deque<Sighting> sightings = new ArrayDeque<>();
    private final DoubleConsumer latencyS;
    private double arrivalS;
    private double captureStartS = Double.NaN;
    private double shiftS;
    private double lastDeviceS = Double.NaN;
    private double lastArrivalS;
    private boolean heard;
    private boolean working;

    /** {@code latencyS} is told how much later than the quickest each piece of the stream came. */
    public StreamDriver(Protocol.Decoder decoder, DoubleConsumer latencyS) {
        checked = new CheckedReadings(decoder, new Intake());
        this.latencyS = latencyS;
    }

    /** Takes bytes that arrived at a time of the cycle's clock. */
    public void receive(byte[] bytes, double atS) {
        arrivalS = atS;
        long before = checked.counts().good();
        checked.feed(bytes);
        if (checked.counts().good() > before && !Double.isNaN(lastDeviceS)) {
            latencyS.accept(Math.max(0, atS - clock.toCycleTime(lastDeviceS)));
        }
    }

    /** Takes bytes from a capture. Its own clock is trusted, and its first frame falls at {@code startS}. */
    public void replay(byte[] bytes, double startS) {
        captureStartS = startS;
        checked.feed(bytes);
    }

    /** Whether what was due by a time of the cycle's clock has come. */
    public boolean hasReached(double timeS) {
        double deviceS = clock.toDeviceTime(timeS - SLACK_S);
        return lastDeviceS >= deviceS || angles.reaches(deviceS);
    }

    /** Begins a cycle's delivery. Returns whether any sound frame has come since the last. */
    public boolean settle() {
        double stepS = clock.settle();
        if (stepS != 0) {
            angles.skip(stepS);
        }
        boolean wasHeard = heard;
        working &= heard;
        heard = false;
        return wasHeard;
    }

    /** A gyro's accumulated angles about its own axes at a time of the cycle's clock; null if they are not known. */
    public double @Nullable [] anglesAt(double timeS) {
        return angles.at(clock.toDeviceTime(timeS));
    }

    /** A gyro's mean rate, once its samples cover this many seconds; until then null. */
    public double @Nullable [] meanRateOver(double seconds) {
        return angles.measuredS() >= seconds ? angles.overallRate() : null;
    }

    /** Hands over, once each, the transits or attitudes up to a time. Stale ones are dropped. */
    public void deliverSightings(Device device, double timeS, SensorInputs inputs) {
        if (device == Device.STAR_MAPPER && working) {
            inputs.setMapperObserving();
        }
        while (!sightings.isEmpty() && clock.toCycleTime(sightings.getFirst().deviceS) <= timeS + SLACK_S) {
            Sighting sighting = sightings.removeFirst();
            double ageS = Math.max(0, timeS - clock.toCycleTime(sighting.deviceS));
            double[] values = sighting.values;
            if (device == Device.STAR_MAPPER && values.length == 2 && ageS < 3 * Cycle.SECONDS) {
                inputs.addTransit(ageS, values[0], values[1]);
            } else if (device == Device.STAR_TRACKER && values.length == 4 && ageS < 2 * Cycle.SECONDS) {
                inputs.set(TimedInput.TRACKER, ageS, values);
            }
        }
    }

    public FrameCounts counts() {
        return checked.counts();
    }

    public ClockMap clock() {
        return clock;
    }

    private final class Intake implements Readings {
        private final TransitDetector detector = new TransitDetector(
                TransitDetector.Method.LIKELIHOOD, found -> keep(found.timeS(), found.vtMag(), found.btMag()));

        @Override
        public void counts(double timeS, int bt, int vt) {
            detector.add(stamp(timeS, true), bt, vt);
        }

        @Override
        public void rotation(double timeS, double spanS, double x, double y, double z) {
            double deviceS = stamp(timeS, true);
            if (!Double.isNaN(deviceS)) {
                angles.add(deviceS, spanS, new double[] {x, y, z});
            }
        }

        @Override
        public void transit(double timeS, double ageS, double vtMag, double btMag) {
            keep(stamp(timeS, true) - ageS, vtMag, btMag);
        }

        @Override
        public void attitude(double timeS, double ageS, double x, double y, double z, double w) {
            double norm = Math.sqrt(x * x + y * y + z * z + w * w);
            keep(stamp(timeS, true) - ageS, x / norm, y / norm, z / norm, w / norm);
        }

        @Override
        public void idle(double timeS) {
            stamp(timeS, true);
        }

        @Override
        public void invalid(double timeS, String status) {
            heard = true;
            working = false;
            if (!Double.isNaN(timeS)) {
                stamp(timeS, false);
            }
        }

        @Override
        public void corrupt() {}

        @Override
        public void lost(int frames) {}

        private void keep(double deviceS, double... values) {
            boolean repeat = sightings.stream()
                    .anyMatch(other -> other.deviceS == deviceS && Arrays.equals(other.values, values));
            if (!Double.isNaN(deviceS) && !repeat && sightings.size() < MAX_WAITING) {
                sightings.add(new Sighting(deviceS, values));
            }
        }

        /** The frame's time on a device clock that never jumps; NaN for a frame whose time cannot be trusted. */
        private double stamp(double timeS, boolean valid) {
            heard = true;
            working = valid;
            boolean live = Double.isNaN(captureStartS);
            double deviceS = Double.isNaN(timeS) && live ? arrivalS : timeS + shiftS;
            double passedS = live ? arrivalS - lastArrivalS : 0;
            double jumpS = deviceS - lastDeviceS;
            if (jumpS < -JUMP_S || (live && jumpS > passedS + JUMP_S)) {
                shiftS += passedS - jumpS;
                return Double.NaN;
            }
            if (!Double.isNaN(deviceS) && (live || Double.isNaN(lastDeviceS))) {
                clock.observe(deviceS, live ? arrivalS : captureStartS);
            }
            if (!(deviceS < lastDeviceS) && !Double.isNaN(deviceS)) {
                lastDeviceS = deviceS;
                lastArrivalS = arrivalS;
            }
            return deviceS;
        }
    }
}
