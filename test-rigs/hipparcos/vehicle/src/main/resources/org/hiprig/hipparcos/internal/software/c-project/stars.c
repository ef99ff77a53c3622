/* Pairs each measured transit with the slit crossing of a reference star and, if the pair is beyond doubt, corrects a filter. */
#include "flight.h"

/* The two fields lie 29 deg each side of x. */
#define SIN_AZIMUTH 0.48480962024633706
#define COS_AZIMUTH 0.8746197071393957

/* The chevron's apex lies 22 arcmin ahead of the vertical slits, and the slits reach 20 arcmin each side of the x-y plane. */
#define CHEVRON_LEAD (22 * 60 * ARCSEC)
#define HALF_HEIGHT (20 * 60 * ARCSEC)

/* Covers what the rough search by time leaves out. */
#define SEARCH_MARGIN (180 * ARCSEC)

#define TRANSIT_KEPT_S (3 * T)

/* A filter's attitude at the time of a transit. */
struct attitude {
    double time_s, phi, theta, psi;
};

/* Where a star then stood in its field: the scan angle left to the vertical slits, and its height. */
struct place {
    double ahead, height;
};

struct match {
    int partners;
    const struct star *star;
    enum hiprig_slit slit;
    double innovation;
};

static struct star *star_at(struct stars *s, int index) { return &s->file[(s->first + index) % STAR_CAPACITY]; }

enum hiprig_refusal stars_append(struct stars *s, struct star star) {
    if (s->size == STAR_CAPACITY) return HIPRIG_REFUSAL_STAR_FILE_FULL;
    if (s->size > 0 && star.time_s < star_at(s, s->size - 1)->time_s) return HIPRIG_REFUSAL_STARS_OUT_OF_ORDER;
    *star_at(s, s->size++) = star;
    return HIPRIG_REFUSAL_NONE;
}

/* The index of the first star at or after a time. */
static int first_from(struct stars *s, double time_s) {
    if (s->cursor > s->size) s->cursor = s->size;
    while (s->cursor > 0 && star_at(s, s->cursor - 1)->time_s >= time_s) s->cursor--;
    while (s->cursor < s->size && star_at(s, s->cursor)->time_s < time_s) s->cursor++;
    return s->cursor;
}

/* Turns a star from the scanning law's frame into the body's. Second-order terms reach 2 arcsec inside the band. */
static struct place locate(const struct flight *f, const struct star *star, const struct attitude *a) {
    double side = star->field == HIPRIG_VIEW_FIELD_PRECEDING ? 1 : -1;
    double cos_a = COS_AZIMUTH, sin_a = side * SIN_AZIMUTH;
    double since_s = a->time_s - star->time_s;
    double along = -SCAN_RATE * since_s;
    double zeta = star->zeta - since_s * (law_rate_x(&f->oscillator) * sin_a - law_rate_y(&f->oscillator) * cos_a);
    double outward = small_cos(zeta) * small_cos(along), forward = small_cos(zeta) * small_sin(along);
    double law_x = outward * cos_a - forward * sin_a, law_y = outward * sin_a + forward * cos_a, law_z = small_sin(zeta);

    double y = law_y * small_cos(a->phi) + law_z * small_sin(a->phi);
    double rolled_z = law_z * small_cos(a->phi) - law_y * small_sin(a->phi);
    double x = law_x * small_cos(a->theta) - rolled_z * small_sin(a->theta);
    double z = rolled_z * small_cos(a->theta) + law_x * small_sin(a->theta);

    double ahead = small_atan((y * cos_a - x * sin_a) / (x * cos_a + y * sin_a)) - a->psi - side * f->stars.basic_angle_error / 2;
    double height = small_asin(z);
    return (struct place){ahead + f->stars.grid_rotation * height, height - f->stars.grid_rotation * ahead};
}

static bool is_as_bright(const struct flight *f, const struct transit *t, const struct star *star) {
    return magnitude(t->vt_mag - star->vt_mag) <= f->parameter[HIPRIG_PARAMETER_MAGNITUDE_GATE_MAG];
}

static void consider(struct match *m, const struct star *star, enum hiprig_slit slit, double innovation, double gate) {
    if (magnitude(innovation) <= gate) *m = (struct match){m->partners + 1, star, slit, innovation};
}

static struct match find_partners(struct flight *f, const struct transit *t, const struct attitude *a, double gate) {
    struct stars *s = &f->stars;
    struct match m = {0};
    for (int i = first_from(s, a->time_s + (a->psi - gate - 2 * SEARCH_MARGIN) / SCAN_RATE); i < s->size; i++) {
        const struct star *star = star_at(s, i);
        double roughly_ahead = SCAN_RATE * (star->time_s - a->time_s) - a->psi;
        if (roughly_ahead > CHEVRON_LEAD + gate + SEARCH_MARGIN) break;
        if (roughly_ahead <= -gate - SEARCH_MARGIN || !is_as_bright(f, t, star)) continue;
        struct place p = locate(f, star, a);
        if (magnitude(p.height) > HALF_HEIGHT) continue;
        consider(&m, star, HIPRIG_SLIT_VERTICAL, p.ahead, gate);
        /* Near the apex both arms fit, and the transit is dropped for having two partners. */
        if (p.height > -gate) consider(&m, star, HIPRIG_SLIT_UPPER_CHEVRON, p.ahead - (CHEVRON_LEAD - p.height), gate);
        if (p.height < gate) consider(&m, star, HIPRIG_SLIT_LOWER_CHEVRON, p.ahead - (CHEVRON_LEAD + p.height), gate);
    }
    return m;
}

/* Whether another transit fits the same crossing. */
static bool has_rival(const struct flight *f, const struct transit *t, const struct match *m, double gate) {
    for (const struct transit *other = f->stars.recent; other < f->stars.recent + f->stars.transits; other++) {
        double its_innovation = m->innovation - SCAN_RATE * (other->time_s - t->time_s);
        if (other != t && magnitude(its_innovation) <= gate && is_as_bright(f, other, m->star)) return true;
    }
    return false;
}

static enum hiprig_pairing offer(struct flight *f, struct filter *k, const struct transit *t, double now_s, double *innovation_arcsec) {
    *innovation_arcsec = HIPRIG_NONE;
    if (!k) return HIPRIG_PAIRING_NOT_RUNNING;
    double age_s = now_s - t->time_s;
    if (age_s > f->stars.quiet_s) return HIPRIG_PAIRING_NEAR_FIRING;
    struct attitude then = {
        t->time_s, k->phi - age_s * k->rate[X], k->theta - age_s * k->rate[Y], filter_angle(k, Z) - age_s * k->rate[Z]};
    if (!(magnitude(then.phi) + magnitude(then.theta) + magnitude(then.psi) < SMALL_ANGLE)) return HIPRIG_PAIRING_NO_PARTNER;

    bool narrow = k->gate == HIPRIG_GATE_NARROW;
    double gate = ARCSEC * f->parameter[narrow ? HIPRIG_PARAMETER_NARROW_GATE_ARCSEC : HIPRIG_PARAMETER_EXTENDED_GATE_ARCSEC];
    struct match m = find_partners(f, t, &then, gate);
    if (m.partners == 0) return HIPRIG_PAIRING_NO_PARTNER;
    if (m.partners > 1 || has_rival(f, t, &m, gate)) return HIPRIG_PAIRING_AMBIGUOUS;

    /* A gain table's rows go by field, then by slit, then bright before faint. */
    bool faint = t->vt_mag > f->parameter[HIPRIG_PARAMETER_BRIGHT_LIMIT_MAG];
    filter_correct(k, m.innovation, (int)(m.star->field * 3 + m.slit) * 2 + faint);
    *innovation_arcsec = m.innovation / ARCSEC;
    return HIPRIG_PAIRING_USED;
}

static void take_transits(struct stars *s, const struct hiprig_samples *samples, double now_s) {
    int kept = 0;
    for (int i = 0; i < s->transits; i++) {
        if (!s->recent[i].judged || now_s - s->recent[i].time_s < TRANSIT_KEPT_S) s->recent[kept++] = s->recent[i];
    }
    for (int i = 0; i < samples->transits && kept < KEPT_TRANSITS; i++) {
        double age_s = samples->transit[i].age_s;
        if (age_s >= 0 && age_s < TRANSIT_KEPT_S) {
            s->recent[kept++] = (struct transit){now_s - age_s, samples->transit[i].vt_mag, samples->transit[i].bt_mag, false};
        }
    }
    s->transits = kept;
}

void stars_correct_filters(struct flight *f, const struct hiprig_samples *samples) {
    struct stars *s = &f->stars;
    const int *fired = f->control.fired_rtc;
    double now_s = f->cycle * 16.0 / 15;
    s->quiet_s = fired[X] || fired[Y] || fired[Z] ? 0 : s->quiet_s + T;
    /* A star stays while a filter that lags the law by the largest usable psi could still meet it. */
    while (s->size > 0 && star_at(s, 0)->time_s < now_s - SMALL_ANGLE / SCAN_RATE) {
        s->first = (s->first + 1) % STAR_CAPACITY;
        s->size--;
    }
    take_transits(s, samples, now_s);

    /* A transit waits until any rival for its star must have come too. */
    double wait_s = limited(2 * f->parameter[HIPRIG_PARAMETER_EXTENDED_GATE_ARCSEC] * ARCSEC / SCAN_RATE, T);
    for (struct transit *t = s->recent; t < s->recent + s->transits; t++) {
        if (t->judged || t->time_s > now_s - wait_s) continue;
        t->judged = true;
        struct hiprig_transit seen = {.time_s = t->time_s, .vt_mag = t->vt_mag, .bt_mag = t->bt_mag};
        seen.pairing = offer(f, f->in_control, t, now_s, &seen.innovation_arcsec);
        seen.monitor_pairing = offer(f, f->monitor, t, now_s, &seen.monitor_innovation_arcsec);
        hiprig_put_transit(&f->telemetry, &seen);
    }
}
