package org.hiprig.drivers.internal.stream;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.hiprig.drivers.Protocol;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.Finding;
import org.hiprig.drivers.internal.FrameCounts;
import org.hiprig.drivers.internal.Suspects;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.SensorInputs;

/** The flight software's end of a link on which one sensor sends without being asked. */
public final class StreamDriver {
    /**
     * How a stream is to be read.
     *
     * @param latencyS what the quickest frame takes from its measurement to this machine
     * @param range the fastest rate that a gyro can read, in rad/s; infinite if that is not known
     * @param trueRates whether a gyro's rates are summed by the cycle's clock
     * @param rateWindowS how long each measurement of the clock's rate takes; infinite for none
     */
    public record Setup(
            Device device, double latencyS, double range, Suspects suspects, boolean trueRates, double rateWindowS) {
        /** For a device in real time. */
        public static Setup usual(Device device) {
            return new Setup(device, 0, Double.POSITIVE_INFINITY, Suspects.REFUSE, true, 0.5);
        }
    }

    /** Clocks that agree to the microsecond must not make a reading wait a cycle. */
    private static final double SLACK_S = 1e-4;

    /** A gyro's clock that is off by the first share is reported and followed; past the second its samples are refused. */
    public static final double NOTABLE_CLOCK_ERROR = 0.015;

    private static final double WORST_GYRO_CLOCK = 1.25;

    /** A star sensor's stamps may lag by a cycle, so only a wrong unit shows. */
    private static final double WORST_OTHER_CLOCK = 20;

    /** Steps as long as this between the frames of a capture are more likely stamps in another unit. */
    private static final double LONGEST_STEP_S = 2.5;

    /** A capture that was read this far ahead in search of a frame has a hole. */
    private static final double HOLE_S = 0.05;

    private final Setup setup;
    private final Finding.Listener listener;
    private final CheckedReadings checked;
    private final ClockMap clock = new ClockMap();
    private final ClockRate clockRate;
    private final Stamps stamps;
    private final List<GyroAxis> axes;
    private final Sightings sightings;
    private final DoubleConsumer latencyS;
    private boolean live = true;
    private double arrivalS;
    private double askedS;
    private double newestStampS = Double.NaN;
    private double spanS = Double.NaN;
    private double followedRatio = 1;
    private String wrongClock = "";
    private String refusal = "";

    /** {@code latencyS} is told how much later than the quickest each piece of the stream came. */
    public StreamDriver(Protocol.Decoder decoder, Setup setup, Finding.Listener listener, DoubleConsumer latencyS) {
        this.setup = setup;
        this.listener = listener;
        this.latencyS = latencyS;
        checked = new CheckedReadings(decoder, new Intake());
        clockRate = new ClockRate(setup.rateWindowS);
        stamps = new Stamps(setup.device != Device.STAR_MAPPER, clock, checked.counts(), listener);
        sightings = new Sightings(setup, clock, listener);
        axes = setup.device != Device.GYROS
                ? List.of()
                : Stream.of("x", "y", "z")
                        .map(name -> new GyroAxis(name, setup, listener))
                        .toList();
    }

    /** Takes bytes that arrived at a time of the cycle's clock, as a datagram or as any piece of a stream. */
    public void receive(byte[] bytes, boolean datagram, double atS) {
        arrivalS = atS - setup.latencyS;
        newestStampS = Double.NaN;
        long before = checked.counts().good();
        checked.feed(bytes, datagram);
        if (checked.counts().good() > before && !Double.isNaN(stamps.lastS())) {
            latencyS.accept(Math.max(0, arrivalS - clock.toCycleTime(stamps.lastS())));
        }
        if (!Double.isNaN(newestStampS) && clockRate.observe(newestStampS, atS) && !Double.isNaN(clockRate.ratio())) {
            judgeClock(clockRate.ratio());
        }
    }

    private void judgeClock(double ratio) {
        double worst = setup.device == Device.GYROS ? WORST_GYRO_CLOCK : WORST_OTHER_CLOCK;
        if (ratio > worst || ratio < 1 / worst) {
            if (wrongClock.isEmpty()) {
                wrongClock = ClockRate.explain(ratio, spanS);
                listener.found(Finding.CLOCK, wrongClock);
            }
            return;
        }
        wrongClock = "";
        if (setup.device == Device.GYROS
                && clockRate.isFine()
                && Math.abs(ratio / followedRatio - 1) > NOTABLE_CLOCK_ERROR) {
            followedRatio = ratio;
            clock.assume(ratio, stamps.lastS());
            listener.found(Finding.CLOCK, ClockRate.explain(ratio, spanS) + "; the true rate is used");
        }
    }

    /** Takes bytes from a capture; none at its end. Its own clock is trusted, and its first frame arrives at {@code startS}. */
    public void replay(byte[] bytes, double startS) {
        live = false;
        arrivalS = startS - setup.latencyS;
        stamps.fromCapture();
        checked.feed(bytes, false);
        if (bytes.length == 0) {
            stamps.end();
        }
    }

    /** The link was opened anew. */
    public void rejoin() {
        checked.rejoin();
    }

    /** Whether what was due by a time of the cycle's clock has come. */
    public boolean hasReached(double timeS) {
        askedS = timeS;
        double deviceS = clock.toDeviceTime(timeS - SLACK_S);
        return stamps.lastS() >= deviceS || axes.stream().anyMatch(axis -> axis.reaches(deviceS));
    }

    /** Begins a cycle's delivery. */
    public void settle() {
        double stepS = clock.settle();
        if (stepS != 0) {
            axes.forEach(axis -> axis.skip(stepS));
        }
    }

    /** A gyro's x, y and z. */
    public List<GyroAxis> axes() {
        return axes;
    }

    /** A gyro's accumulated angles about its own axes, NaN where one is not known. Ask once for each cycle, in order. */
    public double[] anglesAt(double timeS) {
        return axes.stream()
                .mapToDouble(axis -> wrongClock.isEmpty() ? axis.angleAt(timeS, clock.toDeviceTime(timeS)) : Double.NaN)
                .toArray();
    }

    /** Hands over, once each, the transits or attitudes up to a time. Returns whether the device has been heard since the last call. */
    public boolean deliverSightings(double timeS, SensorInputs inputs) {
        return sightings.deliver(timeS + SLACK_S, timeS, wrongClock.isEmpty() ? inputs : new SensorInputs())
                && wrongClock.isEmpty();
    }

    /** Why nothing is delivered, as far as that is known; else empty. */
    public String trouble() {
        double stepS = stamps.usualStepS();
        return Stream.concat(
                        Stream.of(
                                wrongClock,
                                stamps.standStill() ? ClockRate.explain(0, spanS) : "",
                                refusal,
                                sightings.trouble(),
                                !live
                                                && setup.device != Device.STAR_MAPPER
                                                && (stepS > LONGEST_STEP_S || stepS > 100 * spanS)
                                        ? "its time stamps are " + Words.rounded(stepS, 2)
                                                + " s apart; if they run 1,000 times too fast or more, set time_unit to what they count"
                                        : "",
                                !live && stamps.lastS() - clock.toDeviceTime(askedS) > HOLE_S
                                        ? "the capture has no usable frame here; its time stamps jump ahead or stand still"
                                        : ""),
                        axes.stream().map(GyroAxis::trouble))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public FrameCounts counts() {
        return checked.counts();
    }

    public ClockMap clock() {
        return clock;
    }

    private final class Intake implements DecoderReadings {
        private final TransitDetector detector = new TransitDetector(
                TransitDetector.Method.LIKELIHOOD,
                found -> sightings.transit(found.timeS(), found.vtMag(), found.btMag()));

        @Override
        public void counts(double timeS, int bt, int vt) {
            sound(timeS, deviceS -> detector.add(deviceS, bt, vt));
        }

        @Override
        public void rotation(double timeS, double spanS, double x, double y, double z) {
            turned(false, timeS, spanS, x, y, z);
        }

        @Override
        public void turned(boolean rated, double timeS, double lengthS, double x, double y, double z) {
            spanS = Double.isNaN(spanS) ? lengthS : spanS + (lengthS - spanS) / 100;
            double[] angles = {x, y, z};
            sound(timeS, deviceS -> {
                for (int axis = 0; axis < axes.size(); axis++) {
                    axes.get(axis).take(new AxisGuard.Sample(rated, deviceS, lengthS, angles[axis]));
                }
            });
        }

        @Override
        public void transit(double timeS, double ageS, double vtMag, double btMag) {
            sound(timeS, deviceS -> sightings.transit(deviceS - ageS, vtMag, btMag));
        }

        @Override
        public void attitude(double timeS, double ageS, double x, double y, double z, double w) {
            double norm = Math.sqrt(x * x + y * y + z * z + w * w);
            sound(
                    timeS,
                    deviceS ->
                            sightings.attitude(deviceS - ageS, new double[] {x / norm, y / norm, z / norm, w / norm}));
        }

        @Override
        public void idle(double timeS) {
            heard(timeS, true);
        }

        /** A star sensor that is blinded says so, and that is no fault. */
        @Override
        public void invalid(double timeS, String status) {
            if (setup.device == Device.GYROS) {
                impossible(timeS, status);
            } else {
                heard(timeS, false);
            }
        }

        @Override
        public void impossible(double timeS, String why) {
            if (refusal.isEmpty()) {
                listener.found(Finding.BAD_SAMPLES, "a frame is refused: " + why);
            }
            refusal = "every " + (setup.device == Device.STAR_TRACKER ? "quaternion" : "frame") + " is refused: " + why;
            if (!Double.isNaN(timeS)) {
                stamp(timeS, deviceS -> {});
            }
        }

        @Override
        public void restarted(String sign) {
            listener.found(Finding.RESTART, sign);
        }

        @Override
        public void assumed(String what) {
            listener.found(Finding.ASSUMPTION, what);
        }

        @Override
        public void corrupt() {}

        @Override
        public void lost(int frames) {}

        /** A frame with no measurement and no stamp must not lend the device our clock. */
        private void heard(double timeS, boolean working) {
            if (Double.isNaN(timeS)) {
                sightings.heard(live ? Double.NaN : stamps.lastS(), working);
            } else {
                stamp(timeS, deviceS -> sightings.heard(live ? Double.NaN : deviceS, working));
            }
        }

        private void sound(double timeS, DoubleConsumer use) {
            refusal = "";
            stamp(timeS, use.andThen(deviceS -> sightings.heard(live ? Double.NaN : deviceS, true)));
        }

        private void stamp(double timeS, DoubleConsumer use) {
            newestStampS = timeS;
            stamps.take(timeS, arrivalS, use);
        }
    }
}
