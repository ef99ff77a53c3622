package org.hiprig.probe.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.drivers.internal.AttitudeWatch;
import org.hiprig.drivers.internal.DecoderReadings;
import org.hiprig.drivers.internal.Device;
import org.hiprig.drivers.internal.stream.AxisGuard;
import org.hiprig.hipparcos.internal.photometry.TransitDetector;
import org.hiprig.output.internal.files.CsvFile;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/** Gathers the figures of a stream of readings, and writes them to a CSV file if asked. */
public final class SensorStatistics implements DecoderReadings {
    /** With this many averages the deviation is good to about 4 %. */
    private static final int AVERAGES_FOR_ARW = 200;

    private static final int FEWEST_AVERAGES = 8;
    private static final int MOST_WARNINGS = 10;

    private final List<AllanDeviation> allan =
            Stream.generate(AllanDeviation::new).limit(3).toList();
    private final @Nullable CsvFile csv;
    private final TransitDetector detector = new TransitDetector(
            TransitDetector.Method.LIKELIHOOD,
            found -> transit(this.lastS, this.lastS - found.timeS(), found.vtMag(), found.btMag()));
    private final Device device;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<AxisGuard> guards = Stream.of("x", "y", "z")
            .map(axis -> new AxisGuard(
                    axis,
                    Double.POSITIVE_INFINITY,
                    AxisGuard.Sink.NONE,
                    (finding, text) -> warn(text + "; the figures include it")))
            .toList();
    private final AttitudeWatch attitudes = new AttitudeWatch((finding, text) -> warn(text));
    private Vec3 turned = Vec3.ZERO;
    private double coveredS;
    private long rotations;
    private double firstS = Double.NaN;
    private double lastS = Double.NaN;

    SensorStatistics(Device device, @Nullable CsvFile csv) {
        this.device = device;
        this.csv = csv;
    }

    static List<String> csvHeader(Device device) {
        return switch (device) {
            case STAR_MAPPER -> List.of("t_s", "vt_mag", "bt_mag");
            case STAR_TRACKER -> List.of("t_s", "qx", "qy", "qz", "qw");
            default -> List.of("t_s", "wx_arcsec_s", "wy_arcsec_s", "wz_arcsec_s");
        };
    }

    @Override
    public void rotation(double timeS, double spanS, double x, double y, double z) {
        turned(false, timeS, spanS, x, y, z);
    }

    @Override
    public void turned(boolean rated, double timeS, double spanS, double x, double y, double z) {
        Vec3 angle = new Vec3(x, y, z).times(1 / Angles.ARCSEC);
        turned = turned.plus(angle);
        coveredS += spanS;
        rotations++;
        double[] rate = angle.times(1 / spanS).toArray();
        for (int axis = 0; axis < 3; axis++) {
            allan.get(axis).add(rate[axis]);
            guards.get(axis).take(new AxisGuard.Sample(rated, coveredS, spanS, angle.get(axis) * Angles.ARCSEC));
        }
        row(timeS, 0, rate);
    }

    @Override
    public void transit(double timeS, double ageS, double vtMag, double btMag) {
        row(timeS, ageS, vtMag, btMag);
    }

    @Override
    public void counts(double timeS, int bt, int vt) {
        idle(timeS);
        detector.add(timeS, bt, vt);
    }

    @Override
    public void attitude(double timeS, double ageS, double x, double y, double z, double w) {
        attitudes.isRepeat(new double[] {x, y, z, w});
        row(timeS, ageS, x, y, z, w);
    }

    private void row(double timeS, double ageS, double... values) {
        idle(timeS);
        if (csv != null) {
            csv.number(timeS - ageS);
            Arrays.stream(values).forEach(csv::number);
            csv.endRow();
        }
    }

    @Override
    public void idle(double timeS) {
        firstS = Double.isNaN(firstS) ? timeS : firstS;
        lastS = Double.isNaN(timeS) ? lastS : timeS;
    }

    @Override
    public void invalid(double timeS, String status) {
        idle(timeS);
    }

    @Override
    public void corrupt() {}

    @Override
    public void lost(int frames) {}

    @Override
    public void restarted(String sign) {
        warn("the unit has restarted, since " + sign);
    }

    @Override
    public void assumed(String what) {
        warn(what);
    }

    void warn(String text) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(text);
        }
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Whether it is a gyro that has given no rotation. */
    boolean isUnreadGyro() {
        return device == Device.GYROS && rotations == 0;
    }

    /** The newest frame's time by the device's clock. */
    double lastS() {
        return lastS;
    }

    /** From the first frame to the last, by the device's clock. */
    double spanS() {
        return lastS - firstS;
    }

    /** A gyro's sample time; NaN for another sensor. */
    double periodS() {
        return coveredS / (double) rotations;
    }

    public Vec3 meanRateArcsecS() {
        return turned.times(1 / coveredS);
    }

    /** The averaging times for which there are enough data. */
    public double[] tausS() {
        return IntStream.iterate(0, octave -> rotations >> octave >= FEWEST_AVERAGES, octave -> octave + 1)
                .mapToDouble(octave -> Math.scalb(periodS(), octave))
                .toArray();
    }

    /** In arcsec/s, at each of those times. */
    public double[] allanDeviation(int axis) {
        return IntStream.range(0, tausS().length)
                .mapToDouble(allan.get(axis)::at)
                .toArray();
    }

    /** Read off the curve as near 1 s as the data allow, which keeps clear of a unit's own low-pass filter. */
    public Vec3 arwArcsecSqrtS() {
        return walkAt(arwOctave());
    }

    /** Whether the deviation, a few octaves past that point but still under a second, is far above a white noise's. */
    public boolean seemsToHaveMoved() {
        int later = arwOctave() + 3;
        return later < tausS().length
                && tausS()[later] < 1
                && walkAt(later).norm() > 3 * walkAt(arwOctave()).norm();
    }

    private int arwOctave() {
        int octave = 0;
        while (Math.scalb(periodS(), octave + 1) <= 1.1 && rotations >> (octave + 1) >= AVERAGES_FOR_ARW) {
            octave++;
        }
        return octave;
    }

    private Vec3 walkAt(int octave) {
        return new Vec3(
                        allan.get(0).at(octave),
                        allan.get(1).at(octave),
                        allan.get(2).at(octave))
                .times(Math.sqrt(Math.scalb(periodS(), octave)));
    }

    /** The drift random walk, in arcsec/s/sqrt(s), if the curve's end is well above the angle random walk's line; else NaN. */
    public double driftWalk() {
        double[] taus = tausS();
        if (taus.length == 0) {
            return Double.NaN;
        }
        double tau = taus[taus.length - 1];
        double white = arwArcsecSqrtS().dot(arwArcsecSqrtS()) / 3 / tau;
        double variance = allan.stream()
                .mapToDouble(axis -> Math.pow(axis.at(taus.length - 1), 2))
                .average()
                .orElseThrow();
        return tau >= 10 && variance > 3 * white ? Math.sqrt(3 * (variance - white) / tau) : Double.NaN;
    }
}
