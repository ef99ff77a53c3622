package org.hiprig.obsw.internal.described.estimation;

import org.hiprig.obsw.internal.described.Description;
import org.hiprig.obsw.internal.described.math.Rotation;
import org.hiprig.obsw.internal.described.math.Vector;

/** The Sun's direction and the Earth's field in J2000, as the software reckons them. It shares no code with the simulated world. */
final class Almanac {
    private static final double J2000_UNIX_S = 946_728_000;
    private static final double FIELD_RADIUS_M = 6_371_200;
    private static final double POLE_DRIFT_RAD_DAY = 20.043 * SensorPort.ARCSEC / 365.25;

    private final double epochDays;
    private final int degree;

    /** The Gauss coefficients without their normalisation, and the solid harmonics that they multiply, by degree and order. */
    private final double[][] g;

    private final double[][] h;
    private final double[][] cosines;
    private final double[][] sines;
    private final Rotation earth = new Rotation();
    private final Rotation spin = new Rotation();
    private final Vector axis = new Vector();

    Almanac(Description description) {
        epochDays = (description.epochUnixS() - J2000_UNIX_S) / 86_400;
        degree = (int) Math.sqrt(description.fieldNt().length) - 1;
        g = new double[degree + 1][degree + 1];
        h = new double[degree + 1][degree + 1];
        cosines = new double[degree + 2][degree + 2];
        sines = new double[degree + 2][degree + 2];
        int next = 0;
        for (int n = 1; n <= degree; n++) {
            double schmidt = 1e-9;
            for (int m = 0; m <= n; m++) {
                g[n][m] = schmidt * description.fieldNt()[next++];
                h[n][m] = schmidt * description.fieldNt()[next++];
                schmidt *= Math.sqrt((m == 0 ? 2.0 : 1.0) / Math.max(1, (n - m) * (n + m + 1)));
            }
        }
    }

    /** The Astronomical Almanac's short formula, less the precession since 2000. */
    Vector sun(double timeS, Vector into) {
        double days = epochDays + timeS / 86_400;
        double anomaly = (357.528 + 0.9856003 * days) * SensorPort.DEGREE;
        double longitude =
                (280.460 + 0.9856091 * days + 1.915 * StrictMath.sin(anomaly) + 0.020 * StrictMath.sin(2 * anomaly))
                        * SensorPort.DEGREE;
        double sine = StrictMath.sin(longitude);
        return into.set(StrictMath.cos(longitude), 0.917482 * sine, 0.397777 * sine);
    }

    /** Replaces a position by the field there, in tesla. */
    Vector field(double timeS, Vector position) {
        double days = epochDays + timeS / 86_400;
        double turns = 0.779057273264 + 1.002737811911354 * days;
        earth.setTurn(POLE_DRIFT_RAD_DAY * days, axis.set(0, 1, 0))
                .then(spin.setTurn(2 * Math.PI * (turns - Math.floor(turns)), axis.set(0, 0, 1)));
        fillHarmonics(earth.unrotate(position).scale(1 / FIELD_RADIUS_M));
        Vector field = position.clear();
        for (int n = 1; n <= degree; n++) {
            double[] c = cosines[n + 1];
            double[] s = sines[n + 1];
            field.add(g[n][0], axis.set(c[1], s[1], (n + 1) * c[0]));
            for (int m = 1; m <= n; m++) {
                double lower = (n - m + 2) * (n - m + 1);
                field.x += (g[n][m] * (c[m + 1] - lower * c[m - 1]) + h[n][m] * (s[m + 1] - lower * s[m - 1])) / 2;
                field.y += (g[n][m] * (s[m + 1] + lower * s[m - 1]) - h[n][m] * (c[m + 1] + lower * c[m - 1])) / 2;
                field.z += (n - m + 1) * (g[n][m] * c[m] + h[n][m] * s[m]);
            }
        }
        return earth.rotate(field);
    }

    /** Cunningham's recursion, at a position in Earth radii. It needs no angle, and so has no trouble at the poles. */
    private void fillHarmonics(Vector at) {
        double inverse = 1 / at.dot(at);
        cosines[0][0] = Math.sqrt(inverse);
        for (int m = 0; m <= degree + 1; m++) {
            if (m > 0) {
                cosines[m][m] = (2 * m - 1) * inverse * (at.x * cosines[m - 1][m - 1] - at.y * sines[m - 1][m - 1]);
                sines[m][m] = (2 * m - 1) * inverse * (at.x * sines[m - 1][m - 1] + at.y * cosines[m - 1][m - 1]);
            }
            for (int n = m + 1; n <= degree + 1; n++) {
                double ofLast = (2 * n - 1) * at.z * inverse / (n - m);
                double ofSecondLast = (n + m - 1) * inverse / (n - m);
                cosines[n][m] = ofLast * cosines[n - 1][m] - (n > m + 1 ? ofSecondLast * cosines[n - 2][m] : 0);
                sines[n][m] = ofLast * sines[n - 1][m] - (n > m + 1 ? ofSecondLast * sines[n - 2][m] : 0);
            }
        }
    }
}
