/* Arithmetic by sums, products and quotients alone. A library's sine differs in its last bit from one processor to the next. */
#ifndef SERIES_H
#define SERIES_H

#include "hiprig.h"

/* Up to this angle, in radians, the short series are good to a milliarcsecond. */
#define SMALL_ANGLE 0.1

static inline double magnitude(double x) { return __builtin_fabs(x); }

static inline double limited(double x, double limit) { return x > limit ? limit : x < -limit ? -limit : x; }

/* To the nearest whole number, for sizes under 2^51: adding so large a number leaves no room for a fraction. */
static inline double rounded(double x) { return (x + 0x1.8p52) - 0x1.8p52; }

static inline double small_sin(double x) {
    double square = x * x;
    return x * (1 - square / 6 * (1 - square / 20));
}

static inline double small_cos(double x) {
    double square = x * x;
    return 1 - square / 2 * (1 - square / 12 * (1 - square / 30));
}

static inline double small_asin(double x) {
    double square = x * x;
    return x * (1 + square * (1 / 6.0 + square * (3 / 40.0 + square * (5 / 112.0))));
}

static inline double small_atan(double x) {
    double square = x * x;
    return x * (1 - square * (1 / 3.0 - square * (1 / 5.0 - square / 7)));
}

/* The same direction, between -pi and pi. */
static inline double wrapped(double angle) { return angle - 2 * HIPRIG_PI * rounded(angle / (2 * HIPRIG_PI)); }

static inline double any_sin(double angle) {
    double x = wrapped(angle);
    double sum = 1;
    for (int order = 29; order > 1; order -= 2) sum = 1 - sum * x * x / (order * (order - 1));
    return x * sum;
}

static inline double any_cos(double angle) { return any_sin(HIPRIG_PI / 2 - angle); }

#endif
