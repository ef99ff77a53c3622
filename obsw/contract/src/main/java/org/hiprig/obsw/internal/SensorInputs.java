package org.hiprig.obsw.internal;

/** What the devices delivered for one cycle. The drivers refill one instance; the flight software only reads it. */
public final class SensorInputs {
    public static final int GYROS = 5;
    public static final int MAX_TRANSITS = 32;

    private final double[] gyroAngle = new double[GYROS];
    private final double[] transitAge = new double[MAX_TRANSITS];
    private final double[] transitVt = new double[MAX_TRANSITS];
    private final double[] transitBt = new double[MAX_TRANSITS];
    private final double[] tracker = new double[4];
    private int gyrosValid;
    private boolean mapperObserving;
    private int transits;
    private double trackerAge = Double.NaN;
    private final double[] instrumentStar = new double[3];
    private double instrumentAge = Double.NaN;
    private double instrumentAzimuth;
    private double instrumentHeight;

    /** Marks every device as missing. */
    public void clear() {
        gyrosValid = 0;
        mapperObserving = false;
        transits = 0;
        instrumentAge = Double.NaN;
        trackerAge = Double.NaN;
    }

    /** Gives the angle, in radians from any fixed origin, that a gyro (0 to 4) has accumulated by the cycle's start. */
    public void setGyro(int gyro, double accumulatedAngle) {
        gyroAngle[gyro] = accumulatedAngle;
        gyrosValid |= 1 << gyro;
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

    /** Gives the tracker's attitude (tracker to J2000) as it was {@code ageS} before the cycle's start. */
    public void setTracker(double ageS, double x, double y, double z, double w) {
        trackerAge = ageS;
        tracker[0] = x;
        tracker[1] = y;
        tracker[2] = z;
        tracker[3] = w;
    }

    /** Gives a star's direction in J2000, and where in the body the instrument saw it, in radians. */
    public void setInstrument(double ageS, double x, double y, double z, double azimuth, double height) {
        instrumentAge = ageS;
        instrumentStar[0] = x;
        instrumentStar[1] = y;
        instrumentStar[2] = z;
        instrumentAzimuth = azimuth;
        instrumentHeight = height;
    }

    /** NaN if the instrument gave no star. */
    public double instrumentAgeS() {
        return instrumentAge;
    }

    public double instrumentStar(int axis) {
        return instrumentStar[axis];
    }

    public double instrumentAzimuth() {
        return instrumentAzimuth;
    }

    public double instrumentHeight() {
        return instrumentHeight;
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
        return trackerAge;
    }

    /** Part x, y, z or w (0 to 3) of the tracker's quaternion; NaN if it gave none. */
    public double trackerQuaternion(int part) {
        return Double.isNaN(trackerAge) ? Double.NaN : tracker[part];
    }
}
