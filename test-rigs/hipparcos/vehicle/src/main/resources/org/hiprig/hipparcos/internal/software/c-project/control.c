/* Band control, and the on-time sums that guard against a runaway spin-up. */
#include "flight.h"

/* The fastest return, as a share of the rate limit; it leaves room for thruster errors. */
#define RETURN_RATE_SHARE 0.6

static int larger_z_sum(const struct control *c) { return c->plus_z_rtc > c->minus_z_rtc ? c->plus_z_rtc : c->minus_z_rtc; }

bool z_is_inhibited(const struct flight *f) {
    return f->control.z_inhibit_commanded || larger_z_sum(&f->control) > f->parameter[HIPRIG_PARAMETER_Z_ON_TIME_LIMIT_RTC];
}

/* The nearest on-time that a thruster can give; none for one under the shortest. */
static int allowed(const struct flight *f, double rtc) {
    if (!(magnitude(rtc) >= f->parameter[HIPRIG_PARAMETER_MIN_ON_TIME_RTC])) return 0;
    return (int)limited(rtc, f->parameter[HIPRIG_PARAMETER_MAX_ON_TIME_RTC]);
}

static double rate_limit(const struct flight *f) { return f->parameter[HIPRIG_PARAMETER_RATE_LIMIT_ARCSEC_S] * ARCSEC; }

static bool needs_firing(const struct flight *f, double angle, double rate) {
    double band = f->parameter[HIPRIG_PARAMETER_BAND_ARCMIN] * 60 * ARCSEC;
    bool leaving = magnitude(angle) > band * f->parameter[HIPRIG_PARAMETER_TRIGGER_FRACTION] && angle * rate >= 0;
    return leaving || magnitude(angle) > band || magnitude(rate) > rate_limit(f);
}

/* The firing after which an axis drifts back to the centre in the return time. */
static int on_time_to_return(const struct flight *f, int axis, double angle) {
    double wanted = limited(-angle / f->parameter[HIPRIG_PARAMETER_RETURN_TIME_S], RETURN_RATE_SHARE * rate_limit(f));
    double acceleration =
        ARCSEC * f->parameter[axis == Z ? HIPRIG_PARAMETER_THRUSTER_Z_ARCSEC_S2 : HIPRIG_PARAMETER_THRUSTER_XY_ARCSEC_S2];
    return allowed(f, rounded((wanted - f->control.mean_rate[axis]) / (acceleration * HIPRIG_RTC_S)));
}

/* The attitude drifts inside its band. When one axis nears the edge, all three are sent back to the centre. */
static void request(struct flight *f, int wanted_rtc[AXES]) {
    struct control *c = &f->control;
    const struct filter *k = f->in_control;
    /* A cycle with a firing mixes the rates before and after it, so the average starts again. */
    if (!k || c->fired_rtc[X] || c->fired_rtc[Y] || c->fired_rtc[Z]) {
        c->quiet_cycles = 0;
        return;
    }
    int averaged = (int)f->parameter[HIPRIG_PARAMETER_RATE_AVERAGE_CYCLES];
    c->quiet_cycles = c->quiet_cycles < averaged ? c->quiet_cycles + 1 : averaged;
    int axes = z_is_inhibited(f) ? Z : AXES;
    bool due = false;
    for (int axis = X; axis < AXES; axis++) {
        double angle = filter_angle(k, axis);
        c->mean_rate[axis] += (k->rate[axis] - c->mean_rate[axis]) / c->quiet_cycles;
        due |= axis < axes && needs_firing(f, angle, c->mean_rate[axis]) && on_time_to_return(f, axis, angle) != 0;
    }
    if (c->enabled && due && c->quiet_cycles == averaged) {
        for (int axis = X; axis < axes; axis++) wanted_rtc[axis] = on_time_to_return(f, axis, filter_angle(k, axis));
    }
}

enum hiprig_refusal thrusters_command(struct flight *f, int axis, int on_time_rtc) {
    if (axis == Z && z_is_inhibited(f)) return HIPRIG_REFUSAL_Z_INHIBITED;
    if (f->control.commanded_rtc[axis]) return HIPRIG_REFUSAL_THRUSTER_BUSY;
    if (!allowed(f, on_time_rtc)) return HIPRIG_REFUSAL_ON_TIME_TOO_SHORT;
    f->control.commanded_rtc[axis] = on_time_rtc;
    return HIPRIG_REFUSAL_NONE;
}

/* A commanded firing goes in equal parts, so that the last is not too short to fire. */
static int next_commanded_part(struct flight *f, int axis) {
    int *left = &f->control.commanded_rtc[axis];
    int longest = (int)f->parameter[HIPRIG_PARAMETER_MAX_ON_TIME_RTC];
    int part = *left / (((*left < 0 ? -*left : *left) + longest - 1) / longest);
    *left -= part;
    return part;
}

void thrusters_reset_sums(struct flight *f) {
    struct control *c = &f->control;
    report(f, HIPRIG_EVENT_ON_TIME_SUMS_RESET, c->plus_z_rtc - c->minus_z_rtc);
    c->plus_z_rtc = c->minus_z_rtc = 0;
    c->cycles_since_reset = 0;
}

void control_fire(struct flight *f) {
    struct control *c = &f->control;
    int wanted_rtc[AXES] = {0};
    request(f, wanted_rtc);
    if (c->cycles_since_reset >= f->parameter[HIPRIG_PARAMETER_ON_TIME_RESET_CYCLES]) thrusters_reset_sums(f);
    c->cycles_since_reset++;

    bool inhibited = z_is_inhibited(f);
    if (inhibited) c->commanded_rtc[Z] = wanted_rtc[Z] = 0;
    for (int axis = X; axis < AXES; axis++) {
        c->fired_rtc[axis] = c->commanded_rtc[axis] ? next_commanded_part(f, axis) : wanted_rtc[axis];
    }
    if (c->fired_rtc[Z] > 0) c->plus_z_rtc += c->fired_rtc[Z];
    if (c->fired_rtc[Z] < 0) c->minus_z_rtc -= c->fired_rtc[Z];
    if (!inhibited && z_is_inhibited(f)) report(f, HIPRIG_EVENT_Z_LIMIT_REACHED, larger_z_sum(c));
}
