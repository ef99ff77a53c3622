package org.hiprig.obsw.internal.hipparcos;

import java.util.Arrays;

/** What the devices delivered for one cycle. The drivers refill one instance; the flight software only reads it. */
public final class SensorInputs {
    public static final int GYROS = 5;
    public static final int MAX_TRANSITS = 32;

    private final double[] gyroAngle = new double[GYROS];
    private final double[] transitAge = new double[MAX_TRANSITS];
    private final double[] transitVt = new double[MAX_TRANSITS];
    private final double[] transitBt = new double[MAX_TRANSITS];
    private final double[] timedAge = new double[TimedInput.values().length];
    private final double[][] timed = Arrays.stream(TimedInput.values())
            .map(input -> new double[input.size()])
            .toArray(double[][]::new);
    private int gyrosValid;
    private boolean mapperObserving;
    private int transits;

    public SensorInputs() {
        clear();
    }

    /** Marks every device as missing. */
    public void clear() {
        gyrosValid = 0;
        mapperObserving = false;
        transits = 0;
        Arrays.fill(timedAge, Double.NaN);
    }

    /** Gives the angle, in radians from any fixed origin, that a gyro (0 to 4) has accumulated by the cycle's start. */
    public void setGyro(int gyro, double accumulatedAngle) {
        gyroAngle[gyro] = accumulatedAngle;
        gyrosValid |= 1 << gyro;
    }

    /** Marks one gyro as missing. */
    public void clearGyro(int gyro) {
        gyrosValid &= ~(1 << gyro);
    }

    public void setMapperObserving() {
        mapperObserving = true;
    }

    /** Adds a transit seen {@code ageS} before the cycle's start. Those past {@link #MAX_TRANSITS} are dropped. */
    public void addTransit(double ageS, double vtMag, double btMag) {
        if (transits < MAX_TRANSITS) {
            transitAge[transits] = ageS;
            transitVt[transits] = vtMag;
            transitBt[transits++] = btMag;
        }
    }

    /** Gives an input's values as they were {@code ageS} before the cycle's start. They are copied. */
    public void set(TimedInput input, double ageS, double... values) {
        timedAge[input.ordinal()] = ageS;
        System.arraycopy(values, 0, timed[input.ordinal()], 0, input.size());
    }

    public boolean has(TimedInput input) {
        return !Double.isNaN(ageS(input));
    }

    /** NaN if its sensor gave nothing. */
    public double ageS(TimedInput input) {
        return timedAge[input.ordinal()];
    }

    /** NaN if its sensor gave nothing. */
    public double value(TimedInput input, int index) {
        return has(input) ? timed[input.ordinal()][index] : Double.NaN;
    }

    /** NaN if the instrument gave no star. */
    public double instrumentAgeS() {
        return ageS(TimedInput.INSTRUMENT);
    }

    public double instrumentStar(int axis) {
        return value(TimedInput.INSTRUMENT, axis);
    }

    public double instrumentAzimuth() {
        return value(TimedInput.INSTRUMENT, 3);
    }

    public double instrumentHeight() {
        return value(TimedInput.INSTRUMENT, 4);
    }

    /** Bit i is set if gyro i gave a sample. */
    public int gyrosValid() {
        return gyrosValid;
    }

    public double gyroAngle(int gyro) {
        return gyroAngle[gyro];
    }

    public boolean mapperObserving() {
        return mapperObserving;
    }

    public int transits() {
        return transits;
    }

    public double transitAgeS(int transit) {
        return transitAge[transit];
    }

    public double transitVtMag(int transit) {
        return transitVt[transit];
    }

    public double transitBtMag(int transit) {
        return transitBt[transit];
    }

    /** NaN if the tracker gave no attitude. */
    public double trackerAgeS() {
        return ageS(TimedInput.TRACKER);
    }

    /** Part x, y, z or w (0 to 3) of the tracker's quaternion; NaN if it gave none. */
    public double trackerQuaternion(int part) {
        return value(TimedInput.TRACKER, part);
    }
}
