package org.hiprig.obsw.internal.hipparcos.estimation;

/** Trigonometry by power series: the same bits on every machine, and no allocation on any JDK. */
final class Series {
    /** Up to this angle the short series are good to a milliarcsecond. */
    static final double SMALL = 0.1;

    private Series() {}

    static double sin(double small) {
        double square = small * small;
        return small * (1 - square / 6 * (1 - square / 20));
    }

    static double cos(double small) {
        double square = small * small;
        return 1 - square / 2 * (1 - square / 12 * (1 - square / 30));
    }

    static double asin(double small) {
        double square = small * small;
        return small * (1 + square * (1 / 6.0 + square * (3 / 40.0 + square * (5 / 112.0))));
    }

    static double atan(double small) {
        double square = small * small;
        return small * (1 - square * (1 / 3.0 - square * (1 / 5.0 - square / 7)));
    }

    /** The same direction as an angle between -pi and pi. */
    static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    static double sinAnyAngle(double angle) {
        double x = wrap(angle);
        double sum = 1;
        for (int order = 29; order > 1; order -= 2) {
            sum = 1 - sum * x * x / (order * (order - 1));
        }
        return x * sum;
    }

    static double cosAnyAngle(double angle) {
        return sinAnyAngle(Math.PI / 2 - angle);
    }
}
