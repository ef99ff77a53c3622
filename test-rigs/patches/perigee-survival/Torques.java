import org.hiprig.obsw.Inputs;

/**
 * What turns the spacecraft, as a sum of known shapes with strengths that are learnt. It assumes of the hull only that it has
 * three like sides, each its own mirror image. Torques are per unit of inertia about z, in arcsec/s2.
 */
final class Torques {
    /** The strengths follow the filter's eight moving states. First Ix and Iy, then Ixy, Ixz and Iyz, all over Iz. */
    static final int INERTIA = 8;

    private static final int PRODUCTS = 10;
    private static final int DIPOLE = 13;

    /** The error of the ground's magnetic field as a share of its size, and the logarithm of the air's density. */
    static final int FIELD_ERROR = 16;

    static final int DENSITY = 19;
    static final int STEADY = 20;
    private static final int SUN_ACROSS = 23;
    private static final int SUN_ABOUT = 30;
    private static final int AIR_ACROSS = 34;
    private static final int AIR_ABOUT = 37;

    /** What each of the thrusters +x, -x, +y, -y, +z and -z gives z beyond what is expected, as a share of its firing. */
    static final int THRUSTERS = 39;

    static final int STATES = 45;
    static final double RADIAN = 206_264.8;
    private static final double EARTH_KM = 6378;
    private static final double THREE_MU = 3 * 398_600.4 * RADIAN;

    /** One A m2 in one nT, on 500 kg m2. */
    private static final double PER_NT = 4.1e-7;

    /** The spin axis stands 43 deg from the Sun. */
    private static final double SUN_ACROSS_Z = 0.682;

    private static final double SUN_ALONG_Z = 0.7314;

    /** By axis, the acceleration that one unit of each state adds. */
    final double[][] shape = new double[3][STATES];

    final double[] acceleration = new double[3];

    /** By axis, the variance that the rate gains in a second from what the shapes leave out. */
    final double[] walk = new double[3];

    double distanceKm;
    private final double[] v = new double[3];
    private final double[] unit = new double[2];
    private double cosPsi;
    private double sinPsi;

    /** What is believed of a strength before any is learnt. The design's inertia is taken to be good to 5 %. */
    static double sigma(int state) {
        return state < PRODUCTS
                ? 0.05
                : state < DIPOLE ? 0.01 : state < FIELD_ERROR ? 3 : state < DENSITY ? 0.04 : laterSigma(state);
    }

    private static double laterSigma(int state) {
        if (state < SUN_ACROSS) {
            return state == DENSITY ? 0.5 : state == STEADY + 2 ? 1e-5 : 3e-3;
        }
        if (state < AIR_ACROSS) {
            return state == SUN_ACROSS + 3 ? 0.03 : state < SUN_ABOUT ? 2e-3 : 2e-4;
        }
        return state < AIR_ABOUT ? 0.1 : state < THRUSTERS ? 0.006 : state < THRUSTERS + 4 ? 0.02 : 0.03;
    }

    void evaluate(Inputs inputs, double[] x) {
        cosPsi = StrictMath.cos(x[Motion.PSI] / RADIAN);
        sinPsi = StrictMath.sin(x[Motion.PSI] / RADIAN);
        double cosSun = StrictMath.cos(inputs.sunPhaseRad());
        double sinSun = StrictMath.sin(inputs.sunPhaseRad());
        double rx = inputs.positionKm(0);
        double ry = inputs.positionKm(1);
        double rz = inputs.positionKm(2);
        distanceKm = Math.sqrt(rx * rx + ry * ry + rz * rz);
        double sunward = SUN_ACROSS_Z * (rx * cosSun - ry * sinSun) + SUN_ALONG_Z * rz;
        double lit = sunward < -Math.sqrt(distanceKm * distanceKm - EARTH_KM * EARTH_KM) ? 0 : 1;
        unit[0] = cosSun * cosPsi - sinSun * sinPsi;
        unit[1] = -sinSun * cosPsi - cosSun * sinPsi;
        sunlight(lit);
        toBody(x, inputs.magneticFieldNt(0), inputs.magneticFieldNt(1), inputs.magneticFieldNt(2));
        magnetism(x);
        toBody(x, inputs.airspeedKmS(0), inputs.airspeedKmS(1), inputs.airspeedKmS(2));
        air(x);
        for (int axis = 0; axis < 3; axis++) {
            shape[axis][STEADY + axis] = 1;
            acceleration[axis] = axis == 2 ? lit * inputs.torqueModelArcsecS2() : 0;
            for (int i = DIPOLE; i < THRUSTERS; i = i == FIELD_ERROR - 1 ? STEADY : i + 1) {
                acceleration[axis] += shape[axis][i] * x[i];
            }
        }
        toBody(x, rx / distanceKm, ry / distanceKm, rz / distanceKm);
        gravity(x);
        divideByInertia(x);
    }

    private void toBody(double[] x, double lawX, double lawY, double lawZ) {
        double phi = x[Motion.PHI] / RADIAN;
        double theta = x[Motion.THETA] / RADIAN;
        double tiltedX = lawX - theta * lawZ;
        double tiltedY = lawY + phi * lawZ;
        v[0] = tiltedX * cosPsi + tiltedY * sinPsi;
        v[1] = tiltedY * cosPsi - tiltedX * sinPsi;
        v[2] = lawZ + theta * lawX - phi * lawY;
    }

    /** Across z the harmonics of the Sun's azimuth are 1 + 3k, and about z they are 3k. */
    private void sunlight(double lit) {
        double cos = lit;
        double sin = 0;
        for (int harmonic = 1; harmonic <= 10; harmonic++) {
            double turned = cos * unit[0] - sin * unit[1];
            sin = sin * unit[0] + cos * unit[1];
            cos = turned;
            if (harmonic % 3 == 0) {
                shape[2][SUN_ABOUT + harmonic / 3] = sin;
                shape[2][SUN_ABOUT] = harmonic == 3 ? cos : shape[2][SUN_ABOUT];
            } else {
                int sense = harmonic % 3 == 1 ? 1 : -1;
                int state = SUN_ACROSS + 3 + (sense * harmonic - 1) / 3;
                shape[0][state] = -sense * sin;
                shape[1][state] = cos;
            }
        }
    }

    /** The field's error is steady in axes that do not spin, and those follow the Sun. */
    private void magnetism(double[] x) {
        double size = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
        v[0] += size * (x[FIELD_ERROR] * unit[0] - x[FIELD_ERROR + 1] * unit[1]);
        v[1] += size * (x[FIELD_ERROR] * unit[1] + x[FIELD_ERROR + 1] * unit[0]);
        v[2] += size * x[FIELD_ERROR + 2];
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            shape[axis][DIPOLE + next] = PER_NT * v[last];
            shape[axis][DIPOLE + last] = -PER_NT * v[next];
            shape[axis][FIELD_ERROR + axis] = 0;
            shape[axis][FIELD_ERROR + last] = PER_NT * size * x[DIPOLE + next];
            shape[axis][FIELD_ERROR + next] = -PER_NT * size * x[DIPOLE + last];
            double alongX = shape[axis][FIELD_ERROR];
            shape[axis][FIELD_ERROR] = alongX * unit[0] + shape[axis][FIELD_ERROR + 1] * unit[1];
            shape[axis][FIELD_ERROR + 1] = shape[axis][FIELD_ERROR + 1] * unit[0] - alongX * unit[1];
        }
    }

    /** The pressure is one at 10 km/s and 530 km, and falls by e in 70 km. */
    private void air(double[] x) {
        double speed = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
        double pressure = speed * speed / 100 * StrictMath.exp(x[DENSITY] - (distanceKm - EARTH_KM - 530) / 70);
        double ux = v[0] / speed;
        double uy = v[1] / speed;
        double uz = v[2] / speed;
        double triple = uy * (3 * ux * ux - uy * uy) / (1.0001 - uz * uz);
        shape[2][AIR_ABOUT] = pressure * triple * Math.max(0, uz);
        shape[2][AIR_ABOUT + 1] = pressure * triple * Math.min(0, uz);
        shape[2][DENSITY] = shape[2][AIR_ABOUT] * x[AIR_ABOUT] + shape[2][AIR_ABOUT + 1] * x[AIR_ABOUT + 1];
        double across = 0;
        for (int i = 0; i < 3; i++) {
            double share = pressure * (i == 0 ? 1 : i == 1 ? uz : Math.abs(uz));
            shape[0][AIR_ACROSS + i] = -share * uy;
            shape[1][AIR_ACROSS + i] = share * ux;
            across += share * x[AIR_ACROSS + i];
        }
        shape[0][DENSITY] = -across * uy;
        shape[1][DENSITY] = across * ux;
        walk[0] = 5e-7 + 4e-3 * pressure * pressure;
        walk[1] = walk[0];
        walk[2] = 3e-8 + 1e-4 * pressure * pressure;
    }

    /** The gravity gradient, and the body's own spin, which acts alike with the other sign. */
    private void gravity(double[] x) {
        double gradient = THREE_MU / (distanceKm * distanceKm * distanceKm);
        double spin = Motion.SCAN_RATE + x[Motion.RATE];
        double xx = gradient * v[0] * v[0];
        double yy = gradient * v[1] * v[1];
        double zz = gradient * v[2] * v[2] - spin * spin / RADIAN;
        double xy = gradient * v[0] * v[1];
        double xz = gradient * v[0] * v[2] - x[Motion.RATE_X] * spin / RADIAN;
        double yz = gradient * v[1] * v[2] - x[Motion.RATE_Y] * spin / RADIAN;
        // If psi were greater, every torque would come from another side.
        shape[0][Motion.PSI] = (acceleration[1] - (1 - x[INERTIA + 1]) * xz) / RADIAN;
        shape[1][Motion.PSI] = ((x[INERTIA] - 1) * yz - acceleration[0]) / RADIAN;
        shape[2][Motion.PSI] = (x[INERTIA + 1] - x[INERTIA]) * (yy - xx) / RADIAN;
        ofInertia(0, x, yz, 0, -yz, -xz, xy, yy - zz);
        ofInertia(1, x, -xz, xz, 0, yz, zz - xx, -xy);
        ofInertia(2, x, 0, -xy, xy, xx - yy, -yz, xz);
        for (int axis = 0; axis < 3; axis++) {
            walk[axis] += 3e-6 * gradient * gradient;
        }
    }

    private void ofInertia(int axis, double[] x, double iz, double ix, double iy, double ixy, double ixz, double iyz) {
        double[] row = shape[axis];
        row[INERTIA] = ix;
        row[INERTIA + 1] = iy;
        row[PRODUCTS] = ixy;
        row[PRODUCTS + 1] = ixz;
        row[PRODUCTS + 2] = iyz;
        acceleration[axis] += iz;
        for (int i = INERTIA; i < DIPOLE; i++) {
            acceleration[axis] += row[i] * x[i];
        }
    }

    /** To the first order in the products. The shapes about x and y are still to be divided by their own moments. */
    private void divideByInertia(double[] x) {
        double aboutX = acceleration[0] / x[INERTIA];
        double aboutY = acceleration[1] / x[INERTIA + 1];
        double aboutZ = acceleration[2];
        acceleration[0] = aboutX - (x[PRODUCTS] * aboutY + x[PRODUCTS + 1] * aboutZ) / x[INERTIA];
        acceleration[1] = aboutY - (x[PRODUCTS] * aboutX + x[PRODUCTS + 2] * aboutZ) / x[INERTIA + 1];
        acceleration[2] = aboutZ - x[PRODUCTS + 1] * aboutX - x[PRODUCTS + 2] * aboutY;
        shape[0][INERTIA] -= aboutX;
        shape[1][INERTIA + 1] -= aboutY;
        shape[0][PRODUCTS] -= aboutY;
        shape[1][PRODUCTS] -= aboutX;
        shape[0][PRODUCTS + 1] -= aboutZ;
        shape[1][PRODUCTS + 2] -= aboutZ;
        shape[2][PRODUCTS + 1] -= aboutX;
        shape[2][PRODUCTS + 2] -= aboutY;
    }
}
